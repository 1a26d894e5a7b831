#include "app/studio/charts/known_points.hpp"

#include "app/studio/session/run_label.hpp"
#include "app/studio/theme/text.hpp"

#include <algorithm>

namespace ttp::studio {
namespace {

/// Of equal points the first stays, which is the answer's if it has one there.
void extend_front(std::vector<KnownPoint>& front, const KnownPoint& point) {
    if (front.empty() || point.profit > front.back().profit)
        front.push_back(point);
}

std::optional<KnownPoint> first_reaching(const std::vector<KnownPoint>& front, Profit profit) {
    const auto point = std::partition_point(front.begin(), front.end(),
                                            [&](const KnownPoint& p) { return p.profit < profit; });
    return point == front.end() ? std::nullopt : std::optional(*point);
}

} // namespace

KnownPoints::KnownPoints(const Session& session) {
    using Source = KnownPoint::Source;
    const bool stale = session.answer_is_stale();
    if (const std::shared_ptr<const Answer>& answer = session.answer())
        for (const Solution& solution : answer->result.solutions)
            all_.push_back({Source::answer, 0, all_.size(), solution.time, solution.profit});
    for (std::size_t overlay = 0; overlay < session.overlays().size(); ++overlay) {
        const Overlay& front = session.overlays()[overlay];
        for (std::size_t index = 0; index < front.points.size(); ++index)
            all_.push_back({Source::overlay, overlay, index, front.points[index].time,
                            front.points[index].profit, !front.solutions.empty()});
    }
    for (std::size_t index = 0; index < session.found().size(); ++index) {
        const Solution& solution = *session.found()[index].solution;
        all_.push_back({Source::found, 0, index, solution.time, solution.profit});
    }
    std::stable_sort(all_.begin(), all_.end(), [](const KnownPoint& a, const KnownPoint& b) {
        return a.time != b.time ? a.time < b.time : a.profit > b.profit;
    });

    std::optional<KnownPoint> previous;
    std::erase_if(all_, [&](const KnownPoint& point) {
        const bool repeats = point.source == Source::found && previous &&
                             previous->time == point.time && previous->profit == point.profit;
        if (point.source != Source::answer || !stale)
            previous = point;
        return repeats;
    });
    for (const KnownPoint& point : all_) {
        if (stale && point.source == Source::answer)
            continue;
        extend_front(front_, point);
        if (point.has_tour)
            extend_front(tour_front_, point);
    }
}

QList<QPointF> KnownPoints::places(KnownPoint::Source source, std::size_t overlay) const {
    QList<QPointF> places;
    for (const KnownPoint& point : all_)
        if (point.source == source && point.overlay == overlay)
            places << point.place();
    return places;
}

std::optional<KnownPoint> KnownPoints::fastest_with(Profit profit) const {
    return first_reaching(tour_front_, profit);
}

std::optional<KnownPoint> KnownPoints::richest_within(Time time) const {
    const auto past = std::partition_point(tour_front_.begin(), tour_front_.end(),
                                           [&](const KnownPoint& p) { return p.time <= time; });
    return past == tour_front_.begin() ? std::nullopt : std::optional(past[-1]);
}

std::optional<KnownPoint> KnownPoints::best_at_rent(double rent) const {
    const auto gain = [rent](const KnownPoint& p) {
        return static_cast<double>(p.profit) - rent * p.time;
    };
    const auto best = std::max_element(tour_front_.begin(), tour_front_.end(),
                                       [&](auto& a, auto& b) { return gain(a) < gain(b); });
    return best == tour_front_.end() ? std::nullopt : std::optional(*best);
}

std::optional<Time> KnownPoints::best_time_for(Profit profit) const {
    const std::optional<KnownPoint> point = first_reaching(front_, profit);
    return point ? std::optional(point->time) : std::nullopt;
}

void show_known_point(Session& session, const KnownPoint& point) {
    if (point.source == KnownPoint::Source::answer) {
        if (!session.shown() || session.shown()->index != point.index)
            session.show_point(point.index);
    } else if (point.source == KnownPoint::Source::found) {
        const Found& found = session.found()[point.index];
        session.show_solution(*found.solution, origin_of(session, point), found.question);
    } else if (point.has_tour) {
        const Overlay& overlay = session.overlays()[point.overlay];
        std::optional<Question> proven_for;
        if (overlay.method)
            proven_for = Question{.revision = session.document().revision()};
        session.show_solution(overlay.solutions[point.index], overlay.name, proven_for);
    }
}

QString origin_of(const Session& session, const KnownPoint& point) {
    switch (point.source) {
    case KnownPoint::Source::answer:
        return run_label(session.answer()->options.method, session.answer()->result);
    case KnownPoint::Source::overlay: return session.overlays()[point.overlay].name;
    case KnownPoint::Source::found: break;
    }
    return method_label(session.found()[point.index].method) + ", earlier";
}

QString gap_text(const KnownPoints& points, const Solution& solution) {
    const std::optional<Time> best = points.best_time_for(solution.profit);
    if (!best)
        return points.best_time_for(0) ? "more profit than any tour found" : QString();
    const double tolerance = 1e-9 * solution.time;
    if (solution.time < *best - tolerance)
        return "ahead of the tours found";
    if (solution.time <= *best + tolerance)
        return "on the front";
    const double excess = solution.time / *best - 1;
    const QString amount = *best == 0      ? format_number(solution.time)
                           : excess < 0.01 ? "under 1%"
                                           : format_percent(excess);
    return amount + " slower than the front";
}

} // namespace ttp::studio

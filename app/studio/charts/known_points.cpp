#include "app/studio/charts/known_points.hpp"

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

bool lies_on_chart(const Session& session, const Model& rules, const Goal& goal) {
    return goal.kind != ProblemKind::wtsp || !session.model() ||
           session.document().goal().kind == ProblemKind::wtsp ||
           rules.capacity() == session.model()->capacity();
}

KnownPoints::KnownPoints(const Session& session) {
    using Source = KnownPoint::Source;
    const Answers& answers = session.answers();
    const bool stale = answers.is_stale();
    const std::shared_ptr<const Answer> front = answers.front();
    if (const auto& answer = answers.latest();
        answer && answer->question.goal.tour == session.document().lock() &&
        lies_on_chart(session, *answer->result.model, answer->question.goal))
        for (const Solution& solution : answer->result.solutions)
            all_.push_back({Source::answer, 0, all_.size(), solution.time, solution.profit});
    for (std::size_t overlay = 0; overlay < answers.overlays().size(); ++overlay) {
        const Overlay& other = answers.overlays()[overlay];
        if (front && other.method == front->options.method)
            continue; // the answer has taken its place
        for (std::size_t index = 0; index < other.points.size(); ++index)
            all_.push_back({Source::overlay, overlay, index, other.points[index].time,
                            other.points[index].profit, !other.solutions.empty()});
    }
    for (std::size_t index = 0; index < answers.found().size(); ++index) {
        const Found& found = answers.found()[index];
        // A raised capacity stretches f, so times under different ones do not compare.
        if (session.model() &&
            found.answer->result.model->capacity() == session.model()->capacity())
            all_.push_back(
                {Source::found, 0, index, found.solution().time, found.solution().profit});
    }
    const auto is_of_front = [&](const KnownPoint& point) {
        const Answer* from =
            point.source == Source::found ? answers.found()[point.index].answer.get() : front.get();
        return point.source == Source::overlay ||
               (from && from->question.goal.kind == ProblemKind::pareto);
    };
    has_front_ = std::ranges::any_of(all_, is_of_front);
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
        if (front ? point.source == Source::answer : point.has_tour)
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
    Showcase& showcase = session.showcase();
    if (point.source == KnownPoint::Source::answer) {
        if (!session.shown() || session.shown()->index != point.index)
            showcase.show_point(point.index);
    } else if (point.source == KnownPoint::Source::found) {
        const Found& found = session.answers().found()[point.index];
        Shown shown = shown_point(found.answer, found.index);
        shown.origin = Origin::earlier;
        shown.label = origin_of(session, point);
        shown.index.reset();
        showcase.show(std::make_shared<const Shown>(std::move(shown)));
    } else if (point.has_tour) {
        const Overlay& overlay = session.answers().overlays()[point.overlay];
        showcase.show_solution(overlay.solutions[point.index], Origin::overlay, overlay.name,
                               session.document().front_question());
    }
}

QString origin_of(const Session& session, const KnownPoint& point) {
    const Answers& answers = session.answers();
    switch (point.source) {
    case KnownPoint::Source::answer: return run_label(*answers.latest(), answers.is_searching());
    case KnownPoint::Source::overlay: return answers.overlays()[point.overlay].name;
    case KnownPoint::Source::found: break;
    }
    return method_label(answers.found()[point.index].answer->options.method) + ", earlier";
}

QString gap_text(const KnownPoints& points, const Solution& solution) {
    const std::optional<Time> best = points.best_time_for(solution.profit);
    if (!best)
        return points.best_time_for(0) ? "more profit than any tour found" : QString();
    const double tolerance = 1e-9 * solution.time;
    if (solution.time < *best - tolerance)
        return "ahead of the tours found";
    if (solution.time <= *best + tolerance)
        return points.has_front() ? "on the front" : "level with the best found";
    const double excess = solution.time / *best - 1;
    const QString amount = *best == 0      ? format_number(solution.time)
                           : excess < 0.01 ? "under 1%"
                                           : format_percent(excess);
    return amount + " slower than " + (points.has_front() ? "the front" : "the best found");
}

} // namespace ttp::studio

#include "app/studio/convergence/search_topic.hpp"

#include "app/studio/charts/still_plot.hpp"
#include "app/studio/convergence/convergence.hpp"
#include "app/studio/theme/text.hpp"

#include <QLineF>

#include <algorithm>
#include <cmath>

namespace ttp::studio {
namespace {

constexpr double click_reach = 24; ///< pixels

QString seconds_text(double seconds) {
    return seconds < 1 ? format_number(std::round(1e4 * seconds) / 10) + " ms"
                       : format_number(std::round(100 * seconds) / 100) + " s";
}

/// As in "3 legs are new, and 2 items are taken or left".
QString changes_text(const Solution& before, const Solution& after, LocationId location_count) {
    std::vector<LocationId> next(location_count, -1);
    for (std::size_t leg = 1; leg < before.tour.size(); ++leg)
        next[before.tour[leg - 1]] = before.tour[leg];
    std::int64_t added = 0;
    std::int64_t turned = 0;
    for (std::size_t leg = 1; leg < after.tour.size(); ++leg) {
        const LocationId from = after.tour[leg - 1];
        const LocationId to = after.tour[leg];
        if (from != to && next[from] != to)
            ++(next[to] == from ? turned : added);
    }
    std::vector<ItemId> flipped;
    std::ranges::set_symmetric_difference(before.items, after.items, std::back_inserter(flipped));

    QStringList changes;
    if (added > 0)
        changes << counted(added, "new leg");
    if (turned > 0)
        changes << counted(turned, "leg") + " reversed";
    if (!flipped.empty())
        changes << counted(std::ssize(flipped), "item") + " taken or given up";
    return changes.isEmpty() ? "This tour is unchanged."
                             : "Since the slide before: " + changes.join(", ") + ".";
}

class SearchReplay : public Sequence {
public:
    explicit SearchReplay(const Subject& about)
        : Sequence(about), answer_(about.shown->answer), convergence_(*answer_) {}

    std::size_t size() const override { return moments().size(); }
    std::size_t opening() const override { return size() - 1; }

    Slide slide(std::size_t index) const override {
        const SearchHistory::Moment& moment = *moments()[index];
        const Convergence::View view = convergence_.view(index);
        Slide slide{.title = index == 0 ? "The first answer" : moment.phase,
                    .caption = caption(index),
                    .values = values(index),
                    .shown = index + 1 == size() ? subject.shown : shown_at(index),
                    .figure = diagram_figure(view.diagram)};
        if (index > 0)
            slide.compared_with =
                std::shared_ptr<const Solution>(moments()[index - 1], &solution_at(index - 1));
        slide.slide_at = [view](QPainter& painter, const QRectF& place, QPointF click) {
            const QList<QPointF>& points = view.dots;
            std::optional<std::size_t> hit;
            paint_plot(painter, place, content_of(view.diagram), [&](QPainter&, Plot& plot) {
                const auto away = [&](QPointF point) {
                    return QLineF(place.topLeft() + plot.to_pixel(point), click).length();
                };
                if (const auto nearest = std::ranges::min_element(points, {}, away);
                    away(*nearest) <= click_reach)
                    hit = nearest - points.begin();
            });
            return hit;
        };
        return slide;
    }

private:
    const std::vector<std::shared_ptr<const SearchHistory::Moment>>& moments() const {
        return answer_->history->moments();
    }

    bool is_front() const { return answer_->question.goal.kind == ProblemKind::pareto; }

    /// Of a front, the tour that is nearest in profit to the one on show.
    const Solution& solution_at(std::size_t index) const {
        if (index + 1 == size())
            return subject.shown->solution;
        return *std::ranges::min_element(
            moments()[index]->solutions, {}, [this](const Solution& tour) {
                return std::abs(tour.profit - subject.shown->solution.profit);
            });
    }

    std::shared_ptr<const Shown> shown_at(std::size_t index) const {
        Shown shown =
            judged(solution_at(index), answer_->question, answer_->result.model, answer_->question);
        shown.origin = Origin::variant;
        shown.label = "After " + seconds_text(moments()[index]->seconds);
        return std::make_shared<const Shown>(std::move(shown));
    }

    QString caption(std::size_t index) const {
        QString text = index > 0
                           ? changes_text(solution_at(index - 1), solution_at(index),
                                          answer_->result.model->location_count())
                           : "Before any search, there is a quick tour or the last answer, mended.";
        if (is_front())
            text += QString(" The map has one of the front's %1.")
                        .arg(counted(std::ssize(moments()[index]->points), "tour"));
        if (index + 1 < size())
            return text + (index == 0 ? " Click a dot of the plot to see a later answer."
                                      : " Many small moves may lie between two dots.");
        if (!answer_->finished)
            return text + " This is the best so far.";
        if (subject.shown->solution.guarantee == Guarantee::optimal)
            return text + " This is the final answer, and it is proven that none" +
                   (subject.shown->is_locked() ? " along this tour" : "") + " is better.";
        return text + " This is the final answer; the best possible lies between it and the bound. "
                      "Click a dot for an earlier one.";
    }

    std::vector<SlideValue> values(std::size_t index) const {
        const QPointF best = convergence_.best()[static_cast<qsizetype>(index)];
        std::vector<SlideValue> list{{"after", seconds_text(best.x())},
                                     {convergence_.measure(), format_number(best.y()),
                                      is_front() ? "over all profits" : ""}};
        if (const Convergence::Bound* bound = convergence_.bound_at(index))
            list.push_back({"bound", format_number(bound->value), "from " + bound->stage});
        else
            list.push_back({"bound", "none yet"});
        if (const std::size_t dropped = answer_->history->dropped(); dropped > 0)
            list.push_back({"reports left out", format_count(static_cast<std::int64_t>(dropped))});
        return list;
    }

    std::shared_ptr<const Answer> answer_;
    Convergence convergence_;
};

} // namespace

Topic search_topic() {
    return {.name = "search",
            .title = "Search",
            .applies = [](const Shown& shown) { return shown.index && shown.answer->history; },
            .make = [](const Subject& subject,
                       Observer*) { return std::make_shared<const SearchReplay>(subject); }};
}

} // namespace ttp::studio

#include "app/studio/slides/tour_topics.hpp"

#include "app/studio/charts/still_plot.hpp"
#include "app/studio/session/claim.hpp"
#include "app/studio/theme/text.hpp"
#include "app/studio/theme/theme.hpp"

#include <algorithm>

namespace ttp::studio {
namespace {

Figure front_figure(const std::shared_ptr<const Answer>& answer, std::size_t index) {
    return [answer, index](QPainter& painter, const QRectF& place) {
        QList<QPointF> points;
        for (const Solution& point : answer->result.solutions)
            points << QPointF(point.time, static_cast<double>(point.profit));
        const QPointF far(std::max(points.back().x(), 1e-9), std::max(points.back().y(), 1.0));
        const Colours& colours = theme().colours();
        paint_plot(
            painter, place,
            {.x_title = "Time",
             .y_title = "Profit",
             .range = QRectF(-0.03 * far.x(), -0.04 * far.y(), 1.07 * far.x(), 1.12 * far.y()),
             .series = {{Series::Kind::line, staircase(points),
                         blend(colours.surface, colours.accent, 0.6), 1.2},
                        {Series::Kind::circles, points, colours.accent, 6}}},
            [&](QPainter& over, Plot& plot) {
                paint_shown_ring(over, plot.to_pixel(points[static_cast<qsizetype>(index)]));
            });
    };
}

QString exchange_text(const Solution& before, const Solution& point) {
    std::vector<ItemId> gained;
    std::ranges::set_difference(point.items, before.items, std::back_inserter(gained));
    const std::int64_t lost =
        std::ssize(before.items) + std::ssize(gained) - std::ssize(point.items);
    const Profit more = point.profit - before.profit;
    return QString("A profit of %1 more costs %2 more time, or %3 for each unit. The thief takes "
                   "%4 more%5.")
        .arg(format_count(more), format_number(point.time - before.time),
             format_number((point.time - before.time) /
                           static_cast<double>(std::max<Profit>(more, 1))),
             counted(std::ssize(gained), "item"),
             lost > 0 ? " and leaves " + format_count(lost) + " behind" : "");
}

class FrontWalk : public Sequence {
public:
    using Sequence::Sequence;

    std::size_t size() const override { return points().size(); }
    std::size_t opening() const override { return *subject.shown->index; }

    Slide slide(std::size_t index) const override {
        const std::shared_ptr<const Answer>& answer = subject.shown->answer;
        const Solution& point = points()[index];
        Slide slide{
            .title = QString("Point %1 of %2").arg(index + 1).arg(size()),
            .caption = index > 0 ? exchange_text(points()[index - 1], point)
                       : stays_home(point)
                           ? "The front begins with staying at home, which takes no time."
                       : answer->question.goal.tour
                           ? "The front begins with the fastest packing along the locked tour."
                           : "The front begins with its fastest tour.",
            .values = {{"profit", format_count(point.profit)},
                       {"time", format_number(point.time)},
                       {"load", format_count(point.weight)},
                       {"items", format_count(std::ssize(point.items))}},
            .shown = index == opening() ? subject.shown
                                        : std::make_shared<const Shown>(shown_point(answer, index)),
            .figure = front_figure(answer, index)};
        if (const Claim claim = claim_of(*slide.shown); claim.strength != Claim::Strength::none)
            slide.values.push_back({"guarantee", {}, claim.text});
        return slide;
    }

private:
    const std::vector<Solution>& points() const { return subject.shown->answer->result.solutions; }
};

} // namespace

Topic front_walk_topic() {
    return {.name = "walk",
            .title = "Front",
            .applies =
                [](const Shown& shown) {
                    return shown.index && shown.answer->result.solutions.size() > 1;
                },
            .make = [](const Subject& subject,
                       Observer*) { return std::make_shared<const FrontWalk>(subject); }};
}

} // namespace ttp::studio

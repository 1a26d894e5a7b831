#include "app/studio/slides/tour_topics.hpp"

#include "app/studio/charts/still_plot.hpp"
#include "app/studio/charts/tour_curves.hpp"
#include "app/studio/theme/text.hpp"
#include "app/studio/theme/theme.hpp"

namespace ttp::studio {
namespace {

constexpr std::size_t most_playback_stops = 200;

Figure speed_figure(const std::shared_ptr<const Shown>& shown, const Cursor& cursor) {
    return [shown, cursor](QPainter& painter, const QRectF& place) {
        const QList<QPointF> curve = step_curve(*shown, Quantity::speed, 0, shown->legs.size());
        const QColor ink = theme().colours().accent;
        paint_plot(
            painter, place,
            {.x_title = "Distance",
             .y_title = "Speed",
             .range = QRectF(0, 0, shown->solution.distance, 1.08 / shown->legs.front().slowdown),
             .series = {{Series::Kind::area_below, curve, with_opacity(ink, 0.08)},
                        {Series::Kind::line, curve, ink, 2 * theme().scale()}}},
            [&](QPainter& over, Plot& plot) {
                paint_shown_ring(
                    over, plot.to_pixel({cursor.distance, 1 / shown->legs[cursor.leg].slowdown}));
            });
    };
}

class Playback : public Sequence {
public:
    Playback(const Subject& about, std::size_t count, bool by_clock)
        : Sequence(about), count_(count), by_clock_(by_clock) {}

    std::size_t size() const override { return count_; }

    Slide slide(std::size_t index) const override {
        const Shown& shown = *subject.shown;
        const std::vector<Leg>& legs = shown.legs;
        const bool home = index + 1 == count_;
        const double share = static_cast<double>(index) / static_cast<double>(count_ - 1);
        const Cursor cursor = by_clock_ && !home
                                  ? Cursor::at_time(legs, share * shown.solution.time)
                                  : Cursor::on_leg(legs, index * legs.size() / (count_ - 1));
        const Leg& leg = legs[cursor.leg];
        const Weight load = home ? shown.solution.weight : leg.load;
        return {.title = home ? (shown.model->end() ? "The end" : "Home")
                              : QString("Leg %1 of %2")
                                    .arg(format_count(static_cast<std::int64_t>(cursor.leg) + 1),
                                         format_count(std::ssize(legs))),
                .caption = home ? arrival_text() : leg_text(cursor.leg),
                .values = {{"time", format_number(cursor.time)},
                           {"distance", format_number(cursor.distance)},
                           {"profit", format_count(home ? shown.solution.profit : leg.profit)},
                           {"load W",
                            format_count(load) + " of " + format_count(shown.model->capacity())},
                           {"speed", format_number(1 / shown.model->f(load)), "1 ÷ f(W)"}},
                .cursor = cursor,
                .figure = speed_figure(subject.shown, cursor)};
    }

private:
    QString place(LocationId location) const {
        const bool named = !subject.instance->locations[location].name.empty();
        return (named ? "" : "location ") + location_label(*subject.instance, location);
    }

    QString leg_text(std::size_t index) const {
        const Leg& leg = subject.shown->legs[index];
        const Weight taken = leg.load - (index == 0 ? 0 : subject.shown->legs[index - 1].load);
        const QString here = taken > 0 ? QString("At %1 the thief picks up a weight of %2.")
                                             .arg(place(leg.from), format_count(taken))
                             : index == 0 ? "The thief sets out from " + place(leg.from) + '.'
                                          : "At " + place(leg.from) + " the load stays as it is.";
        return here + QString(" The way to %1 is %2 long, and each unit of it takes %3, so the leg "
                              "takes %4.")
                          .arg(place(leg.to), format_number(leg.distance),
                               format_number(leg.slowdown), format_number(leg.time()));
    }

    QString arrival_text() const {
        const Solution& tour = subject.shown->solution;
        return QString("The thief %5 with a profit of %1. The tour was %2 long and took %3; "
                       "with an empty bag it would have taken %4.")
            .arg(format_count(tour.profit), format_number(tour.distance), format_number(tour.time),
                 format_number(tour.distance * subject.shown->model->f(0)),
                 subject.shown->model->end() ? "arrives" : "is back");
    }

    std::size_t count_;
    bool by_clock_;
};

} // namespace

Topic playback_topic() {
    return {.name = "playback",
            .title = "Tour",
            .applies = [](const Shown& shown) { return shown.solution.distance > 0; },
            .make =
                [](const Subject& subject, Observer*) {
                    const std::size_t legs = subject.shown->legs.size();
                    return std::make_shared<const Playback>(
                        subject, std::min(legs, most_playback_stops) + 1, false);
                }};
}

std::shared_ptr<const Sequence> timed_playback(const Subject& subject, std::size_t frames) {
    return std::make_shared<const Playback>(subject, std::max<std::size_t>(frames, 2), true);
}

} // namespace ttp::studio

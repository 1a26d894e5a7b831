#include "app/studio/slides/tour_topics.hpp"

#include "app/studio/session/parts.hpp"
#include "app/studio/theme/text.hpp"

namespace ttp::studio {
namespace {

QString subtour_caption(const Subtour& loop) {
    if (loop.source == SubtourSource::empty_round)
        return "First the thief makes the round that the rules ask for, with nothing in the bag.";
    const QString figures = QString("This loop has %1 and picks up a weight of %2, worth %3.")
                                .arg(counted(std::ssize(loop.stops), "stop"),
                                     format_count(loop.weight), format_count(loop.profit));
    return figures + (loop.kept ? "" : " It was dropped: the tour had used up its time.");
}

QString segment_caption(const Subtour& segment, const Solution& tour) {
    const auto share = [](double part, double whole) {
        return format_percent(whole > 0 ? part / whole : 0);
    };
    return QString("With a load between %1 and %2, the thief covers %3 of the distance and spends "
                   "%4 of the time.")
        .arg(format_count(segment.interval_from), format_count(segment.interval_to),
             share(segment.length, tour.distance), share(segment.time, tour.time));
}

std::shared_ptr<const Sequence> parts_sequence(const Subject& subject, Observer* /*observer*/) {
    std::shared_ptr<const Parts> parts = subtours_of(*subject.shown);
    parts = parts ? parts : segments_of(*subject.shown);
    const bool loops = parts->kind == Parts::Kind::subtours;
    std::vector<Slide> slides;
    for (std::size_t index = 0; index < parts->list.size(); ++index) {
        const Subtour& part = parts->list[index];
        Slide slide{.title = (loops ? "Subtour " : "Segment ") + parts->names[index],
                    .caption = loops ? subtour_caption(part)
                                     : segment_caption(part, subject.shown->solution),
                    .values = {{"length", format_number(part.length)},
                               {"weight", format_count(part.weight)},
                               {"profit", format_count(part.profit)},
                               {"time", format_number(part.time)}},
                    .lit_part = index};
        if (part.length_budget)
            slide.values.insert(slide.values.begin(),
                                {"budget", format_number(*part.length_budget)});
        slides.push_back(std::move(slide));
    }
    return std::make_shared<const SlideList>(subject, std::move(slides));
}

} // namespace

Topic parts_topic() {
    return {.name = "subtours",
            .title = "Subtours",
            .applies = [](const Shown& shown) { return shown.solution.tour.size() > 2; },
            .make = parts_sequence};
}

} // namespace ttp::studio

#include "app/studio/publish/slide_deck.hpp"

#include "app/studio/slides/slide_painter.hpp"
#include "app/studio/slides/slide_text.hpp"
#include "app/studio/slides/tour_topics.hpp"
#include "app/studio/theme/theme.hpp"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace ttp::studio {
namespace {

constexpr double reading_seconds = 3;
constexpr double glancing_seconds = 0.6;
/// On the last frame, so that the end is seen before the loop begins again.
constexpr double closing_pause_seconds = 2;
constexpr double smooth_frame_seconds = 0.08;
constexpr double most_smooth_frames = 400;
/// Of the thief's time. A shorter range is not worth dividing.
constexpr double least_smooth_share = 1e-6;
/// Of the picture's height.
constexpr double progress_bar_share = 0.008;

Deck deck_of(const SlideChoice& choice, bool animated) {
    const QString name = QString::fromStdString(choice.sequence->subject.instance->name);
    const std::size_t size = choice.last - choice.first + 1;
    const auto picture = [choice, size, animated,
                          brush = std::make_shared<SlidePainter>()](std::size_t index) {
        const Slide slide = choice.sequence->slide(choice.first + index);
        // An animation has no page numbers to say how far it has come.
        const double progress = animated ? static_cast<double>(index + 1) / size : 0;
        const auto paint = [slide, progress, brush,
                            sequence = choice.sequence](QPainter& painter, const QRectF& place) {
            brush->paint(painter, place, slide, sequence->subject);
            const double height = std::ceil(progress_bar_share * place.height());
            if (progress > 0)
                painter.fillRect(
                    QRectF(place.left(), place.bottom() - height, progress * place.width(), height),
                    theme().colours().accent);
        };
        return Picture{.title = slide.title,
                       .paint = paint,
                       .description = slide_text(slide),
                       .seconds = choice.seconds + (index + 1 == size ? closing_pause_seconds : 0)};
    };
    return {.title = name.isEmpty() ? choice.topic.title : choice.topic.title + ": " + name,
            .size = size,
            .picture = picture,
            .first_number = choice.first + 1,
            .highest_number = choice.sequence->size()};
}

/// The same stretch of the playback, in as many short frames as fill the same seconds.
SlideChoice smoothed(const SlideChoice& stops) {
    const Subject& subject = stops.sequence->subject;
    const Time whole = subject.shown->solution.time;
    const auto share_at = [&](std::size_t index) {
        const std::optional<Cursor> cursor = stops.sequence->slide(index).cursor;
        return cursor && whole > 0 && std::isfinite(whole) ? cursor->time / whole : 0;
    };
    const double from = share_at(stops.first);
    const double to = share_at(stops.last);
    if (to - from < least_smooth_share)
        return stops;
    const double seconds = stops.seconds * static_cast<double>(stops.last - stops.first);
    const double frames = std::clamp(seconds / smooth_frame_seconds, 1.0, most_smooth_frames);
    SlideChoice smooth{.topic = stops.topic,
                       .sequence = timed_playback(subject, std::llround(frames / (to - from)) + 1)};
    const auto steps = static_cast<double>(smooth.sequence->size() - 1);
    smooth.first = std::llround(from * steps);
    smooth.last = std::min<std::size_t>(std::llround(to * steps), smooth.sequence->size() - 1);
    smooth.seconds = seconds / frames;
    return smooth;
}

} // namespace

double usual_slide_seconds(const QString& topic) {
    return topic == playback_topic().name || topic == front_walk_topic().name ? glancing_seconds
                                                                              : reading_seconds;
}

Deck slide_deck(const SlideChoice& choice, PictureFormat format) {
    const bool animated = format == PictureFormat::gif && choice.last > choice.first;
    return deck_of(animated && choice.topic.name == playback_topic().name ? smoothed(choice)
                                                                          : choice,
                   animated);
}

} // namespace ttp::studio

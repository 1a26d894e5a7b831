#pragma once

#include "app/studio/export/picture_file.hpp"
#include "app/studio/session/slide.hpp"

namespace ttp::studio {

constexpr double shortest_slide_seconds = 0.05;
constexpr double longest_slide_seconds = 60;

/// The slides of a topic that are to be exported.
struct SlideChoice {
    Topic topic;
    std::shared_ptr<const Sequence> sequence;
    std::size_t first = 0;
    std::size_t last = 0; ///< included
    double seconds = 0;   ///< for which an animation shows each
};

/// Long enough to read a caption, or short for a topic whose slides differ only a little.
double usual_slide_seconds(const QString& topic);

/// A picture for each slide, with its caption and values. In a GIF of the playback, though, the
/// thief moves smoothly and by his own clock, so that he is seen to slow down.
Deck slide_deck(const SlideChoice& choice, PictureFormat format);

} // namespace ttp::studio

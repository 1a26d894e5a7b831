#pragma once

#include "app/studio/session/slide.hpp"

/// What can be told about any solution, whichever method found it.
namespace ttp::studio {

/// "playback": a slide for each stop, or for an even sample of the stops of a long tour.
Topic playback_topic();
/// The same in `frames` equal steps of the thief's clock, for an animation. The tour must count,
/// and take some time.
std::shared_ptr<const Sequence> timed_playback(const Subject& subject, std::size_t frames);

/// "walk": a slide for each point of the front that the solution belongs to.
Topic front_walk_topic();

/// "subtours": a slide for each subtour or, without any, for each segment.
Topic parts_topic();

} // namespace ttp::studio

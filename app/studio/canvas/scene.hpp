#pragma once

#include "app/studio/session/answer.hpp"
#include "app/studio/session/marks.hpp"

namespace ttp::studio {

enum class NoticeTone { plain, warning, error };

/// What a map shows. All ids must exist in the instance.
struct Scene {
    std::shared_ptr<const Instance> instance;
    std::shared_ptr<const Model> model; ///< if set, legs follow the roads of a graph
    std::shared_ptr<const Shown> tour;
    bool stale = false;
    bool unfinished = false;               ///< the last leg is only the way home from here
    std::shared_ptr<const Solution> other; ///< what the tour does differently is marked
    bool loops = false;
    std::optional<std::size_t> lit_subtour;
    std::optional<StepOverlay> step; ///< takes the tour's place
    QString notice;                  ///< plain text above the map
    NoticeTone tone = NoticeTone::plain;
};

} // namespace ttp::studio

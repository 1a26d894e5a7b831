#pragma once

#include "app/studio/canvas/scene/scene.hpp"

namespace ttp::studio {

/// How a tour's piece differs from the other tour of a comparison.
enum class Difference : std::uint8_t { none, direction, edge };

/// One straight piece of a tour.
struct Stroke {
    static constexpr int by_load = -1;
    static constexpr int invalid = -2;

    LocationId from = 0;
    LocationId to = 0;
    int ink = by_load; ///< or an index for Theme::series
    float load = 0;    ///< as a share of the tour's heaviest
    bool dashed = false;
    bool faint = false;
    bool directed = true;
    Difference difference = Difference::none;
    /// Strokes that share two ends run side by side, each this many lanes to its right.
    float lane = 0;

    int leg = -1; ///< of the shown tour, if the stroke is part of one
    float leg_from = 0;
    float leg_to = 1; ///< the fractions of that leg that it covers
};

/// How a path of an illustration is drawn, without its ends.
Stroke stroke_for(Illustration::Role role, int colour);

/// The scene's tour, loops or illustration, in travel order.
std::vector<Stroke> strokes_of(const Scene& scene);

} // namespace ttp::studio

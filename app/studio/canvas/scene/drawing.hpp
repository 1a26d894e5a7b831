#pragma once

#include "app/studio/canvas/scene/sites.hpp"
#include "app/studio/canvas/scene/strokes.hpp"

namespace ttp::studio {

/// Ordered by how much an item stands out.
enum class ItemLook : std::uint8_t {
    out_of_play, ///< a faint ring
    skipped,     ///< a ring
    dimmed,      ///< collected, but not by the part that is lit
    filled       ///< collected, or simply there while no tour is shown
};

/// A scene worked out into what gets painted, at any zoom. Immutable once built.
struct Drawing {
    /// `sites` must be those of the scene's instance.
    Drawing(Scene scene, std::shared_ptr<const Sites> sites);

    bool has_landmark(LocationId location) const { return location == home || location == end; }
    /// Where the thief stands, if the cursor's leg is drawn.
    std::optional<Point> place_of(const Cursor& cursor) const;
    /// Around what is drawn of one of the scene's parts.
    std::optional<Extent> extent_of_part(std::size_t part) const;
    /// The nearest place on the tour within `reach`; only its leg and fraction are set.
    std::optional<Cursor> cursor_near(Point place, double reach) const;

    Scene scene;
    std::shared_ptr<const Sites> sites;
    std::vector<Stroke> strokes;
    std::vector<ItemLook> looks;    ///< for each item
    std::vector<bool> on_route;     ///< for each location
    std::vector<bool> marked;       ///< for each location: a candidate or a difference lies there
    std::optional<LocationId> home; ///< the start, or where a free tour begins
    std::optional<LocationId> end;  ///< unset if tours end where they began

private:
    void set_looks(const std::vector<ItemId>& items, ItemLook look);
    void mark(const std::vector<ItemId>& items);
    void dress_illustration(const Illustration& illustration);
    void dress_tour(const Solution& solution);
};

} // namespace ttp::studio

#pragma once

#include "app/studio/session/slide.hpp"

#include <span>

namespace ttp::studio {

/// Indices for Theme::series, which mean the same on every slide that opens the solver.
namespace ink {
inline constexpr int answer = 0;
inline constexpr int attention = 1;
inline constexpr int structure = 2; ///< trees, and whatever proves a bound
inline constexpr int addition = 3;
inline constexpr int neutral = 6;
} // namespace ink

/// Builds an Illustration. A legend entry is given with what it explains, and left out with it.
class Sketch {
public:
    using Role = Illustration::Role;

    explicit Sketch(const Instance& instance) : instance_(&instance) {}

    Sketch& path(std::vector<LocationId> stops, Role role, int colour, const QString& key);
    /// From the start along the stops and back.
    Sketch& loop(LocationId start, std::vector<LocationId> stops, Role role, int colour,
                 const QString& key);
    Sketch& edges(std::span<const Edge> edges, Role role, int colour, const QString& key);
    Sketch& discs(std::vector<Illustration::Disc> discs, const QString& key);
    /// Left out if there are too many to read.
    Sketch& tags(std::vector<Illustration::Tag> tags, const QString& key = {});
    /// 1, 2, 3 … along the stops.
    Sketch& numbers(std::span<const LocationId> stops);

    /// Items in play are rings, and those taken are filled.
    Sketch& in_play(std::vector<ItemId> items);
    Sketch& take(std::vector<ItemId> items);
    /// Takes what is in play at these locations.
    Sketch& take_at(std::vector<LocationId> locations);
    Sketch& halo(std::vector<ItemId> items, const QString& key);

    std::shared_ptr<const Illustration> finished(const QString& title) const;

private:
    void add_key(Illustration::Key key);

    const Instance* instance_;
    Illustration picture_;
};

/// A slide whose map has the sketch under the slide's title.
Slide sketched(const QString& title, const QString& caption, std::vector<SlideValue> values,
               const Sketch& sketch, Figure figure = {});

/// A location within a sentence: its name, or else "location 7".
QString place_name(const Instance& instance, LocationId location);

/// A sentence that warns against measuring discs by eye, or nothing if they are to scale.
QString scale_warning(const Instance& instance);

} // namespace ttp::studio

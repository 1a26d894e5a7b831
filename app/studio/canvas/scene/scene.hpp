#pragma once

#include "app/studio/session/marks.hpp"
#include "app/studio/session/slide.hpp"

namespace ttp::studio {

enum class NoticeTone { plain, warning, error };

/// What a map shows. All ids must exist in the instance.
struct Scene {
    std::shared_ptr<const Instance> instance;
    std::shared_ptr<const Model> model; ///< if set, legs follow the roads of a graph
    std::shared_ptr<const Shown> tour;
    bool unfinished = false;               ///< the last leg is only the way to the end from here
    std::optional<LocationId> thief_at;    ///< the labels leave room for the bag beside it
    std::shared_ptr<const Solution> other; ///< what the tour does differently is marked
    std::shared_ptr<const Parts> parts;    ///< of the tour, each in a colour of its own
    PartsView parts_view;
    std::optional<std::size_t> lit_part;
    std::shared_ptr<const Illustration> illustration; ///< takes the tour's place
    QString notice;                                   ///< plain text above the map
    NoticeTone tone = NoticeTone::plain;

    bool is_stale() const { return tour && tour->stale && !illustration; }
    /// Whether all but the lit part is left out.
    bool shows_one_part() const { return lit_part && parts_view.alone && !illustration; }
};

/// The scene of a slide by itself, whatever the window shows.
Scene scene_of(const Slide& slide, const Subject& subject);

} // namespace ttp::studio

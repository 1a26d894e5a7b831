#pragma once

#include "app/studio/canvas/scene/scene.hpp"
#include "app/studio/charts/tour_curves.hpp"
#include "app/studio/handout/album.hpp"

#include <array>

namespace ttp::studio {
class SceneView;
class Session;
} // namespace ttp::studio

/// The pictures of a handout, painted by the window's own code. Each comes as a pair of numbers in
/// the album: laid out for a wide screen, and for a phone.
namespace ttp::studio::handout {

/// Paints the maps of one sequence, in which the locations keep their places.
class MapSeries {
public:
    explicit MapSeries(Album& album);
    ~MapSeries();

    /// `small` is for the place beside a figure that leads.
    QJsonArray add(const Scene& scene, const std::optional<Cursor>& cursor = {},
                   bool small = false);

private:
    Album& album_;
    std::array<std::unique_ptr<SceneView>, 6> views_; ///< for each size and theme
};

/// Paints the plots along the tours of one instance.
class PlotSeries {
public:
    PlotSeries(Album& album, const Instance& instance);
    ~PlotSeries();

    /// The tour must go somewhere.
    QJsonArray add(Shown shown, Quantity quantity);

private:
    Album& album_;
    std::unique_ptr<Session> session_; ///< its own, for the window's plot reads from one
};

QJsonArray add_figure(Album& album, const Slide& slide);
QJsonArray add_front_plot(Album& album, const std::vector<Solution>& front);

} // namespace ttp::studio::handout

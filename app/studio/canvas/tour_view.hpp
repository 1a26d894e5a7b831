#pragma once

#include "app/studio/canvas/map_view.hpp"

namespace ttp::studio {

/// A map of one tour that can be zoomed and panned but not edited.
class TourView : public MapView {
    Q_OBJECT

public:
    explicit TourView(QWidget* parent = nullptr);

    /// Marks the edges and items in which `solution` differs from `other`, if that is given.
    /// The ids of both must exist in the model. A solution that breaks its rules is drawn with
    /// the reason.
    void set_tour(std::shared_ptr<const Model> model, const Solution& solution,
                  const Solution* other = nullptr);

protected:
    Scene scene() const override { return scene_; }

private:
    Scene scene_;
};

} // namespace ttp::studio

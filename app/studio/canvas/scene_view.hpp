#pragma once

#include "app/studio/canvas/map_view.hpp"

namespace ttp::studio {

/// A map of a given scene, which can be zoomed and panned but not edited.
class SceneView : public MapView {
    Q_OBJECT

public:
    explicit SceneView(QWidget* parent = nullptr);

    void set_scene(Scene scene, const std::optional<Cursor>& cursor = {});
    /// Marks the edges and items in which `solution` differs from `other`, if that is given.
    /// The ids of both must exist in the model. A solution that breaks its rules is drawn with
    /// the reason.
    void set_tour(const std::shared_ptr<const Model>& model, const Solution& solution,
                  const Solution* other = nullptr);

protected:
    Scene scene() const override { return scene_; }
    void paint_marks(QPainter& painter, bool exporting) override;

private:
    Scene scene_;
    std::optional<Cursor> cursor_;
};

} // namespace ttp::studio

#include "app/studio/canvas/scene_view.hpp"

#include "app/studio/canvas/paint/mark_painter.hpp"
#include "app/studio/theme/controls.hpp"

namespace ttp::studio {

SceneView::SceneView(QWidget* parent)
    : MapView(parent), scene_{.instance = std::make_shared<const Instance>()} {
    setCursor(Qt::OpenHandCursor);
    set_description(this, QStringLiteral("Map of a tour"),
                    QStringLiteral("Drag to pan, and turn the wheel to zoom"));
}

void SceneView::set_scene(Scene scene, const std::optional<Cursor>& cursor) {
    if (scene.instance != scene_.instance)
        start_afresh();
    scene_ = std::move(scene);
    cursor_ = cursor;
    refresh();
}

void SceneView::set_tour(const std::shared_ptr<const Model>& model, const Solution& solution,
                         const Solution* other) {
    const auto shown = std::make_shared<const Shown>(judged(solution, {}, model, {}));
    Scene scene = scene_of({}, {shown, model->shared_instance()});
    scene.notice = shown->fault;
    scene.tone = NoticeTone::error;
    if (other)
        scene.other = std::make_shared<const Solution>(*other);
    set_scene(std::move(scene));
}

void SceneView::paint_marks(QPainter& painter, bool /*exporting*/) {
    if (cursor_)
        paint_cursor(painter, frame(), *cursor_);
}

} // namespace ttp::studio

#pragma once

#include "app/studio/canvas/tools/tool.hpp"

namespace ttp::studio {

class SiteEditor;

/// Selects by click or rubber band, moves the selection, and opens the editor.
class SelectTool : public Tool {
public:
    SelectTool(Session& session, MapView& map, SiteEditor& editor);

    ToolFace face() const override;
    void deactivate() override { release(); }
    bool press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release() override;
    void double_click(const Pointer& pointer) override { enter(pointer); }
    void enter(const Pointer& pointer) override;
    bool key(const QKeyEvent& event, const Pointer& pointer) override;
    void paint(QPainter& painter) override;

private:
    enum class State { idle, armed, moving, banding };

    void begin_move();
    void move_by(QPointF pixels);
    void select_band();

    SiteEditor& editor_;
    State state_ = State::idle;
    Point pressed_; ///< a place rather than a pixel, since the wheel may turn during a drag
    QPointF pixel_;
    std::vector<LocationId> held_; ///< being moved, or selected before the band
    std::vector<Point> origins_;   ///< as they are drawn
};

} // namespace ttp::studio

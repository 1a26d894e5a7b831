#pragma once

#include "app/studio/canvas/keyboard_pointer.hpp"
#include "app/studio/playback/hover_cursor.hpp"

namespace ttp::studio {

class CanvasActions;
class SiteEditor;

/// The map of the open document. It hands the left button and the keys to the chosen tool.
class Canvas : public MapView {
    Q_OBJECT

public:
    explicit Canvas(Session& session, QWidget* parent = nullptr);

    /// Exclusive, with the object names "select", "add", "start" and "thief".
    QList<QAction*> tool_actions() const { return tool_actions_; }
    QList<QAction*> edit_actions() const;
    QList<QAction*> view_actions() const;
    /// Commands about the tour on show, which the context menu offers while they are enabled.
    void set_tour_actions(const QList<QAction*>& actions);

    /// Lets another tool work in place of the chosen one. Null brings that back.
    void stand_in(Tool* tool);

    /// How much the map itself says of a slide, which depends on what else is in sight.
    enum class Narration { none, title, caption };
    void set_narration(Narration narration);

protected:
    Scene scene() const override;
    void paint_marks(QPainter& painter, bool exporting) override;

    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void add_tools();
    void follow_session();
    void use_tool(Tool* tool);
    void follow_selection();
    void forget_pointers();
    Pointer pointer_of(const QMouseEvent& event);
    void hover(const Pointer& pointer);
    bool move_keyboard_pointer(const QKeyEvent& event);

    Session& session_;
    SiteEditor* editor_;
    CanvasActions* actions_;
    QList<QAction*> tool_actions_;
    Tool* chosen_tool_ = nullptr;
    Tool* stand_in_ = nullptr;
    Tool* tool_ = nullptr; ///< the one at work
    bool tool_has_button_ = false;
    QPointF pressed_at_;
    std::optional<LocationId> hovered_;
    HoverCursor hover_cursor_;
    KeyboardPointer keyboard_;
    bool keyboard_in_use_ = false;
    Narration narration_ = Narration::title;
};

} // namespace ttp::studio

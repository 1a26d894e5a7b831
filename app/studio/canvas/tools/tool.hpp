#pragma once

#include "app/studio/canvas/map_view.hpp"
#include "app/studio/session/session.hpp"

#include <QKeySequence>

namespace ttp::studio {

/// Where the mouse or the keyboard points on the map.
struct Pointer {
    QPointF pixel;
    std::optional<LocationId> location;
    std::optional<ItemId> item; ///< set only if one slice among several is meant
    Qt::KeyboardModifiers modifiers;
};

/// How a tool presents itself.
struct ToolFace {
    QString name; ///< the action's object name; the icon is "tool-" and this
    QString text;
    QString tooltip;
    QString hint; ///< for the status line
    QKeySequence shortcut;
    Qt::CursorShape cursor = Qt::ArrowCursor;
    /// Arrow keys move the keyboard's pointer freely, not from location to location.
    bool points_anywhere = false;
    /// Hovering over the tour moves the shared cursor.
    bool follows_tour = false;
    /// Delete and Backspace go to the tool, and leave the selection alone.
    bool takes_delete = false;
};

/// What the left button and the keys do on the canvas.
class Tool : public QObject {
public:
    Tool(Session& session, MapView& map) : QObject(&map), session_(session), map_(map) {}

    virtual ToolFace face() const = 0;

    virtual void activate() {}
    /// Ends whatever is under way, as another tool or another document takes over.
    virtual void deactivate() {}

    /// Returns false to leave the drag that follows to panning.
    virtual bool press(const Pointer& pointer) = 0;
    virtual void drag(const Pointer& /*pointer*/) {}
    virtual void release() {}
    virtual void double_click(const Pointer& /*pointer*/) {}

    /// The Enter key.
    virtual void enter(const Pointer& pointer) { press(pointer); }
    /// Returns whether the key was used.
    virtual bool key(const QKeyEvent& /*event*/, const Pointer& /*pointer*/) { return false; }

    /// Changes what the canvas would otherwise show.
    virtual void adjust(Scene& /*scene*/) const {}
    virtual void paint(QPainter& /*painter*/) {}

protected:
    Session& session() const { return session_; }
    Document& document() const { return session_.document(); }
    MapView& map() const { return map_; }

private:
    Session& session_;
    MapView& map_;
};

} // namespace ttp::studio

#pragma once

#include "app/studio/canvas/tools/tool.hpp"

namespace ttp::studio {

class SiteEditor;

/// The canvas's commands, for the menu bar and the context menu.
class CanvasActions : public QObject {
public:
    CanvasActions(Session& session, MapView& map, SiteEditor& editor);

    QList<QAction*> edit_actions() const {
        return {edit_, set_start_, set_end_, clear_end_, delete_, select_all_};
    }
    QList<QAction*> view_actions() const { return view_actions_; }
    void set_tour_actions(const QList<QAction*>& actions) { tour_actions_ = actions; }

    /// Opens the context menu for what is under the pointer.
    void show_menu(const Pointer& pointer);

private:
    void add_edit_actions();
    void add_view_actions();
    void enable_actions();
    void select_all();

    Session& session_;
    MapView& map_;
    SiteEditor& editor_;
    QAction* edit_ = nullptr;
    QAction* set_start_ = nullptr;
    QAction* set_end_ = nullptr;
    QAction* clear_end_ = nullptr;
    QAction* delete_ = nullptr;
    QAction* select_all_ = nullptr;
    QAction* zoom_to_part_ = nullptr;
    QAction* loops_ = nullptr;
    QList<QAction*> view_actions_;
    QList<QAction*> tour_actions_;
};

} // namespace ttp::studio

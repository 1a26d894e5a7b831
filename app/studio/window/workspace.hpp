#pragma once

#include "app/studio/window/layout_modes.hpp"

class QAction;
class QStackedWidget;

namespace ttp::studio {

class Banner;
class Canvas;
class Details;
class Session;
class SolveController;
class Stage;

/// Makes the views, and places them in the window's docks or on the stage.
class Workspace : public QObject {
    Q_OBJECT

public:
    /// What the views offer to the menus and the toolbar.
    struct Actions {
        QList<QAction*> tools;
        QList<QAction*> edit;
        QList<QAction*> view;
        QList<QAction*> charts;
        QList<QAction*> playback;
        QList<QAction*> pictures;
        QList<QAction*> halves;
        QList<QAction*> runs;
        QList<QAction*> steps;
        QList<QAction*> topics; ///< each opens one that has no tab, and is named after it
        QList<QAction*> notes;
        QList<QAction*> panels; ///< each brings one to the front, and is named after it
    };

    Workspace(QMainWindow& window, Session& session, const SolveController& solver);

    const Actions& actions() const { return actions_; }
    const Docks& docks() const { return docks_; }
    Canvas& canvas() const { return *canvas_; }
    Banner& banner() const { return *banner_; }

    LayoutModes& layout() const { return *layout_; }
    void reset_layout();

private:
    void add_details();
    /// The tab's action is named after its title, in lower case.
    QList<QAction*> add_tab(const QString& title, QWidget* view, const QString& topic = {});
    QDockWidget* add_dock(const QString& name, const QString& title, QWidget* view);
    void add_panel_action(const QString& name, const QString& title, QDockWidget* dock,
                          QWidget* view);
    void add_topic_actions();
    void go_to(QDockWidget* dock, QWidget* view);
    void go_to_on_stage(QDockWidget* dock, QWidget* view);
    void follow_document();
    void follow_mode(LayoutMode from, LayoutMode to);

    Session& session_;
    Docks docks_;
    Actions actions_;
    Canvas* canvas_;
    Banner* banner_;
    Details* tabs_ = nullptr;
    QWidget* distances_ = nullptr;
    QStackedWidget* centre_;
    Stage* stage_ = nullptr;
    LayoutModes* layout_ = nullptr;
    QWidget* tab_before_stage_ = nullptr;
};

} // namespace ttp::studio

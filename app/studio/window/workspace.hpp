#pragma once

#include <QList>
#include <QObject>

class QAction;
class QDockWidget;
class QMainWindow;
class QTabWidget;

namespace ttp::studio {

class Banner;
class Session;
class SolveController;

/// Makes the views, and places them in the window's docks.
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
        QList<QAction*> runs;
        QList<QAction*> steps;
        QList<QAction*> notes;
        QList<QAction*> panels; ///< each brings one to the front, and is named after it
    };

    Workspace(QMainWindow& window, Session& session, const SolveController& solver);

    const Actions& actions() const { return actions_; }
    Banner& banner() const { return *banner_; }

    void reset_layout();
    /// Gives the map the whole window, or brings the docks back.
    void set_docks_hidden(bool hidden);
    bool are_docks_hidden() const { return !layout_with_docks_.isEmpty(); }
    void save_layout();
    void restore_layout();

signals:
    void docks_hidden_changed();

private:
    void add_details();
    QDockWidget* add_dock(const QString& name, const QString& title, QWidget* view);
    void add_panel_action(const QString& name, const QString& title, QDockWidget* dock,
                          QWidget* view);
    void follow_document();
    void fit_lesson();
    void give_notes_room();
    /// Large type widens the docks, so they get their sizes back afterwards.
    void follow_theme();

    QMainWindow& window_;
    Session& session_;
    Actions actions_;
    Banner* banner_;
    QTabWidget* tabs_;
    QWidget* distances_;
    QDockWidget* problem_;
    QDockWidget* lesson_;
    QDockWidget* profile_;
    QDockWidget* front_;
    QDockWidget* details_ = nullptr;
    QList<int> usual_sizes_;       ///< set during a presentation
    QByteArray layout_with_docks_; ///< set while they are hidden
};

} // namespace ttp::studio

#include "app/studio/window/workspace.hpp"

#include "app/studio/canvas/canvas.hpp"
#include "app/studio/charts/pareto_chart.hpp"
#include "app/studio/charts/speed_chart.hpp"
#include "app/studio/document/metric_edits.hpp"
#include "app/studio/lesson/lesson_panel.hpp"
#include "app/studio/panels/form.hpp"
#include "app/studio/panels/problem_panel.hpp"
#include "app/studio/playback/playback_bar.hpp"
#include "app/studio/runs/runs_panel.hpp"
#include "app/studio/steps/steps_panel.hpp"
#include "app/studio/subtours/subtours_panel.hpp"
#include "app/studio/tables/distance_panel.hpp"
#include "app/studio/tables/item_panel.hpp"
#include "app/studio/tables/tour_table.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/theme.hpp"
#include "app/studio/window/banner.hpp"
#include "app/studio/window/export_actions.hpp"

#include <QAction>
#include <QApplication>
#include <QBoxLayout>
#include <QDockWidget>
#include <QLabel>
#include <QMainWindow>
#include <QScreen>
#include <QSettings>
#include <QTabBar>
#include <QTabWidget>
#include <QTimer>

namespace ttp::studio {
namespace {

constexpr const char* geometry_key = "window/geometry";
constexpr const char* docks_key = "window/docks";
constexpr QSize usual_window_size(1366, 768);

/// Holds a bar in the corner of the tabs, as wide as they leave room for.
class TabCorner : public QWidget {
public:
    TabCorner(const QTabWidget& tabs, QWidget* bar) : tabs_(tabs) {
        column(this)->addWidget(bar);
        QSizePolicy policy = bar->sizePolicy();
        policy.setRetainSizeWhenHidden(true);
        bar->setSizePolicy(policy);
    }

    QSize sizeHint() const override {
        const QSize least = QWidget::sizeHint();
        const int room = tabs_.width() - tabs_.tabBar()->sizeHint().width() - 80;
        return {std::max(least.width(), std::min(room, 2 * least.width())), least.height()};
    }

private:
    const QTabWidget& tabs_;
};

/// The first control in a view that the Tab key reaches.
void focus_within(QWidget* view) {
    for (QWidget* candidate : QList{view} + view->findChildren<QWidget*>())
        if (candidate->isVisible() && candidate->isEnabled() &&
            (candidate->focusPolicy() & Qt::TabFocus))
            return candidate->setFocus();
}

} // namespace

Workspace::Workspace(QMainWindow& window, Session& session, const SolveController& solver)
    : QObject(&window), window_(window), session_(session) {
    auto* centre = new QWidget;
    auto* canvas = new Canvas(session);
    banner_ = new Banner(session, centre);
    QBoxLayout* stack = column(centre);
    stack->addWidget(canvas, 1);
    stack->addWidget(banner_);
    window.setCentralWidget(centre);
    add_panel_action("map", "Map", nullptr, canvas);

    auto* speed = new SpeedChart(session);
    auto* pareto = new ParetoChart(session);
    auto* lesson = new LessonPanel(session);
    problem_ = add_dock("problem", "Problem", new ProblemPanel(session, solver));
    profile_ = add_dock("profile", "Along the tour", speed);
    front_ = add_dock("front", "Profit against time", pareto);
    add_details();
    lesson_ = add_dock("lesson", "Notes", lesson);

    actions_.tools = canvas->tool_actions();
    actions_.edit = canvas->edit_actions() + actions_.edit;
    actions_.view = canvas->view_actions();
    actions_.charts = speed->actions() + pareto->actions();
    actions_.pictures = export_actions(*canvas, *speed, *pareto, &window);
    actions_.notes = lesson->actions();

    window.setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    window.setDockOptions(QMainWindow::AllowTabbedDocks | QMainWindow::AllowNestedDocks);
    window.setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    connect(&session.document(), &Document::replaced, this, &Workspace::fit_lesson);
    connect(&session.document(), &Document::changed, this, &Workspace::follow_document);
    connect(&theme(), &Theme::changed, this, &Workspace::follow_theme);
    follow_document();
    canvas->setFocus();
}

void Workspace::add_details() {
    tabs_ = new QTabWidget;
    set_description(tabs_->tabBar(), "Details", "Choose what the table below shows");
    details_ = new QDockWidget("Details", &window_);
    details_->setObjectName("details_dock");
    details_->setWidget(tabs_);
    // The tabs are title enough, so a narrow grip at the side stands in for the title bar.
    QLabel* grip = make_label(" ⋮", Tone::muted);
    grip->setAlignment(Qt::AlignTop);
    grip->setContentsMargins(0, 6, 0, 0);
    grip->setToolTip("Drag to move these tables");
    details_->setFeatures(details_->features() | QDockWidget::DockWidgetVerticalTitleBar);
    details_->setTitleBarWidget(grip);

    const auto add_tab = [this](const QString& title, QWidget* view) {
        tabs_->addTab(view, title);
        add_panel_action(title.toLower(), title, details_, view);
        return view->actions();
    };
    actions_.edit = add_tab("Items", new ItemPanel(session_));
    add_tab("Tour", new TourTable(session_));
    actions_.steps = add_tab("Subtours", new SubtoursPanel(session_));
    actions_.steps += add_tab("Steps", new StepsPanel(session_));
    actions_.runs = add_tab("Runs", new RunsPanel(session_));
    add_tab("Distances", distances_ = new DistancePanel(session_));

    auto* playback = new PlaybackBar(session_);
    tabs_->setCornerWidget(new TabCorner(*tabs_, playback));
    // Steps has a player of its own, and two in a row would be mistaken for each other.
    connect(tabs_, &QTabWidget::currentChanged, playback, [this, playback] {
        playback->setHidden(qobject_cast<StepsPanel*>(tabs_->currentWidget()) != nullptr);
    });
    actions_.playback = playback->actions();
}

QDockWidget* Workspace::add_dock(const QString& name, const QString& title, QWidget* view) {
    auto* dock = new QDockWidget(title, &window_);
    dock->setObjectName(name + "_dock");
    dock->setWidget(view);
    add_panel_action(name, title, dock, view);
    return dock;
}

void Workspace::add_panel_action(const QString& name, const QString& title, QDockWidget* dock,
                                 QWidget* view) {
    const auto number = static_cast<int>(actions_.panels.size()) + 1;
    QAction* action = make_action(this, title, "Go to this part of the window", {},
                                  number <= 10 ? QKeySequence(QString("Alt+%1").arg(number % 10))
                                               : QKeySequence());
    action->setObjectName(name);
    actions_.panels << action;
    connect(action, &QAction::triggered, this, [this, dock, view] {
        if (dock) {
            set_docks_hidden(false);
            dock->show();
            dock->raise();
        }
        if (dock == details_)
            tabs_->setCurrentWidget(view);
        focus_within(view);
    });
}

void Workspace::follow_document() {
    const bool tabled = is_tabled(session_.document().instance().metric.kind);
    tabs_->setTabVisible(tabs_->indexOf(distances_), tabled);
    findChild<QAction*>("distances")->setEnabled(tabled);
}

void Workspace::fit_lesson() {
    const bool has_notes = !session_.document().notes().empty();
    if (has_notes)
        set_docks_hidden(false);
    if (lesson_->isHidden() != has_notes)
        return;
    lesson_->setVisible(has_notes);
    if (has_notes) {
        lesson_->raise();
        give_notes_room();
    }
}

/// In large type a lesson needs a wider column, and nearly all of it.
void Workspace::give_notes_room() {
    if (lesson_->isHidden())
        return;
    const bool large = theme().is_presenting();
    const int rest = large ? 1 : window_.height() / 4;
    window_.resizeDocks({lesson_, problem_}, {window_.height() - rest, rest}, Qt::Vertical);
    if (large)
        window_.resizeDocks({lesson_}, {window_.width() * 29 / 100}, Qt::Horizontal);
}

void Workspace::follow_theme() {
    // A styled tab bar would keep the font that it had before.
    tabs_->tabBar()->setFont(QApplication::font());
    if (theme().is_presenting() && usual_sizes_.isEmpty()) {
        usual_sizes_ = {problem_->width(), front_->width(), details_->height()};
        give_notes_room();
    }
    if (theme().is_presenting() || usual_sizes_.isEmpty())
        return;
    // The docks learn their smaller minimum sizes from the event loop.
    QTimer::singleShot(50, this, [this, sizes = std::exchange(usual_sizes_, {})] {
        window_.resizeDocks({problem_, front_}, sizes.first(2), Qt::Horizontal);
        window_.resizeDocks({details_}, sizes.last(1), Qt::Vertical);
        give_notes_room();
    });
}

void Workspace::reset_layout() {
    set_docks_hidden(false);
    const std::initializer_list<std::pair<QDockWidget*, Qt::DockWidgetArea>> places{
        {lesson_, Qt::LeftDockWidgetArea},
        {problem_, Qt::LeftDockWidgetArea},
        {profile_, Qt::RightDockWidgetArea},
        {front_, Qt::RightDockWidgetArea},
        {details_, Qt::BottomDockWidgetArea}};
    for (const auto& [dock, area] : places) {
        dock->setFloating(false);
        window_.addDockWidget(area, dock);
        dock->setVisible(dock != lesson_);
    }
    const QSize size = window_.size();
    const int charts = size.width() * 28 / 100;
    window_.resizeDocks({problem_, profile_, front_}, {170 + size.width() / 13, charts, charts},
                        Qt::Horizontal);
    window_.resizeDocks({details_}, {size.height() / 4}, Qt::Vertical);
    window_.resizeDocks({profile_, front_}, {size.height() * 28 / 100, size.height() * 36 / 100},
                        Qt::Vertical);
    fit_lesson();
}

void Workspace::set_docks_hidden(bool hidden) {
    if (hidden == are_docks_hidden())
        return;
    if (hidden) {
        layout_with_docks_ = window_.saveState();
        for (QDockWidget* dock : {problem_, lesson_, profile_, front_, details_})
            dock->hide();
    } else {
        window_.restoreState(std::exchange(layout_with_docks_, {}));
    }
    emit docks_hidden_changed();
}

void Workspace::save_layout() {
    QSettings settings;
    settings.setValue(geometry_key, window_.saveGeometry());
    settings.setValue(docks_key, are_docks_hidden() ? layout_with_docks_ : window_.saveState());
}

void Workspace::restore_layout() {
    const QSettings settings;
    if (!window_.restoreGeometry(settings.value(geometry_key).toByteArray())) {
        const QSize screen = window_.screen()->availableSize();
        window_.resize(usual_window_size.expandedTo(screen * 0.8).boundedTo(screen));
        if (window_.height() == screen.height())
            window_.setWindowState(Qt::WindowMaximized);
    }
    reset_layout();
    window_.restoreState(settings.value(docks_key).toByteArray());
    fit_lesson();
}

} // namespace ttp::studio

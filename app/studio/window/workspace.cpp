#include "app/studio/window/workspace.hpp"

#include "app/studio/canvas/canvas.hpp"
#include "app/studio/charts/overlay_menu.hpp"
#include "app/studio/charts/pareto_chart.hpp"
#include "app/studio/charts/speed_chart.hpp"
#include "app/studio/convergence/search_topic.hpp"
#include "app/studio/document/metric_edits.hpp"
#include "app/studio/guarantee/guarantee_topic.hpp"
#include "app/studio/lesson/lesson_panel.hpp"
#include "app/studio/panels/form.hpp"
#include "app/studio/panels/problem_panel.hpp"
#include "app/studio/proof/proof_panel.hpp"
#include "app/studio/runs/runs_panel.hpp"
#include "app/studio/slides/tour_topics.hpp"
#include "app/studio/stage/stage.hpp"
#include "app/studio/steps/steps_panel.hpp"
#include "app/studio/subtours/subtours_panel.hpp"
#include "app/studio/tables/distance_panel.hpp"
#include "app/studio/tables/item_panel.hpp"
#include "app/studio/tables/tour_table.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/what_if/what_if_actions.hpp"
#include "app/studio/window/banner.hpp"
#include "app/studio/window/details.hpp"
#include "app/studio/window/export_actions.hpp"
#include "app/studio/window/halves.hpp"
#include "app/studio/window/room_for_topics.hpp"
#include "app/studio/window/status_line.hpp"

#include <QAction>
#include <QBoxLayout>
#include <QDockWidget>
#include <QLabel>
#include <QMainWindow>
#include <QStackedWidget>

namespace ttp::studio {
namespace {

/// The stage borrows views, which a dock or a page of a stack would not let go of.
QWidget* held(QWidget* view) {
    auto* holder = new QWidget;
    column(holder)->addWidget(view);
    return holder;
}

QWidget* view_in(const QWidget* holder) {
    return holder->layout()->itemAt(0)->widget();
}

/// The first control in a view that the Tab key reaches.
void focus_within(QWidget* view) {
    for (QWidget* candidate : QList{view} + view->findChildren<QWidget*>())
        if (candidate->isVisible() && candidate->isEnabled() &&
            (candidate->focusPolicy() & Qt::TabFocus))
            return candidate->setFocus();
}

} // namespace

Workspace::Workspace(QMainWindow& window, Session& session, const SolveController& solver)
    : QObject(&window), session_(session), docks_{window}, canvas_(new Canvas(session)),
      banner_(new Banner(session, nullptr)), centre_(new QStackedWidget) {
    auto* map = new QWidget;
    QBoxLayout* stack = column(map);
    stack->addWidget(canvas_, 1);
    stack->addWidget(banner_);
    centre_->addWidget(held(map));
    window.setCentralWidget(centre_);
    add_panel_action("map", "Map", nullptr, canvas_);

    actions_.halves = (new Halves(session, this))->actions();
    canvas_->set_tour_actions(actions_.halves);

    auto* speed = new SpeedChart(session);
    auto* pareto = new ParetoChart(session);
    auto* lesson = new LessonPanel(session);
    docks_.problem =
        add_dock("problem", "Problem", new ProblemPanel(session, solver, actions_.halves));
    docks_.profile = add_dock("profile", "Along the tour", speed);
    docks_.front = add_dock("front", "Profit against time", pareto);
    docks_.drop_chart_titles_in_large_type();
    add_details();
    docks_.lesson = add_dock("lesson", "Notes", lesson);
    add_topic_actions();
    pareto->findChild<OverlayMenu*>()->add_section(
        what_if_actions(session, &window, [this] { return layout_->mode() == LayoutMode::stage; }));
    centre_->addWidget(stage_ = new Stage(session, new StatusLine(session, solver)));

    actions_.tools = canvas_->tool_actions();
    actions_.edit = canvas_->edit_actions() + actions_.edit;
    actions_.view = canvas_->view_actions();
    actions_.charts = speed->actions() + pareto->actions();
    actions_.pictures = export_actions(session, *canvas_, *speed, *pareto, &window);
    actions_.notes = lesson->actions();

    window.setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    window.setDockOptions(QMainWindow::AllowTabbedDocks | QMainWindow::AllowNestedDocks);
    window.setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    layout_ = new LayoutModes(docks_, session.document(), *canvas_);
    connect(layout_, &LayoutModes::mode_changed, this, &Workspace::follow_mode);
    connect(stage_, &Stage::leave_requested, this, [this] { layout_->toggle(LayoutMode::stage); });
    connect(&session.document(), &Document::changed, this, &Workspace::follow_document);
    follow_document();
    canvas_->setFocus();
}

void Workspace::reset_layout() {
    layout_->reset();
}

void Workspace::add_details() {
    tabs_ = new Details(session_);
    QDockWidget* dock = docks_.details = new QDockWidget("Details", &docks_.window);
    dock->setObjectName("details_dock");
    dock->setWidget(held(tabs_));
    // The tabs are title enough, so a narrow grip at the side stands in for the title bar.
    QLabel* grip = make_label(" ⋮", Tone::muted);
    grip->setAlignment(Qt::AlignTop);
    grip->setContentsMargins(0, 6, 0, 0);
    grip->setToolTip("Drag to move these tables");
    dock->setFeatures(dock->features() | QDockWidget::DockWidgetVerticalTitleBar);
    dock->setTitleBarWidget(grip);

    actions_.edit = add_tab("Items", new ItemPanel(session_));
    add_tab("Tour", new TourTable(session_));
    actions_.steps = add_tab("Subtours", new SubtoursPanel(session_));
    actions_.steps += add_tab("Steps", new StepsPanel(session_), "steps");
    add_tab("Proof", new ProofPanel(session_), "proof");
    actions_.runs = add_tab("Runs", new RunsPanel(session_));
    add_tab("Distances", distances_ = new DistancePanel(session_));
    tabs_->finish();
    new RoomForTopics(docks_.window, *dock, *tabs_, session_.slides());
    actions_.playback = tabs_->playback_actions();

    connect(dock->toggleViewAction(), &QAction::triggered, tabs_, &Details::take_charge);
    connect(tabs_, &Details::topic_opened, this, [this] {
        if (layout_->mode() == LayoutMode::panels) {
            docks_.details->show();
            docks_.details->raise();
        }
    });
}

QList<QAction*> Workspace::add_tab(const QString& title, QWidget* view, const QString& topic) {
    tabs_->add_view(view, title, topic);
    add_panel_action(title.toLower(), title, docks_.details, view);
    return view->actions();
}

QDockWidget* Workspace::add_dock(const QString& name, const QString& title, QWidget* view) {
    auto* dock = new QDockWidget(title, &docks_.window);
    dock->setObjectName(name + "_dock");
    dock->setWidget(held(view));
    add_panel_action(name, title, dock, view);
    return dock;
}

void Workspace::add_panel_action(const QString& name, const QString& title, QDockWidget* dock,
                                 QWidget* view) {
    // A panel keeps its key when another is added before it.
    static const QStringList by_key{"distances", "map",  "problem",  "profile", "front",
                                    "items",     "tour", "subtours", "steps",   "runs"};
    const qsizetype key = by_key.indexOf(name);
    QAction* action =
        make_action(this, title, "Go to this part of the window", {},
                    key < 0 ? QKeySequence() : QKeySequence(QString("Alt+%1").arg(key)));
    action->setObjectName(name);
    actions_.panels << action;
    connect(action, &QAction::triggered, this, [this, dock, view] {
        if (layout_->mode() == LayoutMode::stage)
            go_to_on_stage(dock, view);
        else
            go_to(dock, view);
    });
}

void Workspace::add_topic_actions() {
    SlideShow* slides = &session_.slides();
    for (const Topic& topic :
         {parts_topic(), playback_topic(), front_walk_topic(), guarantee_topic(), search_topic()})
        slides->add_topic(topic);
    for (const Topic& topic : slides->topics()) {
        if (findChild<QAction*>(topic.name))
            continue;
        QAction* action = make_action(this, topic.title, "Go through this, slide by slide");
        action->setObjectName(topic.name);
        actions_.topics << action;
        connect(action, &QAction::triggered, slides, [slides, topic] { slides->open(topic.name); });
    }
}

void Workspace::go_to(QDockWidget* dock, QWidget* view) {
    if (dock) {
        layout_->enter(LayoutMode::panels);
        dock->show();
        dock->raise();
    }
    if (dock == docks_.details) {
        tabs_->setCurrentWidget(view);
        tabs_->take_charge(true);
    }
    focus_within(view);
}

void Workspace::go_to_on_stage(QDockWidget* dock, QWidget* view) {
    using Picture = Stage::Picture;
    if (dock == docks_.details) {
        tabs_->setCurrentWidget(view);
        tabs_->take_charge(true);
        stage_->show_tables(tabs_->topic_of(view).isEmpty());
    } else if (dock == docks_.lesson) {
        session_.slides().close();
        stage_->show_tables(false);
    } else if (dock == docks_.problem) {
        go_to(dock, view);
    } else {
        stage_->show_picture(dock == docks_.profile ? Picture::profile
                             : dock == docks_.front ? Picture::front
                                                    : Picture::map);
    }
}

void Workspace::follow_document() {
    const bool tabled = is_tabled(session_.document().instance().metric.kind);
    tabs_->setTabVisible(tabs_->indexOf(distances_), tabled);
    findChild<QAction*>("distances")->setEnabled(tabled);
}

void Workspace::follow_mode(LayoutMode from, LayoutMode to) {
    using Narration = Canvas::Narration;
    canvas_->set_narration(to == LayoutMode::panels     ? Narration::title
                           : to == LayoutMode::map_only ? Narration::caption
                                                        : Narration::none);
    tabs_->set_follows_topics(to != LayoutMode::stage);
    if (to == LayoutMode::stage) {
        tab_before_stage_ = tabs_->currentWidget();
        stage_->borrow({view_in(centre_->widget(0)), view_in(docks_.profile->widget()),
                        view_in(docks_.front->widget()), tabs_});
    } else if (from == LayoutMode::stage) {
        stage_->give_back();
        tabs_->return_to(tab_before_stage_);
    }
    centre_->setCurrentIndex(to == LayoutMode::stage ? 1 : 0);
}

} // namespace ttp::studio

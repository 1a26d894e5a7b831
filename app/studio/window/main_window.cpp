#include "app/studio/window/main_window.hpp"

#include "app/studio/files/file_controller.hpp"
#include "app/studio/files/file_name.hpp"
#include "app/studio/files/recent_files.hpp"
#include "app/studio/files/recovery.hpp"
#include "app/studio/files/solution_files.hpp"
#include "app/studio/panels/field.hpp"
#include "app/studio/session/background.hpp"
#include "app/studio/session/solve_controller.hpp"
#include "app/studio/theme/theme.hpp"
#include "app/studio/window/classroom.hpp"
#include "app/studio/window/examples.hpp"
#include "app/studio/window/menus.hpp"
#include "app/studio/window/status_line.hpp"
#include "app/studio/window/suggestions.hpp"
#include "app/studio/window/workspace.hpp"
#include "solver/solve.hpp"

#include <QCloseEvent>
#include <QMimeData>
#include <QStatusBar>

namespace ttp::studio {
namespace {

QString dropped_file(const QDropEvent& event) {
    return path_from_url(event.mimeData()->urls().value(0));
}

} // namespace

MainWindow::MainWindow()
    : session_(std::make_unique<Session>()), solver_(new SolveController(*session_, solve, this)),
      files_(new FileController(*session_, this)), solutions_(new SolutionFiles(*session_, this)),
      recovery_(new Recovery(*session_, *files_, this)) {
    setWindowIcon(icon("ttp-studio"));
    setAcceptDrops(true);
    statusBar()->setSizeGripEnabled(false);
    statusBar()->addPermanentWidget(new StatusLine(*session_, *solver_), 1);
    workspace_ = new Workspace(*this, *session_, *solver_);
    classroom_ = new Classroom(*session_, *files_, *workspace_);
    const WindowParts parts{*this,       *session_,   *solver_,   *files_,
                            *solutions_, *workspace_, *classroom_};
    add_menus(parts);
    add_toolbar(parts);
    suggestions_ = new Suggestions(*session_, workspace_->banner(), *this);
    workspace_->layout().restore();

    connect(session_.get(), &Session::open_requested, this, &MainWindow::open);
    connect(session_.get(), &Session::command_requested, this, &MainWindow::run_command);
    connect(files_, &FileController::opened, this, &MainWindow::welcome);
    connect(files_, &FileController::saved, this, RecentFiles::remember);
    connect(files_, &FileController::title_changed, this, &MainWindow::refresh_title);

    refresh_title();
}

MainWindow::~MainWindow() {
    // Children go in order, so as the last one the session outlives the views that refer to it.

    session_.release()->setParent(this);
}

MainWindow* MainWindow::open_window() {
    auto* window = new MainWindow;
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->show();
    return window;
}

QList<MainWindow*> MainWindow::start(const QString& path) {
    QList<MainWindow*> windows;
    for (const auto& slot : Recovery::claim_abandoned()) {
        windows << open_window();
        windows.back()->recovery_->restore(slot);
    }
    if (windows.isEmpty() || !path.isEmpty()) {
        windows << open_window();
        windows.back()->files_->open(path.isEmpty() ? first_example : path);
        if (path.isEmpty())
            connect(windows.back()->files_, &FileController::opened, windows.back()->suggestions_,
                    &Suggestions::greet_newcomer, Qt::SingleShotConnection);
    }
    return windows;
}

void MainWindow::open(const QString& path) {
    if (SolutionFiles::is_solution_file(path) && !session_->document().instance().locations.empty())
        solutions_->import_file(path);
    else
        files_->open(path);
}

bool MainWindow::is_busy() const {
    return session_->answers().is_solving() || has_background_work(*this) ||
           has_background_work(*session_) || workspace_->layout().is_settling();
}

void MainWindow::welcome(const QString& source) {
    const Instance& instance = session_->document().instance();
    if (is_built_in(source) && !session_->answers().is_solving())
        solver_->solve();
    if (!is_built_in(source) && !source.isEmpty())
        RecentFiles::remember(source);
    if (session_->document().exercise())
        return classroom_->welcome_student();
    run_command(instance.locations.empty() ? "add" : "select");
    suggestions_->look_at_instance();
}

void MainWindow::run_command(const QString& name) {
    if (auto* action = findChild<QAction*>(name))
        action->trigger();
}

void MainWindow::refresh_title() {
    setWindowTitle(QString(files_->title()).replace("[*]", "[*][*]") + "[*] – TTP Studio");
    setWindowModified(files_->is_modified());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    commit_typing();
    if (!may_close_ && files_->has_unsaved_work()) {
        event->ignore();
        files_->when_safe_to_leave([this] {
            may_close_ = true;
            close();
        });
        return;
    }
    solver_->stop();
    recovery_->discard();
    workspace_->layout().save();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!dropped_file(*event).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    open(dropped_file(*event));
}

} // namespace ttp::studio

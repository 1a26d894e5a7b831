#pragma once

#include <QMainWindow>

#include <memory>

namespace ttp::studio {

class Classroom;
class FileController;
class Recovery;
class Session;
class SolutionFiles;
class SolveController;
class Suggestions;
class Workspace;

/// One document with its views. It only wires them together.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// With an empty document, and the panels where the user last left them.
    MainWindow();
    ~MainWindow() override;

    /// Shows a window that deletes itself when it is closed.
    static MainWindow* open_window();
    /// Shows a window for each piece of recovered work and one for the file. If there is neither,
    /// shows the first example.
    static QList<MainWindow*> start(const QString& path);

    Session& session() const { return *session_; }
    SolveController& solver() const { return *solver_; }
    FileController& files() const { return *files_; }
    Workspace& workspace() const { return *workspace_; }

    /// Opens an instance, or imports a solution for the open one.
    void open(const QString& path);
    /// Whether anything is being loaded, checked, solved or saved.
    bool is_busy() const;

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void welcome(const QString& source);
    void run_command(const QString& name);
    void refresh_title();

    std::unique_ptr<Session> session_;
    SolveController* solver_;
    FileController* files_;
    SolutionFiles* solutions_;
    Recovery* recovery_;
    Workspace* workspace_;
    Classroom* classroom_;
    Suggestions* suggestions_;
    bool may_close_ = false;
};

} // namespace ttp::studio

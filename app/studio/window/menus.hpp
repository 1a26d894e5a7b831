#pragma once

class QMainWindow;

namespace ttp::studio {

class Classroom;
class FileController;
class Session;
class SolutionFiles;
class SolveController;
class Workspace;

/// The parts of a window that its commands act on.
struct WindowParts {
    QMainWindow& window;
    Session& session;
    SolveController& solver;
    FileController& files;
    SolutionFiles& solutions;
    Workspace& workspace;
    Classroom& classroom;
};

/// Makes every command of the window. Those that other parts refer to have object names.
void add_menus(const WindowParts& parts);

/// The most used commands of the menus, and the progress of the work.
void add_toolbar(const WindowParts& parts);

} // namespace ttp::studio

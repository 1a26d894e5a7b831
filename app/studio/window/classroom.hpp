#pragma once

#include "solver/io/document.hpp"

#include <QObject>

class QAction;

namespace ttp::studio {

class Coach;
class ExercisePanel;
class FileController;
class PackingTool;
class PredictionTool;
class Session;
class Workspace;

/// Wires exercises into a window: the commands that set, make and mark them, and the panel and
/// tools that take the place of the usual ones while one is open.
class Classroom : public QObject {
    Q_OBJECT

public:
    Classroom(Session& session, FileController& files, Workspace& workspace);

    const QList<QAction*>& actions() const { return actions_; }
    /// Once an exercise has been opened.
    void welcome_student();

private:
    QAction* add_action(const QString& name, const QString& text, const QString& tooltip,
                        void (Classroom::*run)());
    void follow_document();
    void ask_for_practice();
    void start_practice(io::ExerciseKind kind, io::Practice practice);
    void explore();
    /// Practice that is over is not worth a question about saving.
    void let_go_of_finished_practice();
    void set_exercise();
    void save_for_students(const io::Document& exercise);
    void mark_hand_ins();

    Session& session_;
    FileController& files_;
    Workspace& workspace_;
    Coach* coach_;
    QWidget* problem_panel_;
    ExercisePanel* panel_;
    PackingTool* packing_tool_;
    PredictionTool* prediction_tool_;
    QList<QAction*> actions_;
    QAction* open_saved_;
    std::optional<io::Document> saved_; ///< the exercise last set from the open document
    QString saved_path_;
};

} // namespace ttp::studio

#pragma once

#include <QWidget>

class QLabel;

namespace ttp::studio {

class NotesView;
class Session;

/// The document's notes, to read or to edit, and the way to the next lesson.
/// Its actions belong in the Learn menu.
class LessonPanel : public QWidget {
    Q_OBJECT

public:
    explicit LessonPanel(Session& session, QWidget* parent = nullptr);

private:
    void lay_out();
    void begin();
    void refresh();
    void edit();
    /// Opens the lesson this many places on; from any other document, the first.
    void turn(int places);

    Session& session_;
    NotesView* view_;
    QLabel* place_;
    QAction* previous_;
    QAction* next_;
    QAction* edit_;
};

} // namespace ttp::studio

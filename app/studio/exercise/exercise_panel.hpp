#pragma once

#include <QScrollArea>

class QBoxLayout;
class QLabel;
class QLineEdit;
class QPushButton;

namespace ttp::studio {

class Coach;
class Session;

/// The student's side of an exercise: the task, the verdict, hints and the hand-in.
class ExercisePanel : public QScrollArea {
    Q_OBJECT

public:
    ExercisePanel(Session& session, Coach& coach, QWidget* parent = nullptr);

    QSize minimumSizeHint() const override;

signals:
    /// The student wants the next practice exercise.
    void another_requested();
    /// The student wants the problem as an ordinary document.
    void exploring_requested();

protected:
    /// An answer is final, so the second half of a double click must not give one.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void add_buttons(QBoxLayout& layout);
    void refresh();
    void refresh_texts();
    void refresh_buttons();
    void show_outcome(const std::string& headline, const std::string& reason, bool good);
    void answer_fate(bool kept);
    void ask_about_giving_up();
    void show_best();

    Session& session_;
    Coach& coach_;
    QLabel* title_;
    QLabel* task_;
    QLabel* facts_;
    QLabel* failure_;
    QLabel* headline_;
    QLabel* reason_;
    QLabel* hints_;
    QLineEdit* name_;
    QWidget* hand_in_;
    QWidget* slowdown_;
    QPushButton* check_ = nullptr;
    QPushButton* answer_ = nullptr;
    QPushButton* kept_ = nullptr;
    QPushButton* dropped_ = nullptr;
    QPushButton* next_ = nullptr;
    QPushButton* hint_ = nullptr;
    QPushButton* give_up_ = nullptr;
    QPushButton* best_ = nullptr;
    QPushButton* another_ = nullptr;
    QPushButton* explore_ = nullptr;
};

} // namespace ttp::studio

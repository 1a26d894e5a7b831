#pragma once

#include <QWidget>

class QBoxLayout;
class QButtonGroup;
class QLabel;
class QToolButton;

namespace ttp::studio {

class Session;

/// The strip beneath the stage: what to explain, which picture is large, and where we are.
class StageBar : public QWidget {
    Q_OBJECT

public:
    /// The session's topics must all have been added.
    explicit StageBar(Session& session, QWidget* parent = nullptr);

    /// Pictures are numbered as Stage::Picture, and places from 1. No count means no place.
    void show_state(int picture, bool has_figure, int place, int count);
    void choose_next_picture();
    /// The one that tells the most about the tour on show.
    void open_first_topic();

signals:
    void turned(int places);
    void picture_chosen(int picture);
    void left();

private:
    QToolButton* add_choice(const QString& text, const QString& name, const QString& tooltip);
    void add_topics();
    void add_pictures();

    Session& session_;
    QBoxLayout* row_;
    std::vector<std::pair<QString, QToolButton*>> topics_; ///< the notes have no name
    QButtonGroup* pictures_;
    QLabel* counter_;
};

} // namespace ttp::studio

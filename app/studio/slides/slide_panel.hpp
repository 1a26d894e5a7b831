#pragma once

#include <QWidget>

class QLabel;
class QToolButton;

namespace ttp::studio {

class Session;
class SlidePart;

/// Any slide's caption, values and figure, with a transport. It serves topics that have no panel of
/// their own, and what a step is opened into.
class SlidePanel : public QWidget {
    Q_OBJECT

public:
    explicit SlidePanel(Session& session, QWidget* parent = nullptr);

private:
    void refresh();

    Session& session_;
    QAction* leave_;
    QLabel* absence_;
    SlidePart* caption_;
    SlidePart* values_;
    SlidePart* figure_;
};

/// Why the open topic has no slide, as a sentence.
QString why_there_is_no_slide(const Session& session);

} // namespace ttp::studio

#pragma once

#include "solver/paper/trace.hpp"

#include <QWidget>

class QLabel;
class QStackedLayout;

namespace ttp::studio {

class PseudocodeView;
class Session;
class SlideTransport;

/// Walks through the trace of the paper's method, as the topic "steps".
class StepsPanel : public QWidget {
    Q_OBJECT

public:
    explicit StepsPanel(Session& session, QWidget* parent = nullptr);

private:
    QWidget* make_body();
    QWidget* make_story();
    /// Null unless there are steps to show.
    const paper::Trace* trace() const;
    void show_step();
    void go_to_line(paper::Line line);

    Session& session_;
    QStackedLayout* pages_;
    SlideTransport* transport_;
    PseudocodeView* code_;
    QLabel* title_;
    QLabel* sentence_;
    QLabel* values_;
};

} // namespace ttp::studio

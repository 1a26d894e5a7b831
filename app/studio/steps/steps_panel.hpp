#pragma once

#include "solver/paper/trace.hpp"

#include <QWidget>

class QStackedLayout;

namespace ttp::studio {

class PseudocodeView;
class Session;
class SlideTransport;

/// Walks through the trace of the paper's method, as the topic "steps", and into its subroutines.
class StepsPanel : public QWidget {
    Q_OBJECT

public:
    explicit StepsPanel(Session& session, QWidget* parent = nullptr);

    QSize sizeHint() const override;

private:
    QWidget* make_body();
    /// Null unless there are steps to show.
    const paper::Trace* trace() const;
    void show_step();
    void offer_subroutine();
    void go_to_line(paper::Line line);

    Session& session_;
    QStackedLayout* pages_;
    SlideTransport* transport_;
    PseudocodeView* code_;
    QAction* step_into_;
    QAction* step_out_;
};

} // namespace ttp::studio

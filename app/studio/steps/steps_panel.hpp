#pragma once

#include "solver/paper/trace.hpp"

#include <QWidget>

#include <memory>

class QLabel;
class QPushButton;
class QStackedLayout;

namespace ttp::studio {

struct Answer;
class PseudocodeView;
class Session;
class StepTransport;

/// Walks through the trace of the paper's method. While it is visible, the canvas draws the
/// current step in place of the tour.
class StepsPanel : public QWidget {
    Q_OBJECT

public:
    explicit StepsPanel(Session& session, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* make_body();
    QWidget* make_story();
    /// Null unless there are steps to show.
    const paper::Trace* trace() const;
    void follow_trace();
    void follow_shown();
    void offer_retrace();
    void show_step();
    void go_to_line(paper::Line line);

    Session& session_;
    QStackedLayout* pages_;
    StepTransport* transport_;
    PseudocodeView* code_;
    QLabel* title_;
    QLabel* sentence_;
    QLabel* values_;
    QPushButton* retrace_;
    std::weak_ptr<const Answer> followed_; ///< whose steps the transport counts
};

} // namespace ttp::studio

#pragma once

#include "solver/paper/trace.hpp"

#include <QWidget>

#include <array>

class QLabel;
class QPushButton;
class QRadioButton;

namespace ttp::studio {

class Session;

/// How the shown tour was built. For Algorithms 2 and 3: both of their tours, either of which can
/// be put on show, and why one won.
class CandidateChoice : public QWidget {
    Q_OBJECT

public:
    explicit CandidateChoice(Session& session, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    bool lacks_trace() const;
    void follow_shown();
    /// Null unless the shown tour is one of the traced guess's two.
    const paper::Candidates* shown_candidates() const;
    QString summary() const;

    Session& session_;
    std::array<QRadioButton*, 2> buttons_;
    QLabel* reason_;
    QPushButton* trace_button_;
    QPushButton* richest_;
};

} // namespace ttp::studio

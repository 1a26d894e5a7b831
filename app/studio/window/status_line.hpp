#pragma once

#include "app/studio/window/summary.hpp"

#include <QWidget>

namespace ttp::studio {

class SolveController;

/// The summary of the shown tour, with the guarantee in words, and any hint that there is room for.
class StatusLine : public QWidget {
    Q_OBJECT

public:
    StatusLine(Session& session, const SolveController& solver, QWidget* parent = nullptr);

    /// Without the hint.
    QString text() const;
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    void refresh();
    bool can_explain() const;
    const QString& hint() const { return summary_.advice.isEmpty() ? hint_ : summary_.advice; }

    Session& session_;
    const SolveController& solver_;
    Summary summary_;
    QString hint_;
    QRect verdict_place_; ///< where the guarantee was last painted; a click there explains it
};

} // namespace ttp::studio

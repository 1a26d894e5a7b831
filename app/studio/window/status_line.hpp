#pragma once

#include "app/studio/window/summary.hpp"

#include <QWidget>

namespace ttp::studio {

class SolveController;

/// The summary of the shown tour, with the guarantee in words, and any hint that there is room for.
class StatusLine : public QWidget {
    Q_OBJECT

public:
    StatusLine(const Session& session, const SolveController& solver, QWidget* parent = nullptr);

    /// Without the hint.
    QString text() const;
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();
    const QString& hint() const { return summary_.advice.isEmpty() ? hint_ : summary_.advice; }

    const Session& session_;
    const SolveController& solver_;
    Summary summary_;
    QString hint_;
};

} // namespace ttp::studio

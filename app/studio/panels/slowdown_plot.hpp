#pragma once

#include <QWidget>

namespace ttp::studio {

class Session;

/// A small plot of f from an empty bag to a full one, with a dot at the thief's load.
class SlowdownPlot : public QWidget {
    Q_OBJECT

public:
    explicit SlowdownPlot(const Session& session);

    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void sample();
    /// At the cursor, or else at the end of the shown tour.
    std::optional<QPointF> thief() const;

    const Session& session_;
    QPolygonF curve_; ///< load and f; empty while f is invalid
};

} // namespace ttp::studio

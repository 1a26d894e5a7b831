#pragma once

#include "app/studio/session/session.hpp"

#include <QWidget>

namespace ttp::studio {

class Plot;

/// The plot along the shown tour, with the switch between speed, load, f and D(W). Its actions()
/// are that switch, with the object names "plot-speed", "plot-load", "plot-f" and "plot-remaining".
class SpeedChart : public QWidget {
    Q_OBJECT

public:
    explicit SpeedChart(Session& session, QWidget* parent = nullptr);

    Plot& plot() const { return *plot_; }

private:
    Plot* plot_;
};

} // namespace ttp::studio

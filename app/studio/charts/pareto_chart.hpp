#pragma once

#include "app/studio/session/session.hpp"

#include <QWidget>

class QBoxLayout;
class QSlider;

namespace ttp::studio {

class Guide;
class Plot;

/// The Pareto plot with the controls for its guide and its overlays. Its actions() are the three
/// guides, with the object names "guide-target", "guide-budget" and "guide-rent", and a submenu.
class ParetoChart : public QWidget {
    Q_OBJECT

public:
    explicit ParetoChart(Session& session, QWidget* parent = nullptr);

    Plot& plot() const { return *plot_; }

private:
    void add_guide_buttons(QBoxLayout& row);
    void add_slider(QBoxLayout& row);
    /// The guide's value for a share of the slider's travel.
    double value_at(double share);
    void follow_guide();

    Guide* guide_;
    Plot* plot_;
    QSlider* slider_ = nullptr;
};

} // namespace ttp::studio

#pragma once

#include "app/studio/charts/bars.hpp"
#include "app/studio/charts/plot.hpp"
#include "app/studio/session/slide.hpp"

/// Figures for slides as plain data, which any thread may make. They take their colours from the
/// theme when they are painted.
namespace ttp::studio {

struct Curve {
    Series::Kind kind = Series::Kind::line;
    QList<QPointF> points; ///< ascending in x
    int colour = 0;        ///< for Theme::series
    QString key;           ///< may be empty
};

struct Diagram {
    QString x_title;
    QString y_title;
    std::vector<Curve> curves;
    std::optional<QPointF> ring; ///< around the point that the slide is about
    std::optional<double> limit; ///< a dashed line at this x
    QString limit_key;
    bool from_zero = true;     ///< else the y axis spans only the curves
    std::vector<Tick> x_ticks; ///< empty for round ones
};

PlotContent content_of(const Diagram& diagram);
Figure diagram_figure(Diagram diagram);

Figure bar_figure(std::vector<Bar> bars, std::optional<BarMark> mark = {});

} // namespace ttp::studio

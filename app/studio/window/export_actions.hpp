#pragma once

#include <QList>

class QAction;
class QWidget;

namespace ttp::studio {

class Canvas;
class ParetoChart;
class Session;
class SpeedChart;

/// "Export Slides", "Export Handout", and two submenus, "Export Picture" and "Copy Picture", with
/// an entry for each view. The charts' context menus gain their own entries.
QList<QAction*> export_actions(Session& session, Canvas& canvas, SpeedChart& speed_chart,
                               ParetoChart& pareto_chart, QWidget* window);

} // namespace ttp::studio

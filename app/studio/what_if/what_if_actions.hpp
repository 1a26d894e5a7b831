#pragma once

#include <QList>

#include <functional>

class QAction;
class QWidget;

namespace ttp::studio {

class Session;

/// The commands "what-if" and "items-along-front", which open their windows over this one. It also
/// adds the topic of the second, which opens instead where it applies `on_stage`.
QList<QAction*> what_if_actions(Session& session, QWidget* window, std::function<bool()> on_stage);

} // namespace ttp::studio

#pragma once

#include <QString>

#include <functional>

class QAction;
class QWidget;

namespace ttp::studio {

class Session;

/// "Export Handout", which asks for a file and writes it behind a progress bar. `name` gives the
/// document's name at that moment.
QAction* handout_action(Session& session, const std::function<QString()>& name, QWidget* window);

} // namespace ttp::studio

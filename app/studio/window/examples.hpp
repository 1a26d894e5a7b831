#pragma once

#include <QList>
#include <QString>

class QAction;
class QObject;

namespace ttp::studio {

class Session;

/// What the program opens with.
inline constexpr const char* first_example = ":/examples/old-town.ttp.json";

/// An action that opens each built-in example.
QList<QAction*> example_actions(Session& session, QObject* parent);

} // namespace ttp::studio

#pragma once

#include <QString>

/// The links that notes may hold. Notes come from anyone, so a link can only change what is on
/// show ("do:steps;step=4") or make an edit that Undo takes back ("set:method=exact").
namespace ttp::studio {

class Session;

/// What following the link does, as a plain sentence. Empty if it is not one of ours.
QString describe_link(const QString& link);

/// Does nothing for a link that is not one of ours.
void follow_link(Session& session, const QString& link);

/// A link that brings back the question, the method and the step or subtour on show.
QString link_to_view(const Session& session);

} // namespace ttp::studio

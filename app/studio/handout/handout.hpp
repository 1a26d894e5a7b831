#pragma once

#include <QByteArray>
#include <QString>

#include <functional>

namespace ttp::studio {

class Session;

constexpr std::size_t most_handout_locations = 10'000;

/// Whether there is anything to hand out.
bool has_handout(const Session& session);

/// One HTML file, in UTF-8, with the notes and a viewer of what has been solved. Of an exercise it
/// holds the task, and no tour but a given one. `title` serves a document without a name.
///
/// For the window's thread. `go_on` is called often and may process events; once it says false,
/// the result is empty. Throws Error for a document that is empty or too large.
QByteArray handout_html(const Session& session, const QString& title,
                        const std::function<bool(int done, int total)>& go_on = {});

} // namespace ttp::studio

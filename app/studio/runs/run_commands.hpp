#pragma once

#include "app/studio/document/contents.hpp"
#include "app/studio/session/shown.hpp"

/// What the Runs panel does to the session.
namespace ttp::studio {

class Session;

/// Whether a valid tour of the present instance is on show.
bool shows_valid_tour(const Session& session);
/// Whether the answer is a front for the present question.
bool has_current_front(const Session& session);

/// These add a run to the document, under a name that no other has.
void keep_shown(Session& session);
void keep_front(Session& session);

/// The run's name, with a warning if it was kept for an older instance. Plain text.
QString run_label(const Session& session, const KeptRun& kept);

/// Shows the run's tour. A front is also laid over the Pareto chart.
void show_run(Session& session, const KeptRun& kept);
/// A kept run as it stands under the present document; of a front, the most profitable point. Null
/// while the document cannot be judged.
std::shared_ptr<const Shown> judge_run(const Session& session, const KeptRun& kept);

/// Shows the same tour the other way round.
void reverse_shown(Session& session);
/// What reversing a valid tour would do to its time, as a plain phrase.
QString other_way_text(const Shown& shown);

} // namespace ttp::studio

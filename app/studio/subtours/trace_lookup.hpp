#pragma once

#include "solver/paper/trace.hpp"

namespace ttp::studio {

class Session;

/// The trace of the paper's answer, or null if the answer is another method's or is stale.
const paper::Trace* current_trace(const Session& session);

/// The guess that made the shown solution, if that is one of the paper's answer.
std::optional<std::size_t> guess_of_shown(const Session& session);

/// The same, but only while another guess is the traced one.
std::optional<std::size_t> untraced_guess(const Session& session);

/// Whether tracing another guess is quick enough to do without being asked.
bool tracing_is_quick(const Session& session);

/// Shows the tour that the traced guess chose, or with a `source`, that algorithm's tour.
void show_traced_tour(Session& session, std::optional<SubtourSource> source = {});

const Solution& tour_from(const paper::Candidates& candidates, SubtourSource source);

/// Whether two solutions are one tour, built from the same subtours.
bool built_alike(const Solution& a, const Solution& b);

} // namespace ttp::studio

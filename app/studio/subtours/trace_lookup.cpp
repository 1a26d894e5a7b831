#include "app/studio/subtours/trace_lookup.hpp"

#include "app/studio/session/session.hpp"
#include "app/studio/subtours/paper_prompt.hpp"
#include "app/studio/subtours/subtour_wording.hpp"

namespace ttp::studio {

const paper::Trace* current_trace(const Session& session) {
    const auto& traced = session.traced();
    return traced && has_paper_answer(session) ? traced->result.trace.get() : nullptr;
}

std::optional<std::size_t> guess_of_shown(const Session& session) {
    const paper::Trace* trace = current_trace(session);
    const auto& shown = session.shown();
    if (!trace || !shown || !shown->index || *shown->index >= trace->guess_of_solution.size())
        return {};
    return trace->guess_of_solution[*shown->index];
}

std::optional<std::size_t> untraced_guess(const Session& session) {
    const auto guess = guess_of_shown(session);
    return guess && *guess != current_trace(session)->traced ? guess : std::nullopt;
}

bool tracing_is_quick(const Session& session) {
    constexpr double quick_seconds = 1;
    return session.traced() && session.traced()->result.seconds < quick_seconds;
}

void show_traced_tour(Session& session, std::optional<SubtourSource> source) {
    const paper::Trace* trace = current_trace(session);
    if (!trace)
        return;
    const bool lost = source && trace->candidates && *source != trace->candidates->winner;
    Solution tour = lost ? tour_from(*trace->candidates, *source) : trace->solution;
    const std::vector<Solution>& points = session.answer()->result.solutions;
    for (std::size_t point = 0; point < std::min(points.size(), trace->guess_of_solution.size());
         ++point)
        if (trace->guess_of_solution[point] == trace->traced && built_alike(points[point], tour))
            return session.show_point(point);
    // What is proven about the answer says nothing about a tour that lost.
    tour.guarantee = Guarantee::none;
    tour.lower_bound.reset();
    session.show_solution(std::move(tour), lost ? candidate_label(*source) : "Another guess",
                          session.traced()->question);
}

const Solution& tour_from(const paper::Candidates& candidates, SubtourSource source) {
    return source == SubtourSource::intervals ? candidates.intervals : candidates.single_items;
}

bool built_alike(const Solution& a, const Solution& b) {
    return a.tour == b.tour && a.items == b.items && a.subtours == b.subtours;
}

} // namespace ttp::studio

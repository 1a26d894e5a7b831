#include "solver/io/saved_runs.hpp"

#include "solver/io/text/source.hpp"
#include "solver/model/evaluate.hpp"

namespace ttp::io {
namespace {

bool strays_from(const Goal& goal, const Solution& solution) {
    return (goal.kind == ProblemKind::budget && solution.time > longest_within(goal.max_time)) ||
           (keeps_tour(goal) && goal.tour != solution.tour);
}

} // namespace

bool has_proof(const Solution& solution) {
    return solution.lower_bound || solution.profit_bound || solution.guarantee != Guarantee::none;
}

RunState judge_again(SavedRun& run, const std::shared_ptr<const Instance>& instance, bool trusted) {
    std::erase_if(run.solutions, [](const Solution& solution) { return solution.tour.empty(); });
    std::optional<Model> model;
    RunState state = RunState::confirmed;
    try {
        model.emplace(instance, run.goal);
    } catch (const Error&) {
        state = RunState::invalid; // the tours are still worth keeping
    }
    std::vector<Solution> judged;
    judged.reserve(run.solutions.size());
    for (const Solution& saved : run.solutions) {
        Solution& now = judged.emplace_back(Solution{.tour = saved.tour, .items = saved.items});
        try {
            if (model)
                now = evaluate(*model, saved.tour, saved.items);
        } catch (const Error&) {
            state = RunState::invalid;
        }
        if (now.profit != saved.profit || std::abs(now.time - saved.time) > 1e-9 * now.time ||
            (has_proof(saved) && strays_from(run.goal, now)))
            state = std::max(state, RunState::retimed);
    }
    if (!trusted || state != RunState::confirmed)
        run.solutions = std::move(judged);
    return state;
}

std::vector<std::string> judge_runs(Document& document, bool trusted) {
    std::vector<std::string> notes;
    if (document.runs.empty())
        return notes;
    const auto instance = std::make_shared<const Instance>(document.instance);
    for (SavedRun& run : document.runs) {
        const bool had_proof = std::ranges::any_of(run.solutions, has_proof);
        const RunState state = judge_again(run, instance, trusted);
        if (state == RunState::invalid)
            notes.push_back("The run " + excerpt(run.name) +
                            " has a tour that is not valid under these rules; it is kept without "
                            "figures.");
        else if (state == RunState::retimed && had_proof && trusted)
            notes.push_back("The run " + excerpt(run.name) +
                            " was saved with other figures than its tours have, so its bounds and "
                            "guarantees were dropped.");
    }
    return notes;
}

} // namespace ttp::io

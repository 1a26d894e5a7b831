#include "solver/paper/paper.hpp"

#include "solver/model/front.hpp"
#include "solver/model/number_text.hpp"
#include "solver/model/theorem_factor.hpp"
#include "solver/paper/fallback.hpp"
#include "solver/paper/sweep.hpp"
#include "solver/subroutines/stopped.hpp"

namespace ttp::paper {
namespace {

/// Says what the theorems prove about an answer from a complete sweep with exact subroutines.
void claim_theorem(const Request& request, Answer& answer) {
    if (request.kind == ProblemKind::wtsp || request.kind == ProblemKind::cttp) {
        answer.solutions.front().guarantee = Guarantee::theorem;
    } else if (request.kind == ProblemKind::pareto &&
               answer.solutions.size() == answer.pool.size()) {
        const std::string times = number_text(
            std::ceil(1000 * theorem_factor(request.kind, request.options) - 1e-6) / 1000);
        answer.notes.push_back(
            "By the paper's theorem, for every possible tour this front has one with at least 1/" +
            times + " of its profit in at most " + times + " times its time.");
    }
}

/// A run that stops before the steps are recorded has no trace.
std::shared_ptr<const Trace> trace_of(const Answer& answer, const Options& options,
                                      const GuessArchive& archive, const Sweep& sweep) {
    auto trace = std::make_shared<Trace>();
    const std::vector<GuessId> ids = archive.list_guesses(answer, *trace);
    trace->traced = options.traced_guess.value_or(ids.size()) < ids.size() ? *options.traced_guess
                                                                           : trace->winner;
    try {
        sweep.replay(ids[trace->traced], trace->guesses[trace->traced], *trace);
    } catch (const subroutines::Stopped&) {
        return nullptr;
    }
    return trace;
}

} // namespace

Answer solve(const Request& request, const Run& run) {
    const Model& model = request.model;
    const auto sweep =
        request.kind == ProblemKind::wtsp ? offset_sweep(request, run) : time_sweep(request, run);
    GuessArchive archive(request, run);
    bool is_finished = true;
    bool is_proven = false;
    try {
        is_proven = sweep->try_guesses(archive);
    } catch (const subroutines::Stopped&) {
        is_finished = false;
    }

    Answer answer = archive.answer();
    if (answer.solutions.empty()) {
        answer.solutions = {fallback_tour(request, run)};
        answer.pool.push_back(answer.solutions.front());
        answer.pool = front_of(std::move(answer.pool));
        return answer;
    }
    if (!model.start() && sweep->start_count() < model.location_count()) {
        is_proven = false;
        answer.notes.push_back("The paper's method tried " + std::to_string(sweep->start_count()) +
                               " of the " + std::to_string(model.location_count()) +
                               " possible starts.");
    }
    if (is_proven && model.metric().obeys_triangle_inequality())
        claim_theorem(request, answer);
    if (is_finished && request.options.keep_trace)
        answer.trace = trace_of(answer, request.options, archive, *sweep);
    return answer;
}

} // namespace ttp::paper

#include "solver/exercise/answer_key.hpp"

#include "solver/exact/exact.hpp"
#include "solver/exercise/best_packing.hpp"
#include "solver/exercise/words.hpp"
#include "solver/io/wording.hpp"
#include "solver/model/front.hpp"
#include "solver/solve.hpp"
#include "solver/subroutines/stopped.hpp"
#include "solver/subroutines/subset_paths.hpp"

namespace ttp::exercise {
namespace {

constexpr double longest_proof_seconds = 5;   ///< by the exact method's cautious estimate
constexpr std::uint64_t search_rounds = 2000; ///< about two seconds
constexpr std::size_t searched_front_points = 1000;
constexpr ItemId most_items_to_predict = 60; ///< more cannot be followed on a map

[[noreturn]] void refuse_stopped() {
    throw Error(ErrorKind::past_limit, "stopped before the best answer was known");
}

Result solved_to_the_end(const Task& task, const Options& options, Observer* observer) {
    Result result = solve({task.model->shared_instance(), task.goal}, options, observer);
    if (result.stopped)
        refuse_stopped();
    return result;
}

void find_best_tour(AnswerKey& key, Observer* observer) {
    const Task& task = key.task;
    Options options{.method = Method::exact};
    if (exact::estimated_seconds(request_for(*task.model, task.goal, options)) >
        longest_proof_seconds)
        options = {.max_points = searched_front_points, .iterations = search_rounds};
    key.best = solved_to_the_end(task, options, observer).solutions;
    key.proven = key.best.front().guarantee == Guarantee::optimal;
}

void find_best_packing(AnswerKey& key, Observer* observer) try {
    const Task& task = key.task;
    auto [solutions, proven] =
        best_packings(*task.model, task.goal, task.terms.tour, Run::stopped_by(observer));
    if (solutions.empty())
        throw Error(proven ? ErrorKind::no_solution : ErrorKind::past_limit,
                    std::string(proven ? "no packing along the given tour reaches"
                                       : "no packing along the given tour was found that reaches") +
                        " a profit of " + io::count_text(task.goal.target_profit),
                    Setting::profit);
    key.best = std::move(solutions);
    key.proven = proven;
} catch (const subroutines::Stopped&) {
    refuse_stopped();
}

/// The guess that wins a cttp sweep often takes a single item, and decides little. So the first of
/// the richest is traced.
std::shared_ptr<const paper::Trace> trace_to_predict(const Task& task, Observer* observer) {
    Options options = task.options;
    options.method = Method::paper;
    options.keep_trace = true;
    auto trace = solved_to_the_end(task, options, observer).trace;
    if (!trace || trace->guesses.empty() || task.goal.kind == ProblemKind::wtsp)
        return trace;
    options.traced_guess = std::ranges::max_element(trace->guesses, {}, &paper::Guess::profit) -
                           trace->guesses.begin();
    return solved_to_the_end(task, options, observer).trace;
}

void find_questions(AnswerKey& key, Observer* observer) {
    const Task& task = key.task;
    const Model& model = *task.model;
    if (std::max(model.item_count(), model.location_count()) > most_items_to_predict)
        throw Error(ErrorKind::past_limit, "steps can be predicted for at most " +
                                               std::to_string(most_items_to_predict) +
                                               " locations and as many items");
    const auto trace = trace_to_predict(task, observer);
    if (trace && task.goal.kind == ProblemKind::wtsp && !trace->exact_subroutines)
        throw Error(ErrorKind::past_limit,
                    "the loops of Algorithm 1 can be predicted for at most " +
                        std::to_string(subroutines::largest_exact) +
                        " locations besides the start; beyond that it approximates");
    if (trace)
        key.questions = questions_of(model, *trace, task.terms.questions);
    if (key.questions.empty())
        throw Error(ErrorKind::no_solution, "the algorithm decides nothing here to ask about");
    key.proven = true;
}

} // namespace

void AnswerKey::learn(const Solution& solution) {
    if (proven)
        return;
    const double rent = task.model->instance().rent;
    if (task.goal.kind == ProblemKind::pareto) {
        best.push_back(solution);
        best = front_of(std::move(best));
    } else if (task.goal.kind == ProblemKind::classic
                   ? objective(solution, rent) > objective(best.front(), rent)
                   : solution.time < best.front().time) {
        best = {solution};
    }
}

const Solution& AnswerKey::rival_of(const Solution& solution) const {
    const auto rival = std::ranges::lower_bound(best, solution.profit, {}, &Solution::profit);
    return rival == best.end() ? best.back() : *rival;
}

std::string best_text(const AnswerKey& key) {
    if (key.task.terms.kind == Kind::prediction)
        return "The exercise has " + count_of(key.questions.size(), "question") + '.';
    const std::string best = key.proven ? "The best possible " : "The best known ";
    if (key.task.goal.kind == ProblemKind::pareto)
        return best + "front has " + count_of(key.best.size(), "point") + '.';
    if (key.task.goal.kind == ProblemKind::classic)
        return best + "objective is " +
               io::figure_text(objective(key.best.front(), key.task.model->instance().rent)) + '.';
    return best + "time is " + io::figure_text(key.best.front().time) + '.';
}

AnswerKey answer_key(Task task, Observer* observer) {
    AnswerKey key{std::move(task)};
    switch (key.task.terms.kind) {
    case Kind::tour: find_best_tour(key, observer); break;
    case Kind::packing: find_best_packing(key, observer); break;
    case Kind::prediction: find_questions(key, observer); break;
    }
    return key;
}

} // namespace ttp::exercise

#include "solver/exercise/answer_key.hpp"

#include "solver/exact/exact.hpp"
#include "solver/exercise/words.hpp"
#include "solver/io/wording.hpp"
#include "solver/model/front.hpp"
#include "solver/solve.hpp"
#include "solver/subroutines/subset_paths.hpp"

namespace ttp::exercise {
namespace {

constexpr double longest_proof_seconds = 5;   ///< by the exact method's cautious estimate
constexpr std::uint64_t search_rounds = 2000; ///< about two seconds
constexpr std::size_t searched_front_points = 1000;
constexpr ItemId most_items_to_predict = 60; ///< more cannot be followed on a map

Result solved_to_the_end(const Task& task, const Options& options, Observer* observer) {
    Result result = solve({task.model->shared_instance(), task.goal}, options, observer);
    if (result.stopped)
        throw Error(ErrorKind::past_limit, "stopped before the best answer was known");
    return result;
}

bool is_quick_to_prove(const Task& task) {
    const Options exactly{.method = Method::exact};
    return exact::estimated_seconds(request_for(*task.model, task.goal, exactly)) <=
           longest_proof_seconds;
}

/// Along a given tour the search is itself a proof, if that ends within its rounds.
void find_best(AnswerKey& key, Observer* observer) try {
    const Task& task = key.task;
    Options options{.max_points = searched_front_points, .iterations = search_rounds};
    if (!keeps_tour(task.goal) && is_quick_to_prove(task))
        options = {.method = Method::exact};
    key.best = solved_to_the_end(task, options, observer).solutions;
    const bool is_whole = !options.max_points || key.best.size() < *options.max_points;
    key.proven = is_whole && std::ranges::all_of(key.best, [](const Solution& solution) {
                     return solution.guarantee == Guarantee::optimal;
                 });
} catch (const Error& error) {
    if (!keeps_tour(key.task.goal) || error.kind() != ErrorKind::no_solution)
        throw;
    throw Error(error.kind(), std::string("along the given tour, ") + error.what(),
                error.setting());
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
    } else if (task.goal.kind == ProblemKind::budget) {
        if (solution.profit > best.front().profit)
            best = {solution};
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
    if (key.task.goal.kind == ProblemKind::budget)
        return best + "profit is " + io::count_text(key.best.front().profit) + '.';
    return best + "time is " + io::figure_text(key.best.front().time) + '.';
}

AnswerKey answer_key(Task task, Observer* observer) {
    AnswerKey key{std::move(task)};
    if (key.task.terms.kind == Kind::prediction)
        find_questions(key, observer);
    else
        find_best(key, observer);
    return key;
}

} // namespace ttp::exercise

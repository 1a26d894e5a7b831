#include "solver/exercise/grade.hpp"

#include "solver/exercise/prediction.hpp"
#include "solver/exercise/words.hpp"
#include "solver/io/wording.hpp"
#include "solver/model/error.hpp"
#include "solver/model/evaluate.hpp"

#include <iterator>

namespace ttp::exercise {
namespace {

/// Equal tours can differ by this share, since their legs are added up in another order.
constexpr double ratio_rounding = 1e-9;

std::vector<ItemId> items_only_in(const std::vector<ItemId>& these,
                                  const std::vector<ItemId>& not_those) {
    std::vector<ItemId> items;
    std::ranges::set_difference(these, not_those, std::back_inserter(items));
    return items;
}

std::string missed_goal(const AnswerKey& key, const Solution& solution) {
    const Task& task = key.task;
    if (task.terms.kind == Kind::packing && solution.tour != task.terms.tour)
        return "the tour is not the given one";
    if (task.goal.kind == ProblemKind::wtsp) {
        if (const auto left = items_only_in(task.required, solution.items); !left.empty())
            return "it leaves " + item_names(*task.model, left) + " behind";
        if (const auto extra = items_only_in(solution.items, task.required); !extra.empty())
            return "it takes " + item_names(*task.model, extra) + ", which the goal leaves out";
    }
    if (task.goal.kind == ProblemKind::cttp && solution.profit < task.goal.target_profit)
        return "the profit of " + io::count_text(solution.profit) + " is " +
               io::count_text(task.goal.target_profit - solution.profit) + " short of " +
               io::count_text(task.goal.target_profit);
    if (task.goal.kind == ProblemKind::budget && solution.time > longest_within(task.goal.max_time))
        return "the time of " + io::figure_text(solution.time) + " is " +
               io::figure_text(solution.time - task.goal.max_time) + " over the budget of " +
               io::figure_text(task.goal.max_time);
    if (task.goal.kind == ProblemKind::pareto && solution.profit == 0 && key.best.back().profit > 0)
        return "it brings no profit";
    return {};
}

double ratio_to_best(const AnswerKey& key, const Solution& solution) {
    const Solution& best = key.rival_of(solution);
    const double rent = key.task.model->instance().rent;
    double loss = solution.time - best.time;
    double scale = best.time;
    if (key.task.goal.kind == ProblemKind::classic) {
        loss = objective(best, rent) - objective(solution, rent);
        scale = std::abs(objective(best, rent));
    } else if (key.task.goal.kind == ProblemKind::budget) {
        loss = static_cast<double>(best.profit - solution.profit);
        scale = static_cast<double>(best.profit);
    } else if (key.task.goal.kind == ProblemKind::pareto && solution.profit > best.profit) {
        return 1;
    }
    // Against a best of 0 no share can be given, so the loss counts as it is.
    const double share = loss / (scale > 0 ? scale : 1);
    return share > ratio_rounding ? 1 + share : 1;
}

void set_ratio(Grade& grade, double ratio, const Task& task) {
    grade.meets_goal = true;
    grade.ratio = ratio;
    grade.solved = ratio <= 1 + task.terms.tolerance + ratio_rounding;
}

} // namespace

Grade grade_attempt(const AnswerKey& key, const Solution& attempt) {
    Grade grade{.solution = {.tour = attempt.tour, .items = attempt.items}};
    try {
        grade.solution = evaluate(*key.task.model, attempt.tour, attempt.items);
    } catch (const Error& error) {
        grade.fault = error.what();
        return grade;
    }
    grade.valid = true;
    grade.fault = missed_goal(key, grade.solution);
    if (grade.fault.empty())
        set_ratio(grade, ratio_to_best(key, grade.solution), key.task);
    return grade;
}

Grade grade_predictions(const AnswerKey& key, std::span<const io::Prediction> predictions) {
    const std::size_t asked = key.questions.size();
    if (predictions.empty())
        return {.fault = "no question is answered"};
    if (predictions.size() > asked)
        return {.fault = "it has more answers than the " + count_of(asked, "question")};
    Grade grade{.valid = true};
    for (std::size_t index = 0; index < predictions.size(); ++index)
        if (check_prediction(*key.task.model, key.questions[index], predictions[index]).right)
            ++grade.right;
    if (predictions.size() < asked)
        grade.fault = "it answers only " + std::to_string(predictions.size()) + " of " +
                      count_of(asked, "question");
    else
        set_ratio(grade, 1 + static_cast<double>(asked - grade.right) / static_cast<double>(asked),
                  key.task);
    return grade;
}

} // namespace ttp::exercise

#include "solver/exercise/setting.hpp"

#include "solver/exercise/grade.hpp"
#include "solver/exercise/greedy.hpp"
#include "solver/exercise/words.hpp"

namespace ttp::exercise {
namespace {

constexpr LocationId most_locations_for_greed = 2000; ///< its tours take quadratic time
constexpr ItemId most_items_for_timed_greed = 300; ///< under a budget, each item gets such a tour

std::string greed_text(const AnswerKey& key) {
    const Task& task = key.task;
    if (key.best.empty() || task.goal.kind == ProblemKind::pareto || !task.model->start() ||
        task.model->location_count() > most_locations_for_greed ||
        (task.goal.kind == ProblemKind::budget &&
         task.model->item_count() > most_items_for_timed_greed))
        return {};
    Grade best;
    for (const Solution& greedy : greedy_answers(task))
        if (Grade grade = grade_attempt(key, greedy);
            grade.ratio.value_or(HUGE_VAL) < best.ratio.value_or(HUGE_VAL))
            best = std::move(grade);
    if (!best.ratio)
        return " No greedy answer meets the goal.";
    return best.solved ? " A greedy answer solves it, so it may be too easy."
                       : " The best greedy answer is " + percent_text(*best.ratio - 1) + " worse.";
}

} // namespace

std::vector<LocationId> round_of_all_items(Instance instance, Observer* observer) {
    instance.slowdown = {.kind = SlowdownKind::constant};
    const Task shortest({.instance = std::move(instance), .goal = {ProblemKind::wtsp}});
    return answer_key(shortest, observer).best.front().tour;
}

std::string appraisal_of(const AnswerKey& key) {
    return best_text(key) + greed_text(key);
}

} // namespace ttp::exercise

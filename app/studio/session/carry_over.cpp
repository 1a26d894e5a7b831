#include "app/studio/session/carry_over.hpp"

#include "app/studio/session/shown.hpp"
#include "solver/model/error.hpp"

namespace ttp::studio {
namespace {

constexpr std::size_t most_renumberings = 20;

std::optional<Solution> if_still_valid(const Solution& solution, const Model& model) {
    try {
        return evaluate(model, solution.tour, solution.items);
    } catch (const Error&) {
        return std::nullopt;
    }
}

bool meets(const Solution& solution, const Goal& goal, const Model& model) {
    if (goal.kind == ProblemKind::wtsp)
        return solution.items == required_items(model.instance(), goal);
    return solution.profit >= goal.target_profit && !is_over_budget(solution.time, goal) &&
           (!goal.tour || goal.tour == solution.tour);
}

} // namespace

void WarmStart::follow(const Renumbering& renumbering) {
    if (answer && renumberings.size() < most_renumberings)
        renumberings.push_back(renumbering);
    else
        *this = {};
}

std::vector<Solution> WarmStart::solutions() const {
    std::vector<Solution> starts;
    if (!answer)
        return starts;
    for (const Solution& solution : answer->result.solutions) {
        Solution start{.tour = solution.tour, .items = solution.items};
        for (const Renumbering& renumbering : renumberings)
            start = renumbering.applied_to(start);
        if (!start.tour.empty())
            starts.push_back(std::move(start));
    }
    return starts;
}

std::shared_ptr<const Answer> carried_over(const Answer& earlier, const Question& question,
                                           const std::shared_ptr<const Model>& model) {
    if (!model || earlier.question.goal.kind != question.goal.kind)
        return nullptr;
    std::vector<Solution> solutions;
    for (const Solution& solution : earlier.result.solutions)
        if (auto judged = if_still_valid(solution, *model);
            judged && meets(*judged, question.goal, *model))
            solutions.push_back(std::move(*judged));
    if (solutions.empty())
        return nullptr;
    return std::make_shared<const Answer>(
        Answer{.result = {.solutions = front_of(std::move(solutions)), .model = model},
               .question = question,
               .options = earlier.options});
}

} // namespace ttp::studio

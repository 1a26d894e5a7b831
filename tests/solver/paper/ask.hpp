#pragma once

#include "solver/model/evaluate.hpp"
#include "solver/paper/paper.hpp"
#include "tests/support/instances.hpp"

namespace ttp::test {

inline const Goal all_items{.kind = ProblemKind::wtsp};
inline const Goal whole_front{.kind = ProblemKind::pareto};

inline Goal profit_of(Profit target) {
    return {.kind = ProblemKind::cttp, .target_profit = target};
}

/// The paper's answer to a goal, with the model that judged it.
struct Asked {
    Asked(const Instance& instance, const Goal& goal, const Options& options = {},
          Observer* observer = nullptr)
        : model(std::make_shared<const Model>(share(instance), goal)),
          answer(paper::solve(
              {*model, options, goal.kind, goal.target_profit, required_items(instance, goal)},
              Run(observer, model, std::max(options.threads, 1)))) {}

    const Solution& tour() const { return answer.solutions.front(); }

    /// Whether every tour obeys the rules and has the evaluator's figures.
    bool is_valid() const {
        for (const auto* tours : {&answer.solutions, &answer.pool})
            for (const Solution& solution : *tours) {
                const Solution judged = evaluate(*model, solution.tour, solution.items);
                if (judged.time != solution.time || judged.profit != solution.profit)
                    return false;
            }
        return !answer.solutions.empty() && !answer.pool.empty();
    }

    std::shared_ptr<const Model> model;
    paper::Answer answer;
};

} // namespace ttp::test

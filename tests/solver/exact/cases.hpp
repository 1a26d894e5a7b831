#pragma once

#include "solver/exact/exact.hpp"
#include "solver/model/evaluate.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/instances.hpp"

#include <array>

namespace ttp::test {

inline constexpr std::array problems_with_choice = {ProblemKind::cttp, ProblemKind::pareto,
                                                    ProblemKind::classic};

/// A request together with what it refers to.
struct ExactCase {
    ExactCase(const Instance& instance, const Goal& goal)
        : model(std::make_shared<const Model>(share(instance), goal)),
          request(request_for(*model, goal, options)) {}
    ExactCase(const ExactCase&) = delete;
    ExactCase& operator=(const ExactCase&) = delete;

    exact::Answer solve(int threads = 1, Observer* observer = nullptr) const {
        return exact::solve(request, Run(observer, model, threads), {});
    }

    /// Whether the solutions are valid and as good as the true front allows. Not for wtsp.
    bool is_answered_by(const std::vector<Solution>& solutions,
                        const std::vector<FrontPoint>& front) const {
        for (const Solution& solution : solutions)
            if (evaluate(*model, solution.tour, solution.items) != solution ||
                !about_equal(solution.time, least_time(front, solution.profit)))
                return false;
        const auto is_matched = [&](const FrontPoint& point) {
            return std::ranges::any_of(solutions, [&](const Solution& solution) {
                return solution.profit >= point.profit && at_most(solution.time, point.time);
            });
        };
        if (request.kind == ProblemKind::pareto)
            return std::ranges::all_of(front, is_matched);
        if (solutions.size() != 1)
            return false;
        if (request.kind == ProblemKind::cttp)
            return is_matched({least_time(front, request.target_profit), request.target_profit});
        if (request.kind == ProblemKind::budget)
            return solutions.front().profit == most_profit(front, request.max_time);
        const double rent = model->instance().rent;
        return at_most(best_objective(front, rent) + rent * solutions.front().time,
                       static_cast<double>(solutions.front().profit) +
                           1e-12 * rent * solutions.front().time);
    }

    Options options;
    std::shared_ptr<const Model> model;
    Request request;
};

inline std::vector<FrontPoint> points_of(const std::vector<Solution>& solutions) {
    std::vector<FrontPoint> points;
    points.reserve(solutions.size());
    for (const Solution& solution : solutions)
        points.push_back({solution.time, solution.profit});
    return points;
}

} // namespace ttp::test

#pragma once

#include "solver/model/instance.hpp"
#include "solver/model/solution.hpp"

#include <cstddef>
#include <cstdint>
#include <memory>

namespace ttp {

enum class ProblemKind {
    wtsp,    ///< the fastest tour for a fixed set of items
    cttp,    ///< the fastest tour that reaches a profit
    pareto,  ///< the time/profit front
    classic, ///< the largest profit − rent · time
    budget   ///< the most profit within a time
};

/// The question asked of an instance.
struct Goal {
    ProblemKind kind = ProblemKind::pareto;
    Profit target_profit = 0;                 ///< P, for cttp
    std::optional<std::vector<ItemId>> items; ///< for wtsp; unset means all
    Time max_time = 0;                        ///< T, for budget
    /// The given tour, from the start to the end: only the items are chosen. Not read for wtsp.
    std::optional<std::vector<LocationId>> tour;

    bool operator==(const Goal&) const = default;
};

inline bool keeps_tour(const Goal& goal) {
    return goal.tour && goal.kind != ProblemKind::wtsp;
}

/// The longest time that counts as within a budget. The order of a sum changes its last digits.
constexpr Time longest_within(Time max_time) {
    return max_time * (1 + 1e-12);
}

struct Problem {
    std::shared_ptr<const Instance> instance;
    Goal goal;
};

enum class Method { paper, refined, exact };

/// Algorithm 1 as printed (8 + ε), or in its derandomised form (2e + ε).
enum class DoublingBase { two, e };

struct Options {
    Method method = Method::refined;
    double epsilon = 1;
    DoublingBase base = DoublingBase::e;
    /// The most points in a front. Unset: all of an exact or a paper front, 100 of a searched one.
    std::optional<std::size_t> max_points;
    std::optional<double> time_limit; ///< seconds, from the call to solve
    /// Rounds of search. With no time limit, a seed then gives one answer on any thread count.
    std::optional<std::uint64_t> iterations;
    std::uint64_t seed = 1;
    int threads = 0; ///< 0 means one for each core
    /// Solutions for `refined` to start from. Only tour and items are read, and they are repaired
    /// if an edit has made them invalid.
    std::vector<Solution> warm_start;
    bool keep_trace = false; ///< have `paper` record its steps
    /// The guess of the paper's sweep whose steps are recorded; unset means the winning one.
    std::optional<std::size_t> traced_guess;

    bool operator==(const Options&) const = default;
};

} // namespace ttp

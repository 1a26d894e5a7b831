#pragma once

#include "solver/model/problem.hpp"

namespace ttp::io {

/// What is proven about a solution, in plain words without a capital or a full stop, such as
/// "at most 1.18× the best possible time". Factors are rounded up, and shares of the profit down,
/// so the words are always true.
///
/// `goal` and `options` are those it was solved with. For the classic problem, `objective_gap` is
/// Result::objective_bound minus the solution's objective, if that is known.
std::string guarantee_text(const Solution& solution, const Goal& goal, const Options& options,
                           std::optional<double> objective_gap = {});

/// A time, a distance or an objective for people: "1,284.5", "36.917", "2.5e-07".
std::string figure_text(double value);

/// A count, a profit or a weight for people: "25,936".
std::string count_text(std::int64_t value);

} // namespace ttp::io

#pragma once

#include "solver/model/model.hpp"

#include <string>

/// Why the paper's factors hold, in the numbers of one run. Text is UTF-8, in the paper's symbols.
namespace ttp::argument {

/// A symbol with a lowered number, as in "ψ₁₂" and "b₋₁".
std::string indexed(std::string symbol, int index);

/// The paper's name for each subtour of a solution: ψ_s for round s of Algorithm 1, ψ_i for
/// interval i of Algorithm 2, σ_j for the j-th trip of Algorithm 3, τ for the empty round, and r
/// for what Algorithm 1 leaves on the start until the end. It needs no trace.
std::vector<std::string> subtour_names(const Model& model, const Solution& solution);

/// The s of a budget unit · base^(s + λ), for any offset λ from 0 to below 1.
int round_of(Distance budget, Distance unit, double base);

} // namespace ttp::argument

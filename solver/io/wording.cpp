#include "solver/io/wording.hpp"

#include "solver/model/number_text.hpp"
#include "solver/model/theorem_factor.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace ttp::io {
namespace {

std::string grouped(std::string digits) {
    const std::size_t first = digits.starts_with('-') ? 1 : 0;
    for (std::size_t end = std::min(digits.find('.'), digits.size()); end > first + 3; end -= 3)
        digits.insert(end - 3, ",");
    return digits;
}

std::string with_decimals(double value, int decimals) {
    std::array<char, 32> text{};
    const auto written = std::to_chars(text.data(), text.data() + text.size(), value,
                                       std::chars_format::fixed, decimals);
    return grouped({text.data(), written.ptr});
}

/// The next multiple of `step`. The slack only forgives the rounding of the division.
double rounded_up(double value, double step) {
    return std::ceil(value / step * (1 - 1e-14)) * step;
}

std::string three_digits_up(double value) {
    return figure_text(rounded_up(value, std::pow(10, std::floor(std::log10(value)) - 2)));
}

std::string factor_text(double factor) {
    return (factor < 100 ? with_decimals(rounded_up(factor, 0.01), 2) : three_digits_up(factor)) +
           "×";
}

/// Infinite if nothing is proven.
double proven_factor(const Solution& solution, const Goal& goal, const Options& options) {
    double factor = std::numeric_limits<double>::infinity();
    if (solution.lower_bound.value_or(0) > 0)
        factor = solution.time / *solution.lower_bound;
    // The theorem on fronts speaks of the whole front, and not of each of its points.
    const bool one_tour = goal.kind == ProblemKind::wtsp || goal.kind == ProblemKind::cttp;
    if (solution.guarantee == Guarantee::theorem && one_tour)
        factor = std::min(factor, theorem_factor(goal.kind, options));
    return factor;
}

std::string budget_words(const Solution& solution) {
    const auto bound = solution.profit_bound;
    if (solution.guarantee == Guarantee::optimal || (bound && *bound <= solution.profit))
        return "the most possible profit";
    if (!bound)
        return "not known how far from the most possible profit";
    constexpr int whole = 1000;    // in tenths of a percent
    constexpr int fine_from = 990; // whole percents would say too little from here on
    const auto share = std::min(
        static_cast<int>(static_cast<long double>(solution.profit) * whole / *bound), whole - 1);
    if (share < 10)
        return "the most possible profit is at most " + count_text(*bound);
    const int tenths = share >= fine_from ? share % 10 : 0;
    return "at least " + std::to_string(share / 10) +
           (tenths > 0 ? "." + std::to_string(tenths) : "") + "% of the most possible profit";
}

std::string proven_words(const Solution& solution, const Goal& goal, const Options& options,
                         std::optional<double> objective_gap) {
    if (goal.kind == ProblemKind::budget)
        return budget_words(solution);
    const bool optimal = solution.guarantee == Guarantee::optimal;
    if (goal.kind == ProblemKind::classic && (optimal || objective_gap))
        return optimal || *objective_gap <= 0 ? "the best possible objective"
                                              : "at most " + three_digits_up(*objective_gap) +
                                                    " below the best possible objective";

    const bool falls_short = goal.kind == ProblemKind::cttp && solution.profit < goal.target_profit;
    const std::string shortfall = falls_short ? "short of the target profit; " : "";
    std::string best = "the best possible time";
    if (falls_short)
        best += " for the full target";
    else if (goal.kind == ProblemKind::pareto || goal.kind == ProblemKind::classic)
        best += " for its profit";

    if (optimal || solution.time == 0)
        return shortfall + (falls_short ? "no more than " : "") + best;
    const double factor = proven_factor(solution, goal, options);
    if (falls_short && factor < 1)
        return shortfall + "faster than any " + (keeps_tour(goal) ? "packing" : "tour") +
               " that reaches it";
    if (!std::isfinite(factor))
        return shortfall + "not known how far from " + best;
    return shortfall + "at most " + factor_text(factor) + " " + best;
}

} // namespace

std::string guarantee_text(const Solution& solution, const Goal& goal, const Options& options,
                           std::optional<double> objective_gap) {
    return proven_words(solution, goal, options, objective_gap) +
           (keeps_tour(goal) ? " along this tour" : "");
}

std::string figure_text(double value) {
    const double size = std::abs(value);
    if (!(size >= 0.1 && size < 1e15))
        return number_text(value);
    std::string text = with_decimals(value, size < 100 ? 3 : size < 1000 ? 2 : 1);
    text.erase(text.find_last_not_of('0') + 1);
    if (text.ends_with('.'))
        text.pop_back();
    return text;
}

std::string count_text(std::int64_t value) {
    return grouped(std::to_string(value));
}

} // namespace ttp::io

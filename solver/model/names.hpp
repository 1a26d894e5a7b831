#pragma once

#include "solver/model/problem.hpp"

#include <array>
#include <string_view>

/// The words that stand for enumerators in flags and JSON. They are part of the public contract.
namespace ttp {

template <class Enum>
struct Names;

template <>
struct Names<ProblemKind> {
    static constexpr std::array all{"wtsp", "cttp", "pareto", "classic", "budget"};
};
template <>
struct Names<Method> {
    static constexpr std::array all{"paper", "refined", "exact"};
};
template <>
struct Names<DoublingBase> {
    static constexpr std::array all{"2", "e"};
};
template <>
struct Names<Guarantee> {
    static constexpr std::array all{"none", "certified", "theorem", "optimal"};
};
template <>
struct Names<SubtourSource> {
    static constexpr std::array all{"doubling", "intervals", "single_items", "empty_round"};
};
template <>
struct Names<Visit> {
    static constexpr std::array all{"collected", "all"};
};
template <>
struct Names<StartItems> {
    static constexpr std::array all{"first", "last"};
};
template <>
struct Names<MetricKind> {
    static constexpr std::array all{"euclidean", "euc_2d", "ceil_2d", "att",   "geo",
                                    "man_2d",    "max_2d", "matrix",  "graph", "great_circle"};
};
template <>
struct Names<SlowdownKind> {
    static constexpr std::array all{"linear_speed", "constant", "affine", "power",
                                    "exponential",  "steps",    "formula"};
};

template <class Enum>
constexpr const char* name_of(Enum value) {
    return Names<Enum>::all.at(static_cast<std::size_t>(value));
}

template <class Enum>
constexpr std::optional<Enum> from_name(std::string_view name) {
    for (std::size_t index = 0; index < Names<Enum>::all.size(); ++index)
        if (name == Names<Enum>::all[index])
            return static_cast<Enum>(index);
    return std::nullopt;
}

} // namespace ttp

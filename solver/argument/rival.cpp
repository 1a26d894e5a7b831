#include "solver/argument/rival.hpp"

#include "solver/solve.hpp"

namespace ttp::argument {

std::optional<Rival> find_rival(const Problem& problem, Observer* observer) {
    constexpr double patience_seconds = 3; // a proof of optimality ends the search at once
    Result result =
        solve(problem, {.method = Method::refined, .time_limit = patience_seconds}, observer);
    if (observer && observer->stop_requested())
        return std::nullopt;
    const bool is_optimal = result.solutions.front().guarantee == Guarantee::optimal;
    return Rival{std::move(result.solutions.front()), is_optimal};
}

} // namespace ttp::argument

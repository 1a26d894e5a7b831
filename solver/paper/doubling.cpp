#include "solver/paper/doubling.hpp"

#include "solver/paper/loops.hpp"
#include "solver/subroutines/stopped.hpp"

namespace ttp::paper {
namespace {

struct RoundLoop {
    int round = 0; ///< s
    Subtour loop;  ///< ψ_s
};

/// Lines 1 to 6.
std::vector<RoundLoop> doubling_rounds(const Stops& stops, double base, double offset,
                                       Recorder& steps, const Run& run) {
    steps.begin({.line = Line::doubling_begin}, stops.items_away());
    std::vector<RoundLoop> rounds;
    std::vector<bool> taken(stops.size()); // V ∖ R
    std::size_t left = stops.size();
    Weight load = stops.home_loop().interval_from;

    // Departure: budgets count in units of the nearest distance. The shortest loop is 2 of them,
    // and where the offset lets it fit round 0, the proof for base e needs that round.
    int round = std::pow(base, offset) >= 2 ? 0 : 1;
    for (Distance budget = stops.unit() * std::pow(base, round + offset); left > 0;
         budget *= base, ++round) {
        subroutines::leave_if_stopped(run);
        // Departure: the subroutine searches for the quota w_s itself and tells the weight that it
        // really collects. It also takes weightless stops, or the loop would never end.
        const auto tour = stops.quota_tours().heaviest_within(budget, taken, run);
        Subtour loop = stops.loop(tour.stops, load);
        loop.length_budget = budget;
        steps.note({.line = Line::doubling_quota,
                    .outcome = tour.stops.empty() ? Outcome::empty : Outcome::accepted,
                    .round = round,
                    .weight_bound = tour.weight_bound},
                   loop);
        if (tour.stops.empty())
            continue;

        for (const int stop : tour.stops)
            taken[stop] = true;
        left -= tour.stops.size();
        load -= tour.weight;
        steps.note({.line = Line::doubling_remove, .round = round}, loop);
        rounds.push_back({round, std::move(loop)});
    }
    return rounds;
}

} // namespace

Solution doubling_tour(const Stops& stops, double base, double offset, Recorder& steps,
                       const Run& run) {
    std::vector<RoundLoop> rounds = doubling_rounds(stops, base, offset, steps, run);
    std::ranges::reverse(rounds);
    if (const Subtour& home = stops.home_loop(); !home.stops.empty() || !home.items.empty())
        rounds.push_back({0, home});

    // Lines 7 to 11.
    const InitialConditions& initial = stops.initial();
    std::vector<Subtour> loops;
    Walk so_far(initial, initial.load);
    for (auto& [round, loop] : rounds) {
        if (steps.is_on()) {
            so_far.follow(loop);
            steps.note({.line = Line::doubling_append,
                        .outcome = Outcome::accepted,
                        .round = round,
                        .tour_time = so_far.time_home()},
                       loop);
        }
        loops.push_back(std::move(loop));
    }
    Solution tour = joined(initial, std::move(loops));
    steps.note_tour({.line = Line::doubling_return}, tour, SubtourSource::doubling);
    return tour;
}

} // namespace ttp::paper

#include "solver/exact/completion_bounds.hpp"

#include "solver/exact/subset_table.hpp"

#include <array>
#include <bit>

namespace ttp::exact {
namespace {

constexpr float overloaded = -1e35F;
constexpr double dearest_leg = 1e30;

using Block = std::array<float, CompletionBounds::lanes>;

/// Raises each value of a block to `candidate(lane)`, in a loop that compilers vectorise.
template <class Candidate>
void raise_block(Block& values, Candidate candidate) {
#ifdef __GNUC__ // unrolled in full only after vectorising, the block stays in registers
#pragma GCC unroll 4
#endif
    for (int lane = 0; lane < CompletionBounds::lanes; ++lane) {
        const float value = candidate(lane);
        values[lane] = values[lane] > value ? values[lane] : value;
    }
}

} // namespace

CompletionBounds::CompletionBounds(const LabelProblem& problem, double rent, double price,
                                   int most_points)
    : stops_(problem.graph.stop_count()), visits_all_(problem.model.visits_all()), rent_(rent),
      grid_(problem.heaviest, most_points), width_((grid_.size() + lanes - 1) / lanes * lanes),
      at_the_end_(width_), table_(bytes() / sizeof(float)) {
    profit_scale_ += static_cast<double>(problem.hauls.back().back().profit);
    for (int site = 0; site <= stops_; ++site) {
        const std::vector<Haul>& hauls = site < stops_ ? problem.hauls[site] : problem.last_hauls;
        gains_.push_back(grid_.gains(hauls, price));
        profit_scale_ += static_cast<double>(hauls.back().profit);
    }
    std::vector<double> slowdowns = grid_.slowdown_floor(problem.model);
    slowdowns.resize(width_);
    for (int from = 0; from <= stops_; ++from)
        for (int to = 0; to <= stops_; ++to)
            for (const double slowdown : slowdowns)
                leg_costs_.push_back(static_cast<float>(
                    std::min(dearest_leg, rent * problem.graph.distances(from, to) * slowdown)));
    if (problem.last_hauls.back().profit > 0) {
        Row nothing(width_);
        take_best_haul(stops_, nothing, at_the_end_.data());
    }
}

std::size_t CompletionBounds::bytes(int stop_count, int points) {
    return std::size_t{only(stop_count) / 2} * stop_count * points * sizeof(float);
}

double CompletionBounds::nanoseconds() const {
    constexpr double overhead_passes = 10;
    constexpr double cells_per_nanosecond = 10;
    double passes = 0;
    for (int stop = 0; stop < stops_; ++stop)
        passes += overhead_passes + stops_ / 2.0 + static_cast<double>(gains_[stop].size());
    return only(stops_) / 2.0 * passes * (width_ + lanes) / cells_per_nanosecond;
}

bool CompletionBounds::fill(const Run& run) {
    const auto fill_range = [this](Set first, Set end) {
        Row departure;
        for (Set left = first; left < end; ++left)
            for (Set others = first_members(stops_) & ~left; others != 0; others &= others - 1) {
                const int stop = std::countr_zero(others);
                on_departure(left, stop, departure);
                take_best_haul(stop, departure, &table_[offset(left, stop)]);
            }
    };
    return for_each_subset_range(stops_, 1 + nanoseconds() / only(stops_), run, fill_range, {});
}

void CompletionBounds::on_departure(Set left, int site, Row& row) const {
    row.resize(width_ + lanes);
    for (int first = 0; first < width_; first += lanes) {
        Block best;
        best.fill(overloaded);
        const auto allow = [&](const float* there, int next) {
            const float* cost = leg_costs(site, next) + first;
            raise_block(best, [=](int lane) { return there[lane] - cost[lane]; });
        };
        if (left == 0 || !visits_all_)
            allow(&at_the_end_[first], stops_);
        for (Set others = left; others != 0; others &= others - 1) {
            const int next = std::countr_zero(others);
            allow(on_arrival(left ^ only(next), next) + first, next);
        }
        std::ranges::copy(best, &row[first]);
    }
}

void CompletionBounds::take_best_haul(int site, Row& after, float* before) const {
    after.resize(width_ + lanes);
    std::fill(after.begin() + grid_.size(), after.end(), overloaded);
    for (int first = 0; first < width_; first += lanes) {
        Block best;
        best.fill(overloaded);
        for (const LoadGrid::Gain gain : gains_[site]) {
            if (first + gain.points >= grid_.size())
                break;
            const float* heavier = &after[first + gain.points];
            raise_block(best, [=](int lane) { return heavier[lane] + gain.profit; });
        }
        std::ranges::copy(best, before + first);
    }
}

} // namespace ttp::exact

#include "solver/exact/load_grid.hpp"

namespace ttp::exact {
namespace {

constexpr Weight probes_per_cell = 16; ///< f is taken as flat between them, which is always valid
/// Of f(0): a step in the first cell must not drag it to 0.
constexpr double least_first_slowdown = 0.99;

Weight divide_up(Weight dividend, Weight divisor) {
    return (dividend + divisor - 1) / divisor;
}

/// Up to `share` of the way through a cell of the grid, a rising line must stay within `slowdown`.
struct SlowdownLimit {
    double share = 0;
    double slowdown = 0;
};

} // namespace

LoadGrid::LoadGrid(Weight heaviest, int most_points)
    : heaviest_(heaviest), step_(std::max<Weight>(1, divide_up(heaviest, most_points - 1))),
      size_(static_cast<int>(divide_up(heaviest, step_)) + 1) {}

std::vector<double> LoadGrid::slowdown_floor(const Model& model) const {
    const auto f_at = [&](int point) { return model.f(std::min(heaviest_, point * step_)); };
    const Weight stride = divide_up(step_, probes_per_cell);
    std::vector<std::vector<SlowdownLimit>> limits(size_);
    std::vector<double> excess(size_); // of each cell's chord over f
    for (int cell = 0; cell + 1 < size_; ++cell) {
        const double low = f_at(cell);
        const double rise = f_at(cell + 1) - low;
        const Weight width = std::min(step_, heaviest_ - cell * step_);
        for (Weight from = 1; from <= width; from += stride) {
            const SlowdownLimit limit{static_cast<double>(std::min(width, from + stride - 1)) /
                                          static_cast<double>(step_),
                                      model.f(cell * step_ + from)};
            limits[cell].push_back(limit);
            excess[cell] = std::max(excess[cell], low + limit.share * rise - limit.slowdown);
        }
    }

    // Lowering each point by the excess suits a smooth f. The limits keep it valid for any f.
    std::vector<double> slowdown = {std::max(f_at(0) - excess[0], least_first_slowdown * f_at(0))};
    for (int cell = 0; cell + 1 < size_; ++cell) {
        const double low = slowdown.back();
        double high = f_at(cell + 1) - std::max(excess[cell], excess[cell + 1]);
        for (const SlowdownLimit& limit : limits[cell])
            high = std::min(high, low + (limit.slowdown - low) / limit.share);
        slowdown.push_back(std::max(low, high));
    }
    return slowdown;
}

std::vector<LoadGrid::Gain> LoadGrid::gains(const std::vector<Haul>& hauls, double price) const {
    const double step_worth =
        std::min(price * static_cast<double>(step_), static_cast<double>(hauls.back().profit));
    std::vector<double> profits(size_, -HUGE_VAL);
    for (const Haul& haul : hauls) {
        const auto [below, share] = locate(haul.weight);
        const double lighter = static_cast<double>(haul.profit) - share * step_worth;
        profits[below] = std::max(profits[below], lighter);
        if (share > 0)
            profits[below + 1] = std::max(profits[below + 1], lighter + step_worth);
    }
    std::vector<Gain> result;
    double richest = -HUGE_VAL;
    for (int point = 0; point < size_; ++point)
        if (profits[point] > richest) {
            richest = profits[point];
            result.push_back({point, static_cast<float>(richest)});
        }
    return result;
}

} // namespace ttp::exact

#include "solver/search/state/slowdown_table.hpp"

namespace ttp::search {
namespace {

constexpr struct TableTuning {
    Weight most_cells = 4096;  ///< so that the table stays in a fast cache
    double tolerance = 1e-5;   ///< a cell that is further from a line asks f itself
    double least_speed = 1e-6; ///< of the greatest; nearer a standstill, the formula loses digits
    int slopes = 512;
    double fewest_spans = 16; ///< a slope is smoothed over at most this part of the capacity
} table_tuning;

} // namespace

SlowdownTable::SlowdownTable(const Model& model)
    : model_(model), capacity_(static_cast<double>(model.capacity())) {
    const SlowdownSpec& spec = model.slowdown().spec();
    const double last_speed = 1 / model.f(model.capacity());
    if (spec.kind == SlowdownKind::linear_speed &&
        last_speed > table_tuning.least_speed * spec.max_speed) {
        max_speed_ = spec.max_speed;
        speed_loss_ = std::max(0.0, max_speed_ - last_speed) / std::max(1.0, capacity_);
    } else {
        tabulate_values();
    }
    tabulate_slopes();
}

double SlowdownTable::exactly(double load) const {
    return model_.f(std::min<Weight>(std::llround(load), model_.capacity()));
}

void SlowdownTable::tabulate_values() {
    Weight width = 1; // a power of two, so that finding a load's cell does not round
    while (model_.capacity() / width > table_tuning.most_cells)
        width *= 2;
    cells_per_weight_ = 1 / static_cast<double>(width);
    for (Weight from = 0; from <= model_.capacity() + width; from += width) {
        const Weight low = std::min(from, model_.capacity());
        const Weight high = std::min(from + width, model_.capacity());
        const double value = model_.f(low);
        const double rise =
            (model_.f(high) - value) / static_cast<double>(std::max<Weight>(high - low, 1));
        const auto is_off_line = [&](Weight along) {
            const Weight load = std::clamp(low + along, low, high);
            const double error = value + rise * static_cast<double>(load - low) - model_.f(load);
            return std::abs(error) > table_tuning.tolerance * value;
        };
        // Steps whose width divides the cell's meet the line in its middle, but not beside its
        // ends.
        const Weight span = high - low;
        const bool is_bent = is_off_line(span / 2) || is_off_line(1) || is_off_line(span - 1);
        cells_.push_back({static_cast<double>(low), value, is_bent ? -1 : rise});
    }
}

void SlowdownTable::tabulate_slopes() {
    double mean_weight = 0;
    for (const Item& item : model_.items())
        mean_weight += static_cast<double>(item.weight) / model_.item_count();
    constexpr int count = table_tuning.slopes;
    const double reach = std::max(
        {1.0, std::min(mean_weight, capacity_ / table_tuning.fewest_spans) / 2, capacity_ / count});
    slopes_per_weight_ = count / std::max(1.0, capacity_);
    for (int index = 0; index <= count + 1; ++index) {
        const double load = std::min(capacity_, index / slopes_per_weight_);
        const double low = std::max(0.0, load - reach);
        const double high = std::min(capacity_, load + reach);
        slopes_.push_back(high > low ? ((*this)(high) - (*this)(low)) / (high - low) : 0);
    }
}

} // namespace ttp::search

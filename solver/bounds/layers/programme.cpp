#include "solver/bounds/layers/programme.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace ttp::bounds::layers {
namespace {

constexpr struct ProgrammeTuning {
    float dual_step = 0.5F; ///< of the textbook's, which swings after a single sweep
    float largest_value = 1.5;
    float largest_dual = 1e18F;

    // A row that stays broken on one side quickens its multiplier.
    float lasting_violation = 0.005F;
    float quickening = 1.6F;
    float slowing = 0.85F;
    float fastest_pace = 1000;

    /// A column at 0 is left out of most sweeps if it would step this far below.
    float resting_below = 0.03F;
    int sweeps_per_rest = 4;

    // In about nanoseconds.
    double entry_work = 28;
    double cell_work = 1.8;
    double column_work = 14;
} programme_tuning;

} // namespace

int Programme::add_row(Multiplier& multiplier, const Row& row) {
    if (multiplier.row >= 0)
        return multiplier.row;
    const double penalty = row.penalty * std::abs(multiplier.pace);
    rows_.push_back({static_cast<float>(multiplier.value + penalty * row.least),
                     row.is_equation ? -programme_tuning.largest_dual : 0,
                     static_cast<float>(penalty), multiplier.value});
    multipliers_.push_back(&multiplier);
    tolerances_.push_back(static_cast<float>(row.tolerance));
    return multiplier.row = static_cast<std::int32_t>(rows_.size()) - 1;
}

int Programme::add_column(float& value, double cost) {
    columns_.push_back({static_cast<float>(cost), value, 0});
    values_.push_back(&value);
    return column_count() - 1;
}

void Programme::compress() {
    starts_.assign(columns_.size() + 2, 0);
    for (const Entry& entry : entries_)
        ++starts_[entry.column + 2];
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    cells_.resize(entries_.size());
    for (const auto& [row, column, factor] : entries_)
        cells_[starts_[column + 1]++] = {row, factor};
    for (std::size_t index = 0; index < columns_.size(); ++index) {
        ColumnState& column = columns_[index];
        float curvature = 1 / programme_tuning.largest_dual;
        for (const auto [row, factor] : cells_of(index)) {
            rows_[row].pushed -= rows_[row].penalty * factor * column.value;
            curvature += rows_[row].penalty * factor * factor;
        }
        column.step = 1 / curvature;
    }
}

/// Returns the value that the column would take if it had no limits.
float Programme::descend(std::size_t index) {
    ColumnState& column = columns_[index];
    const std::span<const Cell> cells = cells_of(index);
    float slope = column.cost;
    for (const auto [row, factor] : cells)
        slope -= factor * std::max(rows_[row].pushed, rows_[row].floor);
    const float wanted = column.value - slope * column.step;
    const float value = std::clamp(wanted, 0.0F, programme_tuning.largest_value);
    const float change = value - column.value;
    if (change == 0)
        return wanted;
    column.value = value;
    for (const auto [row, factor] : cells)
        rows_[row].pushed -= rows_[row].penalty * factor * change;
    return wanted;
}

void Programme::write_back(int sweeps) {
    const ProgrammeTuning& tuning = programme_tuning;
    for (std::size_t index = 0; index < rows_.size(); ++index) {
        Multiplier& multiplier = *multipliers_[index];
        const RowState& row = rows_[index];
        const float violation = (row.dual - multiplier.value) /
                                (tuning.dual_step * row.penalty * static_cast<float>(sweeps));
        const bool lasts = violation * std::copysign(1.0F, multiplier.pace) >
                           tuning.lasting_violation * tolerances_[index];
        const float pace = std::abs(multiplier.pace) * (lasts ? tuning.quickening : tuning.slowing);
        if (std::abs(row.dual) <= tuning.largest_dual)
            multiplier.value = row.dual;
        multiplier.pace = std::copysign(std::clamp(pace, 1.0F, tuning.fastest_pace), violation);
        multiplier.row = -1;
    }
    for (std::size_t index = 0; index < columns_.size(); ++index)
        *values_[index] = columns_[index].value > 0 ? columns_[index].value : 0;
}

void Programme::run(int sweeps, Meter& meter) {
    const ProgrammeTuning& tuning = programme_tuning;
    compress();
    meter.spend(tuning.entry_work * static_cast<double>(cells_.size()));
    const double column_work = tuning.column_work + tuning.cell_work *
                                                        static_cast<double>(cells_.size()) /
                                                        std::max(column_count(), 1);
    for (int sweep = 0; sweep < sweeps && !meter.is_stopped(); ++sweep) {
        if (sweep % tuning.sweeps_per_rest == 0) {
            lively_.clear();
            for (int column = 0; column < column_count(); ++column)
                if (descend(column) > -tuning.resting_below)
                    lively_.push_back(column);
            meter.spend(column_work * column_count());
        } else {
            for (const int column : lively_)
                descend(column);
            meter.spend(column_work * static_cast<double>(lively_.size()));
        }
        for (RowState& row : rows_) {
            const float move = tuning.dual_step * (std::max(row.pushed, row.floor) - row.dual);
            row.dual += move;
            row.pushed += move;
        }
    }
    write_back(sweeps);
    rows_.clear();
    multipliers_.clear();
    tolerances_.clear();
    columns_.clear();
    values_.clear();
    entries_.clear();
}

} // namespace ttp::bounds::layers

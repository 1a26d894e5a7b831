#pragma once

#include "solver/bounds/layers/meter.hpp"

#include <cstdint>
#include <span>
#include <vector>

namespace ttp::bounds::layers {

/// The dual of a row, which outlives the programmes that have the row.
struct Multiplier {
    float value = 0;
    float mean = 0; ///< of recent values; it proves more than any one of them
    /// Of its steps. It grows while the row stays broken, and its sign tells on which side.
    float pace = 1;
    std::int32_t row = -1; ///< in the programme that is being made
};

/// A sparse linear programme, solved roughly by the method of multipliers: coordinate descent on
/// the augmented Lagrangian, with a step of the duals after each sweep. It works on values and
/// multipliers that the caller keeps, so rows and columns can come and go between runs.
class Programme {
public:
    struct Row {
        double penalty = 0; ///< how far the dual moves for a unit of violation; positive
        double least = 0;   ///< of the row's sum
        bool is_equation = false;
        double tolerance = 1; ///< the scale of a violation that quickens the dual
    };

    /// A multiplier that is in the programme already keeps its row.
    int add_row(Multiplier& multiplier, const Row& row);
    /// The value lies from 0 to about 1.
    int add_column(float& value, double cost);
    void set(int row, int column, double factor) {
        if (factor != 0)
            entries_.push_back({row, column, static_cast<float>(factor)});
    }
    int column_count() const { return static_cast<int>(columns_.size()); }

    /// Writes the results back and empties the programme.
    void run(int sweeps, Meter& meter);

private:
    struct Entry {
        std::int32_t row;
        std::int32_t column;
        float factor;
    };
    struct Cell {
        std::int32_t row;
        float factor;
    };
    struct RowState {
        float pushed; ///< the dual, plus the penalty times the violation
        float floor;
        float penalty;
        float dual;
    };
    struct ColumnState {
        float cost;
        float value;
        float step;
    };

    void compress();
    float descend(std::size_t column);
    void write_back(int sweeps);
    std::span<const Cell> cells_of(std::size_t column) const {
        return {cells_.data() + starts_[column], cells_.data() + starts_[column + 1]};
    }

    std::vector<RowState> rows_;
    std::vector<Multiplier*> multipliers_;
    std::vector<float> tolerances_;
    std::vector<ColumnState> columns_;
    std::vector<float*> values_;
    std::vector<Entry> entries_;
    std::vector<Cell> cells_; ///< column by column
    std::vector<std::int32_t> starts_;
    std::vector<std::int32_t> lively_; ///< the columns that are not at rest
};

} // namespace ttp::bounds::layers

#pragma once

#include "solver/io/text/source.hpp"

#include <optional>
#include <span>

/// Telling a distance matrix from other rows of numbers.
namespace ttp::io {

/// The entries of a row, without empty cells at either end. NaN stands for "-" and the like.
struct MatrixRow {
    std::span<const double> entries;
    std::size_t indent = 0; ///< the empty cells before them
    std::size_t line = 0;
};

struct MatrixShape {
    enum class Part { full, lower, upper };

    Part part = Part::full;
    std::size_t size = 0;      ///< the number of locations
    std::size_t first_row = 0; ///< 1 for a lower half that leaves out its empty first row

    /// The column of a row's first entry.
    std::size_t first_column(const MatrixRow& row) const {
        return part == Part::upper ? size - row.entries.size() : row.indent;
    }
};

/// A triangle, with or without its diagonal, or a square with a diagonal of no distances.
/// `is_named` says that the titles repeat the names of the rows, so that less proof is needed.
std::optional<MatrixShape> matrix_shape(std::span<const MatrixRow> rows, bool is_named);

/// Whether the rows begin as a symmetric matrix does, whatever their number.
bool begins_as_matrix(std::span<const MatrixRow> rows);

/// Cuts entries whose lines break anywhere into the rows of a matrix with zeros on its diagonal.
/// Empty if there is no such matrix.
std::vector<MatrixRow> unwrapped(std::span<const MatrixRow> lines, std::span<const double> entries);

} // namespace ttp::io

#include "solver/io/table/matrix_shape.hpp"

#include <algorithm>
#include <cmath>

namespace ttp::io {
namespace {

using MatrixRows = std::span<const MatrixRow>;
using MatrixPart = MatrixShape::Part;

/// Smaller squares are as likely to be the coordinates of a few points.
constexpr std::size_t smallest_bare_matrix = 3;
constexpr std::size_t widest_point_table = 4;

bool is_no_distance(double entry) {
    return !(entry > 0);
}

double entry_at(const MatrixRow& row, std::size_t column) {
    return column >= row.indent && column - row.indent < row.entries.size()
               ? row.entries[column - row.indent]
               : NAN;
}

template <class Test>
bool holds_for_each_row(MatrixRows rows, const Test& test) {
    for (std::size_t index = 0; index < rows.size(); ++index)
        if (!test(rows[index], index))
            return false;
    return true;
}

/// Files fill the diagonal with 0, with a mark, with −1, or with one number above all distances.
template <class Pick>
bool is_diagonal(MatrixRows rows, const Pick& pick) {
    const double first = pick(rows[0], 0);
    if (is_no_distance(first))
        return holds_for_each_row(rows, [&](const MatrixRow& row, std::size_t index) {
            const double entry = pick(row, index);
            return first < 0 ? entry == first : is_no_distance(entry) && !(entry < 0);
        });
    return rows.size() >= smallest_bare_matrix &&
           holds_for_each_row(rows, [&](const MatrixRow& row, std::size_t index) {
               return pick(row, index) == first &&
                      std::ranges::count_if(row.entries,
                                            [first](double entry) { return entry >= first; }) == 1;
           });
}

template <class Test>
bool holds_for_each_pair(MatrixRows rows, const Test& test) {
    return holds_for_each_row(rows, [&](const MatrixRow& row, std::size_t from) {
        for (std::size_t to = 0; to < from; ++to)
            if (!test(entry_at(row, to), entry_at(rows[to], from)))
                return false;
        return true;
    });
}

bool is_mirrored(MatrixRows rows) {
    return holds_for_each_pair(rows, std::equal_to());
}

std::optional<MatrixShape> triangle_shape(MatrixRows rows) {
    const std::size_t count = rows.size();
    const auto grows_from = [rows](std::size_t first) {
        return holds_for_each_row(rows, [first](const MatrixRow& row, std::size_t index) {
            return row.indent == 0 && row.entries.size() == first + index;
        });
    };
    const auto shrinks_from = [rows](std::size_t first) {
        return holds_for_each_row(rows, [first](const MatrixRow& row, std::size_t index) {
            return row.entries.size() + index == first;
        });
    };
    if (grows_from(0))
        return MatrixShape{MatrixPart::lower, count};
    if (shrinks_from(count - 1))
        return MatrixShape{MatrixPart::upper, count};
    if (grows_from(1))
        return is_diagonal(rows,
                           [](const MatrixRow& row, std::size_t) { return row.entries.back(); })
                   ? MatrixShape{MatrixPart::lower, count}
                   : MatrixShape{MatrixPart::lower, count + 1, 1};
    if (shrinks_from(count))
        return is_diagonal(rows,
                           [](const MatrixRow& row, std::size_t) { return row.entries.front(); })
                   ? MatrixShape{MatrixPart::upper, count}
                   : MatrixShape{MatrixPart::upper, count + 1};
    return std::nullopt;
}

bool is_square_matrix(MatrixRows rows, bool is_named) {
    std::size_t width = 0;
    for (const MatrixRow& row : rows)
        width = std::max(width, row.indent + row.entries.size());
    if (width != rows.size())
        return false;
    if ((is_named && (width >= smallest_bare_matrix || is_diagonal(rows, entry_at))) ||
        (width >= widest_point_table && is_mirrored(rows)))
        return true;
    if (width < smallest_bare_matrix || !is_diagonal(rows, entry_at))
        return false;
    // A small table of points may have zeros there by chance, but then has them elsewhere too.
    return width > widest_point_table || is_mirrored(rows) ||
           holds_for_each_pair(
               rows, [](double lower, double upper) { return lower > 0 && !(upper < 0); }) ||
           holds_for_each_pair(
               rows, [](double lower, double upper) { return is_no_distance(lower) && upper > 0; });
}

std::vector<MatrixRow> cut_into_rows(std::span<const double> entries, MatrixPart part,
                                     std::size_t size) {
    std::vector<MatrixRow> rows;
    for (std::size_t row = 0; row < size; ++row) {
        const std::size_t length = part == MatrixPart::full    ? size
                                   : part == MatrixPart::lower ? row + 1
                                                               : size - row;
        if (length > entries.size() || entries[part == MatrixPart::upper ? 0 : row] != 0)
            return {};
        rows.push_back({entries.first(length)});
        entries = entries.subspan(length);
    }
    return entries.empty() ? rows : std::vector<MatrixRow>();
}

} // namespace

std::optional<MatrixShape> matrix_shape(std::span<const MatrixRow> rows, bool is_named) {
    if (rows.size() < (is_named ? 2 : smallest_bare_matrix))
        return std::nullopt;
    if (const auto shape = triangle_shape(rows))
        return shape;
    if (is_square_matrix(rows, is_named))
        return MatrixShape{MatrixPart::full, rows.size()};
    return std::nullopt;
}

bool begins_as_matrix(std::span<const MatrixRow> rows) {
    if (rows.size() < smallest_bare_matrix || rows[0].entries.size() < widest_point_table)
        return false;
    const MatrixRows corner = rows.first(smallest_bare_matrix);
    return is_diagonal(corner, entry_at) &&
           holds_for_each_pair(
               corner, [](double lower, double upper) { return lower == upper && lower > 0; });
}

std::vector<MatrixRow> unwrapped(std::span<const MatrixRow> lines,
                                 std::span<const double> entries) {
    const auto total = static_cast<double>(entries.size());
    for (const MatrixPart part : {MatrixPart::full, MatrixPart::lower, MatrixPart::upper}) {
        const auto size =
            static_cast<std::size_t>(std::sqrt(part == MatrixPart::full ? total : 2 * total));
        std::vector<MatrixRow> rows = cut_into_rows(entries, part, size);
        if (rows.size() < smallest_bare_matrix)
            continue;
        std::size_t line = 0;
        for (MatrixRow& row : rows) {
            while (line + 1 < lines.size() && lines[line + 1].entries.data() <= row.entries.data())
                ++line;
            row.line = lines[line].line;
        }
        return rows;
    }
    return {};
}

} // namespace ttp::io

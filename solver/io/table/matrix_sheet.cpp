#include "solver/generate/positions.hpp"
#include "solver/io/table/matrix_shape.hpp"
#include "solver/io/table/notation.hpp"
#include "solver/io/table/sheet.hpp"
#include "solver/io/text/checks.hpp"
#include "solver/io/text/lines.hpp"
#include "solver/model/limits.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace ttp::io {
namespace {

/// With a row and a column of labels.
constexpr std::size_t widest_matrix_sheet = limits::tabled_locations + 1;
/// Programs that work out each direction apart differ in the last digits.
constexpr double mirror_tolerance = 1e-9;

bool counts_up(std::span<const double> values) {
    for (std::size_t index = 0; index < values.size(); ++index)
        if (values[index] != values[0] + static_cast<double>(index))
            return false;
    return values.size() > 2 && (values[0] == 0 || values[0] == 1);
}

class MatrixSheetReader {
public:
    explicit MatrixSheetReader(const Sheet& sheet)
        : sheet_(sheet), source_(*sheet.source), notation_(sheet.delimiter),
          titles_(sheet.titles()) {
        titles_.resize(filled_width(titles_));
    }

    std::optional<Instance> read() {
        if (!survey() || !read_entries())
            return std::nullopt;
        const auto shape = find_shape();
        if (!shape) {
            refuse_broken_matrix();
            return std::nullopt;
        }
        if (damage_)
            throw Error(*damage_);
        const Place end = source_.at(rows_.back().line);
        check_limit(shape->size, limits::tabled_locations, "locations in a matrix", end);
        sheet_.check_count(shape->size, end);
        Instance instance{.locations = named_locations(*shape), .metric = {MetricKind::matrix}};
        source_.note(std::string("The numbers were read as ") +
                     (shape->part == MatrixShape::Part::full    ? "a"
                      : shape->part == MatrixShape::Part::lower ? "the lower half of a"
                                                                : "the upper half of a") +
                     " matrix of the distances between " + std::to_string(shape->size) +
                     " locations.");
        notation_.report(source_);
        if (first_label_ == 0)
            source_.note("The file numbers its locations from 0, and they were renumbered from 1.");
        instance.metric.matrix = spread_out(*shape);
        mirror(instance.metric.matrix, *shape);
        lay_out(instance);
        return instance;
    }

private:
    /// False as soon as the rows are too narrow for their number.
    bool survey() {
        constexpr std::size_t rows_to_widen = 8;
        constexpr std::size_t narrow = 5;
        std::size_t width = 0;
        std::size_t count = 0;
        for (Rows rows = sheet_.rows();
             rows.next() && !(count >= rows_to_widen && notation_.is_settled()); ++count) {
            const std::vector<std::string>& cells = rows.cells();
            width = std::max(width, filled_width(cells));
            if (count == rows_to_widen - 1 && width < narrow)
                return false;
            if (count < rows_to_widen && !is_number(cells[0]) && !marks_no_distance(cells[0]))
                has_labels_ = true;
            for (const std::string& cell : cells)
                notation_.look_at(cell, rows.place());
        }
        return true;
    }

    /// False if they hold too much text, or are too many, to be distances.
    bool read_entries() {
        constexpr int most_damaged = 2;
        Numbers numbers = notation_.numbers();
        int damaged = 0;
        std::vector<std::size_t> lengths;
        for (Rows rows = sheet_.rows(); rows.next();) {
            std::span cells(rows.cells().data(), filled_width(rows.cells()));
            if (has_labels_) {
                labels_.emplace_back(cell_text(cells[0]));
                cells = cells.subspan(1);
            }
            const std::size_t indent =
                std::ranges::find_if_not(cells, &std::string::empty) - cells.begin();
            for (const std::string& cell : cells.subspan(indent)) {
                entries_.push_back(NAN);
                try {
                    if (!marks_no_distance(cell))
                        entries_.back() = numbers.real(cell, "the distance", rows.place());
                } catch (const Error& error) {
                    damage_ = damage_.value_or(error);
                    if (++damaged > most_damaged)
                        return false;
                }
            }
            lengths.push_back(cells.size() - indent);
            rows_.push_back({.indent = indent, .line = rows.place().line});
            if (entries_.size() > widest_matrix_sheet * widest_matrix_sheet) {
                check_limit(lengths.front() > widest_matrix_sheet ? lengths.front() : 0,
                            limits::tabled_locations, "locations in a matrix", rows.place());
                return false;
            }
        }
        std::span<const double> rest = entries_;
        for (std::size_t row = 0; row < rows_.size(); ++row) {
            rows_[row].entries = rest.first(lengths[row]);
            rest = rest.subspan(lengths[row]);
        }
        return !rows_.empty();
    }

    bool titles_repeat_labels() const {
        return has_labels_ && titles_.size() >= labels_.size() &&
               std::equal(labels_.rbegin(), labels_.rend(), titles_.rbegin());
    }

    /// The rows without a first column that numbers them. Empty if they have none.
    static std::vector<MatrixRow> without_row_numbers(std::span<const MatrixRow> rows) {
        std::vector<double> firsts;
        std::vector<MatrixRow> rest;
        for (MatrixRow row : rows) {
            if (row.entries.empty() || row.indent > 0)
                return {};
            firsts.push_back(row.entries[0]);
            row.entries = row.entries.subspan(1);
            rest.push_back(row);
        }
        return counts_up(firsts) ? rest : std::vector<MatrixRow>();
    }

    /// Tries the rows as they are, then without numbers above or beside them, then rewrapped.
    std::optional<MatrixShape> find_shape() {
        const bool named = titles_repeat_labels();
        for (std::size_t header = 0; header < (counts_up(rows_[0].entries) ? 2 : 1); ++header) {
            std::vector<MatrixRow> body(rows_.begin() + static_cast<std::ptrdiff_t>(header),
                                        rows_.end());
            // A corner cell such as "from/to" makes labels of the row numbers.
            if (const auto shape = matrix_shape(body, named)) {
                labels_.erase(labels_.begin(),
                              labels_.begin() +
                                  (has_labels_ ? static_cast<std::ptrdiff_t>(header) : 0));
                rows_ = std::move(body);
                return shape;
            }
            std::vector<MatrixRow> inner = without_row_numbers(body);
            if (const auto shape = matrix_shape(inner, false)) {
                labels_.clear();
                first_label_ = body[0].entries[0];
                rows_ = std::move(inner);
                return shape;
            }
        }
        // Only a count, or lines wider than a table of points, speak for a matrix that is wrapped.
        constexpr std::size_t least_wrapped_width = 6;
        if (has_labels_ || (sheet_.count ? sheet_.count == rows_.size() &&
                                               rows_[0].entries.size() < least_wrapped_width
                                         : rows_[0].entries.size() < least_wrapped_width))
            return std::nullopt;
        std::vector<MatrixRow> cut = unwrapped(rows_, entries_);
        const auto shape = matrix_shape(cut, false);
        if (shape)
            rows_ = std::move(cut);
        return shape;
    }

    void refuse_broken_matrix() const {
        constexpr std::size_t telling = 3;
        const bool named =
            labels_.size() >= telling &&
            std::all_of(labels_.begin(), labels_.begin() + telling,
                        [this](const std::string& label) {
                            return !label.empty() && std::ranges::count(titles_, label) > 0;
                        });
        if (named || begins_as_matrix(rows_))
            source_.at(rows_.back().line)
                .refuse(
                    "this seems to be a distance matrix, but it is not square with an empty "
                    "diagonal: its first row has " +
                    std::to_string(rows_[0].entries.size()) + " entries, and there are " +
                    std::to_string(rows_.size()) + " rows" +
                    (rows_.size() < rows_[0].entries.size() ? "; the file may be cut short" : ""));
    }

    std::vector<Location> named_locations(MatrixShape shape) const {
        std::vector<Location> locations(shape.size);
        // A half without its diagonal may have no title for one location, and no row for another.
        const bool halved = rows_.size() < shape.size;
        const bool has_corner =
            has_labels_ && !titles_.empty() && sheet_.delimiter != ' ' && titles_.size() > 1;
        const std::size_t corner =
            (has_corner && titles_[0] != labels_[0]) || titles_.size() == shape.size + 1 ? 1 : 0;
        const std::size_t titled = titles_.size() - corner;
        if (titled == shape.size ||
            (halved && (titled + 1 == shape.size || (titled == 1 && shape.first_row == 1)))) {
            const std::size_t first =
                shape.part == MatrixShape::Part::upper ? shape.size - titled : 0;
            for (std::size_t index = 0; index < titled; ++index)
                locations[first + index].name = cell_text(titles_[corner + index]);
        } else if (has_labels_ && titled > shape.size &&
                   titles_[corner + shape.first_row] == labels_[0]) {
            source_.at(rows_.back().line)
                .refuse("the matrix has " + std::to_string(titled) + " titles, but only " +
                        std::to_string(rows_.size()) + " rows; the file may be cut short");
        }
        for (std::size_t row = 0; row < labels_.size(); ++row) {
            std::string& name = locations[shape.first_row + row].name;
            if (!name.empty() && name != labels_[row] &&
                std::ranges::count(titles_, labels_[row]) > 0)
                source_.at(rows_[row].line)
                    .refuse("the row of " + excerpt(labels_[row]) +
                            " stands where the columns have " + excerpt(name) +
                            "; both need the same order");
            name = labels_[row];
        }
        const auto is_numbered = [](const Location& location) {
            return std::ranges::all_of(location.name, is_digit);
        };
        if (std::ranges::all_of(locations, is_numbered) &&
            locations.back().name == std::to_string(shape.size))
            locations.assign(shape.size, {});
        return locations;
    }

    /// NaN where the file has no entry.
    std::vector<Distance> spread_out(MatrixShape shape) const {
        std::vector<Distance> matrix(shape.size * shape.size, NAN);
        for (std::size_t row = 0; row < rows_.size(); ++row)
            std::ranges::copy(rows_[row].entries, matrix.data() +
                                                      (shape.first_row + row) * shape.size +
                                                      shape.first_column(rows_[row]));
        return matrix;
    }

    /// Gives each pair its one distance. A half that has only zeros is as good as empty.
    void mirror(std::vector<Distance>& matrix, MatrixShape shape) {
        const std::size_t size = shape.size;
        bool has_lower = false;
        bool has_upper = false;
        for (std::size_t cell = 0; cell < matrix.size(); ++cell)
            if (matrix[cell] > 0 && cell / size != cell % size)
                (cell / size > cell % size ? has_lower : has_upper) = true;
        std::size_t zeros = 0;
        for (std::size_t from = 0; from < size; ++from) {
            matrix[from * size + from] = 0;
            for (std::size_t to = 0; to < from; ++to) {
                const std::size_t row =
                    has_lower ? from - shape.first_row : to - std::min(to, shape.first_row);
                const Place place = source_.at(rows_[std::min(row, rows_.size() - 1)].line);
                Distance& lower = matrix[from * size + to];
                Distance& upper = matrix[to * size + from];
                if (std::isnan(lower) || (has_upper && !has_lower))
                    lower = upper;
                if (std::isnan(upper) || (has_lower && !has_upper))
                    upper = lower;
                if (std::isnan(lower))
                    place.refuse(
                        "the distance between locations " + std::to_string(to + 1) + " and " +
                        std::to_string(from + 1) +
                        " is missing; for a network of roads, write a document with \"edges\"");
                if (std::abs(checked_length(lower, "the distance", place) - upper) >
                    mirror_tolerance * lower)
                    check_symmetric(lower, upper, from, to, place);
                upper = lower;
                zeros += lower == 0 ? 1 : 0;
            }
        }
        if (zeros > 0)
            source_.note("The matrix has a 0 between different locations, which was read as a "
                         "distance of 0 and not as a missing road.");
    }

    const Sheet& sheet_;
    Source& source_;
    Notation notation_;
    std::vector<std::string> titles_;
    bool has_labels_ = false;
    std::vector<std::string> labels_;
    double first_label_ = 1; ///< if the rows are numbered
    std::vector<double> entries_;
    std::vector<MatrixRow> rows_;
    std::optional<Error> damage_; ///< a cell that is no number matters only in a matrix
};

} // namespace

bool marks_no_distance(std::string_view cell) {
    if (!cell.empty() && is_digit(cell[0]))
        return false;
    const std::string word = normalised(cell);
    constexpr std::array marks{"", "–", "—", "*", "x", "inf", "infinity", "∞", "nan"};
    return says_no_value(cell) || std::ranges::find(marks, word) != marks.end();
}

std::optional<Instance> read_matrix_sheet(const Sheet& sheet) {
    return MatrixSheetReader(sheet).read();
}

} // namespace ttp::io

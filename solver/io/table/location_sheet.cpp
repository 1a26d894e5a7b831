#include "solver/io/table/csv.hpp"
#include "solver/io/table/instance_columns.hpp"
#include "solver/io/table/sheet.hpp"
#include "solver/io/text/checks.hpp"
#include "solver/io/text/lines.hpp"
#include "solver/model/globe.hpp"
#include "solver/model/limits.hpp"

#include <algorithm>
#include <charconv>

namespace ttp::io {
namespace {

using Roles = std::vector<ColumnRole>;

constexpr std::size_t preview_rows = 8;
constexpr std::size_t most_sheet_columns = 100;

struct ColumnSurvey {
    void add(std::string_view cell) {
        if (cell.empty() || says_no_value(cell))
            return;
        ++(is_number(cell) ? numbers : texts);
        double value = 0;
        const char* const end = cell.data() + cell.size();
        if (std::from_chars(cell.data(), end, value).ptr == end && value >= 0 &&
            value == std::trunc(value))
            wholes.push_back(value);
        else
            has_other = true;
    }

    bool is_numeric() const { return numbers > 0 && numbers >= texts; }
    bool is_text() const { return texts > numbers; }

    bool is_rising(std::size_t rows) const {
        return wholes.size() == rows && rows > 2 &&
               std::ranges::adjacent_find(wholes, std::greater_equal()) == wholes.end();
    }

    /// Whether it numbers the rows: in steps of one, or from 0 or 1 in any order.
    bool is_index(std::size_t rows) const {
        if (wholes.size() != rows || rows == 0)
            return false;
        std::vector<double> sorted = wholes;
        std::ranges::sort(sorted);
        return std::ranges::adjacent_find(sorted) == sorted.end() &&
               sorted.back() - sorted.front() == static_cast<double>(rows - 1) &&
               (sorted.front() <= 1 || (rows > 2 && sorted == wholes));
    }

    std::size_t numbers = 0;
    std::size_t texts = 0;
    bool has_other = false; ///< some value is no whole number from 0
    std::vector<double> wholes;
};

int position_of(const Roles& roles, ColumnRole role) {
    const auto found = std::ranges::find(roles, role);
    return found == roles.end() ? -1 : static_cast<int>(found - roles.begin());
}

bool has_role(const Roles& roles, ColumnRole role) {
    return position_of(roles, role) >= 0;
}

/// Such as "xpos" and "ypos", or "V1" and "V2".
bool are_axis_titles(const std::string& first, const std::string& second) {
    const std::string a = plain_title(first);
    const std::string b = plain_title(second);
    const auto [in_a, in_b] = std::ranges::mismatch(a, b);
    return in_a != a.end() && in_b != b.end() && std::equal(in_a + 1, a.end(), in_b + 1, b.end()) &&
           *in_b == *in_a + 1 && (*in_a == 'x' || *in_a == '0' || *in_a == '1');
}

class LocationSheetReader {
public:
    explicit LocationSheetReader(const Sheet& sheet) : sheet_(sheet), source_(*sheet.source) {
        survey();
        take_titles();
    }

    Instance read(const Roles& chosen) {
        if (chosen.size() > columns_.size())
            first_row_.refuse(std::to_string(chosen.size()) +
                              " columns were named, but the table has " +
                              std::to_string(columns_.size()));
        roles_ = chosen;
        roles_.resize(columns_.size());
        const bool guessed = chosen.empty() && !roles_from_titles();
        if (guessed)
            guess_roles();
        ask_about_lone_item_column();
        sheet_.check_count(preview_.row_count, last_row_);
        if (guessed)
            note_guess();
        note_skipped(chosen.empty());

        const bool on_globe = has_role(roles_, ColumnRole::latitude);
        const auto at = [this](ColumnRole role) { return position_of(roles_, role); };
        using enum ColumnRole;
        Table table(source_, on_globe ? globe_columns : plane_columns, sheet_.rows(),
                    {at(on_globe ? latitude : x), at(on_globe ? longitude : y), at(profit),
                     at(weight), at(name), -1},
                    columns_.size());
        Instance instance = read_instance_table(std::move(table)).document.instance;
        if (guessed && might_be_degrees(instance))
            source_.note("Distances are straight lines. If the coordinates are degrees, title "
                         "their columns latitude and longitude.");
        return instance;
    }

private:
    void survey() {
        for (Rows rows = sheet_.rows(); rows.next();) {
            last_row_ = rows.place();
            if (preview_.row_count++ == 0)
                first_row_ = last_row_;
            check_limit(preview_.row_count, limits::locations, "locations", last_row_);
            const std::size_t width = filled_width(rows.cells());
            if (width > most_sheet_columns)
                last_row_.refuse(
                    "this is not a known format: its rows of " + std::to_string(width) +
                    " cells are too wide for locations, and do not form a distance matrix");
            // A row that is wider than the first few is refused when it is read.
            if (preview_.rows.size() < preview_rows || !sheet_.headings.empty())
                columns_.resize(std::max(
                    columns_.size(), preview_.rows.size() < preview_rows
                                         ? width
                                         : std::min(width, sheet_.headings.back().cells.size())));
            if (preview_.rows.size() < preview_rows)
                preview_.rows.push_back(rows.cells());
            for (std::size_t column = 0; column < std::min(width, columns_.size()); ++column)
                columns_[column].add(rows.cells()[column]);
        }
    }

    /// The last heading holds the titles if it has one for each column, or for all but row names.
    void take_titles() {
        std::vector<std::string> titles = sheet_.titles();
        const std::size_t count = filled_width(titles);
        const bool reads_as_prose = sheet_.delimiter == ' ' && count > columns_.size();
        if (count > 1 && count + 1 == columns_.size() &&
            (columns_[0].is_text() || columns_[0].is_index(preview_.row_count)))
            titles.insert(titles.begin(), "");
        else if (count < std::max<std::size_t>(columns_.size(), 2) || count > most_sheet_columns ||
                 reads_as_prose)
            return;
        titles.resize(filled_width(titles));
        columns_.resize(titles.size());
        preview_.titles = std::move(titles);
    }

    /// Whether they name the coordinates.
    bool roles_from_titles() {
        const auto assign = [this](const Column& column, ColumnRole role) {
            if (const int position = find_title(preview_.titles, column.titles); position >= 0)
                roles_[position] = role;
        };
        assign(plane_columns[name_column], ColumnRole::name);
        assign(plane_columns[profit_column], ColumnRole::profit);
        assign(plane_columns[weight_column], ColumnRole::weight);
        for (const bool on_globe : {false, true}) {
            const auto& columns = on_globe ? globe_columns : plane_columns;
            const int first = find_title(preview_.titles, columns[x_column].titles);
            const int second = find_title(preview_.titles, columns[y_column].titles);
            if (first < 0 || second < 0 || first == second)
                continue;
            roles_[first] = on_globe ? ColumnRole::latitude : ColumnRole::x;
            roles_[second] = on_globe ? ColumnRole::longitude : ColumnRole::y;
            return true;
        }
        return false;
    }

    /// Throws UnclearColumns unless exactly two columns can be the coordinates.
    void guess_roles() {
        std::vector<std::size_t> open;
        for (std::size_t column = 0; column < columns_.size(); ++column)
            if (roles_[column] == ColumnRole::skip && columns_[column].is_numeric())
                open.push_back(column);
            else if (columns_[column].is_text() && roles_[column] == ColumnRole::skip &&
                     !has_role(roles_, ColumnRole::name))
                roles_[column] = ColumnRole::name;
        if (open.size() < 2)
            first_row_.refuse("this is not a known format: a table of locations needs two columns "
                              "of numbers for their coordinates");
        const auto is_index = [this](std::size_t column) {
            return columns_[column].is_index(preview_.row_count);
        };
        const std::size_t numeric = open.size();
        if (numeric > 2 && (is_index(open.front()) || is_index(open.back()))) {
            index_ = is_index(open.front()) ? open.front() : open.back();
        } else if (numeric == 3 && columns_[open[0]].is_rising(preview_.row_count) &&
                   columns_[open[1]].has_other && columns_[open[2]].has_other) {
            index_ = open.front(); // whole codes beside two measurements
        }
        std::erase(open, index_);
        roles_[open[0]] = ColumnRole::x;
        roles_[open[1]] = ColumnRole::y;
        if (open.size() >= 4 && preview_.titles.empty() && !columns_[open[2]].has_other &&
            !columns_[open[3]].has_other) {
            roles_[open[2]] = ColumnRole::profit;
            roles_[open[3]] = ColumnRole::weight;
        }
        const std::vector<std::string>& titles = preview_.titles;
        const bool has_other_titles =
            !titles.empty() && !are_axis_titles(titles[open[0]], titles[open[1]]);
        // Between blanks, the words of a caption cannot be told from titles.
        if (has_other_titles && open.size() == 2 && sheet_.delimiter == ' ' &&
            !has_role(roles_, ColumnRole::profit))
            preview_.titles.clear();
        else if (has_other_titles || open.size() > 2)
            ask(titles.empty()
                    ? "the " + std::to_string(numeric) +
                          " columns of numbers have no titles, and can be read in several ways"
                    : "the titles do not say which columns are the coordinates");
    }

    [[noreturn]] void ask(const std::string& cause) {
        std::string header;
        for (std::size_t column = 0; column < roles_.size(); ++column)
            header.append(column == 0 ? "" : ",")
                .append(column == index_ ? "id" : name_of(roles_[column]));
        for (std::vector<std::string>& row : preview_.rows)
            row.resize(columns_.size());
        preview_.likely_roles = roles_;
        const bool titled = !preview_.titles.empty();
        const Place place = titled ? source_.at(sheet_.headings.back().line) : first_row_;
        throw UnclearColumns(
            place.refusal(cause +
                          (titled ? "; change the header row to one" : "; add a header row") +
                          " such as " + header +
                          " (the titles read are name, x and y or latitude and longitude, profit "
                          "and weight)"),
            std::move(preview_));
    }

    void ask_about_lone_item_column() {
        const int profit = position_of(roles_, ColumnRole::profit);
        const int weight = position_of(roles_, ColumnRole::weight);
        if ((profit < 0) == (weight < 0))
            return;
        roles_[std::max(profit, weight)] = ColumnRole::skip;
        ask(lone_item_column(profit >= 0));
    }

    void note_guess() {
        std::string list;
        for (std::size_t column = 0; column < roles_.size(); ++column)
            list.append(column == 0 ? "" : ", ")
                .append(column == index_                     ? "index"
                        : roles_[column] == ColumnRole::skip ? "(not used)"
                                                             : name_of(roles_[column]));
        source_.note((preview_.titles.empty() ? "There is no header row"
                                              : "The titles do not name the coordinates") +
                     std::string(", so the columns were taken as ") + list + ".");
        constexpr std::size_t fewest_beyond_chance = 8;
        if (const std::size_t rest = preview_.row_count - 1;
            !index_ && !sheet_.count && rest >= fewest_beyond_chance &&
            preview_.rows[0][0] == std::to_string(rest))
            source_.note(
                "Line " + std::to_string(first_row_.line) +
                " was read as a location, though it begins with the number of rows below it.");
        if (index_ && (columns_[*index_].wholes.front() != 1 ||
                       columns_[*index_].wholes.back() != static_cast<double>(preview_.row_count) ||
                       !std::ranges::is_sorted(columns_[*index_].wholes)))
            source_.note("The index does not run 1, 2, 3 and so on, so the locations were "
                         "renumbered in file order.");
    }

    void note_skipped(bool by_titles) {
        const std::size_t headers = preview_.titles.empty() ? 0 : 1;
        if (sheet_.headings.size() > headers) {
            const std::size_t first = sheet_.headings.front().line;
            const std::size_t last = sheet_.headings[sheet_.headings.size() - headers - 1].line;
            source_.note(first == last
                             ? "Line " + std::to_string(first) + " was skipped as a title."
                             : "Lines " + std::to_string(first) + " to " + std::to_string(last) +
                                   " were skipped as titles.");
        }
        std::vector<std::string> unused;
        for (std::size_t column = 0; by_titles && column < preview_.titles.size(); ++column)
            if (roles_[column] == ColumnRole::skip && column != index_ &&
                !preview_.titles[column].empty())
                unused.push_back(preview_.titles[column]);
        note_unused_columns(unused, source_);
    }

    /// Named places, or fractions that stray beyond the unit square, within the range of degrees.
    bool might_be_degrees(const Instance& instance) const {
        const auto fits = [&instance](auto latitude, auto longitude) {
            return std::ranges::all_of(instance.locations, [&](const Location& location) {
                return is_latitude(location.position.*latitude) &&
                       is_longitude(location.position.*longitude);
            });
        };
        const bool fine = std::ranges::any_of(instance.locations, [](const Location& location) {
            const auto [x, y] = location.position;
            return x != std::trunc(x) && y != std::trunc(y) &&
                   std::max(std::abs(x), std::abs(y)) > 1;
        });
        return fine && (fits(&Point::x, &Point::y) || fits(&Point::y, &Point::x));
    }

    const Sheet& sheet_;
    Source& source_;
    std::vector<ColumnSurvey> columns_;
    TablePreview preview_;
    Place first_row_ = source_.whole();
    Place last_row_ = source_.whole();
    Roles roles_;
    std::optional<std::size_t> index_;
};

} // namespace

std::string fault_in(const std::vector<ColumnRole>& roles) {
    using enum ColumnRole;
    for (const ColumnRole role : roles)
        if (role != skip && std::ranges::count(roles, role) > 1)
            return std::string("only one column can be ") + (role == x || role == y ? "" : "the ") +
                   name_of(role);
    const auto has = [&roles](ColumnRole role) { return has_role(roles, role); };
    if (has(x) != has(y) || has(latitude) != has(longitude) || has(x) == has(latitude))
        return "the coordinates must be either x and y, or latitude and longitude";
    if (has(profit) != has(weight))
        return "items need both a profit and a weight";
    return {};
}

Instance read_location_sheet(const Sheet& sheet, const std::vector<ColumnRole>& chosen) {
    return LocationSheetReader(sheet).read(chosen);
}

} // namespace ttp::io

#pragma once

#include "solver/model/problem.hpp"

#include <array>
#include <string>
#include <string_view>

/// The table that `batch` writes, with a row for each run.
namespace ttp::cli {

/// In the order of the table. The checksum is last, and its fixed length shows a row to be whole.
enum class Cell {
    file,
    method,
    seed,
    profit,
    time,
    objective,
    lower_bound,
    guarantee,
    seconds,
    error,
    weight,
    distance,
    target_profit,
    profit_bound,
    objective_bound,
    stopped,
    points,
    front_area,
    hypervolume,
    box,
    solution,
    notes,
    problem,
    flags,
    version,
    checksum
};
inline constexpr std::size_t cell_count = static_cast<std::size_t>(Cell::checksum) + 1;

/// Stands for the checksum of a file that cannot be read.
inline constexpr const char* no_checksum = "none";

/// What tells one run of an experiment from another.
struct RunKey {
    std::string file; ///< as file_key gives it
    std::string method;
    std::string seed;

    auto operator<=>(const RunKey&) const = default;
};

/// The same for "a.ttp", "./a.ttp" and its absolute path.
std::string file_key(const std::string& path);

/// Cells stay text, so that a row which is copied keeps every digit.
class RunRow {
public:
    std::string& operator[](Cell cell) { return cells_.at(static_cast<std::size_t>(cell)); }
    const std::string& operator[](Cell cell) const {
        return cells_.at(static_cast<std::size_t>(cell));
    }
    /// Unset unless the cell holds a finite number.
    std::optional<double> number(Cell cell) const;

    bool failed() const { return !(*this)[Cell::error].empty(); }
    RunKey key() const;
    /// The problem and the flags, which all rows of a table share.
    std::string settings() const;
    /// One line of CSV, with its end.
    std::string line() const;

private:
    std::array<std::string, cell_count> cells_;
};

/// The first line of the table, with its end.
std::string results_header();

struct Results {
    std::vector<RunRow> rows;
    bool torn = false;  ///< an unfinished last line was left out
    bool ready = false; ///< it has its header and ends with a line, so rows can be appended
};

/// An empty file has no rows. Throws Error for another kind of file, or for a damaged row.
Results read_results(const std::string& path);

/// A letter, which keeps spreadsheets from reading a number, and sixteen hexadecimal digits.
std::string checksum_of(std::string_view bytes);

} // namespace ttp::cli

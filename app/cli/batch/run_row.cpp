#include "app/cli/batch/run_row.hpp"

#include "solver/io/disk.hpp"
#include "solver/io/table/rows.hpp"
#include "solver/io/text/encoding.hpp"
#include "solver/model/names.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <filesystem>

namespace ttp::cli {
namespace {

constexpr std::array<const char*, cell_count> cell_titles{
    "file",      "method",      "seed",          "profit",       "time",
    "objective", "lower_bound", "guarantee",     "seconds",      "error",
    "weight",    "distance",    "target_profit", "profit_bound", "objective_bound",
    "stopped",   "points",      "front_area",    "hypervolume",  "box",
    "solution",  "notes",       "problem",       "flags",        "version",
    "checksum"};

/// The others hold numbers and our own words.
bool holds_text(Cell cell) {
    return cell == Cell::file || cell == Cell::error || cell == Cell::solution ||
           cell == Cell::notes || cell == Cell::flags;
}

bool is_checksum(const std::string& text) {
    return text == no_checksum || text.size() == checksum_of("").size();
}

RunRow row_at(const io::Rows& rows) {
    const std::vector<std::string>& cells = rows.cells();
    if (cells.size() != cell_count || !is_checksum(cells.back()))
        rows.place().refuse("this row is damaged; delete it, and its run is made again");
    RunRow row;
    for (std::size_t index = 0; index < cell_count; ++index)
        row[static_cast<Cell>(index)] = io::cell_text(cells[index]);
    if (!from_name<ProblemKind>(row[Cell::problem]))
        rows.place().refuse("the problem " + io::excerpt(row[Cell::problem]) + " is not known");
    std::vector<Cell> figures{Cell::seed, Cell::seconds};
    if (!row.failed())
        figures.insert(figures.end(), {Cell::profit, Cell::time, Cell::objective});
    if (!row.failed() && row[Cell::problem] == name_of(ProblemKind::pareto))
        figures.push_back(Cell::front_area);
    for (const Cell cell : figures)
        if (!row.number(cell))
            rows.place().refuse(std::string("the ") +
                                cell_titles.at(static_cast<std::size_t>(cell)) + " is " +
                                io::excerpt(row[cell]) + ", which is not a number");
    return row;
}

/// An editor may have taken the last line's end away.
bool is_whole_row(std::string_view line) try {
    io::Rows rows(line, {}, ',');
    return rows.next() && rows.cells().size() == cell_count && is_checksum(rows.cells().back());
} catch (const Error&) {
    return false;
}

} // namespace

std::string file_key(const std::string& path) {
    std::error_code no_folder;
    const auto absolute = std::filesystem::absolute(path, no_folder);
    return io::printable(no_folder ? path : absolute.lexically_normal().string());
}

std::optional<double> RunRow::number(Cell cell) const {
    const std::string& text = (*this)[cell];
    double value = 0;
    const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (fault != std::errc() || end != text.data() + text.size() || !std::isfinite(value))
        return std::nullopt;
    return value;
}

RunKey RunRow::key() const {
    return {file_key((*this)[Cell::file]), (*this)[Cell::method], (*this)[Cell::seed]};
}

std::string RunRow::settings() const {
    const std::string& flags = (*this)[Cell::flags];
    return (*this)[Cell::problem] + (flags.empty() ? "" : " ") + flags;
}

std::string RunRow::line() const {
    std::string text;
    for (std::size_t index = 0; index < cell_count; ++index) {
        const std::string cell = io::printable(cells_.at(index)); // which has no line break
        const bool is_plain =
            !holds_text(static_cast<Cell>(index)) && cell.find_first_of(",\"") == std::string::npos;
        text += is_plain ? cell : io::text_cell(cell);
        text += index + 1 < cell_count ? ',' : '\n';
    }
    return text;
}

std::string results_header() {
    std::string text;
    for (const char* title : cell_titles)
        text.append(text.empty() ? "" : ",").append(title);
    return text + '\n';
}

Results read_results(const std::string& path) {
    std::string bytes = io::read_file(path);
    if (bytes.size() < results_header().size() && results_header().starts_with(bytes))
        return {};
    Results results{.ready = bytes.starts_with(results_header()) && bytes.ends_with('\n')};
    // A torn line may end inside a character, so it goes before the text is decoded.
    if (const std::size_t end = bytes.rfind('\n'); end != std::string::npos &&
                                                   end + 1 < bytes.size() &&
                                                   !is_whole_row(bytes.substr(end + 1))) {
        bytes.erase(end + 1);
        results.torn = true;
    }
    const io::Source source(std::move(bytes), path);
    io::Rows rows(source.text(), source.at(1), ',');
    if (!rows.next() || !std::ranges::equal(rows.cells(), cell_titles))
        source.whole().refuse(
            "this is not a table as ttp batch writes it, and it is left as it is");
    while (rows.next())
        results.rows.push_back(row_at(rows));
    return results;
}

std::string checksum_of(std::string_view bytes) {
    std::uint64_t hash = 0xCBF29CE484222325; // FNV-1a
    for (const unsigned char byte : bytes)
        hash = (hash ^ byte) * 0x100000001B3;
    std::string text = "h";
    for (unsigned digit = 16; digit-- > 0;)
        text += "0123456789abcdef"[(hash >> (4 * digit)) % 16];
    return text;
}

} // namespace ttp::cli

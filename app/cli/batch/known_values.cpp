#include "app/cli/batch/known_values.hpp"

#include "solver/io/disk.hpp"
#include "solver/io/table/table.hpp"
#include "solver/io/text/lines.hpp"

#include <algorithm>
#include <cmath>
#include <filesystem>

namespace ttp::cli {
namespace {

enum KnownColumn { name_column, value_column, ideal_time_column, nadir_time_column, profit_column };

std::string value_titles(const Arguments& arguments, ProblemKind problem) {
    if (arguments.has("--known-column"))
        return io::plain_title(arguments.text("--known-column"));
    return std::string("best published|best known|best|optimum|known|") + score_name(problem) +
           (minimises(problem) ? "|length|value" : "|value");
}

/// "4108.8" may stand for any value within 0.05, and "4,108" within 0.5.
double rounding_of(std::string_view text, double value) {
    constexpr double finest = 1e-9;
    if (text.find_first_of("eE") != std::string_view::npos)
        return finest * std::abs(value);
    const std::size_t mark = text.find_last_of(".,");
    auto decimals = mark == std::string_view::npos ? 0 : text.size() - mark - 1;
    const auto digits = std::ranges::count_if(text, io::is_digit);
    if (std::abs(value) >= std::pow(10.0, static_cast<double>(digits - 1)))
        decimals = 0; // every digit counts in the whole part, so the mark groups thousands
    return std::max(std::pow(0.1, static_cast<double>(decimals)) / 2, finest * std::abs(value));
}

std::optional<ScoringBox> box_in(io::Table& table) {
    if (table.cell(nadir_time_column).empty())
        return std::nullopt;
    const ScoringBox box{table.real(ideal_time_column, "ideal_time"),
                         table.real(nadir_time_column, "nadir_time"),
                         table.real(profit_column, "ideal_profit")};
    if (box.nadir_time <= box.ideal_time || box.ideal_profit <= 0)
        table.place().refuse("nadir_time must be above ideal_time, and ideal_profit above 0");
    return box;
}

} // namespace

std::string ScoringBox::text() const {
    return io::exact_text(ideal_time) + ' ' + io::exact_text(nadir_time) + ' ' +
           io::exact_text(ideal_profit);
}

bool minimises(ProblemKind problem) {
    return problem == ProblemKind::wtsp || problem == ProblemKind::cttp;
}

const char* score_name(ProblemKind problem) {
    return minimises(problem)                ? "time"
           : problem == ProblemKind::budget  ? "profit"
           : problem == ProblemKind::classic ? "objective"
                                             : "hypervolume";
}

KnownValues::KnownValues(const Arguments& arguments, ProblemKind problem)
    : given_(arguments.has("--known")) {
    if (!given_ && arguments.has("--known-column"))
        throw Error(ErrorKind::bad_usage, "--known-column needs a table, as --known best.csv");
    if (!given_)
        return;
    io::Source source(io::read_file(arguments.text("--known")), arguments.text("--known"));
    const std::string titles = value_titles(arguments, problem);
    const std::array columns{
        io::Column{
            .titles = "instance|file|name|filename|*instance", .required = true, .numeric = false},
        io::Column{.titles = titles, .required = true, .whole = problem == ProblemKind::budget},
        io::Column{.titles = "ideal time"}, io::Column{.titles = "nadir time"},
        io::Column{.titles = "ideal profit"}};
    auto table = io::Table::find(source, columns);
    if (!table)
        source.whole().refuse("a table of known values needs a column titled instance or file, and "
                              "one titled " +
                              titles + "; --known-column names another");
    table->begin();
    while (table->next()) {
        const std::string_view text = table->cell(value_column);
        if (text.empty() || text == "-" || io::says_no_value(text))
            continue;
        const double value = table->real(value_column, "the known value");
        const KnownValue known{value, rounding_of(text, value), box_in(*table)};
        const std::string name(io::cell_text(table->cell(name_column)));
        KnownValue& best = values_.emplace(name, known).first->second;
        if (minimises(problem) ? value < best.value : value > best.value)
            best = known;
    }
    for (const std::string& note : source.notes())
        notes_.push_back("--known: " + note);
}

const KnownValue* KnownValues::find(const std::string& path) const {
    if (const auto found = values_.find(path); found != values_.end())
        return &found->second;
    for (std::string name = std::filesystem::path(path).filename().string();;) {
        if (const auto found = values_.find(name); found != values_.end())
            return &found->second;
        // A dot may also be part of the name, as in "eil51.5".
        const std::size_t dot = name.rfind('.');
        if (dot == std::string::npos || io::is_digit(name[dot + 1]))
            return nullptr;
        name.erase(dot);
    }
}

std::vector<Flag> with_known_flags(std::vector<Flag> flags) {
    flags.insert(flags.end(),
                 {{"--known", "TABLE", "The best known value of each instance, to report gaps to"},
                  {"--known-column", "TITLE", "Its column of values, if the titles do not tell"}});
    return flags;
}

} // namespace ttp::cli

#include "app/cli/batch/journal.hpp"
#include "app/cli/batch/summary.hpp"
#include "app/cli/terminal.hpp"
#include "app/cli/text_table.hpp"

#include <algorithm>
#include <tuple>

namespace ttp::cli {
namespace {

/// The rows of several tables of one experiment, with each run once.
class Union {
public:
    void add(const std::vector<RunRow>& rows, const std::string& path) {
        for (const RunRow& row : rows) {
            check_belongs(row, path);
            const auto [place, is_new] = places_.emplace(row.key(), rows_.size());
            if (is_new)
                rows_.push_back(row);
            else if (RunRow& earlier = rows_[place->second]; earlier.failed() && !row.failed())
                earlier = row;
            else if (earlier.line() != row.line())
                ++repeats_;
        }
    }

    /// By file, method and seed.
    std::vector<RunRow> rows() const {
        std::vector<RunRow> sorted = rows_;
        std::ranges::sort(sorted, {}, [](const RunRow& row) {
            return std::tuple<const std::string&, const std::string&, std::size_t,
                              const std::string&>(row[Cell::file], row[Cell::method],
                                                  row[Cell::seed].size(), row[Cell::seed]);
        });
        return sorted;
    }

    std::size_t repeats() const { return repeats_; }

private:
    struct Sighting {
        std::string checksum;
        std::string path;
    };

    void check_belongs(const RunRow& row, const std::string& path) {
        if (rows_.empty())
            first_path_ = path;
        else if (row.settings() != rows_.front().settings())
            throw Error(ErrorKind::bad_input, path + " holds runs with the flags \"" +
                                                  row.settings() + "\", but " + first_path_ +
                                                  " with \"" + rows_.front().settings() + '"');
        if (row.failed())
            return;
        const Sighting& first =
            files_.emplace(row.key().file, Sighting{row[Cell::checksum], path}).first->second;
        if (first.checksum != row[Cell::checksum])
            throw Error(ErrorKind::bad_input, row[Cell::file] +
                                                  " was not the same file for its runs in " +
                                                  first.path + " and in " + path);
    }

    std::vector<RunRow> rows_;
    std::map<RunKey, std::size_t> places_;
    std::map<std::string, Sighting> files_;
    std::string first_path_;
    std::size_t repeats_ = 0;
};

void note_gaps_in_design(Summary& summary) {
    const auto [fewest, most] = std::ranges::minmax(summary.series, {}, &Series::runs);
    if (fewest.runs < most.runs)
        summary.notes.push_back("The number of seeds ranges from " + std::to_string(fewest.runs) +
                                " to " + std::to_string(most.runs) +
                                ", so a shard may be missing or unfinished.");
}

int run_summary(const Arguments& arguments) {
    if (arguments.has("--output"))
        check_journal_name(arguments.text("--output"));
    std::vector<std::string> notes;
    std::vector<std::pair<std::string, Results>> tables;
    for (const std::string& path : arguments.texts("RESULTS...")) {
        if (tables.emplace_back(path, read_results(path)).second.torn)
            notes.push_back(path + " ends in an unfinished row, which does not count.");
    }
    Union all;
    std::optional<Journal> journal;
    if (arguments.has("--output"))
        all.add(journal.emplace(arguments.text("--output")).rows(), arguments.text("--output"));
    for (const auto& [path, results] : tables)
        all.add(results.rows, path);
    const std::vector<RunRow> rows = all.rows();
    if (rows.empty())
        throw Error(ErrorKind::bad_input, tables.front().first + ": no run is finished");
    if (all.repeats() > 0)
        notes.push_back("Left out, since an earlier table has the same run: " +
                        counted(all.repeats(), "row") + ".");

    const ProblemKind problem = *from_name<ProblemKind>(rows.front()[Cell::problem]);
    Summary summary = summarise(rows, problem, KnownValues(arguments, problem));
    if (journal)
        journal->replace(rows);
    summary.notes.insert(summary.notes.begin(), notes.begin(), notes.end());
    note_gaps_in_design(summary);
    if (!arguments.has("--json"))
        print_notes(summary.notes);
    print(arguments.has("--json") ? summary_json(summary) : summary_table(summary));
    return 0;
}

} // namespace

Command summary_command() {
    return {"summary", "Summarise the tables that batch wrote, and join its shards",
            "ttp summary shard-*.csv --known best.csv --output results.csv",
            with_known_flags({{"RESULTS...", "", "Tables of one experiment, finished or not"},
                              {"--output", "FILE", "Add all their rows to this table"},
                              {"--json", "", "Print JSON instead of a table"}}),
            run_summary};
}

} // namespace ttp::cli

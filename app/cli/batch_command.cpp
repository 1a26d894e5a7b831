#include "app/cli/batch/forecast.hpp"
#include "app/cli/batch/resume.hpp"
#include "app/cli/batch/runner.hpp"
#include "app/cli/batch/summary.hpp"
#include "app/cli/solving.hpp"
#include "app/cli/text_table.hpp"
#include "solver/io/wording.hpp"

#include <algorithm>
#include <utility>

namespace ttp::cli {
namespace {

std::string outcome_text(const RunRow& row) {
    const std::string run =
        row[Cell::file] + ", " + row[Cell::method] + ", seed " + row[Cell::seed];
    if (row.failed())
        return run + " failed: " + row[Cell::error];
    if (!row[Cell::points].empty())
        return run + ": a front of " + row[Cell::points];
    const Cell cell = row[Cell::problem] == name_of(ProblemKind::classic)  ? Cell::objective
                      : row[Cell::problem] == name_of(ProblemKind::budget) ? Cell::profit
                                                                           : Cell::time;
    return run + ": " + io::figure_text(row.number(cell).value_or(0));
}

/// A file that comes or goes makes rows that the next batch sorts out. One that changes would mix
/// two instances under one name.
void check_unchanged(std::string& first, const std::string& now, const std::string& file) {
    if (first.empty() || first == no_checksum)
        first = now;
    if (now != first && now != no_checksum)
        throw Error(ErrorKind::bad_input, file + " has changed during the batch; run it again, "
                                                 "with --redo changed if it has finished runs");
}

/// Returns how many were made before any Ctrl-C.
std::size_t make_runs(const Arguments& arguments, const Experiment& experiment, Runner& runner,
                      Remaining& remaining, Journal& journal) {
    const bool shows_progress = !arguments.has("--json");
    Forecast forecast(arguments.non_negative("--time-limit"));
    for (const BatchRun& run : remaining.runs)
        forecast.expect(experiment.blank_row(run).key());
    for (const RunRow& row : journal.rows())
        forecast.learn(row, false);

    const std::size_t all = experiment.runs().size();
    std::size_t made = 0;
    std::string time_left = forecast.text();
    for (const BatchRun& run : remaining.runs) {
        const std::string& file = experiment.files()[run.file];
        const std::string count = '[' + std::to_string(all - remaining.runs.size() + made + 1) +
                                  '/' + std::to_string(all) + "] ";
        const std::string checksum = experiment.checksum(run.file);
        check_unchanged(remaining.checksums[run.file], checksum, file);
        TerminalObserver observer(shows_progress, count + time_left + "  ");
        std::optional<RunRow> row =
            observer.stop_requested() ? std::nullopt : runner.row_for(run, observer);
        observer.clear();
        if (!row)
            break;
        (*row)[Cell::checksum] = checksum;
        journal.add(*row);
        ++made;
        if (!shows_progress)
            continue;
        forecast.learn(*row, true);
        time_left = forecast.text();
        print_notes(runner.take_notes());
        print_progress(count + outcome_text(*row) + (time_left.empty() ? "" : "; " + time_left));
    }
    return made;
}

int run_batch(const Arguments& arguments) {
    const bool as_json = arguments.has("--json");
    if (!arguments.has("--output"))
        throw Error(ErrorKind::bad_usage,
                    "batch needs a file for its rows, as --output results.csv");
    check_journal_name(arguments.text("--output"));
    const std::vector<Redo> redo = arguments.choices<Redo>("--redo");
    if (std::ranges::count(redo, Redo::unkept) > 0 && !arguments.has("--keep"))
        throw Error(ErrorKind::bad_usage, "--redo unkept needs --keep FOLDER");
    const Experiment experiment(arguments);
    const KnownValues known(arguments, experiment.problem());
    Runner runner(arguments, experiment, known);
    Journal journal(arguments.text("--output"));
    Remaining remaining = resume(experiment, journal, redo, arguments.has("--keep"));

    std::vector<std::string> notes = experiment.notes();
    notes.insert(notes.end(), journal.notes().begin(), journal.notes().end());
    notes.insert(notes.end(), remaining.notes.begin(), remaining.notes.end());
    if (!as_json)
        print_notes(std::exchange(notes, {}));
    const std::size_t missing =
        remaining.runs.size() - make_runs(arguments, experiment, runner, remaining, journal);

    Summary summary = summarise(journal.rows(), experiment.problem(), known);
    summary.notes.insert(summary.notes.begin(), notes.begin(), notes.end());
    if (missing > 0)
        summary.notes.push_back("Stopped with " + counted(missing, "run") +
                                " to go; the same command goes on from here.");
    if (!as_json)
        print_notes(summary.notes);
    print(as_json ? summary_json(summary, missing) : summary_table(summary));
    return 0;
}

} // namespace

Command batch_command() {
    return {
        "batch", "Solve many files by several methods and seeds, into one table",
        "ttp batch classic instances/*.ttp --seeds 5 --time-limit 10 --output results.csv",
        with_solve_flags(with_known_flags(
            {{"PROBLEM", "", problem_help},
             {"FILE...", "", "The instances; one that cannot be solved is a row with its error"},
             {"--output", "FILE", "The CSV table of runs; run again, only what it lacks is done"},
             {"--method", "LIST",
              "Any of " + alternatives(Names<Method>::all) + ", as refined,paper"},
             {"--seeds", "N", "How many seeds to try (default 1)"},
             {"--seed", "N", "The first of them (default 1)"},
             {"--shard", "K/N", "Do only the Kth of N equal shares of the runs, from 1"},
             {"--keep", "FOLDER", "Save each run's solutions there"},
             {"--format", "EXTENSION", "Their format (default json)"},
             {"--redo", "LIST", "Finished runs to make again: " + alternatives(Names<Redo>::all)},
             {"--json", "", "Print the summary as JSON, and no progress"}})),
        run_batch};
}

} // namespace ttp::cli

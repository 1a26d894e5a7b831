#include "app/cli/batch/resume.hpp"

#include "app/cli/text_table.hpp"

#include <algorithm>
#include <filesystem>
#include <set>

namespace ttp::cli {
namespace {

/// Sorts the rows of a journal into those that stand and those to be made again.
class Review {
public:
    Review(const Experiment& experiment, const Journal& journal, const std::vector<Redo>& redo)
        : experiment_(experiment), journal_(journal), redo_(redo),
          checksums_(experiment.files().size()) {
        for (std::size_t file = 0; file < experiment.files().size(); ++file)
            files_[file_key(experiment.files()[file])] = file;
        for (const BatchRun& run : experiment.runs())
            asked_.insert(experiment.blank_row(run).key());
    }

    bool stands(const RunRow& row) {
        if (row.settings() != experiment_.settings())
            return refuse_other_settings(row);
        const auto file = files_.find(row.key().file);
        if (file == files_.end())
            return true;
        if (is_stale(row, file->second))
            return false;
        if (!asked_.contains(row.key()))
            return true;
        if (row.failed())
            return !redoes(Redo::errors);
        std::error_code unreadable;
        if (std::filesystem::exists(row[Cell::solution], unreadable))
            return true;
        unkept_ += redoes(Redo::unkept) ? 0 : 1;
        return !redoes(Redo::unkept);
    }

    std::size_t unkept() const { return unkept_; }
    const std::vector<std::string>& checksums() const { return checksums_; }

private:
    bool redoes(Redo what) const { return std::ranges::count(redo_, what) > 0; }

    /// Where every run failed, a flag was wrong, and nothing is lost by beginning again.
    bool refuse_other_settings(const RunRow& row) {
        if (!only_errors_)
            only_errors_ = std::ranges::all_of(journal_.rows(), &RunRow::failed);
        if (*only_errors_)
            return false;
        throw Error(ErrorKind::bad_usage,
                    journal_.path() + " holds runs with other flags: \"" + row.settings() +
                        "\", and not \"" + experiment_.settings() +
                        "\"; give the same flags again, or name another --output");
    }

    /// A file that could not be solved may have been mended, and one that is gone has not changed.
    bool is_stale(const RunRow& row, std::size_t file) {
        std::string& now = checksums_[file];
        if (now.empty())
            now = experiment_.checksum(file);
        if (now == row[Cell::checksum] || now == no_checksum)
            return false;
        if (row.failed() || redoes(Redo::changed))
            return true;
        throw Error(ErrorKind::bad_input,
                    row[Cell::file] + (experiment_.gives_tour() ? " or the given tour" : "") +
                        " has changed since its runs in " + journal_.path() +
                        "; --redo changed replaces them, or name another --output");
    }

    const Experiment& experiment_;
    const Journal& journal_;
    const std::vector<Redo>& redo_;
    std::vector<std::string> checksums_;
    std::map<std::string, std::size_t> files_;
    std::set<RunKey> asked_;
    std::optional<bool> only_errors_;
    std::size_t unkept_ = 0;
};

} // namespace

Remaining resume(const Experiment& experiment, Journal& journal, const std::vector<Redo>& redo,
                 bool keeps_solutions) {
    Review review(experiment, journal, redo);
    std::vector<RunRow> standing;
    std::set<RunKey> done;
    for (const RunRow& row : journal.rows())
        if (review.stands(row) && done.insert(row.key()).second)
            standing.push_back(row);

    Remaining remaining{.checksums = review.checksums()};
    const std::size_t dropped = journal.rows().size() - standing.size();
    if (dropped > 0)
        remaining.notes.push_back("Taken out of " + journal.path() +
                                  " as outdated or repeated: " + counted(dropped, "row") + ".");
    if (dropped > 0 || !journal.is_tidy())
        journal.replace(std::move(standing));
    for (const BatchRun& run : experiment.runs())
        if (!done.contains(experiment.blank_row(run).key()))
            remaining.runs.push_back(run);
    if (const std::size_t all = experiment.runs().size(); remaining.runs.size() < all)
        remaining.notes.push_back(journal.path() + " already holds " +
                                  std::to_string(all - remaining.runs.size()) + " of the " +
                                  counted(all, "run") + ".");
    if (keeps_solutions && review.unkept() > 0)
        remaining.notes.push_back("No solution was kept of " +
                                  counted(review.unkept(), "finished run") +
                                  "; --redo unkept makes such runs again.");
    return remaining;
}

} // namespace ttp::cli

#pragma once

#include "app/cli/batch/experiment.hpp"
#include "app/cli/batch/known_values.hpp"
#include "app/cli/terminal.hpp"

#include <set>

namespace ttp::cli {

/// Turns runs into rows, and keeps their solutions if --keep asks for that.
class Runner {
public:
    /// Makes the folder for solutions. Throws Error if they could not be saved there.
    Runner(const Arguments& arguments, const Experiment& experiment, const KnownValues& known);

    /// Unset if Ctrl-C cut the run short. What goes wrong with the file or its solving is a row;
    /// a solution that cannot be saved is an Error.
    std::optional<RunRow> row_for(const BatchRun& run, TerminalObserver& observer);

    /// The notes of the runs since the last call, but each only once and not many in all.
    std::vector<std::string> take_notes();

private:
    std::string solution_path(const RunRow& row, const std::string& file) const;

    const Experiment& experiment_;
    const KnownValues& known_;
    std::optional<std::string> folder_;
    std::string extension_;
    std::set<std::string> seen_notes_;
    std::vector<std::string> new_notes_;
};

} // namespace ttp::cli

#pragma once

#include "app/cli/arguments.hpp"
#include "app/cli/batch/run_row.hpp"

namespace ttp::cli {

/// One call of the solver.
struct BatchRun {
    std::size_t file = 0; ///< in Experiment::files
    Method method = Method::refined;
    std::uint64_t seed = 1;
};

/// What the flags of `batch` ask for.
class Experiment {
public:
    /// Throws Error for flags that no file could be solved with.
    explicit Experiment(const Arguments& arguments);

    ProblemKind problem() const { return problem_; }
    bool gives_tour() const;
    /// Each once, in the order given.
    const std::vector<std::string>& files() const { return files_; }
    /// Those of this shard, by file, method and seed.
    const std::vector<BatchRun>& runs() const { return runs_; }
    const std::vector<std::string>& notes() const { return notes_; }

    /// The flags of `solve` that make this run.
    Arguments arguments_for(const BatchRun& run) const;
    /// With the cells that name the run and its settings.
    RunRow blank_row(const BatchRun& run) const;
    /// As RunRow::settings gives them.
    std::string settings() const { return settings_.settings(); }
    /// Of the file and any given tour, as they are on the disk now.
    std::string checksum(std::size_t file) const;

private:
    void list_files();
    void list_runs(const std::vector<Method>& methods);
    void check_goal(Method method) const;

    Arguments arguments_;
    ProblemKind problem_;
    RunRow settings_;
    std::vector<std::string> files_;
    std::vector<BatchRun> runs_;
    std::vector<std::string> notes_;
};

} // namespace ttp::cli

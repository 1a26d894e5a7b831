#pragma once

#include "solver/model/random.hpp"
#include "solver/search/state/effort.hpp"

#include <cmath>

namespace ttp::search {

/// How long a search may go on.
struct Budget {
    double seconds = 0;
    /// Seconds are nominal work on one core, not the clock, so the search is repeatable.
    bool counted = false;
    bool ends_on_stall = false;
};

/// Runs a search as rounds of parallel tasks. Tasks of a round share nothing that changes, and a
/// counted search has the same tasks on any number of threads.
class Schedule {
public:
    using Work = std::function<void(std::size_t worker, Effort& effort, Random& random)>;

    Schedule(const Run& run, Budget budget, std::uint64_t seed);

    const Run& run() const { return run_; }
    Random& random() { return random_; }
    /// The number of tasks in a round.
    std::size_t workers() const { return workers_; }
    /// What one worker has in all.
    double worker_seconds() const;
    double progress() const;
    bool over() const;
    bool ends_on_stall() const { return budget_.ends_on_stall; }

    /// Runs the task once in each worker, for `seconds` or what is left of the budget.
    void round(double seconds, const Work& task);
    /// An allowance for a part of a task.
    Effort allowance(double seconds) const { return {run_, seconds, budget_.counted}; }
    /// An allowance for work between rounds, which ends only when the run stops.
    Effort unlimited() const { return allowance(HUGE_VAL); }

    /// Tells how good the answer is now, larger being better, to detect a stall.
    void record(double quality, double scale);
    /// Reports progress, and now and then what `answer` returns if it has improved.
    void report(std::string_view phase, const std::function<std::vector<Solution>()>& answer);

private:
    double seconds_used() const;

    Run run_;
    Budget budget_;
    Random random_;
    std::size_t workers_;
    double started_;
    double counted_seconds_ = 0;
    double quality_ = -HUGE_VAL;
    double marked_quality_ = -HUGE_VAL;
    std::optional<double> last_gain_;
    bool unreported_ = false;
    double next_report_ = 0;
};

} // namespace ttp::search

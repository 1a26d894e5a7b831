#include "solver/search/drivers/schedule.hpp"

#include <algorithm>

namespace ttp::search {
namespace {

constexpr struct ScheduleTuning {
    /// A counted search has the same tasks on any machine, and this many keep most of them busy.
    int counted_workers = 4;
    /// Seconds; a count of work must move on even if tasks do nothing.
    double shortest_round = 1e-5;
    double stall_parts = 3;   ///< one of this many parts of the budget without a gain is a stall
    double least_gain = 1e-5; ///< of the answer's quality; less does not put off a stall

    // Answers are reported often at first, and never for more than a small share of the time.
    double pause_share = 0.25; ///< of the time so far
    double shortest_pause = 0.01;
    double longest_pause = 0.5;
    double pause_per_report_time = 40;
} schedule_tuning;

} // namespace

Schedule::Schedule(const Run& run, Budget budget, std::uint64_t seed)
    : run_(run), budget_(budget), random_(seed),
      workers_(budget.counted ? schedule_tuning.counted_workers : run.threads()),
      started_(run.seconds_elapsed()) {}

double Schedule::worker_seconds() const {
    return budget_.counted ? budget_.seconds / static_cast<double>(workers_) : budget_.seconds;
}

double Schedule::seconds_used() const {
    return budget_.counted ? counted_seconds_ : run_.seconds_elapsed() - started_;
}

double Schedule::progress() const {
    return worker_seconds() > 0 ? std::min(1.0, seconds_used() / worker_seconds()) : 1;
}

bool Schedule::over() const {
    const bool stalled =
        budget_.ends_on_stall && last_gain_ &&
        seconds_used() - *last_gain_ > budget_.seconds / schedule_tuning.stall_parts;
    return stalled || progress() >= 1 || run_.should_stop();
}

void Schedule::round(double seconds, const Work& task) {
    seconds = std::max(schedule_tuning.shortest_round,
                       std::min(seconds, worker_seconds() - seconds_used()));
    std::vector<std::uint64_t> seeds(workers_);
    std::ranges::generate(seeds, [this] { return random_.next(); });
    std::vector<double> spent(workers_);
    run_.for_each(workers_, [&](std::size_t worker) {
        Effort effort(run_, seconds, budget_.counted);
        Random random(seeds[worker]);
        task(worker, effort, random);
        spent[worker] = effort.seconds_spent();
    });
    for (const double worker : spent)
        counted_seconds_ += std::max(worker, seconds) / static_cast<double>(workers_);
}

void Schedule::record(double quality, double scale) {
    unreported_ = unreported_ || quality != quality_;
    quality_ = quality;
    if (std::abs(quality - marked_quality_) > schedule_tuning.least_gain * scale) {
        marked_quality_ = quality;
        last_gain_ = seconds_used();
    }
}

void Schedule::report(std::string_view phase,
                      const std::function<std::vector<Solution>()>& answer) {
    run_.report_progress(phase, progress());
    const double now = run_.seconds_elapsed();
    if (!unreported_ || now < next_report_ || !run_.is_watched() || over())
        return;
    run_.report(answer());
    unreported_ = false;
    const double pause = std::clamp(now * schedule_tuning.pause_share,
                                    schedule_tuning.shortest_pause, schedule_tuning.longest_pause);
    next_report_ = now + std::max(pause, schedule_tuning.pause_per_report_time *
                                             (run_.seconds_elapsed() - now));
}

} // namespace ttp::search

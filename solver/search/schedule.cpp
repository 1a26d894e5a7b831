#include "solver/search/schedule.hpp"

#include <algorithm>

namespace ttp::search {

Schedule::Schedule(const Run& run, Budget budget, std::uint64_t seed)
    : run_(run), budget_(budget), random_(seed), lanes_(budget.counted ? 4 : run.threads()),
      started_(run.seconds_elapsed()) {}

double Schedule::lane_seconds() const {
    return budget_.counted ? budget_.seconds / static_cast<double>(lanes_) : budget_.seconds;
}

double Schedule::seconds_used() const {
    return budget_.counted ? counted_seconds_ : run_.seconds_elapsed() - started_;
}

double Schedule::progress() const {
    return lane_seconds() > 0 ? std::min(1.0, seconds_used() / lane_seconds()) : 1;
}

bool Schedule::over() const {
    const bool stalled =
        budget_.ends_on_stall && last_gain_ && seconds_used() - *last_gain_ > budget_.seconds / 3;
    return stalled || progress() >= 1 || run_.should_stop();
}

void Schedule::round(double seconds, const Work& task) {
    seconds = std::max(1e-5, std::min(seconds, lane_seconds() - seconds_used()));
    std::vector<std::uint64_t> seeds(lanes_);
    std::ranges::generate(seeds, [this] { return random_.next(); });
    std::vector<double> spent(lanes_);
    run_.for_each(lanes_, [&](std::size_t lane) {
        Effort effort(run_, seconds, budget_.counted);
        Random random(seeds[lane]);
        task(lane, effort, random);
        spent[lane] = effort.seconds_spent();
    });
    for (const double lane : spent)
        counted_seconds_ += std::max(lane, seconds) / static_cast<double>(lanes_);
}

void Schedule::record(double quality, double scale) {
    unreported_ = unreported_ || quality != quality_;
    quality_ = quality;
    if (std::abs(quality - marked_quality_) > 1e-5 * scale) {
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
    // Often at first, and never for more than a small share of the time.
    next_report_ =
        now + std::max(std::clamp(now / 4, 0.01, 0.5), 40 * (run_.seconds_elapsed() - now));
}

} // namespace ttp::search

#pragma once

#include "solver/model/observer.hpp"

#include <atomic>
#include <chrono>
#include <functional>
#include <mutex>

namespace ttp {

/// A method's link to the outside: when to stop, how many threads to use, and where to report.
/// Thread-safe and cheap to copy. A method polls should_stop at least every 10 ms of work.
class Run {
public:
    using Clock = std::chrono::steady_clock;

    /// A silent run on one thread that never stops.
    Run() = default;
    Run(Observer* observer, std::shared_ptr<const Model> model, int threads);

    /// A silent run on one thread that the observer, if any, can stop.
    static Run stopped_by(Observer* observer) { return Run(observer, nullptr, 1).silent(); }

    /// The same run, ending at the latest `seconds` from now.
    Run within(double seconds) const;
    /// The same run, ending at the latest when the flag is set. It must then stay set. A run has
    /// at most one flag.
    Run until(std::shared_ptr<const std::atomic<bool>> flag) const;
    /// The same run without reports, for work whose solutions do not answer the user's request.
    Run silent() const;
    /// The same run on fewer threads.
    Run on_threads(int threads) const;

    bool is_watched() const { return reporting_ != nullptr; }
    bool wants_bounds() const { return is_watched() && observer_->wants_bounds(); }
    bool should_stop() const;
    /// Whether the observer has asked for a stop, whatever the clock says.
    bool is_interrupted() const { return observer_ && observer_->stop_requested(); }
    /// Unset if there is no deadline.
    std::optional<double> seconds_left() const;
    double seconds_elapsed() const;
    int threads() const { return threads_; }

    void report_progress(std::string_view phase, double fraction) const;
    /// Passes on the best answer so far, which must be evaluated.
    void report(std::vector<Solution> solutions) const;

    /// Passes on a bound, with the time of the call.
    void report_bound(BoundSoFar bound) const;

    /// Calls task(0) … task(count − 1) on the run's threads, and rethrows the first exception.
    void for_each(std::size_t count, const std::function<void(std::size_t)>& task) const;

private:
    Observer* observer_ = nullptr;
    std::shared_ptr<const Model> model_;
    std::shared_ptr<std::mutex> reporting_; ///< null in a silent run
    int threads_ = 1;
    Clock::time_point started_ = Clock::now();
    std::optional<Clock::time_point> deadline_;
    std::shared_ptr<const std::atomic<bool>> flag_;
};

} // namespace ttp

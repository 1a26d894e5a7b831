#include "solver/run/run.hpp"

#include "solver/model/model.hpp"

#include <atomic>
#include <cassert>
#include <cmath>
#include <future>

namespace ttp {

Run::Run(Observer* observer, std::shared_ptr<const Model> model, int threads)
    : observer_(observer), model_(std::move(model)),
      reporting_(observer ? std::make_shared<std::mutex>() : nullptr), threads_(threads) {}

Run Run::within(double seconds) const {
    assert(!std::isnan(seconds));
    constexpr double a_year = 3e7; // much more would overflow the clock
    const std::chrono::duration<double> span(std::clamp(seconds, 0.0, a_year));
    const auto end = Clock::now() + std::chrono::duration_cast<Clock::duration>(span);
    Run run = *this;
    run.deadline_ = std::min(end, deadline_.value_or(end));
    return run;
}

Run Run::until(std::shared_ptr<const std::atomic<bool>> flag) const {
    assert(!flag_);
    Run run = *this;
    run.flag_ = std::move(flag);
    return run;
}

Run Run::silent() const {
    Run run = *this;
    run.reporting_.reset();
    return run;
}

Run Run::on_threads(int threads) const {
    Run run = *this;
    run.threads_ = std::clamp(threads, 1, threads_);
    return run;
}

bool Run::should_stop() const {
    return is_interrupted() || (flag_ && *flag_) || (deadline_ && Clock::now() >= *deadline_);
}

std::optional<double> Run::seconds_left() const {
    if (!deadline_)
        return std::nullopt;
    return std::max(0.0, std::chrono::duration<double>(*deadline_ - Clock::now()).count());
}

double Run::seconds_elapsed() const {
    return std::chrono::duration<double>(Clock::now() - started_).count();
}

void Run::report_progress(std::string_view phase, double fraction) const {
    if (!reporting_)
        return;
    const std::scoped_lock lock(*reporting_);
    observer_->on_progress(phase, fraction);
}

void Run::report(std::vector<Solution> solutions) const {
    if (!reporting_ || solutions.empty())
        return;
    const std::scoped_lock lock(*reporting_);
    observer_->on_improvement({.solutions = std::move(solutions),
                               .notes = model_->notes(),
                               .seconds = seconds_elapsed(),
                               .model = model_});
}

void Run::report_bound(BoundSoFar bound) const {
    if (!wants_bounds())
        return;
    const std::scoped_lock lock(*reporting_);
    bound.seconds = seconds_elapsed();
    observer_->on_bound(bound);
}

void Run::for_each(std::size_t count, const std::function<void(std::size_t)>& task) const {
    std::atomic<std::size_t> next = 0;
    const auto work = [&] {
        try {
            for (std::size_t index = next++; index < count; index = next++)
                task(index);
        } catch (...) {
            next = count;
            throw;
        }
    };
    std::vector<std::future<void>> workers; // each waits for its thread when destroyed
    for (std::size_t thread = 1; thread < std::min<std::size_t>(threads_, count); ++thread)
        workers.push_back(std::async(std::launch::async, work));
    work();
    for (auto& worker : workers)
        worker.get();
}

} // namespace ttp

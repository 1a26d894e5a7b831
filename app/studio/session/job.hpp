#pragma once

#include "app/studio/session/answer.hpp"
#include "solver/model/observer.hpp"

#include <atomic>
#include <mutex>

namespace ttp::studio {

struct Progress {
    QString phase;
    double fraction = -1; ///< negative when unknown
};

/// One call of the solver: what it was asked, and a mailbox between its threads and the window's.
/// Only the latest report is kept, so a fast search cannot flood the event loop.
class Job : public Observer {
public:
    Job(Question asked, Options chosen) : question(std::move(asked)), options(std::move(chosen)) {}

    void on_progress(std::string_view phase, double fraction) override {
        const std::scoped_lock lock(mutex_);
        progress_ = {QString::fromUtf8(phase.data(), static_cast<qsizetype>(phase.size())),
                     fraction};
    }
    void on_improvement(const Result& so_far) override {
        std::optional<Result> copy = so_far;
        const std::scoped_lock lock(mutex_);
        improvement_.swap(copy);
    }
    bool stop_requested() const override { return stopped_; }

    void stop() { stopped_ = true; }
    Progress progress() const {
        const std::scoped_lock lock(mutex_);
        return progress_;
    }
    std::optional<Result> take_improvement() {
        const std::scoped_lock lock(mutex_);
        return std::exchange(improvement_, {});
    }

    const Question question;
    const Options options;

private:
    mutable std::mutex mutex_;
    Progress progress_;
    std::optional<Result> improvement_;
    std::atomic<bool> stopped_ = false;
};

} // namespace ttp::studio

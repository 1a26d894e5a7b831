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
/// Only the latest report is kept, so a fast search cannot flood the event loop. A history,
/// if one is asked for, has the earlier ones.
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
        if (history_)
            history_->add(so_far, progress_.phase);
    }
    bool wants_bounds() const override { return history_.has_value(); }
    void on_bound(const BoundSoFar& so_far) override {
        const std::scoped_lock lock(mutex_);
        history_->add(so_far);
    }
    bool stop_requested() const override { return stopped_; }

    void stop() { stopped_ = true; }
    /// Before the solver is called.
    void keep_history() { history_.emplace(); }
    /// Null if none is kept.
    std::shared_ptr<const SearchHistory> history_up_to(const Result& result) const {
        const std::scoped_lock lock(mutex_);
        return history_
                   ? std::make_shared<const SearchHistory>(history_->up_to(result, progress_.phase))
                   : nullptr;
    }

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
    std::optional<SearchHistory> history_;
    std::atomic<bool> stopped_ = false;
};

} // namespace ttp::studio

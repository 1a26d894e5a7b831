#pragma once

#include "app/studio/session/slide.hpp"

#include <functional>

namespace ttp::studio {
class Job;
}

namespace ttp::studio::handout {

/// Thrown once the user has cancelled the export.
struct Cancelled {};

/// Keeps the window alive during an export, and runs what may be slow on another thread.
class Errands {
public:
    explicit Errands(std::function<bool(int done, int total)> go_on) : go_on_(std::move(go_on)) {}

    /// Reports the progress, which lets the window process events. Throws Cancelled, as do the
    /// rest.
    void breathe() const;
    void set_progress(int done, int total);

    /// These give null if the work fails, or takes too long for a handout.
    std::shared_ptr<const Answer> solve(const std::shared_ptr<const Instance>& instance,
                                        const Question& question, Options options) const;
    /// Solves again for the trace, if the topic needs one and the solution has none.
    std::shared_ptr<const Sequence> explain(const Topic& topic, Subject subject) const;

private:
    bool finishes(Job& job, const std::function<void()>& work) const;
    std::shared_ptr<const Shown> traced(const Subject& subject) const;

    std::function<bool(int, int)> go_on_;
    int done_ = 0;
    int total_ = 1;
};

} // namespace ttp::studio::handout

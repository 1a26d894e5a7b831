#pragma once

#include "solver/model/result.hpp"

#include <string_view>

namespace ttp {

/// Watches and stops a run. Calls come from solver threads; the `on_` calls never overlap.
class Observer {
public:
    virtual ~Observer() = default;

    /// `phase` is a few plain words. `fraction` is from 0 to 1, or negative when unknown.
    virtual void on_progress(std::string_view /*phase*/, double /*fraction*/) {}

    /// The best answer so far: evaluated, but without bounds.
    virtual void on_improvement(const Result& /*so_far*/) {}

    /// Polled often and from several threads at once. Once true, it must stay true.
    virtual bool stop_requested() const { return false; }
};

} // namespace ttp

#pragma once

#include "solver/model/model.hpp"
#include "solver/paper/trace.hpp"

#include <map>

namespace ttp::paper {

/// Writes an algorithm's steps into a Trace and keeps it within its limits.
class Recorder {
public:
    /// Records nothing.
    Recorder() = default;
    Recorder(const Model& model, Trace& trace) : model_(&model), trace_(&trace) {}

    bool is_on() const { return trace_ != nullptr; }

    /// The first step of an algorithm that chooses among these items.
    void begin(const Step& step, std::span<const ItemId> items);
    void note(const Step& step, const Subtour& candidate) {
        if (is_on())
            record(step, candidate);
    }
    /// A step whose candidate is a finished tour.
    void note_tour(Step step, const Solution& tour, SubtourSource source);

private:
    void record(const Step& step, const Subtour& candidate);
    bool fold(const Step& step);

    const Model* model_ = nullptr;
    Trace* trace_ = nullptr;
    Step free_; ///< holds what remains
    std::size_t drawn_items_ = 0;
    std::map<Line, std::size_t> counts_;
    std::map<Outcome, std::size_t> latest_; ///< among the last steps that share their line
};

} // namespace ttp::paper

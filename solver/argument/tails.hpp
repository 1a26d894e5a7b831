#pragma once

#include "solver/model/evaluate.hpp"
#include "solver/model/result.hpp"

namespace ttp::argument {

/// D(W), the distance that is travelled with a load of at least W: a falling staircase.
class Tails {
public:
    Tails() = default;
    explicit Tails(std::span<const Leg> legs);
    /// The highest staircase that the bounds vouch for.
    explicit Tails(std::span<const RemainingBound> bounds);
    static Tails mean_of(std::span<const Tails> all);

    /// Each distance holds up to its load and above the one before. Beyond the last it is 0.
    const std::vector<RemainingBound>& steps() const { return steps_; }
    Distance at(Weight load) const;
    /// Σ D(W) · (f(W) − f(W − 1)), which for a tour is its time.
    Time time(const Model& model) const;

private:
    std::vector<RemainingBound> steps_;
};

/// The largest ratio between two staircases.
struct Lag {
    Weight load = 0; ///< where the largest finite ratio is
    /// Unset if the second staircase ends before the first.
    std::optional<double> ratio;
};
Lag largest_lag(const Tails& tour, const Tails& best);

/// The stops of a tour from where its load reaches W to its end. Empty if it never carries W.
std::vector<LocationId> tail_stops(std::span<const Leg> legs, Weight load);

} // namespace ttp::argument

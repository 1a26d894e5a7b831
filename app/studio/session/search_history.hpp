#pragma once

#include "solver/model/front.hpp"
#include "solver/model/observer.hpp"

#include <QString>

namespace ttp::studio {

/// What a run reported on its way, in bounded memory. Cheap to copy.
class SearchHistory {
public:
    static constexpr std::size_t most_moments = 60;
    /// Stops, items and points. A history may pass it only by having its first and last moment.
    static constexpr std::size_t most_entries = 4'000'000;

    /// A report that changed the answer.
    struct Moment {
        double seconds = 0;
        QString phase;                   ///< empty for the first answer
        std::vector<FrontPoint> points;  ///< one for each solution, sorted by time
        std::vector<Solution> solutions; ///< of a large front, an even sample with the richest
        std::size_t entries = 0;
    };

    /// Ignores a report that has the figures of the last. Past a limit, it drops the moment that is
    /// closest to its neighbours.
    void add(const Result& so_far, const QString& phase);
    void add(const BoundSoFar& bound) { bounds_.push_back(bound); }
    /// What was known when the result was made, ending with that result.
    SearchHistory up_to(const Result& result, const QString& phase) const;

    const std::vector<std::shared_ptr<const Moment>>& moments() const { return moments_; }
    const std::vector<BoundSoFar>& bounds() const { return bounds_; }
    /// How many moments were dropped.
    std::size_t dropped() const { return dropped_; }

private:
    void thin();

    std::vector<std::shared_ptr<const Moment>> moments_;
    std::vector<BoundSoFar> bounds_;
    std::size_t dropped_ = 0;
};

} // namespace ttp::studio

#pragma once

#include "solver/closing/network.hpp"

#include <functional>

namespace ttp::closing {

/// The loads of a network counted in whole ticks, at least one for each haul. A count of ticks
/// stands for a load that no path with that count is lighter than.
class Scale {
public:
    /// These cover the paths over `sites` that carry at most `heaviest`, in about `resolution`
    /// ticks. Even ticks add up, so that rounding errors cancel.
    static Scale even(const Network& network, SiteSet sites, Weight heaviest, int resolution);
    /// Ticks that widen with the load, for a choice among weights of very different sizes.
    static Scale widening(const Network& network, SiteSet sites, Weight heaviest, int resolution);

    /// The last count that a path can travel on from.
    int last() const { return static_cast<int>(slowdown_.size()) - 2; }
    /// The count after a haul. It is last() + 1 for any that is too heavy to be carried, which only
    /// the last haul of a free path may be.
    int after(int ticks, Stop stop) const { return after_[cell(ticks, stop)]; }
    /// The counts from which a haul leads to this one: from the first, up to but without the
    /// second.
    std::pair<int, int> before(int ticks, Stop stop) const {
        return {first_before_[cell(ticks, stop)], first_before_[cell(ticks + 1, stop)]};
    }
    /// Infinite for a count that no path has.
    double slowdown(int ticks) const { return slowdown_[ticks]; }
    /// Whether a path that answers the request may end on this count.
    bool may_end(int ticks) const { return may_end_[ticks]; }
    /// No path within this count is heavier.
    Weight heaviest_within(int ticks) const { return heaviest_within_[ticks]; }
    /// The first count that may hide this load, or the last one.
    int first_holding(Weight load) const;
    /// That of the first count from this one on that some path has.
    double slowdown_from(int ticks) const;
    /// Whether a haul takes the same number of ticks from every count.
    bool adds_up() const { return adds_up_; }
    /// Whether every count stands for just one load.
    bool is_exact() const { return is_exact_; }

    /// The time of a path, with each count at its least load.
    Time time_of(const Network& network, std::span<const Stop> path) const;

private:
    std::size_t cell(int ticks, Stop stop) const {
        return ticks * first_haul_.back() + first_haul_[stop.site] + stop.haul;
    }
    /// Adds the count for hauls that are too heavy. `step` must rise with the count.
    void finish(const Network& network, const std::function<int(int, Stop)>& step);

    std::vector<std::size_t> first_haul_; ///< for each site, and then the number of all hauls
    std::vector<std::int16_t> after_;
    std::vector<std::int16_t> first_before_;
    std::vector<double> slowdown_;
    std::vector<bool> may_end_;
    std::vector<Weight> heaviest_within_;
    bool is_exact_ = true;
    bool adds_up_ = true;
};

} // namespace ttp::closing

#pragma once

#include "solver/closing/charges.hpp"
#include "solver/run/run.hpp"

namespace ttp::closing {

/// Which walks are allowed. Every path that is still in question is among them.
struct Region {
    Region(const Network& network, const Scale& scale, SiteSet sites);

    std::vector<SiteSet> arrivals;   ///< for each count of ticks, the sites that may be reached
    std::vector<SiteSet> departures; ///< and those that may be left
    SiteSet required;
    /// For each site, the others that a walk does not forget on passing it. A walk never returns to
    /// a site that it remembers.
    std::vector<SiteSet> neighbourhoods;

    SiteSet sites() const;
};

/// The cheapest ng-routes (Baldacci, Mingozzi and Roberti) under some charges, by labels over the
/// ticks carried and the last stop. Filled backwards, it bounds the rest of any path.
class NgTable {
public:
    enum class Direction { forwards, backwards };

    struct Label {
        SiteSet memory; ///< without its own site
        double cost = 0;
        std::int32_t previous = -1;
        std::int16_t site = 0;
        std::int16_t haul = -1; ///< set once the site is robbed
    };

    NgTable(const Network& network, const Scale& scale, Direction direction);

    /// Returns the work in about nanoseconds; unset if the run stops.
    std::optional<double> fill(const Region& region, const Charges& charges, const Run& run);

    /// Legs, fees and tolls less rewards; infinite if there is no walk.
    double least_cost() const { return best_.cost; }
    /// The mean number of labels at a moment that has any.
    double crowding() const { return static_cast<double>(labels_.size()) / std::max(lists_, 1.0); }
    /// The cheapest walk of a table that was filled forwards.
    std::vector<Stop> walk() const;

    /// Cheapest first. Forwards they lead up to that moment, and backwards they go on from it.
    std::span<const Label> arriving(int ticks, int site) const {
        return at(is_forwards_ ? across_ : robbed_, ticks, site);
    }
    std::span<const Label> leaving(int ticks, int site) const {
        return at(is_forwards_ ? robbed_ : across_, ticks, site);
    }

private:
    struct Range {
        std::int32_t first = 0;
        std::int32_t count = 0;
    };
    struct Source {
        double cost;
        SiteSet memory; ///< of its cheapest label, with its own site
        int site;
    };

    std::span<const Label> at(const std::vector<Range>& ranges, int ticks, int site) const {
        const Range range = ranges[ticks * count_ + site];
        return {labels_.data() + range.first, static_cast<std::size_t>(range.count)};
    }
    /// The leg from the start if `is_first`, or else the one to the end.
    double end_cost(int ticks, int site, bool is_first) const;
    void rob(int ticks, int site, const Charges& charges);
    void cross(int ticks, int site, SiteSet neighbourhood);
    void price_exits(int ticks, const Charges& charges);
    Range keep_undominated();

    const Network& network_;
    const Scale& scale_;
    int count_;
    bool is_forwards_;
    std::vector<Label> labels_;
    std::vector<Range> across_; ///< [ticks][site], after a leg
    std::vector<Range> robbed_; ///< after a haul
    std::vector<Source> sources_;
    std::vector<Label> offers_;
    // An exit cut pays at every departure from its set, and takes that back on legs inside it.
    std::size_t exits_in_force_ = 0;
    std::vector<double> exit_prices_; ///< for each site, at the count that is being filled
    std::vector<double> tolls_;
    Label best_;
    double lists_ = 0;
    double work_ = 0;
};

/// Closes the moments at which no walk costs less than `limit`. The tables were filled in opposite
/// directions, for this region and under the same charges.
void narrow(Region& region, const NgTable& forwards, const NgTable& backwards, double limit);

/// Widens neighbourhoods, up to a size, so that the walk's shortest cycles cannot come again.
void forbid_cycles(Region& region, std::span<const Stop> walk, int most_cycles, int largest);

} // namespace ttp::closing

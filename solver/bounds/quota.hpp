#pragma once

#include "solver/bounds/moats.hpp"

namespace ttp::bounds {

/// The tours with at least this profit whose items weigh from `lightest` to `heaviest`.
struct Tours {
    Profit profit = 0;
    Weight lightest = 0;
    Weight heaviest = 0;
};

/// An item's profit beyond the price of its weight, or 0.
double surplus(const Item& item, double price);

/// What a quota asks of a stretch, and the two bounds on its length that follow.
struct Demand {
    /// Else an item's value is its profit, less `price` for each unit of weight.
    bool by_weight = false;
    double price = 0;
    std::optional<double> cap; ///< for a tail: the most value that a unit of weight can bring
    double total = 0;          ///< the value of all items
    double amount = 0;         ///< that the stretch must collect
    Distance by_radius = 0;
    double slope = 0; ///< the moats' prize for a unit of value
    double excess = 0;

    Distance by_moats() const { return slope * amount - excess; }
};

/// A way to value the items so that a stretch of a tour must collect a known amount, and how long
/// a stretch that collects this amount must be. The stretch is a whole tour, or its tail: the path
/// home from some stop.
class Quota {
public:
    /// The tail collects all the weight that was not collected before it.
    static Quota tail_weight(const SiteData& sites);
    /// The tail collects the profit that the load before it cannot account for. Weight is priced
    /// at `price` wherever it is collected, and at `price_before` ≥ `price` before the tail.
    static Quota tail_profit(const SiteData& sites, double price, double price_before);
    /// The tour collects the profit, within a capacity whose units are priced at `price`.
    static Quota tour_profit(const SiteData& sites, double price);

    /// For these tours, with at most this load before the stretch.
    Distance least_length(const Tours& tours, Weight load_before = 0) const;

    /// The reasons for a positive least_length.
    Demand demand(const Tours& tours, Weight load_before) const;
    std::vector<double> site_values(const SiteData& sites) const;

    /// False if the items together are worth less than the whole of such a tour must collect.
    bool allows(const Tours& tours) const { return amount_due(tours, 0) <= total_; }

    /// Tightens the bound where all the items together are worth about this distance.
    void tighten(const SiteData& sites, const Moats& moats, Distance worth, const Run& run);

private:
    struct Terms {
        bool whole_tour = false;
        bool by_weight = false;
        double price = 0;
        double per_load = 0; ///< by how much a unit of load before the tail lowers the quota
    };
    /// What is known for a range of amounts.
    struct Cell {
        Distance radius = 0;
        double slope = 0;
        double excess = 0;
    };

    Quota(const SiteData& sites, Terms terms);
    double value(const Item& item) const;
    const Cell& cell_for(double amount) const;
    double amount_due(const Tours& tours, Weight load_before) const;
    double amount_at(double cell) const;

    Terms terms_;
    double total_ = 0;   ///< the value of all items
    double granted_ = 0; ///< the part of the profit that the stretch need not account for
    std::vector<Cell> cells_;
};

} // namespace ttp::bounds

#pragma once

#include <optional>
#include <span>
#include <vector>

namespace ttp::bounds {

/// A tour enters a set of sites at least as often as it stops at one chosen member.
struct SubtourCut {
    std::vector<int> members; ///< ascending
    int exempt = 0;

    /// By how much a walk breaks it. `stops` leaves out the start.
    int excess(std::span<const int> stops, std::vector<char>& scratch) const;
    /// Adds what a walk pays for the cut at this price: a toll on each leg inside the set, less a
    /// refund at each member but the chosen one. A tour gains by it or breaks even.
    void charge(double price, std::vector<double>& fee, std::vector<double>& toll) const;
};

/// The running mean of the cheapest walks, which stands in for the solution of a linear programme.
class RecentWalks {
public:
    explicit RecentWalks(int site_count);

    void add(std::span<const int> stops);
    double visits(int site) const { return visits_[site]; }
    /// Sets in which the mean walk circles. `turn` varies where the search for them begins.
    std::vector<SubtourCut> broken_cuts(int turn) const;

private:
    std::optional<SubtourCut> broken_cut_around(int seed) const;

    int count_;
    int walks_ = 0;
    std::vector<double> visits_;
    std::vector<double> legs_; ///< for each pair of sites
};

} // namespace ttp::bounds

#include "solver/bounds/recent_walks.hpp"

#include <algorithm>
#include <cmath>

namespace ttp::bounds {
namespace {

constexpr struct CutTuning {
    double newest_walk_share = 0.1;
    double forgotten = 1e-6; ///< smaller means become 0, before they sink into slow subnormals
    double least_seed_visits = 0.2; ///< a cut around a site that walks avoid would gain nothing
    double least_violation = 0.15;
    std::size_t largest_set = 48; ///< a cut's tolls take time in its square
} cut_tuning;

} // namespace

int SubtourCut::excess(std::span<const int> stops, std::vector<char>& scratch) const {
    for (const int member : members)
        scratch[member] = 1;
    int excess = 0;
    bool was_inside = false;
    for (const int stop : stops) {
        excess += (stop == exempt ? 1 : 0) - (scratch[stop] && !was_inside ? 1 : 0);
        was_inside = scratch[stop];
    }
    for (const int member : members)
        scratch[member] = 0;
    return excess;
}

void SubtourCut::charge(double price, std::vector<double>& fee, std::vector<double>& toll) const {
    for (const int member : members) {
        fee[member] -= member == exempt ? 0 : price;
        for (const int other : members)
            toll[member * fee.size() + other] += price;
    }
}

RecentWalks::RecentWalks(int site_count)
    : count_(site_count), visits_(site_count), legs_(site_count * site_count) {}

void RecentWalks::add(std::span<const int> stops) {
    const double share = std::max(cut_tuning.newest_walk_share, 1.0 / ++walks_);
    for (std::vector<double>* means : {&visits_, &legs_})
        for (double& mean : *means)
            mean = mean < cut_tuning.forgotten ? 0 : mean * (1 - share);
    for (std::size_t index = 0; index < stops.size(); ++index) {
        visits_[stops[index]] += share;
        if (index > 0) {
            legs_[stops[index] * count_ + stops[index - 1]] += share;
            legs_[stops[index - 1] * count_ + stops[index]] += share;
        }
    }
}

std::vector<SubtourCut> RecentWalks::broken_cuts(int turn) const {
    std::vector<SubtourCut> cuts;
    std::vector<bool> covered(count_);
    for (int index = 0; index < count_; ++index) {
        const int seed = (index + turn) % count_;
        if (covered[seed] || visits_[seed] < cut_tuning.least_seed_visits)
            continue;
        if (std::optional<SubtourCut> cut = broken_cut_around(seed)) {
            for (const int member : cut->members)
                covered[member] = true;
            cuts.push_back(std::move(*cut));
        }
    }
    return cuts;
}

/// Grows a set by the site most tied to it, and keeps the size at which recent walks circled most.
std::optional<SubtourCut> RecentWalks::broken_cut_around(int seed) const {
    std::vector<double> ties(count_);
    std::vector<int> members;
    double entries = 0;
    double worst = cut_tuning.least_violation;

    std::size_t best_size = 0;
    for (int next = seed; next >= 0 && members.size() < cut_tuning.largest_set;) {
        const int joined = next;
        members.push_back(joined);
        entries += visits_[joined] - ties[joined];
        ties[joined] = -HUGE_VAL;
        if (const double broken = std::min(visits_[seed], 1.0) - entries; broken > worst) {
            worst = broken;
            best_size = members.size();
        }
        next = -1;
        double strongest = -HUGE_VAL;
        for (int site = 0; site < count_; ++site) {
            ties[site] += legs_[joined * count_ + site];
            const double strength = ties[site] - visits_[site] / 2;
            if (ties[site] > 0 && strength > strongest) {
                strongest = strength;
                next = site;
            }
        }
    }
    if (best_size == 0)
        return std::nullopt;
    members.resize(best_size);
    std::ranges::sort(members);
    return SubtourCut{std::move(members), seed};
}

} // namespace ttp::bounds

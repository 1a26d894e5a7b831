#pragma once

#include "solver/bounds/relaxation.hpp"
#include "solver/bounds/walk_labels.hpp"

namespace ttp::bounds {

/// The cheapest walks, by dynamic programming over the ticks carried and the last stop.
///
/// Sites are handled in blocks of neighbours and in single precision, so that the inner loop runs
/// on vector registers and distant blocks are skipped whole. A slot is a site's place in that
/// order.
class WalkTable {
public:
    WalkTable(const Relaxation& relaxation, const std::vector<int>& order);

    /// Prepares cost() and walk(). Returns the work in about nanoseconds; unset if the run stops.
    std::optional<double> fill(const Charges& charges, const Run& run);
    /// Legs, fees and tolls less rewards; infinite if no walk ends on this count.
    double cost(int ticks) const { return ends_[ticks].cost; }
    /// The walk behind a finite cost.
    Walk walk(int ticks) const;

    /// Prepares cost_to_go() instead, for walks that end on at least `fewest` ticks.
    bool fill_backwards(const Charges& charges, int fewest, const Run& run);
    /// Once `site` is robbed and `ticks` are carried, with `previous` (or −1) as the stop before.
    double cost_to_go(int ticks, int site, int previous) const {
        const Label& label = arrivals_[(ticks_.last() - ticks) * slots_ + slot_of_[site]];
        return previous < 0 ? label.best : label.avoiding(slot_of_[previous]);
    }

private:
    struct NearBlock {
        int block;
        float gap;
    };
    struct Choice {
        int ticks;
        float cost;
        double profit;
    };
    struct End {
        float cost = never;
        int slot = -1; ///< the last stop, if the thief leaves at all
        int ticks = 0; ///< on the way home
        double profit = 0;
    };

    void measure(const Relaxation& relaxation, Distance longest);
    void price_legs(const Charges& charges);
    void price_choices(const Charges& charges);
    std::optional<double> sweep(const Run& run);
    Label leaving(int ticks, int slot) const;
    int arrive(int ticks, int block);
    void go_home(int ticks);
    int best_source(int ticks, int slot, int avoided) const;

    const SiteData& sites_;
    const Ticks& ticks_;
    std::vector<int> site_in_; ///< for each slot
    std::vector<int> slot_of_; ///< for each site
    int blocks_;
    int slots_;
    std::vector<float> slowdown_;   ///< for each count of ticks
    std::vector<Legs> legs_;        ///< [target block][source slot]
    std::vector<NearBlock> near_;   ///< [target block][rank]
    std::vector<float> out_length_; ///< for each slot
    std::vector<float> home_length_;
    float direct_length_ = 0;

    std::vector<std::vector<Choice>> choices_; ///< for each slot
    std::vector<Choice> first_choices_;        ///< at the start, before leaving
    std::vector<Choice> last_choices_;         ///< at the end
    std::vector<Choice> setting_out_;          ///< for each count of ticks
    std::vector<Label> arrivals_;              ///< [ticks][slot]
    std::vector<Label> departures_;            ///< for each slot, at the count in hand
    std::vector<float> cheapest_departure_;    ///< for each block
    std::vector<End> ends_;
};

} // namespace ttp::bounds

#pragma once

#include "solver/bounds/labels.hpp"
#include "solver/bounds/ticks.hpp"

namespace ttp::bounds {

/// What a walk gains and pays at its stops, in the table's unit of time.
struct Rewards {
    double per_profit = 0;   ///< μ
    std::vector<double> fee; ///< λ, for each visit to a site
};

struct Walk {
    std::vector<int> visits; ///< to each site
    double profit = 0;
};

/// The cheapest walks from the start and back, for each final count of ticks. A walk is a tour that
/// may rob a site again, but not straight after the next one. Without a fixed start its ends are
/// free.
///
/// Sites are handled in blocks of neighbours and in single precision, so that the inner loop runs
/// on vector registers and distant blocks are skipped whole.
class WalkTable {
public:
    /// A leg costs its length × (f − `relief`) ÷ `unit`.
    WalkTable(const Sites& sites, const Ticks& ticks, const std::vector<int>& order, double relief,
              Time unit);

    /// Returns the work done, in about nanoseconds; unset if the run stops first.
    std::optional<double> fill(const Rewards& rewards, const Run& run);

    /// Legs plus fees less rewards; infinite if no walk ends on this count.
    double cost(int ticks) const { return ends_[ticks].cost; }
    /// The walk behind a finite cost.
    Walk walk(int ticks) const;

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

    void measure(const std::vector<Distance>& distances);
    void price_choices(const Rewards& rewards);
    Label leaving(int ticks, int slot) const;
    int arrive(int ticks, int block);
    void go_home(int ticks);
    int best_source(int ticks, int slot, int avoided) const;

    const Sites& sites_;
    const Ticks& ticks_;
    std::vector<int> site_in_; ///< for each slot
    int blocks_;
    int slots_;
    std::vector<float> pace_;        ///< for each count of ticks
    std::vector<Row> lengths_;       ///< [target block][source slot]
    std::vector<NearBlock> near_;    ///< [target block][rank]
    std::vector<float> home_length_; ///< for each slot

    std::vector<std::vector<Choice>> choices_; ///< for each slot
    std::vector<Choice> first_choices_;        ///< at the start, before leaving
    std::vector<Choice> last_choices_;         ///< at the start, on return
    std::vector<Choice> setting_out_;          ///< for each count of ticks
    std::vector<Label> arrivals_;              ///< [ticks][slot]
    std::vector<Label> departures_;            ///< for each slot, at the count in hand
    std::vector<float> cheapest_departure_;    ///< for each block
    std::vector<End> ends_;
};

} // namespace ttp::bounds

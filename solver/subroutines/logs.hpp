#pragma once

#include "solver/model/types.hpp"
#include "solver/subroutines/link.hpp"

#include <optional>
#include <vector>

/// What the subroutines did in one call, as plain data. Keeping a log never changes an answer.
namespace ttp::subroutines {

/// The most moments of a long process that a log keeps, besides its last.
inline constexpr std::size_t most_frames = 14;

/// Every how many of `count` moments one is kept.
constexpr std::size_t frame_stride(std::size_t count) {
    return count <= most_frames ? 1 : (count + most_frames - 1) / most_frames;
}

/// A look-up in the table of all subsets.
struct TableLog {
    struct Row {
        std::vector<int> members; ///< stops or items, in travel order
        Distance length = 0;
        std::int64_t value = 0; ///< the weight of a loop, or the profit of a path
    };

    std::size_t subsets = 0; ///< of what is still free, with the empty one
    /// The subsets that no shorter one matches in value, shortest first, without the empty one.
    std::vector<Row> records;
};

struct MoatLog {
    enum class Status : std::uint8_t { growing, spent, home };

    /// Just after an event: two clusters have joined, or one has spent its prizes.
    struct Frame {
        std::size_t events = 0; ///< so far
        Distance time = 0;      ///< how wide a moat that never stopped would be
        std::optional<Link> joined;
        int spent = 0;         ///< otherwise a site of the cluster that stopped
        std::size_t links = 0; ///< how much of the forest there is
        double total_width = 0;
        std::vector<Distance> radius; ///< by site, of all the moats around it
        std::vector<Status> status;
    };

    std::vector<Frame> frames;
    std::vector<Link> forest; ///< in the order of joining
};

/// Sites are numbered as in `sites`.
struct QuotaTourLog {
    /// A tree on the root, and the walk around it with shortcuts.
    struct Tree {
        std::vector<int> route;
        std::vector<int> parent; ///< by site; meaningful for those on the route
    };

    struct Attempt {
        double penalty = 0;
        Tree tree;
        Distance loop_length = 0;
        bool is_short_enough = false;
    };

    /// The way from a tree to a loop within the budget.
    struct Fitting {
        std::optional<std::size_t> attempt; ///< unset for the spanning tree, or for no tree at all
        std::vector<int> trimmed;           ///< shortened, and cut to the budget
        std::vector<int> loop;              ///< then filled up
    };

    std::vector<LocationId> sites; ///< the root, then the free stops within half the budget
    std::vector<Weight> weights;
    Tree spanning_tree;
    std::vector<Attempt> attempts; ///< none if the loop around the spanning tree fits
    Distance longest_walk = 0;     ///< that counts as short enough, since it will be shortened
    Fitting grown;                 ///< from the last tree that was short enough
    Fitting cut;                   ///< from the last that was too long, or else the spanning tree
    bool cut_won = false;
    /// The attempt whose moats are logged: the winner's, unless it has no tree with an edge.
    std::size_t watched = 0;
    MoatLog moats;
};

struct OrienteeringLog {
    /// A path of a growth, which has the first `items` that it packed.
    struct Stage {
        int items = 0;
        Distance length = 0;
        Profit profit = 0;
        Weight weight = 0;
    };

    struct Packed {
        int item = 0;
        int rank = 0; ///< how many were packed before it
    };

    struct Level {
        double penalty = 0;     ///< the profit that a unit of weight costs
        std::vector<int> items; ///< those that are dense enough, free or not
    };

    struct Growth {
        std::size_t level = 0;
        std::optional<LocationId> far_start;
        std::vector<Stage> stages;
        std::vector<Packed> packed; ///< in travel order
    };

    std::vector<Level> levels;
    std::vector<Growth> growths;
    /// For each path returned, the growth that it is a stage of; unset for an item alone.
    std::vector<std::optional<std::size_t>> sources;
};

/// Items are indices into those given, and every packing is in packing order.
struct DeadlineLog {
    enum class Ending {
        all_fit,        ///< so the greedy packing is best
        close_enough,   ///< the greedy packing is within the tolerance of the ceiling
        too_many_steps, ///< the greedy packing stays, with no promise
        table
    };

    /// After an item's turn in the greedy pass.
    struct Turn {
        std::size_t place = 0; ///< in `by_due`
        std::vector<int> bag;
        std::vector<int> evicted; ///< in this turn
    };

    /// After an item's turn in the table.
    struct Row {
        std::size_t place = 0;
        /// Those that no other beats, as weight and rounded profit; of many, an even sample.
        std::vector<std::pair<Weight, Profit>> bags;
        std::size_t bag_count = 0;
        std::vector<int> richest;
    };

    std::vector<int> by_due;
    std::vector<Turn> turns;
    std::vector<int> greedy; ///< the last turn's bag, or the best item alone if that is richer
    double ceiling = 0;      ///< of the linear relaxation; 0 if all fit
    Ending ending = Ending::all_fit;
    Profit unit = 1; ///< that the table's profits are rounded down to
    std::vector<Row> rows;
};

/// Sites are locations.
struct ChristofidesLog {
    std::vector<Link> tree;
    std::vector<int> odd;
    std::vector<Link> matching;
    std::vector<int> euler_walk; ///< closed
    std::vector<int> shortcut;   ///< from location 0, which is left out
};

} // namespace ttp::subroutines

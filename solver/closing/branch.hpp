#pragma once

#include "solver/closing/duals.hpp"
#include "solver/closing/enumeration.hpp"

#include <array>

namespace ttp::closing {

/// A node of the branch and bound: some of the paths, and what is known about them.
struct Branch {
    Region region;
    Duals duals;
    Time bound = 0;         ///< none of its paths is faster
    Time relaxed_bound = 0; ///< the same by the walks alone, under these duals
    double stride = 1;      ///< scales the steps, and shortens after an ascent that gained nothing
    /// None of its paths that beats the cutoff passes the target profit by more.
    double most_surplus = HUGE_VAL;

    /// Where recent walks disagreed the most, to split the branch there.
    int split_site = -1;
    int split_ticks = 0; ///< 0: on whether the site is visited at all
};

/// How hard a branch is worked on at one go.
struct Ascent {
    int steps = 0;
    double first_step = 0; ///< in gaps for each stop
    double last_step = 0;
    double enumeration_share = 0; ///< of the work of the steps
    bool looks_for_paths = false;
    double most_crowding =
        HUGE_VAL;                ///< labels at each moment, past which no neighbourhood is widened
    double most_work = HUGE_VAL; ///< for the steps, in about nanoseconds
};

/// Raises the bounds of branches. Each thread needs its own.
class Bounder {
public:
    Bounder(const Network& network, const Scale& scale);

    /// Tunes the duals, closes what cannot beat `cutoff`, and enumerates what there is room for.
    Enumeration raise(Branch& branch, const Ascent& ascent, Time cutoff, const Run& run);
    /// Only closes what cannot beat `cutoff` without any charges. Returns the work.
    double narrow_plainly(Region& region, Time cutoff, const Run& run);

private:
    class Disagreement;

    const Network& network_;
    const Scale& scale_;
    NgTable forwards_;
    NgTable backwards_;
    ExitFinder exit_finder_;
};

/// Two branches that together hold all the paths of one. Its split site must be set.
std::array<Branch, 2> split(const Branch& branch);

} // namespace ttp::closing

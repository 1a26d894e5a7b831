#pragma once

#include "solver/model/model.hpp"
#include "solver/model/observer.hpp"
#include "solver/paper/trace.hpp"

/// Runs of the paper's algorithms that its proofs speak of, but that a sweep may skip or not keep.
/// Each returns nothing if the observer, which may be null, stops it.
namespace ttp::paper {

struct Rerun {
    Trace trace;                     ///< of its one guess
    Time whole_time = 0;             ///< D with τ's share, which caps a single loop
    std::vector<ItemId> start_items; ///< S′
};

/// Algorithms 2 and 3 on the guess that the proof would choose if `rival` were the fastest tour for
/// the target: from its start, with the richest set of items there that is no heavier than what it
/// picks up first, and with the first D of the grid whose whole time is at least the rival's.
std::optional<Rerun> rerun_against(const Model& model, const Options& options,
                                   const Solution& rival, Profit target, Observer* observer);

/// Algorithm 1's tours for the offsets 0 ÷ count … (count − 1) ÷ count. The goal must be a wtsp.
std::vector<Solution> tours_of_offsets(const Model& model, const Goal& goal, const Options& options,
                                       LocationId start, std::size_t count, Observer* observer);

} // namespace ttp::paper

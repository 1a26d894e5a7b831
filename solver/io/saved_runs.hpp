#pragma once

#include "solver/io/document.hpp"

/// Keeps the runs of a document true of its instance.
namespace ttp::io {

/// Whether it has a bound or a guarantee.
bool has_proof(const Solution& solution);

/// The worst that can be said of a run's solutions.
enum class RunState {
    confirmed, ///< their figures are the evaluator's
    retimed,   ///< some had other figures, or a proof for a goal that they miss
    invalid    ///< some break a rule, and keep only their tour and items
};

/// Gives the solutions the evaluator's figures. Bounds, guarantees and subtours stay only if they
/// are `trusted` and every figure is confirmed.
RunState judge_again(SavedRun& run, const std::shared_ptr<const Instance>& instance, bool trusted);

/// The same for every run. Returns a note on each that has become invalid, or has lost a trusted
/// proof.
std::vector<std::string> judge_runs(Document& document, bool trusted);

} // namespace ttp::io

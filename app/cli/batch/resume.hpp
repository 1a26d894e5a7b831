#pragma once

#include "app/cli/batch/experiment.hpp"
#include "app/cli/batch/journal.hpp"

namespace ttp {
namespace cli {

/// The finished runs that --redo has made again.
enum class Redo {
    errors,  ///< those that failed
    changed, ///< those whose file has changed since
    unkept   ///< those that have no solution file
};

struct Remaining {
    std::vector<BatchRun> runs;
    /// For each file, the checksum that further rows must have. Empty if it has no rows yet.
    std::vector<std::string> checksums;
    std::vector<std::string> notes;
};

/// Finds the runs that the journal lacks, and takes from it the rows that are to be made again.
/// Throws Error, and changes nothing, if it holds answers for other flags or other files.
Remaining resume(const Experiment& experiment, Journal& journal, const std::vector<Redo>& redo,
                 bool keeps_solutions);

} // namespace cli

template <>
struct Names<cli::Redo> {
    static constexpr std::array all{"errors", "changed", "unkept"};
};

} // namespace ttp

#pragma once

#include "app/cli/batch/known_values.hpp"
#include "app/cli/batch/run_row.hpp"

namespace ttp::cli {

/// Of the runs that have an answer.
struct Scores {
    double best = 0;
    double mean = 0;
    double worst = 0;
    std::optional<double> spread; ///< the sample standard deviation; unset for one run
    double seconds = 0;           ///< the mean
};

/// Gaps are shares of the known value, and positive where the runs are worse. Against a known value
/// of 0, only a gap of 0 can be given.
struct Comparison {
    double known = 0;
    std::optional<double> best_gap;
    std::optional<double> mean_gap;
    std::size_t reached = 0; ///< runs that are at least as good, to the known value's rounding
};

/// All seeds of one method on one file.
struct Series {
    std::string file;
    std::string method;
    std::size_t runs = 0;
    std::size_t errors = 0;
    std::size_t optimal = 0;
    std::size_t short_of_target = 0; ///< of these the time says little, so none is compared
    std::string error;               ///< the first
    std::optional<Scores> scores;
    std::optional<Comparison> comparison;
};

struct Summary {
    ProblemKind problem = ProblemKind::classic;
    std::vector<Series> series; ///< in the order of the rows
    std::vector<std::string> notes;
};

/// The rows must share their settings.
Summary summarise(const std::vector<RunRow>& rows, ProblemKind problem, const KnownValues& known);

std::string summary_table(const Summary& summary);
/// `missing` counts the runs that were asked for and are not made, if that is known.
std::string summary_json(const Summary& summary, std::optional<std::size_t> missing = {});

} // namespace ttp::cli

#pragma once

#include "app/cli/batch/run_row.hpp"

#include <map>

namespace ttp::cli {

/// Estimates the time that the remaining runs need. A run is expected to last as long as the other
/// seeds on its file did; without any, as its method's other runs; and else as all runs.
class Forecast {
public:
    explicit Forecast(std::optional<double> time_limit) : time_limit_(time_limit) {}

    void expect(const RunKey& run);
    /// Takes a finished run into account, which may be an expected one.
    void learn(const RunRow& row, bool was_expected);

    /// "about 3 min left". Empty if nothing is known or left.
    std::string text() const;

private:
    struct Tally {
        double seconds = 0;
        double finished = 0;
        double expected = 0;
    };

    std::optional<double> time_limit_;
    std::map<std::string, std::map<std::string, Tally>> open_; ///< by method and file
    std::map<std::string, Tally> methods_;                     ///< of the runs with an answer
    Tally all_;
};

} // namespace ttp::cli

#pragma once

#include "app/cli/command.hpp"

#include <map>

namespace ttp::cli {

/// The times and profits that a front's hypervolume is a share of.
struct ScoringBox {
    double ideal_time = 0;
    double nadir_time = 0;
    double ideal_profit = 0;

    /// Its three numbers.
    std::string text() const;
};

struct KnownValue {
    double value = 0;
    double rounding = 0; ///< half of its last printed digit
    std::optional<ScoringBox> box;
};

/// What runs are compared by: "time", "profit", "objective" or "hypervolume".
const char* score_name(ProblemKind problem);
/// Whether the problem's score is a time, so that less is better.
bool minimises(ProblemKind problem);

/// The table that --known names: the best known score of each instance.
class KnownValues {
public:
    /// Empty without the flag. Throws Error for a table that cannot be read.
    KnownValues(const Arguments& arguments, ProblemKind problem);

    bool given() const { return given_; }
    /// What was assumed in reading it.
    const std::vector<std::string>& notes() const { return notes_; }
    /// By the path, else the file's name, else that name without its extensions. Null if none fits.
    const KnownValue* find(const std::string& path) const;

private:
    bool given_;
    std::map<std::string, KnownValue> values_;
    std::vector<std::string> notes_;
};

/// Adds --known and --known-column.
std::vector<Flag> with_known_flags(std::vector<Flag> flags);

} // namespace ttp::cli

#pragma once

#include "app/studio/document/change.hpp"
#include "solver/io/document.hpp"

namespace ttp::studio {

/// The small settings of an instance that decide what a tour may do and what it costs.
struct Rules {
    SlowdownSpec slowdown;
    std::optional<Weight> capacity;
    Visit visit = Visit::collected;
    std::optional<LocationId> start = 0;
    StartItems start_items = StartItems::last;
    std::optional<LocationId> end;

    bool operator==(const Rules&) const = default;
};

/// A run that the user keeps. Its ids follow edits, but its figures, bounds and guarantees hold
/// only while the document is at `revision`.
struct KeptRun {
    std::shared_ptr<const io::SavedRun> run;
    Revision revision = 0;
};

/// All that a document holds. A copy is cheap and may be read on another thread.
struct Contents {
    std::shared_ptr<const Instance> instance;
    Goal goal;
    Options options;
    std::string notes;
    std::vector<KeptRun> runs;
    /// The user's own tour, led to its end but perhaps unfinished or invalid. Only tour and items
    /// are set.
    std::optional<Solution> attempt;
    std::optional<io::Exercise> exercise;
    Revision revision = 0;
};

/// The contents as a file holds them. Runs kept before an edit are judged again, and lose their
/// bounds. Takes linear time.
io::Document to_file(const Contents& contents);

} // namespace ttp::studio

#pragma once

#include "solver/paper/paper.hpp"
#include "solver/paper/trace.hpp"

#include <map>

namespace ttp::paper {

/// A guess's place in its sweep.
struct GuessId {
    std::size_t start = 0;
    std::size_t start_set = 0;
    std::size_t number = 0;

    auto operator<=>(const GuessId&) const = default;
};

/// Gathers the tours of all guesses and reports the best. Thread-safe, and what it keeps does not
/// depend on the order in which they arrive.
class GuessArchive {
public:
    GuessArchive(const Request& request, const Run& run) : request_(request), run_(run) {}

    /// The tour that a guess chose, and the one that it passed over.
    void add(const GuessId& id, const Guess& guess, Solution chosen,
             std::optional<Solution> other = {});
    /// Counts a share of the whole sweep as done.
    void advance(double share);

    /// The solutions are empty if no guess has answered the request.
    Answer answer() const;
    /// Lists the guesses in the trace and returns the id of each. There must be an answer.
    std::vector<GuessId> list_guesses(const Answer& answer, Trace& trace) const;

private:
    struct Entry {
        GuessId id;
        Solution tour;

        bool beats(const Entry& other) const;
    };

    bool add_to_pool(Entry entry);
    std::vector<Solution> pooled_tours() const;
    std::vector<Solution> best_so_far() const;
    GuessId maker_of(const Solution& solution) const;

    const Request& request_;
    const Run& run_;
    std::mutex mutex_;
    std::vector<Entry> pool_;       ///< ascending in time and in profit
    std::optional<Entry> cheapest_; ///< for cttp: of the chosen tours with enough profit
    std::map<GuessId, Guess> guesses_;
    double progress_ = 0;
    double next_report_ = 0; ///< in seconds
};

} // namespace ttp::paper

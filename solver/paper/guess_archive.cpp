#include "solver/paper/guess_archive.hpp"

#include "solver/model/front.hpp"

#include <set>

namespace ttp::paper {

bool GuessArchive::Entry::beats(const Entry& other) const {
    return std::tuple(tour.time, -tour.profit, id) <
           std::tuple(other.tour.time, -other.tour.profit, other.id);
}

void GuessArchive::add(const GuessId& id, const Guess& guess, Solution chosen,
                       std::optional<Solution> other) {
    const std::scoped_lock lock(mutex_);
    if (request_.options.keep_trace)
        guesses_[id] = guess;
    Entry entry{id, std::move(chosen)};

    // Departure: the paper leaves open which D is the right one. The fastest tour that has enough
    // profit is at least as good as that guess's, which the most profitable tour need not be.
    const bool is_cttp = request_.kind == ProblemKind::cttp;
    const bool is_cheapest = is_cttp && guess.outcome != GuessOutcome::too_little_profit &&
                             (!cheapest_ || entry.beats(*cheapest_));
    if (is_cheapest)
        cheapest_ = entry;
    bool is_pooled = add_to_pool(std::move(entry));
    if (other)
        is_pooled |= add_to_pool({id, std::move(*other)});

    if (is_cheapest || (!is_cttp && is_pooled && run_.seconds_elapsed() >= next_report_)) {
        constexpr double pause = 0.2; // a front is costly to copy
        run_.report(best_so_far());
        if (request_.kind != ProblemKind::wtsp)
            next_report_ = run_.seconds_elapsed() + pause;
    }
}

void GuessArchive::advance(double share) {
    const std::scoped_lock lock(mutex_);
    const double percent_before = std::floor(100 * progress_);
    progress_ = std::min(1.0, progress_ + share);
    if (std::floor(100 * progress_) > percent_before)
        run_.report_progress("Trying the paper's guesses", progress_);
}

bool GuessArchive::add_to_pool(Entry entry) {
    const auto place =
        std::ranges::partition_point(pool_, [&](const Entry& old) { return old.beats(entry); });
    if (place != pool_.begin() && std::prev(place)->tour.profit >= entry.tour.profit)
        return false;
    const auto richer = std::find_if(
        place, pool_.end(), [&](const Entry& old) { return old.tour.profit > entry.tour.profit; });
    pool_.insert(pool_.erase(place, richer), std::move(entry));
    return true;
}

std::vector<Solution> GuessArchive::pooled_tours() const {
    std::vector<Solution> tours;
    tours.reserve(pool_.size());
    for (const Entry& entry : pool_)
        tours.push_back(entry.tour);
    return tours;
}

std::vector<Solution> GuessArchive::best_so_far() const {
    if (request_.kind == ProblemKind::cttp)
        return cheapest_ ? std::vector{cheapest_->tour} : std::vector<Solution>();
    if (request_.kind == ProblemKind::budget) {
        const auto too_slow = std::ranges::partition_point(pool_, [&](const Entry& entry) {
            return request_.allows(entry.tour.profit, entry.tour.time);
        });
        return too_slow == pool_.begin() ? std::vector<Solution>()
                                         : std::vector{std::prev(too_slow)->tour};
    }
    if (request_.kind != ProblemKind::classic || pool_.empty())
        return front_of(pooled_tours(), request_.options.max_points);
    const double rent = request_.model.instance().rent;
    return {std::ranges::max_element(pool_, {}, [rent](const Entry& entry) {
                return objective(entry.tour, rent);
            })->tour};
}

Answer GuessArchive::answer() const {
    Answer answer{.solutions = best_so_far()};
    for (const auto& [id, tour] : pool_)
        answer.pool.push_back(
            {tour.tour, tour.items, tour.profit, tour.weight, tour.distance, tour.time});
    answer.pool = front_of(std::move(answer.pool));
    return answer;
}

GuessId GuessArchive::maker_of(const Solution& solution) const {
    if (cheapest_)
        return cheapest_->id;
    return std::ranges::lower_bound(pool_, solution.profit, {},
                                    [](const Entry& entry) { return entry.tour.profit; })
        ->id;
}

std::vector<GuessId> GuessArchive::list_guesses(const Answer& answer, Trace& trace) const {
    std::set<GuessId> winners;
    for (const Solution& solution : answer.solutions)
        winners.insert(maker_of(solution));

    std::vector<GuessId> listed;
    const std::size_t stride = (guesses_.size() - 1) / Trace::most_guesses + 1;
    for (const auto& [id, guess] : guesses_)
        if (trace.guesses_tried++ % stride == 0 || winners.contains(id)) {
            listed.push_back(id);
            trace.guesses.push_back(guess);
            if (winners.contains(id))
                trace.guesses.back().outcome = GuessOutcome::won;
        }
    for (const Solution& solution : answer.solutions)
        trace.guess_of_solution.push_back(std::ranges::lower_bound(listed, maker_of(solution)) -
                                          listed.begin());
    trace.winner = trace.guess_of_solution.back();
    return listed;
}

} // namespace ttp::paper

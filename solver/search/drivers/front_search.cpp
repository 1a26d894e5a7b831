#include "solver/search/drivers/context.hpp"
#include "solver/search/drivers/restarts.hpp"

#include <array>
#include <climits>

namespace ttp::search {
namespace {

constexpr struct FrontTuning {
    // Seeding. The ladder spans the front around the usual worth of profit, from the middle out.
    double ladder_ratio = 4;
    std::array<int, 8> ladder_powers{0, 1, -1, 2, -2, 3, -3, 5};
    double seeding_parts = 5;       ///< filling gaps gets one of this many parts of the time left
    std::size_t first_gaps = 4;     ///< doubled with each pass
    std::size_t most_seeds = 1'000; ///< further points come cheaper from their neighbours

    // The archive holds spare points, as one of them may enter the answer later.
    double archive_bytes = 2e8;
    double most_spare_entries = 2'000;
    std::size_t entries_for_each_point = 3;
    std::size_t most_points = 100'000;
    double richest_bonus = 0.05; ///< it has no area of its own, but sets where the others' ends

    // A task. Chance varies its objective, so that the same point does not get the same try.
    double richest_keeps_items_chance = 0.7; ///< repacking it mostly loses the largest profit
    double stiff_chance = 0.4;
    double stiffness = 0.3;
    double value_jitter = 0.2;   ///< the logarithm of the largest factor on the worth of profit
    double restart_chance = 0.4; ///< at first; it falls to 0, as a late restart cannot catch up
    double hottest_start = 1;    ///< in average legs
    double spread_jitter = 0.1;
    int most_misses = 3; ///< neighbours in a row that a tour fails to improve before it gives up

    // The seconds of a round. Long tasks anneal deeper, but every point needs several.
    double rounds = 300;
    double least_seconds_per_location = 1e-5;
    double most_seconds_per_location = 1e-3;
    double most_seconds_when_tiny = 0.002;
} front_tuning;

/// Improves the points that the answer would consist of, each for the trade-off at which it adds
/// most area, and lets the tour of each improved point try the trade-offs of its neighbours.
class FrontSearch {
public:
    explicit FrontSearch(const Context& context) : context_(context), data_(context.data) {}

    void seed(const Route& route);
    void improve();

private:
    /// A point of the answer.
    struct Subproblem {
        Profit profit;
        double profit_value;
        double weight; ///< its share of the effort
    };

    void pack(const Tours& tours, std::span<const double> profit_values) const;
    std::vector<double> gap_values(std::size_t count) const;
    void choose_subproblems();
    std::size_t draw_subproblem(double ticket) const;
    void work_on(std::size_t subproblem, Archive& found, Effort& effort, Random& random) const;
    void spread(std::size_t subproblem, Task& task, Repacker& repacker) const;

    const Context& context_;
    const ProblemData& data_;
    std::vector<Subproblem> subproblems_;
};

void FrontSearch::pack(const Tours& tours, std::span<const double> profit_values) const {
    const Schedule& schedule = context_.schedule;
    for (std::size_t next = 0; next < profit_values.size() && !schedule.run().should_stop();
         next += schedule.workers()) {
        context_.round(0, [&](std::size_t worker, Archive& found, Effort& effort, Random& random) {
            if (next + worker >= profit_values.size())
                return;
            const Objective objective{profit_values[next + worker]};
            Task task{best_start(data_, tours, objective, {}, effort), found, effort, random};
            found.offer(task.state);
            if (data_.chooses_stops)
                Repacker(task).settle(std::vector(task.state.route.order));
        });
        context_.report("Packing short tours");
    }
}

/// The trade-offs across the widest gaps of the archive.
std::vector<double> FrontSearch::gap_values(std::size_t count) const {
    const auto& entries = context_.archive.entries();
    std::vector<std::pair<double, double>> gaps;
    for (std::size_t index = 1; index < entries.size(); ++index) {
        const Time width = entries[index].time - entries[index - 1].time;
        const auto height = static_cast<double>(entries[index].profit - entries[index - 1].profit);
        gaps.emplace_back(-width * height, data_.within_reason(width / height));
    }
    std::ranges::sort(gaps);
    std::vector<double> values(std::min(count, gaps.size()));
    for (std::size_t index = 0; index < values.size(); ++index)
        values[index] = gaps[index].second;
    return values;
}

void FrontSearch::seed(const Route& route) {
    Schedule& schedule = context_.schedule;
    const Tours tours = tours_along(data_, route, schedule.random());
    std::vector<double> ladder;
    ladder.reserve(front_tuning.ladder_powers.size());
    for (const int power : front_tuning.ladder_powers)
        ladder.push_back(data_.usual_profit_value() * std::pow(front_tuning.ladder_ratio, power));
    pack(tours, ladder);
    const double until =
        (1 + (front_tuning.seeding_parts - 1) * schedule.progress()) / front_tuning.seeding_parts;
    const std::size_t wanted = std::min(context_.max_points, front_tuning.most_seeds);
    for (std::size_t count = front_tuning.first_gaps;
         count < 2 * wanted && schedule.progress() < until; count *= 2)
        pack(tours, gap_values(count));
}

void FrontSearch::choose_subproblems() {
    const double bytes_each = double{sizeof(LocationId)} * data_.model.location_count() +
                              data_.model.item_count() / double{CHAR_BIT};
    const auto affordable = static_cast<std::size_t>(
        std::min(front_tuning.archive_bytes / bytes_each, front_tuning.most_spare_entries));
    const std::size_t count = std::min(context_.max_points, front_tuning.most_points);
    context_.archive.thin(std::max(affordable, front_tuning.entries_for_each_point * count), count);

    const auto& entries = context_.archive.entries();
    const auto chosen = context_.archive.best(count);
    subproblems_.clear();
    for (std::size_t index = 0; index < chosen.size(); ++index) {
        const auto& entry = entries[chosen[index]];
        const auto height =
            static_cast<double>(entry.profit - (index > 0 ? entries[chosen[index - 1]].profit : 0));
        const Time width =
            index + 1 < chosen.size() ? entries[chosen[index + 1]].time - entry.time : HUGE_VAL;
        const double share = height / std::max(1.0, static_cast<double>(entries.back().profit));
        subproblems_.push_back({entry.profit, data_.within_reason(width / std::max(height, 1.0)),
                                share + 1.0 / static_cast<double>(chosen.size())});
    }
    if (subproblems_.front().profit == 0 && subproblems_.size() > 1)
        subproblems_.front().profit_value = subproblems_[1].profit_value / 2;
    subproblems_.back().weight += front_tuning.richest_bonus;
}

std::size_t FrontSearch::draw_subproblem(double ticket) const {
    double total = 0;
    for (const Subproblem& subproblem : subproblems_)
        total += subproblem.weight;
    std::size_t index = 0;
    for (ticket *= total; index + 1 < subproblems_.size() && ticket >= subproblems_[index].weight;
         ++index)
        ticket -= subproblems_[index].weight;
    return index;
}

void FrontSearch::spread(std::size_t subproblem, Task& task, Repacker& repacker) const {
    const State centre = task.state;
    for (const int direction : {1, -1}) {
        task.state = centre;
        int misses = 0;
        for (auto index = static_cast<int>(subproblem) + std::min(direction, 0);
             index >= 0 && index + 1 < subproblems_.size() && misses < front_tuning.most_misses &&
             !task.effort.stopped();
             index += direction) {
            const double jitter =
                std::exp(front_tuning.spread_jitter * (2 * task.random.uniform() - 1));
            const Objective objective{subproblems_[index].profit_value * jitter,
                                      subproblems_[index].profit};
            repacker.repack(objective, true);
            const auto& entries = context_.archive.entries();
            const auto rival = std::ranges::lower_bound(entries, subproblems_[index].profit, {},
                                                        &Archive::Entry::profit);
            misses = objective.cost(task.state) < objective.cost(rival->profit, rival->time)
                         ? 0
                         : misses + 1;
        }
    }
}

void FrontSearch::work_on(std::size_t subproblem, Archive& found, Effort& effort,
                          Random& random) const {
    const auto& entries = context_.archive.entries();
    const auto entry = std::ranges::lower_bound(entries, subproblems_[subproblem].profit, {},
                                                &Archive::Entry::profit);
    Task task{entry->state(data_), found, effort, random};
    Repacker repacker(task);
    const bool richest = subproblem + 1 == subproblems_.size();
    const bool is_long = task.state.legs() >= long_tour;
    Objective objective{subproblems_[subproblem].profit_value, entry->profit};
    if (richest)
        objective = {objective.profit_value, objective.target, Objective::rigid,
                     is_long || random.chance(front_tuning.richest_keeps_items_chance)};
    else if (!is_long && random.chance(front_tuning.stiff_chance))
        objective.stiffness = front_tuning.stiffness;
    else if (!is_long)
        objective.profit_value *= std::exp(front_tuning.value_jitter * (2 * random.uniform() - 1));

    const double heat = is_long ? 0.0 : front_tuning.hottest_start * random.uniform();
    if (!context_.has_long_tours() &&
        random.chance(front_tuning.restart_chance * (1 - context_.schedule.progress()))) {
        objective.keeps_items = richest;
        start_afresh(task, objective, context_.schedule.run());
    }
    repacker.repack(objective, false);
    Annealer(task, repacker).anneal(objective, heat, 1);
    spread(subproblem, task, repacker);
}

void FrontSearch::improve() {
    Schedule& schedule = context_.schedule;
    const auto size = static_cast<double>(data_.locations.size());
    const double slice = std::clamp(schedule.worker_seconds() / front_tuning.rounds,
                                    size * front_tuning.least_seconds_per_location,
                                    std::max(size * front_tuning.most_seconds_per_location,
                                             front_tuning.most_seconds_when_tiny));
    double ticket = schedule.random().uniform();
    while (!schedule.over()) {
        choose_subproblems();
        constexpr double golden = 0.6180339887498949; // steps by it cover the front evenly
        ticket += golden;
        context_.round(slice,
                       [&](std::size_t worker, Archive& found, Effort& effort, Random& random) {
                           const double own = ticket + static_cast<double>(worker) /
                                                           static_cast<double>(schedule.workers());
                           work_on(draw_subproblem(own - std::floor(own)), found, effort, random);
                       });
        context_.report("Improving the front");
    }
}

} // namespace

void search_front(const Context& context, const Route& route) {
    FrontSearch search(context);
    search.seed(route);
    search.improve();
}

} // namespace ttp::search

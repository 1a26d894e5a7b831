#include "solver/search/drivers/context.hpp"
#include "solver/search/drivers/population.hpp"
#include "solver/search/drivers/restarts.hpp"

namespace ttp::search {
namespace {

constexpr struct SingleTuning {
    /// A worth of profit this many times the mean shows a target near the largest profit, where
    /// almost any repacking loses it.
    double tight_target = 1e4;
    double keeps_items_chance_if_tight = 0.7;
    double keeps_items_chance = 0.05;
    /// A soft target lets the search cross to other packings, and a rigid one polishes.
    std::array<double, 5> stiffnesses{0.1, 0.3, 1.0, 5.0, Objective::rigid};
    /// Under a budget, of seeking the least time for one more profit, which rewards every saving.
    double next_profit_chance = 0.5;
    double full_bag_value = 1e6; ///< times the usual worth of profit, which takes all that fits
    double restart_chance = 0.9; ///< at first, and half of it at the end
    double hottest_start = 1;    ///< in average legs

    // The seconds of a round. Short rounds bring a good answer soon; long ones anneal deeper.
    double first_seconds = 2e-4;
    double least_seconds_per_location = 1e-5;
    double growth = 1.3;
    double fewest_rounds = 20;
    double most_seconds = 0.001;
    double most_seconds_per_pair = 2e-5;
    // Lanes that share one tour must meet before their moves stop fitting together.
    double shared_seconds_per_location = 2e-5;
    double shared_seconds_per_location_with_target = 4e-5; ///< meeting the target again is dear
} single_tuning;

/// The search for all but a front. On short tours the workers anneal independently, from the
/// best state or afresh. On long ones they improve the same state and merge what they found.
class SingleSearch {
public:
    explicit SingleSearch(const Context& context);

    void seed(const Route& route);
    void cross_routes();
    void improve();

private:
    Objective draw_objective(const State& state, Random& random) const;
    /// For cttp and budget: the request itself.
    Objective rigid(double profit_value) const;
    double finish(Repacker& repacker, const Objective& objective) const;
    void anneal_apart(double seconds);
    void improve_together(double seconds);
    State best_state() const { return context_.archive.entries().front().state(data_); }

    const Context& context_;
    const ProblemData& data_;
    bool has_budget_;
    bool has_kink_;
    double profit_value_; ///< for cttp and budget, the trade-off at the kink as last measured
};

SingleSearch::SingleSearch(const Context& context)
    : context_(context), data_(context.data),
      has_budget_(context.request.kind == ProblemKind::budget),
      has_kink_(has_budget_ || context.request.kind == ProblemKind::cttp),
      profit_value_(data_.within_reason(context.request.kind == ProblemKind::classic
                                            ? 1 / std::max(data_.model.instance().rent, 1e-300)
                                            : data_.usual_profit_value())) {}

Objective SingleSearch::draw_objective(const State& state, Random& random) const {
    Objective objective{profit_value_, state.profit(), 0, !data_.packs};
    if (!has_kink_)
        return objective;
    const double mean_value = state.time() / std::max(static_cast<double>(state.profit()), 1.0);
    const bool tight = profit_value_ > single_tuning.tight_target *
                                           std::max(data_.usual_profit_value(), mean_value);
    objective = rigid(profit_value_);
    objective.stiffness = 0;
    if (has_budget_ && random.chance(single_tuning.next_profit_chance)) {
        ++objective.target;
        objective.deadline.reset();
    }
    objective.keeps_items = random.chance(tight ? single_tuning.keeps_items_chance_if_tight
                                                : single_tuning.keeps_items_chance);
    if (state.legs() < long_tour)
        objective.stiffness =
            single_tuning.stiffnesses[random.below(single_tuning.stiffnesses.size())];
    return objective;
}

Objective SingleSearch::rigid(double profit_value) const {
    if (!has_budget_)
        return {profit_value, context_.request.target_profit, Objective::rigid};
    return {profit_value, context_.archive.entries().front().profit, Objective::rigid, false,
            context_.request.max_time};
}

/// Packs the task's tour as well as possible for the request. Returns the trade-off there.
double SingleSearch::finish(Repacker& repacker, const Objective& objective) const {
    if (has_kink_)
        return repacker.meet(rigid(objective.profit_value));
    repacker.repack(objective, true);
    return objective.profit_value;
}

void SingleSearch::seed(const Route& route) {
    const auto tours = tours_along(data_, route, context_.schedule.random());
    const State best = best_state();
    const double first_guess = profit_value_;
    std::vector<std::pair<Time, double>> outcomes(tours.size(), {HUGE_VAL, first_guess});
    const std::size_t workers = context_.schedule.workers();
    context_.round(0, [&](std::size_t worker, Archive& found, Effort& effort, Random& random) {
        for (std::size_t index = worker; index < tours.size() && !effort.stopped();
             index += workers) {
            const auto tour = std::span(tours).subspan(index, 1);
            const Objective objective{first_guess, best.profit(), 0, !data_.packs};
            // A probe for a kink starts with a full bag, since stops are more easily dropped than
            // found.
            Task task{best_start(data_, tour,
                                 has_kink_ ? Objective{first_guess * single_tuning.full_bag_value}
                                           : objective,
                                 best.items(), effort),
                      found, effort, random};
            found.offer(task.state);
            if (task.state.profit() < context_.request.target_profit && index > 1)
                continue;
            Repacker repacker(task);
            const double value = finish(repacker, objective);
            outcomes[index] = {rigid(first_guess).cost(task.state), value};
        }
    });
    profit_value_ = std::ranges::min(outcomes).second;
    context_.report("Packing short tours");
}

void SingleSearch::cross_routes() {
    const State founder = best_state();
    const Objective objective{profit_value_, founder.profit(), 0, !data_.packs};
    Effort effort = context_.schedule.unlimited();
    Task task{evolve(context_, objective, founder), context_.archive, effort,
              context_.schedule.random()};
    Repacker repacker(task);
    profit_value_ = finish(repacker, objective);
}

void SingleSearch::anneal_apart(double seconds) {
    double measured = profit_value_;
    context_.round(seconds, [&](std::size_t worker, Archive& found, Effort& effort,
                                Random& random) {
        Task task{best_state(), found, effort, random};
        Repacker repacker(task);
        const Objective objective = draw_objective(task.state, random);
        if (worker > 0 || context_.schedule.workers() == 1)
            if (!context_.has_long_tours() && random.chance(single_tuning.restart_chance *
                                                            (1 - context_.schedule.progress() / 2)))
                start_afresh(task, objective, context_.schedule.run());
        Annealer(task, repacker)
            .anneal(objective, single_tuning.hottest_start * random.uniform(), 1);
        const double value = finish(repacker, objective);
        if (worker == 0)
            measured = value;
    });
    profit_value_ = std::sqrt(profit_value_) * std::sqrt(measured);
}

void SingleSearch::improve_together(double seconds) {
    const State start = best_state();
    const Objective objective = draw_objective(start, context_.schedule.random());
    std::vector<State> states(context_.schedule.workers(), start);
    std::vector<Journal> journals(states.size());
    context_.round(seconds,
                   [&](std::size_t worker, Archive& found, Effort& effort, Random& random) {
                       Task task{start, found, effort, random};
                       Repacker repacker(task);
                       repacker.repack(objective, false);
                       Annealer(task, repacker).reshape(objective, &journals[worker]);
                       states[worker] = std::move(task.state);
                   });

    const auto leader = std::ranges::min_element(
        states, {}, [&](const State& state) { return objective.cost(state); });
    Effort effort = context_.schedule.unlimited();
    Task task{*leader, context_.archive, effort, context_.schedule.random()};
    Repacker repacker(task);
    Annealer annealer(task, repacker);
    for (std::size_t worker = 0; worker < states.size(); ++worker)
        if (&states[worker] != &*leader)
            annealer.adopt(objective, journals[worker]);
    profit_value_ = finish(repacker, objective);
}

void SingleSearch::improve() {
    Schedule& schedule = context_.schedule;
    const auto size = static_cast<double>(data_.locations.size());
    const double least = size * single_tuning.least_seconds_per_location;
    const double longest =
        std::clamp(schedule.worker_seconds() / single_tuning.fewest_rounds, least,
                   size * size * single_tuning.most_seconds_per_pair + single_tuning.most_seconds);
    const double longest_shared =
        size * (has_kink_ ? single_tuning.shared_seconds_per_location_with_target
                          : single_tuning.shared_seconds_per_location);
    for (double slice = least + single_tuning.first_seconds; !schedule.over();
         slice = std::min(longest, slice * single_tuning.growth)) {
        if (context_.archive.entries().front().tour->size() > long_tour)
            improve_together(std::min(slice, longest_shared));
        else
            anneal_apart(slice);
        context_.report("Improving the tour");
    }
}

} // namespace

void search_single(const Context& context, const Route& route) {
    SingleSearch search(context);
    search.seed(route);
    if (affords_population(context))
        search.cross_routes();
    search.improve();
}

} // namespace ttp::search

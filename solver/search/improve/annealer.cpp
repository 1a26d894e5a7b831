#include "solver/search/improve/annealer.hpp"

#include "solver/search/packing/shakes.hpp"

namespace ttp::search {
namespace {

constexpr struct AnnealerTuning {
    double final_temperature = 0.05; ///< of the first: by the end, little that is worse gets in
    /// In average legs: a kick may lose this much more, as repacking can win it back.
    double repacking_hope = 0.5;

    // Which shake. With a fixed start a turn can only reverse the tour, which seldom pays twice.
    double turns_for_each_leg = 0.1;
    double turn_chance_with_free_start = 0.15;
    double repack_after_turn_chance = 0.5; ///< either the old packing or a new one may suit it
    double region_chance = 0.7;            ///< if stops are chosen, which single changes do badly
    double grab_chance = 0.6;              ///< else shed, which a touch-up often simply undoes
    int touch_ups_for_region = 2;

    // Shares of the work. On a short tour, kicks have 1; on a long one, batches do.
    double shake_share = 0.7;
    double shake_share_when_choosing_stops = 2.5;
    double turn_share = 0.02; ///< with the items fixed, turning is the only shake
    double batch_share = 0.7;
    double batch_share_when_choosing_stops = 0.2; ///< a batch cannot change the stops
    int fewest_legs_for_batches = 40;             ///< below this, one move upsets the frozen prices
    double share_beside_batches = 0.1; ///< on a long tour, of steps that reach what no batch can
    double reordering_share = 1.6;
    double reordering_share_in_annealing = 1.2;
    double head_start = 1e-9; ///< seconds, drawn for each kind, so that short calls vary their step

    double step_work = 150;
    WorkCost shake_work{200, 12};   ///< by legs
    WorkCost region_work{500, 100}; ///< by locations
    WorkCost copy_work{0, 2};       ///< by locations
} annealer_tuning;

enum StepKind { kick_step, shake_step, batch_step, reordering_step };
using StepShares = std::array<double, 4>;

StepShares shares_for(const State& state, const Objective& objective, bool reshapes) {
    const bool chooses_stops = state.data().chooses_stops;
    if (state.legs() >= long_tour || reshapes) {
        const bool shakes_help = !state.data().model.start() || chooses_stops;
        return {objective.keeps_items ? annealer_tuning.share_beside_batches : 0,
                shakes_help ? annealer_tuning.share_beside_batches : 0, 1,
                reshapes ? annealer_tuning.reordering_share
                         : annealer_tuning.reordering_share_in_annealing};
    }
    const double batches = state.legs() < annealer_tuning.fewest_legs_for_batches ? 0 : 1;
    if (objective.keeps_items)
        return {1, annealer_tuning.turn_share, batches * annealer_tuning.batch_share, 0};
    if (chooses_stops)
        return {1, annealer_tuning.shake_share_when_choosing_stops,
                batches * annealer_tuning.batch_share_when_choosing_stops, 0};
    return {1, annealer_tuning.shake_share, batches * annealer_tuning.batch_share, 0};
}

/// The kind of step that is furthest behind its share of the work.
StepKind most_neglected(const StepShares& shares, const StepShares& spent) {
    StepKind step = batch_step;
    for (const StepKind other : {reordering_step, kick_step, shake_step})
        if (shares[other] > 0 && spent[other] * shares[step] <= spent[step] * shares[other])
            step = other;
    return step;
}

} // namespace

Annealer::Annealer(Task& task, Repacker& repacker)
    : task_(task), repacker_(repacker), batch_(task) {}

bool Annealer::kick_tour(const Objective& objective, double threshold) {
    auto& search = repacker_.tour_search();
    const double hope = objective.keeps_items ? 0
                                              : annealer_tuning.repacking_hope *
                                                    task_.state.time() / task_.state.legs();
    const auto change = search.kick(task_.random);
    if (!change || *change > threshold + hope)
        return false;
    search.commit();
    repacker_.touch_up(objective);
    return true;
}

bool Annealer::shake(const Objective& objective) {
    State& state = task_.state;
    Random& random = task_.random;
    touched_.clear();
    const double turning = state.data().model.start()
                               ? annealer_tuning.turns_for_each_leg / state.legs()
                               : annealer_tuning.turn_chance_with_free_start;
    if (objective.keeps_items || random.chance(turning)) {
        turn_tour(state, random, touched_);
        if (state.legs() < long_tour && state.data().model.start())
            touched_ = state.route.order;
        if (random.chance(annealer_tuning.repack_after_turn_chance))
            repacker_.repack(objective, false);
    } else if (state.data().chooses_stops && random.chance(annealer_tuning.region_chance)) {
        rebuild_region(state, objective, random, touched_);
        task_.effort.spend(annealer_tuning.region_work(state.data().locations.size()));
        repacker_.settle(std::exchange(touched_, {}));
        for (int round = 0; round < annealer_tuning.touch_ups_for_region; ++round)
            repacker_.touch_up(objective);
    } else if (random.chance(annealer_tuning.grab_chance)) {
        grab_items(state, objective, random, touched_);
    } else {
        shed_items(state, random, touched_);
    }
    task_.effort.spend(annealer_tuning.shake_work(state.legs()));
    repacker_.settle(touched_);
    repacker_.touch_up(objective);
    return true;
}

bool Annealer::reorder(const Objective& objective, double threshold, Journal* journal) {
    if (!batch_.reorder(objective, threshold, journal))
        return false;
    repacker_.repack(objective, false);
    return true;
}

bool Annealer::run_batch(const Objective& objective, double threshold, Journal* journal) {
    const double before = objective.cost(task_.state);
    const auto predicted = batch_.run(objective, threshold, journal);
    if (!predicted)
        return false;
    repacker_.repack(objective, false);
    if (*predicted > 0)
        batch_.learn(*predicted, before - objective.cost(task_.state));
    return true;
}

void Annealer::anneal(const Objective& objective, double heat, double until, Journal* journal) {
    take_steps(objective, heat, until, journal, false);
}

void Annealer::reshape(const Objective& objective, Journal* journal) {
    take_steps(objective, 0, 1, journal, true);
}

void Annealer::take_steps(const Objective& objective, double heat, double until, Journal* journal,
                          bool reshapes) {
    State& state = task_.state;
    Effort& effort = task_.effort;
    State accepted = state;
    State best = state;
    const double from = effort.fraction_used();
    StepShares spent{};
    if (reshapes || state.legs() >= long_tour)
        for (double& seconds : spent)
            seconds = -annealer_tuning.head_start * std::log(1 - task_.random.uniform());
    while (!effort.used_up() && effort.fraction_used() < until) {
        const StepKind step = most_neglected(shares_for(state, objective, reshapes), spent);

        const double cooled = (effort.fraction_used() - from) / (until - from);
        const double temperature = heat * std::pow(annealer_tuning.final_temperature, cooled) *
                                   state.time() / state.legs();
        const double threshold = -temperature * std::log(1 - task_.random.uniform());
        const double before = effort.seconds_spent();
        const std::size_t recorded = journal ? journal->size() : 0;
        effort.spend(annealer_tuning.step_work);
        if (step == kick_step    ? kick_tour(objective, threshold)
            : step == shake_step ? shake(objective)
            : step == batch_step ? run_batch(objective, threshold, journal)
                                 : reorder(objective, threshold, journal)) {
            task_.archive.offer(state);
            if (objective.cost(state) < objective.cost(best))
                best = state;
            if (objective.cost(state) <= objective.cost(accepted) + threshold) {
                accepted = state;
            } else {
                state = accepted;
                if (journal)
                    journal->resize(recorded);
            }
            effort.spend(annealer_tuning.copy_work(state.data().model.location_count()));
        }
        spent[step] += effort.seconds_spent() - before;
    }
    state = std::move(best);
}

void Annealer::adopt(const Objective& objective, const Journal& journal) {
    State before = task_.state;
    if (!journal.empty() && batch_.replay(objective, journal))
        keep_if_better(objective, std::move(before));
}

void Annealer::cross(const Objective& objective, const Route& mate) {
    State before = task_.state;
    if (batch_.cross(objective, mate))
        keep_if_better(objective, std::move(before));
}

void Annealer::keep_if_better(const Objective& objective, State before) {
    repacker_.repack(objective, false);
    task_.archive.offer(task_.state);
    if (objective.cost(before) < objective.cost(task_.state))
        task_.state = std::move(before);
}

} // namespace ttp::search

#include "solver/search/improve/priced_batch.hpp"

#include "solver/search/moves/contacts.hpp"
#include "solver/search/moves/edge_assembly.hpp"

namespace ttp::search {
namespace {

constexpr struct BatchTuning {
    // The trust region: how much a batch may gain, in average legs, before prices are renewed.
    double first_trust_per_leg = 0.002;
    double least_trust = 0.01;
    double most_trust_per_leg = 0.02;
    double good_prediction = 0.7; ///< real ÷ predicted gain, above which the region grows
    double poor_prediction = 0.3; ///< and below which it shrinks
    double growth = 1.5;
    double shrinkage = 0.5;

    double work_per_repricing = 100; ///< a batch ends by then, having paid for its prices
    double coarseness = 100;         ///< prices are estimates, so tiny gains are not believed
    double least_kick_gain = 1e-6;   ///< of the trust region
    int stops_per_sweep = 12;

    // Sweeps or kicks, whichever has lately gained more for its work.
    double exploring_chance = 0.1; ///< of tossing a coin instead, so that both stay measured
    double memory = 0.99;
    double turn_work = 100;

    // Reordering: many new orders are priced, and the best of each lot is mended by a descent.
    double draws_per_leg = 3;
    double most_draws = 2e4;
    int lots = 48;
    double plenty = 1;          ///< in average legs; after such a gain the draws end soon
    int parts_after_plenty = 8; ///< as many again are drawn, and one of this many parts of all
    double draw_work = 100;
    WorkCost pricing_work{100, 40};        ///< by pieces, both ways round
    double least_rearranging_gain = 0.001; ///< in average legs

    // Crossover: the best child of each brood is taken.
    int legs_per_brood = 500;
    int children = 15;
} batch_tuning;

} // namespace

PricedBatch::PricedBatch(Task& task)
    : task_(task), judge_(task.state),
      search_(task.state.data(), task.state.route, judge_, task.effort),
      trust_(batch_tuning.first_trust_per_leg * task.state.legs()) {}

double PricedBatch::begin(const Objective& objective) {
    const State& state = task_.state;
    const double work = judge_.reprice(
        objective.keeps_items ? std::nullopt : std::optional(objective.profit_value));
    task_.effort.spend(work);
    search_.calibrate(state.distance() / state.legs(),
                      batch_tuning.coarseness * state.time() / state.legs());
    search_.record_in(nullptr);
    return work * 1e-9;
}

double PricedBatch::sweep(double enough) {
    const Route& route = task_.state.route;
    const int first = task_.random.below(route.legs());
    for (int step = 0; step < batch_tuning.stops_per_sweep; ++step)
        search_.wake(route.order[(first + step) % route.legs()]);
    return search_.settle(enough);
}

std::optional<double> PricedBatch::run(const Objective& objective, double threshold,
                                       Journal* journal) {
    Effort& effort = task_.effort;
    const double enough = trust_ * task_.state.time() / task_.state.legs();
    const double until =
        effort.seconds_spent() + batch_tuning.work_per_repricing * begin(objective);
    search_.record_in(journal);
    std::optional<double> gain;
    do {
        const double before = effort.seconds_spent();
        const bool sweeps = task_.random.chance(batch_tuning.exploring_chance)
                                ? task_.random.chance(0.5)
                                : sweeps_.rate() > kicks_.rate();
        std::optional<double> gained; // a kick can change the tour and gain nothing
        if (sweeps) {
            if (const double swept = sweep(enough - gain.value_or(0)); swept > 0)
                gained = swept;
        } else if (const auto change = search_.kick(task_.random);
                   change &&
                   *change < (gain ? 0 : threshold) - batch_tuning.least_kick_gain * enough) {
            search_.commit();
            gained = -*change;
        }
        if (gained)
            gain = gain.value_or(0) + *gained;
        effort.spend(batch_tuning.turn_work);
        Yield& yield = sweeps ? sweeps_ : kicks_;
        yield = {batch_tuning.memory * yield.gain + std::max(0.0, gained.value_or(0)),
                 batch_tuning.memory * yield.work + effort.seconds_spent() - before};
    } while (!effort.used_up() && effort.seconds_spent() < until &&
             (!gain || (*gain > 0 && *gain < enough)));
    if (gain)
        task_.state.refresh();
    return gain;
}

double PricedBatch::better_way(std::vector<Piece>& pieces) {
    task_.effort.spend(batch_tuning.pricing_work(pieces.size()));
    const double change = judge_.change(pieces);
    if (task_.state.route.is_open)
        return change;
    turn(pieces, turned_);
    const double turned_change = judge_.change(turned_);
    if (turned_change < change)
        pieces.swap(turned_);
    return std::min(change, turned_change);
}

double PricedBatch::least_gain() const {
    return batch_tuning.least_rearranging_gain * task_.state.time() / task_.state.legs();
}

std::optional<double> PricedBatch::reorder(const Objective& objective, double threshold,
                                           Journal* journal) {
    State& state = task_.state;
    begin(objective);
    search_.record_in(journal);
    const Contacts contacts(state.data(), state.route, task_.effort, task_.random);
    const auto draws = static_cast<int>(
        std::min(batch_tuning.draws_per_leg * state.legs(), batch_tuning.most_draws));
    std::vector<std::pair<double, std::vector<Piece>>> promising(batch_tuning.lots, {HUGE_VAL, {}});
    std::vector<Piece> pieces;
    const double plenty = batch_tuning.plenty * state.time() / state.legs();
    for (int draw = 0, last = draws; draw < last && !task_.effort.stopped(); ++draw) {
        task_.effort.spend(batch_tuning.draw_work);
        if (!contacts.draw(task_.random, pieces))
            continue;
        auto& rival = promising[draw % promising.size()];
        const double change = better_way(pieces);
        if (change < rival.first)
            rival = {change, pieces};
        if (change < -plenty)
            last = std::min(last, 2 * draw + draws / batch_tuning.parts_after_plenty);
    }
    std::ranges::stable_sort(promising, {}, [](const auto& entry) { return entry.first; });
    double last = HUGE_VAL;
    for (const auto& [estimate, order] : promising) {
        if (order.empty() || std::exchange(last, estimate) == estimate)
            continue;
        if (const auto change = search_.kick(order);
            change && *change < threshold && std::abs(*change) > least_gain()) {
            search_.commit();
            state.refresh();
            return -*change;
        }
    }
    return std::nullopt;
}

std::optional<double> PricedBatch::cross(const Objective& objective, const Route& mate) {
    State& state = task_.state;
    begin(objective);
    EdgeAssembly assembly(state.data(), state.route, mate, task_.effort, task_.random);
    std::optional<double> gain;
    std::vector<Piece> pieces;
    std::vector<Piece> best;
    for (int brood = 0;
         brood <= state.legs() / batch_tuning.legs_per_brood && !task_.effort.stopped(); ++brood) {
        double least = -least_gain();
        best.clear();
        for (int child = 0; child < batch_tuning.children && assembly.next_child(pieces); ++child)
            if (const double change = better_way(pieces); change < least) {
                least = change;
                best = pieces;
            }
        if (best.empty())
            continue;
        if (const auto change = search_.kick(best); change && *change < -least_gain()) {
            search_.commit();
            gain = gain.value_or(0) - *change;
        }
    }
    if (gain)
        state.refresh();
    return gain;
}

std::optional<double> PricedBatch::replay(const Objective& objective, const Journal& journal) {
    begin(objective);
    std::optional<double> gain;
    for (const Exchange& exchange : journal) {
        if (const auto change = search_.replay(exchange);
            change && *change < 0 && !task_.effort.stopped()) {
            search_.commit();
            gain = gain.value_or(0) - *change;
        }
    }
    task_.state.refresh();
    return gain;
}

void PricedBatch::learn(double predicted_gain, double real_gain) {
    const double factor =
        real_gain > batch_tuning.good_prediction * predicted_gain   ? batch_tuning.growth
        : real_gain > batch_tuning.poor_prediction * predicted_gain ? 1
                                                                    : batch_tuning.shrinkage;
    trust_ =
        std::clamp(trust_ * factor, batch_tuning.least_trust,
                   batch_tuning.most_trust_per_leg * task_.state.legs() + batch_tuning.least_trust);
}

} // namespace ttp::search

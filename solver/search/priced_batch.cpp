#include "solver/search/priced_batch.hpp"

namespace ttp::search {

PricedBatch::PricedBatch(Task& task)
    : task_(task), judge_(task.plan),
      search_(task.plan.ground(), task.plan.route, judge_, task.effort),
      trust_(0.002 * task.plan.legs()) {}

double PricedBatch::begin(const Aim& aim) {
    const Plan& plan = task_.plan;
    const double work =
        judge_.reprice(aim.keeps_items ? std::nullopt : std::optional(aim.profit_value));
    task_.effort.spend(work);
    search_.calibrate(plan.distance() / plan.legs(), 100 * plan.time() / plan.legs());
    search_.record_in(nullptr);
    return work * 1e-9;
}

double PricedBatch::sweep(double enough) {
    const Route& route = task_.plan.route;
    const int first = task_.random.below(route.legs());
    for (int step = 0; step < 12; ++step)
        search_.wake(route.order[(first + step) % route.legs()]);
    return search_.settle(enough);
}

std::optional<double> PricedBatch::run(const Aim& aim, double threshold, Journal* journal) {
    Effort& effort = task_.effort;
    const double enough = trust_ * task_.plan.time() / task_.plan.legs();
    const double until = effort.seconds_spent() + 100.0 * begin(aim);
    search_.record_in(journal);
    std::optional<double> gain;
    do {
        const double before = effort.seconds_spent();
        const bool sweeps =
            task_.random.chance(0.1) ? task_.random.chance(0.5) : sweeps_.rate() > kicks_.rate();
        std::optional<double> gained; // a kick can change the tour and gain nothing
        if (sweeps) {
            if (const double swept = sweep(enough - gain.value_or(0)); swept > 0)
                gained = swept;
        } else if (const auto change = search_.kick(task_.random);
                   change && *change < (gain ? 0 : threshold) - 1e-6 * enough) {
            search_.commit();
            gained = -*change;
        }
        if (gained)
            gain = gain.value_or(0) + *gained;
        effort.spend(100);
        Yield& yield = sweeps ? sweeps_ : kicks_;
        yield = {0.99 * yield.gain + std::max(0.0, gained.value_or(0)),
                 0.99 * yield.work + effort.seconds_spent() - before};
    } while (!effort.used_up() && effort.seconds_spent() < until &&
             (!gain || (*gain > 0 && *gain < enough)));
    if (gain)
        task_.plan.refresh();
    return gain;
}

std::optional<double> PricedBatch::replay(const Aim& aim, const Journal& journal) {
    begin(aim);
    std::optional<double> gain;
    for (const Exchange& exchange : journal) {
        if (const auto change = search_.replay(exchange);
            change && *change < 0 && !task_.effort.stopped()) {
            search_.commit();
            gain = gain.value_or(0) - *change;
        }
    }
    task_.plan.refresh();
    return gain;
}

void PricedBatch::learn(double predicted_gain, double real_gain) {
    const double factor = real_gain > 0.7 * predicted_gain   ? 1.5
                          : real_gain > 0.3 * predicted_gain ? 1
                                                             : 0.5;
    trust_ = std::clamp(trust_ * factor, 0.01, 0.02 * task_.plan.legs() + 0.01);
}

} // namespace ttp::search

#include "solver/search/annealer.hpp"

#include "solver/search/shakes.hpp"

namespace ttp::search {

Annealer::Annealer(Task& task, Repacker& repacker)
    : task_(task), repacker_(repacker), batch_(task) {}

bool Annealer::kick_tour(const Aim& aim, double threshold) {
    auto& search = repacker_.tour_search();
    const double hope = aim.keeps_items ? 0 : 0.5 * task_.plan.time() / task_.plan.legs();
    const auto change = search.kick(task_.random);
    if (!change || *change > threshold + hope)
        return false;
    search.commit();
    repacker_.touch_up(aim);
    return true;
}

bool Annealer::shake(const Aim& aim) {
    Plan& plan = task_.plan;
    Random& random = task_.random;
    touched_.clear();
    const double turning = plan.ground().model.start() ? 0.1 / plan.legs() : 0.15;
    if (aim.keeps_items || random.chance(turning)) {
        turn_tour(plan, random, touched_);
        if (plan.legs() < long_tour && plan.ground().model.start())
            touched_ = plan.route.order;
        if (random.chance(0.5))
            repacker_.repack(aim, false);
    } else if (random.chance(0.6)) {
        grab_items(plan, aim, random, touched_);
    } else {
        shed_items(plan, random, touched_);
    }
    task_.effort.spend(200 + 12.0 * plan.legs());
    repacker_.settle(touched_);
    repacker_.touch_up(aim);
    return true;
}

bool Annealer::run_batch(const Aim& aim, double threshold, Journal* journal) {
    const double before = aim.cost(task_.plan);
    const auto predicted = batch_.run(aim, threshold, journal);
    if (!predicted)
        return false;
    repacker_.repack(aim, false);
    if (*predicted > 0)
        batch_.learn(*predicted, before - aim.cost(task_.plan));
    return true;
}

void Annealer::anneal(const Aim& aim, double heat, double until, Journal* journal) {
    Plan& plan = task_.plan;
    Effort& effort = task_.effort;
    Plan accepted = plan;
    Plan best = plan;
    const double from = effort.fraction_used();
    const bool free_start = !plan.ground().model.start();
    std::array<double, 3> spent{}; // on kicks, shakes and batches
    while (!effort.used_up() && effort.fraction_used() < until) {
        const bool is_long = plan.legs() >= long_tour;
        std::array<double, 3> shares{1, aim.keeps_items ? 0.02 : 0.7, plan.legs() < 40 ? 0 : 0.7};
        if (is_long)
            shares = {aim.keeps_items ? 0.1 : 0,
                      free_start || plan.ground().chooses_stops ? 0.1 : 0, 1};
        int step = 2;
        for (const int other : {0, 1})
            if (shares[other] > 0 && spent[other] * shares[step] <= spent[step] * shares[other])
                step = other;

        const double cooled = (effort.fraction_used() - from) / (until - from);
        const double temperature = heat * std::pow(0.05, cooled) * plan.time() / plan.legs();
        const double threshold = -temperature * std::log(1 - task_.random.uniform());
        const double before = effort.seconds_spent();
        const std::size_t recorded = journal ? journal->size() : 0;
        effort.spend(150);
        if (step == 0   ? kick_tour(aim, threshold)
            : step == 1 ? shake(aim)
                        : run_batch(aim, threshold, journal)) {
            task_.archive.offer(plan);
            if (aim.cost(plan) < aim.cost(best))
                best = plan;
            if (aim.cost(plan) <= aim.cost(accepted) + threshold) {
                accepted = plan;
            } else {
                plan = accepted;
                if (journal)
                    journal->resize(recorded);
            }
            effort.spend(2.0 * plan.ground().model.location_count());
        }
        spent[step] += effort.seconds_spent() - before;
    }
    plan = std::move(best);
}

void Annealer::adopt(const Aim& aim, const Journal& journal) {
    Plan before = task_.plan;
    if (!journal.empty() && batch_.replay(aim, journal))
        repacker_.repack(aim, false);
    task_.archive.offer(task_.plan);
    if (aim.cost(before) < aim.cost(task_.plan))
        task_.plan = std::move(before);
}

} // namespace ttp::search

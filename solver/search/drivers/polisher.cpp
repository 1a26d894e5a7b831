#include "solver/search/drivers/polisher.hpp"

#include "solver/model/evaluate.hpp"
#include "solver/search/drivers/repair.hpp"
#include "solver/search/improve/annealer.hpp"

namespace ttp::search {
namespace {

constexpr double polishing_heat = 0.2; ///< in average legs; more would lose the suggestion

} // namespace

Polisher::Polisher(const Request& request, Solution best, const Run& run, std::uint64_t turn)
    : request_(request), run_(run), data_(request, run), random_(request.options.seed + turn),
      best_(std::move(best)) {}

void Polisher::polish(std::span<const LocationId> tour, std::span<const ItemId> items,
                      double profit_value, double seconds) {
    if (run_.should_stop())
        return;
    const Solution start = repair(request_, tour, items);
    Archive found(request_);
    Effort effort(run_, seconds, true);
    Task task{State(data_, start.tour, start.items), found, effort, random_};
    const Objective objective{
        data_.within_reason(profit_value > 0 ? profit_value : data_.usual_profit_value()),
        request_.target_profit, Objective::rigid, !data_.packs};
    Repacker repacker(task);
    repacker.settle(start.tour);
    if (data_.packs)
        repacker.meet(objective);
    Annealer(task, repacker).anneal(objective, polishing_heat, 1);
    if (found.entries().empty())
        return;
    const Archive::Entry& entry = found.entries().front();
    if (Solution solution = evaluate(request_.model, *entry.tour, marked_items(entry.taken));
        solution.time < best_.time && request_.allows(solution.profit, solution.time))
        best_ = std::move(solution);
}

} // namespace ttp::search

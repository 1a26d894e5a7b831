#include "solver/paper/choices.hpp"

#include "solver/run/sites.hpp"
#include "solver/subroutines/subset_paths.hpp"

#include <limits>

namespace ttp::paper {

Choices::Choices(const Model& model, LocationId root) : start(root) {
    for (ItemId id = 0; id < model.item_count(); ++id) {
        const Item& item = model.item(id);
        if (!is_worth_taking(model, item) || (item.location == start && !model.start_items_last()))
            continue;
        ids.push_back(id);
        items.push_back(item);
        profit += item.profit;
        const Distance distance = model.distance(start, item.location);
        star += 2 * distance;
        if (distance > 0 && (unit == 0 || distance < unit))
            unit = std::max(distance, std::numeric_limits<Distance>::min());
    }
}

bool Choices::is_exact() const {
    return items.size() <= subroutines::largest_exact;
}

// Departure: the budget 0 serves items on the start, as the last appendix asks.
std::vector<Distance> length_budgets(const Choices& choices, double ratio) {
    std::vector<Distance> budgets{0};
    while (budgets.back() < choices.star)
        budgets.push_back(std::max(choices.unit, budgets.back() * ratio));
    return budgets;
}

Paths::Paths(const Model& model, const Choices& choices, double ratio, const Run& run)
    : choices_(choices), ratio_(ratio), budgets_(length_budgets(choices, ratio)) {
    const subroutines::OrienteeringTask task{model.metric(), choices.start, choices.items,
                                             budgets_};
    orienteering_ = choices.is_exact() ? subroutines::exact_orienteering(task, run)
                                       : subroutines::penalised_orienteering(task, run);
}

Distance Paths::rounded_up(Distance length) const {
    const auto above = std::ranges::lower_bound(budgets_, length);
    if (above == budgets_.end())
        return budgets_.back();
    return *above <= length * ratio_ ? *above : 0;
}

} // namespace ttp::paper

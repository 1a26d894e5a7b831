#pragma once

#include "solver/model/model.hpp"
#include "solver/subroutines/orienteering.hpp"

namespace ttp::paper {

/// The items that Algorithms 2 and 3 choose from for one start.
struct Choices {
    /// Those that have a profit and fit the bag, but not those that must be picked up first.
    Choices(const Model& model, LocationId root);

    bool is_exact() const;

    LocationId start;
    std::vector<ItemId> ids; ///< ascending
    std::vector<Item> items; ///< one for each id
    Profit profit = 0;
    Distance unit = 0; ///< the paper's distance 1; 0 if nothing lies away from the start
    Distance star = 0; ///< the length of fetching every item on its own
};

/// 0, 1, ratio, ratio², … in the paper's unit, up to a length that reaches everything.
std::vector<Distance> length_budgets(const Choices& choices, double ratio);

/// COP over the choices, for all length budgets.
class Paths {
public:
    /// The choices must outlive it. Throws subroutines::Stopped.
    Paths(const Model& model, const Choices& choices, double ratio, const Run& run);

    const Choices& choices() const { return choices_; }
    const subroutines::Orienteering& orienteering() const { return *orienteering_; }
    Distance budget(std::size_t index) const { return budgets_[index]; }
    /// The length rounded up to a budget, by no more than the ratio; or else 0, or the last budget.
    Distance rounded_up(Distance length) const;

private:
    const Choices& choices_;
    double ratio_;
    std::vector<Distance> budgets_;
    std::unique_ptr<subroutines::Orienteering> orienteering_;
};

} // namespace ttp::paper

#pragma once

#include "solver/paper/initial_conditions.hpp"
#include "solver/run/request.hpp"
#include "solver/subroutines/quota_tour.hpp"

namespace ttp::paper {

/// What Algorithm 1 has to visit from one start. A location's items are one stop, as they are
/// picked up in one visit. Under Visit::all the other locations are stops without weight.
class Stops {
public:
    /// Throws subroutines::Stopped.
    Stops(const Request& request, LocationId start, subroutines::DualCheck check, const Run& run);

    const InitialConditions& initial() const { return initial_; }
    /// How many stops lie away from the start; only those are in the quota tours.
    std::size_t size() const { return away_.size(); }
    /// Ascending in location, each with its whole weight.
    const std::vector<Item>& away() const { return away_; }
    const subroutines::QuotaTours& quota_tours() const { return *quota_tours_; }
    bool is_exact() const;
    /// The paper's distance 1.
    Distance unit() const { return unit_; }
    const std::vector<ItemId>& items_away() const { return items_away_; }

    /// The loop of length 0 that ends every tour; it may be empty.
    const Subtour& home_loop() const { return home_loop_; }
    /// The loop through these stops that ends under `final_load`, in its faster direction.
    Subtour loop(std::span<const int> stops, Weight final_load) const;

private:
    Subtour loop_over(const std::vector<Item>& stops, Weight final_load) const;

    InitialConditions initial_;
    std::vector<bool> is_required_;
    std::vector<Item> away_;
    std::vector<ItemId> items_away_;
    Distance unit_ = 1;
    Subtour home_loop_;
    std::unique_ptr<subroutines::QuotaTours> quota_tours_;
};

} // namespace ttp::paper

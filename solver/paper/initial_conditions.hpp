#pragma once

#include "solver/model/model.hpp"
#include "solver/subroutines/christofides.hpp"

namespace ttp::paper {

/// What the appendices settle before an algorithm runs: where the thief starts, what it picks up
/// there first, and which round it makes unloaded.
struct InitialConditions {
    InitialConditions(const Model& rules, LocationId root, std::vector<ItemId> picked_up_first = {},
                      const subroutines::Round* unloaded = nullptr)
        : model(rules), start(root), items(std::move(picked_up_first)), round(unloaded) {
        for (const ItemId item : items) {
            load += model.item(item).weight;
            profit += model.item(item).profit;
        }
    }

    /// What a guess of the whole time leaves to the unloaded round: a third of that round's time.
    Time round_share() const { return round ? round->length * model.f(load) / 3 : 0; }

    const Model& model;
    LocationId start;          ///< r
    std::vector<ItemId> items; ///< S′
    Weight load = 0;
    Profit profit = 0;
    const subroutines::Round* round; ///< τ, for Algorithms 2 and 3 under Visit::all
};

/// A thief on the way, with what it has cost so far.
class Walk {
public:
    Walk(const InitialConditions& initial, Weight load)
        : model_(initial.model), start_(initial.start), here_(start_), load_(load) {}

    void visit(LocationId location, Weight picked_up) {
        time_ = time_at(location);
        length_ += model_.distance(here_, location);
        here_ = location;
        load_ += picked_up;
    }
    void collect(ItemId item) { visit(model_.item(item).location, model_.item(item).weight); }
    /// Goes through the loop's stops but not home. Its items must be in travel order.
    void follow(const Subtour& loop) {
        auto item = loop.items.begin();
        for (const LocationId stop : loop.stops) {
            visit(stop, 0);
            while (item != loop.items.end() && model_.item(*item).location == stop)
                collect(*item++);
        }
        while (item != loop.items.end())
            collect(*item++);
    }

    Weight load() const { return load_; }
    /// Every tour is closed before it is costed.
    Time time_home() const { return time_at(start_); }
    Distance length_home() const { return length_ + model_.distance(here_, start_); }

private:
    Time time_at(LocationId location) const {
        return location == here_ ? time_
                                 : time_ + model_.distance(here_, location) * model_.f(load_);
    }

    const Model& model_;
    LocationId start_;
    LocationId here_;
    Weight load_;
    Distance length_ = 0;
    Time time_ = 0;
};

} // namespace ttp::paper

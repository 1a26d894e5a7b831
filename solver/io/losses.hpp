#pragma once

#include "solver/io/files.hpp"

/// What the formats other than our JSON cannot hold.
namespace ttp::io {

/// A document's instance as a format will give it back, with a sentence for each difference.
class Reduction {
public:
    enum class Holds { closed_tours, budget_and_end };

    /// Drops what no such format holds. Makes the start the first location and, if the format holds
    /// an end, that the last. Throws Error if there are no locations.
    explicit Reduction(const Document& document, Holds holds = Holds::closed_tours);

    void drop_location_names();
    void drop_items();
    void drop_rent();
    /// Drops the capacity, the rent and the speeds.
    void drop_knapsack_rules();
    void assume_rules(Visit visit, StartItems start_items);

    void report(std::string sentence) { losses_.push_back(std::move(sentence)); }
    const Instance& instance() const { return instance_; }
    Formatted finish(std::string text) { return {std::move(text), std::move(losses_)}; }

private:
    void drop_goal(const Document& document, Holds holds);
    void move_start_to_front();
    void move_end_to_back();
    void add_copy_of_start();
    void swap_locations(LocationId a, LocationId b);

    Instance instance_;
    std::vector<std::string> losses_;
};

} // namespace ttp::io

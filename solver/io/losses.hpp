#pragma once

#include "solver/io/files.hpp"

/// What the formats other than our JSON cannot hold.
namespace ttp::io {

/// A document's instance as a format will give it back, with a sentence for each difference.
class Reduction {
public:
    /// Drops what no such format holds, and makes the start the first location.
    /// Throws Error if there are no locations.
    explicit Reduction(const Document& document);

    void drop_location_names();
    void drop_items();
    /// Drops the capacity, the rent and the speeds.
    void drop_knapsack_rules();
    void assume_rules(Visit visit, StartItems start_items);

    void report(std::string sentence) { losses_.push_back(std::move(sentence)); }
    const Instance& instance() const { return instance_; }
    Formatted finish(std::string text) { return {std::move(text), std::move(losses_)}; }

private:
    void move_start_to_front();

    Instance instance_;
    std::vector<std::string> losses_;
};

} // namespace ttp::io

#pragma once

#include "solver/model/model.hpp"
#include "solver/model/random.hpp"

namespace ttp::test {

/// The paper's Figure 1. Locations are r, a, b, c, and items lie on a, b, c.
Instance figure_one();

struct LineItem {
    double position;
    Weight weight;
    Profit profit;
};

/// A start at 0 and a location for each item along a line, with f as a formula.
Instance on_a_line(const std::vector<LineItem>& items, const std::string& formula,
                   std::optional<Weight> capacity = {});

/// A valid instance that draws every rule at random and favours the degenerate: zero weights and
/// profits, items on the start or heavier than the capacity, coincident points, constant and
/// steep f, matrices that break the triangle inequality, and scales from 1e-6 to 1e9.
Instance awkward_instance(Random& random, int max_locations, int max_items);

/// The end may fall on the start.
Instance with_random_end(Instance instance, Random& random);
/// About every third instance gets an end apart from its start.
Instance sometimes_with_end(Instance instance, Random& random);

/// Uniform points in a square, with `items_each` ordinary items on all but the start.
Instance plain_instance(Random& random, int locations, int items_each = 1);

std::shared_ptr<const Instance> share(Instance instance);

} // namespace ttp::test

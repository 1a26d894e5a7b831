#pragma once

#include "solver/model/names.hpp"

namespace ttp {

enum class Layout { uniform, clustered, ring, grid, line };

/// The three kinds of knapsack in the TTP literature.
enum class ItemKind {
    uncorrelated,       ///< weight and profit are independent
    similar_weights,    ///< weights differ by at most 1%
    strongly_correlated ///< profit is weight plus a constant
};

template <>
struct Names<Layout> {
    static constexpr std::array all{"uniform", "clustered", "ring", "grid", "line"};
};
template <>
struct Names<ItemKind> {
    static constexpr std::array all{"uncorrelated", "similar-weights", "strongly-correlated"};
};

struct ItemRecipe {
    ItemKind kind = ItemKind::uncorrelated;
    int per_location = 1;        ///< on every location but the start
    double capacity_share = 0.5; ///< of the total weight, above 0 and at most 1
    std::uint64_t seed = 1;
};

struct Recipe {
    Layout layout = Layout::uniform;
    int locations = 20; ///< with the start
    ItemRecipe items;   ///< its seed also places the locations
};

/// One recipe always gives one instance. Throws Error for a recipe that is out of range.
Instance generate(const Recipe& recipe);

/// The instance with new items in place of its own, a capacity to match, and a rent at which the
/// classic problem has a real trade-off.
Instance with_generated_items(Instance instance, const ItemRecipe& recipe);

} // namespace ttp

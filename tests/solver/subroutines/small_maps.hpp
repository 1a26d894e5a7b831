#pragma once

#include "solver/model/model.hpp"
#include "tests/support/instances.hpp"

#include <algorithm>
#include <numeric>

namespace ttp::test {

/// Calls `visit` with every sequence of distinct numbers below `count`, the empty one too.
template <class Visitor>
void for_each_sequence(int count, Visitor visit) {
    for (unsigned set = 0; set < 1U << count; ++set) {
        std::vector<int> order;
        for (int member = 0; member < count; ++member)
            if ((set >> member & 1U) != 0)
                order.push_back(member);
        do
            visit(order);
        while (std::next_permutation(order.begin(), order.end()));
    }
}

/// Along the items to location 0.
inline Distance length_home(const Metric& metric, std::span<const Item> items,
                            const std::vector<int>& order) {
    Distance length = 0;
    for (std::size_t index = 0; index < order.size(); ++index)
        length += metric(items[order[index]].location,
                         index + 1 < order.size() ? items[order[index + 1]].location : 0);
    return length;
}

inline Distance loop_length(const Metric& metric, std::span<const Item> items,
                            const std::vector<int>& order) {
    return order.empty() ? 0
                         : metric(0, items[order[0]].location) + length_home(metric, items, order);
}

/// The weight and profit of some items, which must be distinct and not taken.
inline std::optional<Item> sum_of(std::span<const Item> items, const std::vector<int>& order,
                                  std::vector<bool> taken) {
    Item sum;
    for (const int index : order) {
        if (taken[index])
            return std::nullopt;
        taken[index] = true;
        sum.weight += items[index].weight;
        sum.profit += items[index].profit;
    }
    return sum;
}

inline std::vector<bool> some_taken(Random& random, std::size_t count) {
    std::vector<bool> taken;
    while (taken.size() < count)
        taken.push_back(random.chance(0.15));
    return taken;
}

/// One item on each location but the first, in a few tight clusters.
inline Instance clustered_instance(Random& random, int locations) {
    Instance instance = plain_instance(random, locations);
    const int clusters = 2 + random.below(4);
    for (int id = clusters; id < locations; ++id) {
        const Point centre = instance.locations[random.below(clusters)].position;
        instance.locations[id].position = {centre.x + random.uniform(),
                                           centre.y + random.uniform()};
    }
    return instance;
}

} // namespace ttp::test

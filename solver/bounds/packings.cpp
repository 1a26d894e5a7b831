#include "solver/bounds/packings.hpp"

#include <algorithm>

namespace ttp::bounds {

void add_to_packings(std::vector<Item>& packings, const Item& item, Weight limit, Weight grain) {
    std::vector<Item> with_item{item};
    for (const Item& packing : packings)
        if (packing.weight + item.weight <= limit)
            with_item.push_back(
                {item.location, packing.profit + item.profit, packing.weight + item.weight});
    std::vector<Item> all(packings.size() + with_item.size());
    std::ranges::merge(packings, with_item, all.begin(), {}, &Item::weight, &Item::weight);
    packings.clear();
    for (const Item& packing : all) {
        if (!packings.empty() && packing.profit <= packings.back().profit)
            continue;
        if (!packings.empty() && packing.weight / grain == packings.back().weight / grain)
            packings.back().profit = packing.profit;
        else
            packings.push_back(packing);
    }
}

} // namespace ttp::bounds

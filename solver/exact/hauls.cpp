#include "solver/exact/hauls.hpp"

#include <bit>
#include <iterator>

namespace ttp::exact {

std::vector<Haul> best_hauls(const Model& model, const Site& site, bool may_take_nothing) {
    constexpr std::size_t most_hauls = 1 << 17; // each would become a label at every visit
    std::vector<Haul> hauls; // without the empty one, which would hide those of no profit
    std::vector<Haul> extended;
    std::vector<Haul> merged;
    for (std::size_t index = 0; index < site.items.size(); ++index) {
        const auto [location, profit, weight] = model.item(site.items[index]);
        const std::uint64_t bit = std::uint64_t{1} << index;
        extended = {{weight, profit, bit}};
        for (const Haul& haul : hauls)
            if (haul.weight + weight <= model.capacity())
                extended.push_back({haul.weight + weight, haul.profit + profit, haul.chosen | bit});
        merged.clear();
        std::ranges::merge(hauls, extended, std::back_inserter(merged), {}, &Haul::weight,
                           &Haul::weight);
        hauls.clear();
        for (const Haul& haul : merged) {
            if (!hauls.empty() && haul.profit <= hauls.back().profit)
                continue;
            if (!hauls.empty() && haul.weight == hauls.back().weight)
                hauls.pop_back();
            hauls.push_back(haul);
        }
        if (hauls.size() > most_hauls)
            return {};
    }
    if (may_take_nothing) {
        std::erase_if(hauls, [](const Haul& haul) { return haul.profit == 0; });
        if (hauls.empty() || hauls.front().weight > 0)
            hauls.insert(hauls.begin(), Haul{});
    }
    return hauls;
}

const Haul& richest_within(const std::vector<Haul>& hauls, Weight room) {
    return *std::prev(std::ranges::upper_bound(hauls, room, {}, &Haul::weight));
}

void append_items(const Site& site, const Haul& haul, std::vector<ItemId>& items) {
    for (std::uint64_t bits = haul.chosen; bits != 0; bits &= bits - 1)
        items.push_back(site.items[std::countr_zero(bits)]);
}

} // namespace ttp::exact

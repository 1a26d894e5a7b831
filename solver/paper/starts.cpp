#include "solver/paper/starts.hpp"

#include "solver/run/sites.hpp"
#include "solver/subroutines/density.hpp"

#include <numeric>

namespace ttp::paper {
namespace {

/// At most `most` of the values, evenly spaced and with the last.
template <class Value>
std::vector<Value> even_sample(std::vector<Value> values, std::size_t most) {
    if (values.size() <= most)
        return values;
    std::vector<Value> sample;
    for (std::size_t count = 1; count <= most; ++count)
        sample.push_back(values[count * values.size() / most - 1]);
    return sample;
}

/// Of the items in order of density, those from `first` up to `end` that weigh at most `heaviest`.
struct StartSet {
    Weight weight = 0;
    Profit profit = 0;
    int first = 0;
    int end = 0;
    Weight heaviest = 0;
};

std::vector<StartSet> start_sets(const Model& model, std::span<const ItemId> by_density,
                                 std::span<const Weight> weight_limits) {
    std::vector<StartSet> sets(1);
    for (int index = 0; index < by_density.size(); ++index) {
        const Item& item = model.item(by_density[index]);
        sets.push_back({item.weight, item.profit, index, index + 1, item.weight});
    }
    for (const Weight heaviest : weight_limits)
        for (StartSet set{.heaviest = heaviest}; set.end < by_density.size();) {
            const Item& item = model.item(by_density[set.end++]);
            if (item.weight > heaviest)
                continue;
            set.weight += item.weight;
            set.profit += item.profit;
            if (set.weight > model.capacity())
                break;
            sets.push_back(set);
        }
    std::ranges::stable_sort(
        sets, {}, [](const StartSet& set) { return std::pair(set.weight, -set.profit); });
    return sets;
}

/// The sets, lightest first, that have more than `ratio` times the profit of the last one kept.
std::vector<StartSet> rising_by(Profit ratio, const std::vector<StartSet>& sets) {
    std::vector<StartSet> kept;
    for (const StartSet& set : sets)
        if (kept.empty() || (set.profit + ratio - 1) / ratio > kept.back().profit)
            kept.push_back(set);
    return kept;
}

} // namespace

std::vector<LocationId> starts_to_try(const Model& model, std::size_t most) {
    if (model.start())
        return {*model.start()};
    std::vector<LocationId> starts(model.location_count());
    std::iota(starts.begin(), starts.end(), 0);
    if (starts.size() > most && model.item_count() > 0)
        std::erase_if(starts, [&](LocationId start) { return model.items_at(start).empty(); });
    return even_sample(std::move(starts), most);
}

StartFamily start_family(const Model& model, LocationId start, std::size_t most) {
    std::vector<ItemId> by_density;
    std::vector<Weight> weights;
    for (const ItemId id : model.items_at(start))
        if (!model.start_items_last() && is_worth_taking(model, model.item(id))) {
            by_density.push_back(id);
            weights.push_back(model.item(id).weight);
        }
    std::ranges::stable_sort(by_density, std::greater(), [&](ItemId id) {
        return subroutines::profit_density(model.item(id).profit, model.item(id).weight);
    });
    std::ranges::sort(weights);
    weights.erase(std::unique(weights.begin(), weights.end()), weights.end());

    constexpr std::size_t most_sets = 1 << 18; // their number is quadratic in the items
    const std::vector<Weight> limits =
        even_sample(weights, most_sets / (by_density.size() + 1) + 1);
    StartFamily family{.is_complete = limits.size() == weights.size()};
    std::vector<StartSet> sets = rising_by(1, start_sets(model, by_density, limits));
    if (sets.size() > most) {
        // The theorem asks for a ninth of the profit, so it can spare a factor 4 besides the 2.
        const StartSet richest = sets.back();
        sets = rising_by(4, sets);
        if (sets.back().profit < richest.profit)
            sets.push_back(richest);
        family.credit = 8;
    }
    for (const StartSet& set : sets)
        std::copy_if(by_density.begin() + set.first, by_density.begin() + set.end,
                     std::back_inserter(family.sets.emplace_back()),
                     [&](ItemId id) { return model.item(id).weight <= set.heaviest; });
    return family;
}

} // namespace ttp::paper

#include "solver/bounds/layers/rounding.hpp"

namespace ttp::bounds::layers {
namespace {

/// What the blend mostly does at a node, if it takes anything there.
struct Choice {
    int node = 0;
    double share = 0; ///< of the blend, that takes something
    Haul haul;
    double arrival = 0;
};

/// The stop in the middle of their flow, in the order of some key. Of two tours that are mixed, it
/// belongs to the one with the larger share.
template <class Key>
Stop median_by(std::vector<Stop> stops, double total, Key key) {
    std::ranges::stable_sort(stops, {}, key);
    double passed = 0;
    for (const Stop& stop : stops)
        if (passed += stop.value; passed >= total / 2)
            return stop;
    return stops.back();
}

std::optional<Choice> choice_at(const Blend& blend, int node, bool needs_profit) {
    const std::vector<Haul>& hauls = blend.nodes->hauls[node];
    std::vector<Stop> stops = blend.stops[node];
    std::erase_if(stops, [&](const Stop& stop) {
        return stop.value == 0 || (needs_profit && hauls[stop.haul].profit == 0);
    });
    if (stops.empty())
        return std::nullopt;
    double share = 0;
    for (const Stop& stop : stops)
        share += stop.value;
    return Choice{node, share, hauls[median_by(stops, share, &Stop::haul).haul],
                  median_by(stops, share, &Stop::arrival).arrival};
}

/// The most efficient that fit, which is nearly always the haul itself.
void add_items(const Model& model, LocationId location, double weight, std::vector<ItemId>& items) {
    const std::span<const ItemId> all = model.items_at(location);
    std::vector<ItemId> here(all.begin(), all.end());
    std::erase_if(here, [&](ItemId id) { return model.item(id).profit <= 0; });
    std::ranges::stable_sort(here, {}, [&](ItemId id) {
        return static_cast<double>(model.item(id).weight) /
               static_cast<double>(model.item(id).profit);
    });
    for (const ItemId id : here)
        if (const auto own = static_cast<double>(model.item(id).weight); own <= weight) {
            weight -= own;
            items.push_back(id);
        }
}

} // namespace

Sketch sketch_of(const Blend& blend) {
    const Nodes& nodes = *blend.nodes;
    const SiteData& sites = nodes.sites;
    std::vector<Choice> choices;
    for (const int node : nodes.inner)
        if (const std::optional<Choice> choice = choice_at(blend, node, !sites.items_fixed))
            choices.push_back(*choice);
    std::ranges::stable_sort(choices, std::greater(), &Choice::share);
    std::size_t taken = sites.items_fixed ? choices.size() : 0;
    for (double lacking = nodes.needed(blend.aim.profit); taken < choices.size() && lacking > 0;
         ++taken)
        lacking -= choices[taken].haul.profit;
    choices.resize(taken);
    for (const int node : nodes.inner)
        if (sites.all_visited && std::ranges::find(choices, node, &Choice::node) == choices.end())
            choices.push_back(
                {.node = node,
                 .arrival = choice_at(blend, node, false).value_or(Choice()).arrival});
    std::ranges::stable_sort(choices, {}, &Choice::arrival);

    Sketch sketch{.profit_value =
                      blend.reward.mean / blend.aim.profit_unit() * blend.aim.time_unit()};
    const auto add = [&](int site, double weight) {
        sketch.tour.push_back(sites.locations[site]);
        add_items(sites.model, sites.locations[site], weight, sketch.items);
    };
    if (sites.start)
        add(*sites.start, HUGE_VAL);
    for (const Choice& choice : choices)
        add(nodes.balls.order()[choice.node], choice.haul.weight);
    if (sites.is_open())
        add(*sites.end, HUGE_VAL);
    else if (!sites.start && sites.model.start_items_last() && !sketch.tour.empty())
        std::ranges::rotate(sketch.tour, sketch.tour.end() - 1);
    return sketch;
}

} // namespace ttp::bounds::layers

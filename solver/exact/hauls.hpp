#pragma once

#include "solver/exact/site_graph.hpp"

namespace ttp::exact {

/// Some of the items of one site.
struct Haul {
    Weight weight = 0;
    Profit profit = 0;
    std::uint64_t chosen = 0; ///< a bit for each of the site's items
};

inline constexpr int most_items_at_a_site = 64;

/// The hauls that fit and that no other beats in both weight and profit, ascending in both.
/// Empty if there are too many to list.
std::vector<Haul> best_hauls(const Model& model, const Site& site, bool may_take_nothing);

/// The richest haul of at most this weight. The first of the hauls must fit.
const Haul& richest_within(const std::vector<Haul>& hauls, Weight room);

void append_items(const Site& site, const Haul& haul, std::vector<ItemId>& items);

} // namespace ttp::exact

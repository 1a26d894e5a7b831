#pragma once

#include "solver/run/request.hpp"

#include <span>

namespace ttp {

inline bool is_worth_taking(const Model& model, const Item& item) {
    return item.profit > 0 && item.weight <= model.capacity();
}

/// An item without profit can still pay, by allowing a stop that is a shortcut.
enum class Worthless { left_out, included, included_if_shortcuts };

/// The items that a tour for the request may collect, ascending: those of a wtsp, or else those
/// that fit the bag.
std::vector<ItemId> collectable_items(const Request& request, Worthless worthless);

/// The same without those that no tour within a budget can reach.
std::vector<ItemId> reachable_items(const Request& request, Worthless worthless);

/// The items at the stops of a tour, ascending. Stops that do not exist are passed over.
std::vector<ItemId> items_along(const Model& model, std::span<const LocationId> tour);

/// The sites for these items, ascending: their locations, the start if one is given and the model's
/// end, or every location under Visit::all.
std::vector<LocationId> sites_for(const Model& model, std::span<const ItemId> items,
                                  std::optional<LocationId> start = {});

/// The same as a tour from the start to the end.
std::vector<LocationId> unordered_tour(const Model& model, std::span<const ItemId> items,
                                       LocationId start);

} // namespace ttp

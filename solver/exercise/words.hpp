#pragma once

#include "solver/model/model.hpp"

/// The phrases that tasks, verdicts and hints are made of.
namespace ttp::exercise {

/// Its name, or "location 3".
std::string place_name(const Model& model, LocationId location);
/// "the item at Mill" or, where there are several, "item 4 at Mill".
std::string item_name(const Model& model, ItemId item);

/// "Mill, Farm and Inn". A long list is cut short with a count, and an empty one is "nothing".
std::string place_names(const Model& model, std::span<const LocationId> locations);
std::string item_names(const Model& model, std::span<const ItemId> items);

/// "1 item", "3 items"
std::string count_of(std::size_t count, const std::string& noun);
/// A share as "12%" or "0.4%". One that is not 0 never reads as 0.
std::string percent_text(double share);
/// With a capital and a full stop.
std::string as_sentence(std::string clause);

} // namespace ttp::exercise

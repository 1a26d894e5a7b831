#pragma once

#include "app/studio/handout/album.hpp"
#include "app/studio/handout/outline.hpp"

/// The data of a handout, in the form that resources/handout/data.d.ts describes.
namespace ttp::studio::handout {

/// The exhibits with their tours and slides. What would take the album past its budget is thinned
/// or left out, and the JSON says so.
QJsonArray exhibits_json(const Outline& outline, const std::vector<Topic>& topics, Album& album,
                         Errands& errands);

/// The one exhibit of a document without an answer. `given` is a tour to draw, or empty.
QJsonObject unsolved_json(const std::shared_ptr<const Instance>& instance,
                          const std::vector<LocationId>& given, Album& album);

/// 0 to `count` − 1, in an order in which every beginning is spread evenly and has both ends.
std::vector<std::size_t> spreading_order(std::size_t count);

} // namespace ttp::studio::handout

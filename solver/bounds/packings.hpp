#pragma once

#include "solver/model/instance.hpp"

namespace ttp::bounds {

/// The packings of one site, lightest first. Those within one `grain` of weight become one, with
/// the least weight and the most profit of any. An Item stands for a whole packing here.
void add_to_packings(std::vector<Item>& packings, const Item& item, Weight limit, Weight grain);

} // namespace ttp::bounds

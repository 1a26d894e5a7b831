#pragma once

namespace ttp::bounds {

/// The stage that proved a bound.
enum class Source { sum_over_loads, final_loads, walks, search, merged_map, layers };

} // namespace ttp::bounds

#pragma once

#include <cstdint>

namespace ttp {

/// Locations and items are numbered from 0 in code, and from 1 in every file and message.
using LocationId = std::int32_t;
using ItemId = std::int32_t;

using Weight = std::int64_t;
using Profit = std::int64_t;
using Distance = double;
using Time = double;

struct Point {
    double x = 0;
    double y = 0;

    bool operator==(const Point&) const = default;
};

} // namespace ttp

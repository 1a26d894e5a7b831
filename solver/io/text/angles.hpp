#pragma once

#include "solver/io/text/source.hpp"
#include "solver/model/types.hpp"

namespace ttp::io {

enum class Axis { latitude, longitude };

/// Decimal degrees from "48.85° N", "W 2.35" or "48°51′24″N".
double read_angle(std::string_view text, Axis axis, Place place);

/// Refuses a latitude (x) or a longitude (y) that is out of range.
Point checked_on_globe(Point position, Place place);

} // namespace ttp::io

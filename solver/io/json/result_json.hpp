#pragma once

#include "solver/io/json/value.hpp"
#include "solver/io/tours/lists.hpp"

/// Solutions in JSON, whether we wrote it or another program did.
namespace ttp::io {

/// The solutions of a result, of all the runs of a document, or of any objects that have a tour.
std::vector<Plan> read_json_plans(Source& source, InstanceSize size);
std::vector<FrontPoint> read_json_front(Source& source);

/// At any depth.
bool holds_tour(const Json& value);

} // namespace ttp::io

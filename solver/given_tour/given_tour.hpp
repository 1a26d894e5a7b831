#pragma once

#include "solver/bounds/bounds.hpp"
#include "solver/exact/exact.hpp"
#include "solver/given_tour/course.hpp"

/// Packing while travelling: the tour is given, and only the items are chosen.
namespace ttp::given_tour {

struct Outcome {
    exact::Answer answer; ///< without solutions if none that answers the request was found
    bounds::Certificate certificate; ///< about the packings along the tour
};

/// For any request but wtsp. `starts` are packings to begin with, which need not be valid. It ends
/// with a proof, when the run stops, when memory is short, or after `work`, in about nanoseconds.
Outcome pack(const Request& request, const Course& course,
             std::span<const std::vector<ItemId>> starts, double work, const Run& run);

} // namespace ttp::given_tour

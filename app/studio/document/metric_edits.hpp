#pragma once

#include "solver/model/instance.hpp"

/// Keeps a matrix or an edge list in step with the locations.
namespace ttp::studio {

/// The distance that the drawing suggests, at the scale of the instance's matrix or edges.
Distance drawn_length(const Instance& instance, LocationId a, LocationId b);

/// The metric once `added` are appended. Their distances follow the drawing, at the scale of the
/// existing ones; in a graph, each gets an edge to the nearest location.
MetricSpec metric_with(const Instance& instance, const std::vector<Location>& added);

/// The metric of the locations whose new number is not −1.
MetricSpec metric_without(const MetricSpec& metric, const std::vector<LocationId>& new_numbers);

/// A metric of another kind to start editing from. A matrix holds the present distances, and a
/// graph joins each location to its nearest few. Throws Error if the instance is too large.
MetricSpec converted_metric(const Instance& instance, MetricKind kind);

/// Positions that keep the picture, with north up, when the globe gives way to a table or to roads,
/// and on the way back. Empty for any other change, which leaves the positions as they are.
std::vector<Point> converted_positions(const Instance& instance, MetricKind kind);

} // namespace ttp::studio

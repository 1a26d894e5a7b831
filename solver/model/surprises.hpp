#pragma once

#include "solver/model/instance.hpp"

/// Valid instances whose answer is unlikely to be what their user meant.
namespace ttp {

/// Whether the thief stays home only because there are no items. Visit::all gives a round trip.
bool lacks_reason_to_travel(const Instance& instance);

/// Coordinates that do not suit their metric.
struct MetricSurprise {
    std::string text;  ///< a whole sentence
    MetricKind remedy; ///< the metric that probably was meant
    /// What the remedy does, to follow its name: "keeps them".
    std::string effect;
};

/// Distances that rounding erases, and degrees that are not degrees. Takes linear time.
std::optional<MetricSurprise> metric_surprise(const Instance& instance);

} // namespace ttp

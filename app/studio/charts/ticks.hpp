#pragma once

#include <QString>

#include <vector>

namespace ttp::studio {

struct Tick {
    double value = 0;
    QString label;
};

/// At most `most` ticks from `low` to `high`, a step of 1, 2 or 5 times a power of ten apart.
/// Labels share one unit, as in 0, 0.5M, 1M, and have just the digits that tell them apart.
std::vector<Tick> round_ticks(double low, double high, int most);

} // namespace ttp::studio

#pragma once

#include <QRgb>

#include <cstdint>
#include <unordered_map>
#include <vector>

namespace ttp::studio {

/// How many pixels have each colour.
using Histogram = std::unordered_map<QRgb, std::int64_t>;

struct Palette {
    std::vector<QRgb> colours;
    std::unordered_map<QRgb, std::uint8_t> index; ///< for every colour of the histogram
};

/// At most `most` colours, up to 256, by splitting the worst box of colours at its mean. A flat
/// area keeps its exact colour, and so does not flicker between frames; giflib's own quantiser
/// drops three bits of each primary.
Palette choose_palette(const Histogram& histogram, std::size_t most);

} // namespace ttp::studio

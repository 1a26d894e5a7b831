#include "app/studio/export/palette.hpp"

#include <algorithm>
#include <span>

namespace ttp::studio {
namespace {

struct Shade {
    QRgb colour = 0;
    std::int64_t pixels = 0;

    int primary(int axis) const { return static_cast<int>(colour >> (8 * axis) & 0xFF); }
};

/// Shades that are to share one entry of the palette: the one with the most pixels.
struct ColourBox {
    std::span<Shade> shades;
    QRgb colour = 0;
    double error = 0; ///< the sum over the pixels of the squared distance from that colour
    int widest_axis = 0;
    double middle = 0; ///< the mean along that axis

    explicit ColourBox(std::span<Shade> members) : shades(members) {
        const Shade& commonest = *std::ranges::max_element(shades, {}, &Shade::pixels);
        colour = commonest.colour;
        double widest = -1;
        for (int axis = 0; axis < 3; ++axis) {
            double squares = 0;
            double sum = 0;
            double pixels = 0;
            for (const Shade& shade : shades) {
                const auto weight = static_cast<double>(shade.pixels);
                const int offset = shade.primary(axis) - commonest.primary(axis);
                squares += weight * offset * offset;
                sum += weight * shade.primary(axis);
                pixels += weight;
            }
            error += squares;
            if (squares > widest) {
                widest = squares;
                widest_axis = axis;
                middle = sum / pixels;
            }
        }
    }
};

} // namespace

Palette choose_palette(const Histogram& histogram, std::size_t most) {
    std::vector<Shade> shades;
    shades.reserve(histogram.size());
    for (const auto& [colour, pixels] : histogram)
        shades.push_back({colour, pixels});
    if (shades.empty())
        return {};
    std::ranges::sort(shades, {}, &Shade::colour);

    std::vector<ColourBox> boxes{ColourBox(shades)};
    while (boxes.size() < most) {
        ColourBox& worst = *std::ranges::max_element(boxes, {}, &ColourBox::error);
        if (worst.error == 0)
            break;
        const std::span<Shade> all = worst.shades;
        const auto upper = std::stable_partition(all.begin(), all.end(), [&](const Shade& shade) {
            return shade.primary(worst.widest_axis) <= worst.middle;
        });
        worst = ColourBox({all.begin(), upper});
        boxes.emplace_back(std::span(upper, all.end()));
    }

    Palette palette;
    for (const ColourBox& box : boxes) {
        for (const Shade& shade : box.shades)
            palette.index[shade.colour] = static_cast<std::uint8_t>(palette.colours.size());
        palette.colours.push_back(box.colour);
    }
    return palette;
}

} // namespace ttp::studio

#include "app/studio/canvas/paint/map_style.hpp"

#include "app/studio/canvas/scene/strokes.hpp"
#include "app/studio/theme/legend.hpp"

#include <algorithm>

namespace ttp::studio {
namespace {

QColor along_ramp(const std::array<QColor, 3>& ramp, double share) {
    const double place = 2 * std::clamp(share, 0.0, 1.0);
    return place < 1 ? blend(ramp[0], ramp[1], place) : blend(ramp[1], ramp[2], place - 1);
}

} // namespace

// Each ramp changes steadily in lightness, so it reads without colour vision too.
MapStyle::MapStyle(const Theme& theme, const QFont& widget_font, const MapOptions& chosen)
    : colours(theme.colours()), font(annotation_font(widget_font)), scale(theme.scale()),
      options(chosen), load_ramp_(theme.is_dark() ? Ramp{0x1f9aa8, 0x6ba5ff, 0xe6c9ff}
                                                  : Ramp{0x14a0b5, 0x2563d9, 0x46208c}),
      weight_ramp_(theme.is_dark() ? Ramp{0xfff0b8, 0xf0a830, 0xa8500f}
                                   : Ramp{0xffe699, 0xf0a020, 0x7d3a08}) {
    for (std::size_t index = 0; index < series_.size(); ++index)
        series_[index] = theme.series(index);
}

QColor MapStyle::stroke_colour(int ink, double load) const {
    if (ink == Stroke::invalid)
        return colours.error;
    return ink == Stroke::by_load ? along_ramp(load_ramp_, load) : series_[ink % series_.size()];
}

QColor MapStyle::item_colour(double heaviness) const {
    return along_ramp(weight_ramp_, heaviness);
}

} // namespace ttp::studio

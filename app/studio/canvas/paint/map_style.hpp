#pragma once

#include "app/studio/theme/theme.hpp"

#include <QFont>

#include <array>

namespace ttp::studio {

/// What the user wants on a map.
struct MapOptions {
    bool labels = true;
    bool items = true;    ///< as discs; without them, each location is a dot
    bool lengths = false; ///< of the legs
    bool legend = true;
};

/// The theme as a map uses it. It is a copy, so another thread may paint with it.
class MapStyle {
public:
    MapStyle(const Theme& theme, const QFont& widget_font, const MapOptions& chosen);

    /// For a stroke's ink and its share of the heaviest load.
    QColor stroke_colour(int ink, double load) const;
    /// From pale gold for the lightest item to deep brown for the heaviest.
    QColor item_colour(double heaviness) const;

    Colours colours;
    QFont font;
    double scale;
    MapOptions options;

private:
    using Ramp = std::array<QColor, 3>;

    std::array<QColor, Theme::series_count> series_;
    Ramp load_ramp_;
    Ramp weight_ramp_;
};

} // namespace ttp::studio

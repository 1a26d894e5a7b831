#include "app/studio/canvas/paint/scale_bar.hpp"

#include "app/studio/theme/text.hpp"

#include <QPainter>

#include <cmath>

namespace ttp::studio {
namespace {

constexpr double longest_bar = 80;
constexpr double bar_gap = 6;

QString bar_text(const Frame& frame, const ScaleBar& bar) {
    return format_number(bar.length) +
           (is_geographic(frame.sites().instance().metric.kind) ? " km" : "");
}

} // namespace

std::optional<ScaleBar> scale_bar_of(const Frame& frame) {
    const std::optional<double> per_unit = frame.sites().distance_per_unit();
    if (!per_unit || frame.sites().count() < 2)
        return std::nullopt;
    const double per_pixel = *per_unit / frame.viewport.scale();
    const double most = longest_bar * frame.style->scale * per_pixel;
    const double power = std::pow(10, std::floor(std::log10(most)));
    const double length = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
    if (!std::isnormal(length))
        return std::nullopt;
    return ScaleBar{length, length / per_pixel};
}

QRectF scale_bar_place(const Frame& frame) {
    const std::optional<ScaleBar> bar = scale_bar_of(frame);
    if (!bar)
        return {};
    QRectF place({}, QFontMetricsF(frame.style->font).size(0, bar_text(frame, *bar)) +
                         QSizeF(bar->pixels + bar_gap, 0));
    place.moveBottomRight(frame.area.bottomRight() - QPointF(10, 4));
    return place;
}

void paint_scale_bar(QPainter& painter, const Frame& frame) {
    const std::optional<ScaleBar> bar = scale_bar_of(frame);
    if (!bar)
        return;
    const QRectF place = scale_bar_place(frame);
    const double y = std::round(place.center().y()) + 2.5;
    const double left = place.right() - bar->pixels;
    painter.setPen(QPen(frame.style->colours.muted, 1));
    painter.drawPolyline(
        QPolygonF({{left, y - 4}, {left, y}, {place.right(), y}, {place.right(), y - 4}}));
    painter.setFont(frame.style->font);
    painter.drawText(place, Qt::AlignLeft | Qt::AlignVCenter, bar_text(frame, *bar));
}

} // namespace ttp::studio

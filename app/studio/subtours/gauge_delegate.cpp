#include "app/studio/subtours/gauge_delegate.hpp"

#include "app/studio/theme/theme.hpp"

#include <QPainter>

#include <algorithm>

namespace ttp::studio {

void GaugeDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const {
    QStyledItemDelegate::paint(painter, option, index);
    const QVariant held = index.data(gauge_role);
    if (!held.isValid())
        return;
    const auto gauge = held.value<Gauge>();
    const double thickness = 3 * theme().scale();
    const QRectF bar(option.rect.left() + 4, option.rect.bottom() - thickness,
                     option.rect.width() - 16, thickness);
    const auto fill = [&](double from, double to, const QColor& colour) {
        const double left = std::clamp(from, 0.0, 1.0) * bar.width();
        const double right = std::clamp(to, 0.0, 1.0) * bar.width();
        painter->fillRect(QRectF(bar.left() + left, bar.top(), right - left, thickness), colour);
    };
    const Colours& colours = theme().colours();
    fill(0, 1, colours.grid);
    fill(gauge.band_from, gauge.band_to, blend(colours.surface, gauge.colour, 0.35));
    fill(gauge.from, gauge.to, gauge.colour);
}

} // namespace ttp::studio

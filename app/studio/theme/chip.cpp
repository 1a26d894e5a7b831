#include "app/studio/theme/chip.hpp"

#include "app/studio/theme/theme.hpp"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>

namespace ttp::studio {
namespace {

constexpr QSizeF chip_padding(14, 6);
constexpr int chip_text_flags = Qt::AlignCenter | Qt::TextWordWrap;

} // namespace

Chip::Chip(QString text, const QFont& font, double widest) : text_(std::move(text)), font_(font) {
    const QRectF room(0, 0, widest - chip_padding.width(), 0);
    size_ = QFontMetricsF(font).boundingRect(room, chip_text_flags, text_).size() + chip_padding;
}

void Chip::paint(QPainter& painter, QPointF centre, const QRectF& bounds,
                 const QColor& tone) const {
    QRectF box({}, size_);
    box.moveCenter(centre);
    box.moveTo(std::max(bounds.left(), std::min(box.left(), bounds.right() - box.width())),
               std::max(bounds.top(), std::min(box.top(), bounds.bottom() - box.height())));
    const Colours& colours = theme().colours();
    painter.setPen(QPen(blend(colours.surface, tone, 0.6), 1));
    painter.setBrush(blend(colours.surface, tone, 0.1));
    painter.drawRoundedRect(box, 5, 5);
    painter.setFont(font_);
    painter.setPen(colours.text);
    const double inset = chip_padding.width() / 2 - 1;
    painter.drawText(box.adjusted(inset, 0, -inset, 0), chip_text_flags, text_);
}

} // namespace ttp::studio

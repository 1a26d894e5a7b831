#include "app/studio/theme/legend.hpp"

#include <QFontMetricsF>
#include <QPainter>

namespace ttp::studio {
namespace {

constexpr double legend_sample_gap = 4;

} // namespace

LegendKey line_key(const QString& text, const QColor& colour, double width, Qt::PenStyle style) {
    return {text,
            [=](QPainter& painter, const QRectF& box) {
                painter.setPen(QPen(colour, width, style, Qt::FlatCap));
                painter.drawLine(
                    QLineF(box.left(), box.center().y(), box.right(), box.center().y()));
            },
            1.2};
}

LegendKey area_key(const QString& text, const QColor& colour) {
    return {text,
            [=](QPainter& painter, const QRectF& box) {
                painter.fillRect(box.adjusted(0, 2, 0, -2), colour);
            },
            0.85};
}

LegendKey note_key(const QString& text) {
    return {text, [](QPainter&, const QRectF&) {}, 0};
}

Legend::Legend(std::vector<LegendKey> keys, const QFont& font, double width, double indent)
    : keys_(std::move(keys)), font_(font), line_height_(QFontMetricsF(font).height()) {
    QPointF place(indent, 0);
    for (LegendKey& key : keys_) {
        const double sample = key.sample_width * line_height_ + legend_sample_gap;
        key.text = fitted_text(key.text, font, width - sample);
        const double length = sample + QFontMetricsF(font).horizontalAdvance(key.text);
        if (place.x() > 0 && place.x() + length > width)
            place = {0, place.y() + line_height_ + 2};
        places_.push_back(place);
        place.rx() += length + 0.85 * line_height_;
    }
}

void Legend::paint(QPainter& painter, QPointF corner, const QColor& text_colour) const {
    const double ascent = QFontMetricsF(font_).ascent();
    for (std::size_t index = 0; index < keys_.size(); ++index) {
        const LegendKey& key = keys_[index];
        const QRectF box(corner + places_[index],
                         QSizeF(key.sample_width * line_height_, line_height_));
        painter.save();
        key.paint_sample(painter, box);
        painter.restore();
        painter.setFont(font_);
        painter.setPen(text_colour);
        painter.drawText(box.topRight() + QPointF(legend_sample_gap, ascent), key.text);
    }
}

QFont annotation_font(QFont font) {
    if (font.pointSizeF() > 0)
        font.setPointSizeF(font.pointSizeF() * 0.9);
    return font;
}

QString fitted_text(const QString& text, const QFont& font, double width) {
    constexpr qsizetype longest = 300;
    QString line = text.left(longest).simplified();
    line.removeIf([](QChar letter) {
        return letter.category() == QChar::Other_Control || letter.unicode() >= 0xfffe;
    });
    return QFontMetricsF(font).elidedText(line, Qt::ElideRight, width);
}

QColor with_opacity(QColor colour, double opacity) {
    colour.setAlphaF(static_cast<float>(colour.alphaF() * opacity));
    return colour;
}

} // namespace ttp::studio

#pragma once

#include <QColor>
#include <QFont>
#include <QRectF>

#include <functional>
#include <vector>

class QPainter;

namespace ttp::studio {

/// A sample of something drawn, and what it means.
struct LegendKey {
    QString text; ///< plain
    std::function<void(QPainter&, const QRectF&)> paint_sample;
    double sample_width = 1; ///< in line heights
};

LegendKey line_key(const QString& text, const QColor& colour, double width,
                   Qt::PenStyle style = Qt::SolidLine);
LegendKey area_key(const QString& text, const QColor& colour);
/// Text without a sample.
LegendKey note_key(const QString& text);

/// Keys set in as many rows as a width needs.
class Legend {
public:
    Legend() = default;
    /// The first row begins after `indent`.
    Legend(std::vector<LegendKey> keys, const QFont& font, double width, double indent = 0);

    double height() const { return places_.empty() ? 0 : places_.back().y() + line_height_; }
    void paint(QPainter& painter, QPointF corner, const QColor& text_colour) const;

private:
    std::vector<LegendKey> keys_;
    std::vector<QPointF> places_;
    QFont font_;
    double line_height_ = 0;
};

/// The smaller type of legends, axes and labels.
QFont annotation_font(QFont font);

/// `text` on one line, without control characters and shortened to fit `width`.
QString fitted_text(const QString& text, const QFont& font, double width);

QColor with_opacity(QColor colour, double opacity);

} // namespace ttp::studio

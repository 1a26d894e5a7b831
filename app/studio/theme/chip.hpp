#pragma once

#include <QColor>
#include <QFont>
#include <QRectF>

class QPainter;

namespace ttp::studio {

/// Plain text in a rounded box, for figures and notices on top of a picture.
class Chip {
public:
    /// The text wraps to stay within `widest`.
    Chip(QString text, const QFont& font, double widest);

    QSizeF size() const { return size_; }
    /// Puts the box's centre as near to `centre` as `bounds` allow.
    void paint(QPainter& painter, QPointF centre, const QRectF& bounds, const QColor& tone) const;

private:
    QString text_;
    QFont font_;
    QSizeF size_;
};

} // namespace ttp::studio

#include "app/studio/charts/bars.hpp"

#include "app/studio/theme/legend.hpp"
#include "app/studio/theme/text.hpp"
#include "app/studio/theme/theme.hpp"

#include <QPainter>

#include <algorithm>

namespace ttp::studio {
namespace {

// In line heights.
constexpr double bar_row_least = 2.5;
constexpr double bar_row_most = 4.2;

constexpr int least_bar_type = 8;
/// In a large place the type grows, up to this factor and while so many lines fit across.
constexpr double most_bar_growth = 1.6;
constexpr double lines_across_bars = 32;

double sum_of(const Bar& bar) {
    double sum = 0;
    for (const BarPiece& piece : bar.pieces)
        sum += piece.amount;
    return sum;
}

void paint_piece(QPainter& painter, const QRectF& box, const BarPiece& piece) {
    const Colours& colours = theme().colours();
    const QColor colour = theme().series(piece.colour);
    painter.setPen(QPen(piece.pale ? colour : colours.surface, 1));
    painter.setBrush(piece.pale ? blend(colours.surface, colour, 0.18) : colour);
    painter.drawRect(box);
    if (QFontMetricsF(painter.font()).horizontalAdvance(piece.label) + 4 > box.width())
        return;
    const bool is_light = qGray(colour.rgb()) > 140;
    painter.setPen(piece.pale ? colours.text : is_light ? QColor(Qt::black) : QColor(Qt::white));
    const QFont font = painter.font();
    const QFont small = in_pixels(font, font.pixelSize() * 3 / 5 + 1);
    const QFontMetricsF metrics(small);
    const bool with_detail = !piece.detail.isEmpty() && small.pixelSize() > least_bar_type &&
                             metrics.horizontalAdvance(piece.detail) + 4 <= box.width() &&
                             metrics.height() + QFontMetricsF(font).height() <= box.height();
    painter.drawText(box.adjusted(0, 0, 0, with_detail ? -metrics.height() : 0), Qt::AlignCenter,
                     piece.label);
    if (with_detail) {
        painter.setFont(small);
        painter.drawText(box.adjusted(0, 0, 0, -metrics.descent()),
                         Qt::AlignHCenter | Qt::AlignBottom, piece.detail);
        painter.setFont(font);
    }
}

void paint_bar(QPainter& painter, const QRectF& row, const Bar& bar, double pixels_each) {
    const QFont font = painter.font();
    const double line = QFontMetricsF(font).height();
    const QRectF heading(row.topLeft(), QSizeF(row.width(), line));
    const QString sum = format_number(sum_of(bar));
    painter.setPen(theme().colours().text);
    painter.setFont(in_pixels(font, font.pixelSize(), true));
    const double room =
        row.width() - QFontMetricsF(painter.font()).horizontalAdvance(sum) - line / 2;
    painter.drawText(heading, Qt::AlignRight, sum);
    painter.setFont(font);
    painter.drawText(heading, Qt::AlignLeft, fitted_text(bar.title, font, room));

    QRectF box(row.left(), heading.bottom() + 1, 0,
               std::min(row.height() - 1.35 * line, 2.2 * line));
    for (const BarPiece& piece : bar.pieces) {
        box.setRect(box.right(), box.top(), piece.amount * pixels_each, box.height());
        if (piece.amount > 0)
            paint_piece(painter, box, piece);
    }
}

} // namespace

QFont in_pixels(QFont font, int size, bool bold) {
    font.setPixelSize(size);
    font.setBold(bold);
    return font;
}

void paint_bars(QPainter& painter, const QRectF& place, const std::vector<Bar>& bars,
                const std::optional<BarMark>& mark) {
    const double given = QFontMetricsF(painter.font()).height();
    const QRectF inner = place.adjusted(given / 2, given / 3, -given / 2, -given / 4);
    const auto count = static_cast<double>(bars.size());
    const double shrink = inner.height() / (given * (bar_row_least * count + (mark ? 1 : 0)));
    const double size = QFontInfo(painter.font()).pixelSize() *
                        std::min(shrink, std::clamp(inner.width() / (lines_across_bars * given),
                                                    1.0, most_bar_growth));
    painter.save();
    painter.setFont(in_pixels(painter.font(), std::max(static_cast<int>(size), least_bar_type)));
    const double line = QFontMetricsF(painter.font()).height();
    const double foot = mark ? line : 0;
    const double tall = std::min((inner.height() - foot) / count, bar_row_most * line);

    double longest = mark ? mark->amount : 0;
    for (const Bar& bar : bars)
        longest = std::max(longest, sum_of(bar));
    const double pixels_each = longest > 0 ? inner.width() / longest : 0;
    QRectF row(inner.left(), inner.center().y() - (count * tall + foot) / 2, inner.width(), tall);
    const double x = inner.left() + (mark ? mark->amount : 0) * pixels_each;
    for (const Bar& bar : bars) {
        paint_bar(painter, row, bar, pixels_each);
        if (mark && (!mark->on_last_bar_only || &bar == &bars.back())) {
            painter.setPen(QPen(theme().colours().highlight, 2.5));
            painter.drawLine(QLineF(x, row.top() + line + 1, x, row.bottom() - 1));
        }
        row.translate(0, tall);
    }
    if (mark) {
        const double width = QFontMetricsF(painter.font()).horizontalAdvance(mark->label);
        const double left = std::max(inner.left(), std::min(x - width / 2, inner.right() - width));
        painter.setPen(theme().colours().text);
        painter.drawText(QRectF(left, row.top(), width, line), Qt::TextDontClip, mark->label);
    }
    painter.restore();
}

} // namespace ttp::studio

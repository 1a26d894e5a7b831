#include "app/studio/proof/number_rows.hpp"

#include "app/studio/charts/bars.hpp"
#include "app/studio/theme/text.hpp"
#include "app/studio/theme/theme.hpp"

#include <QPainter>

#include <algorithm>

namespace ttp::studio {
namespace {

// In line heights.
constexpr double row_with_reason = 1.9;
constexpr double tallest_number_row = 3;
constexpr double between_chains = 0.5;

// In multiples of the type's size.
constexpr double sign_width = 1.4;
constexpr double number_padding = 0.4;

constexpr double largest_number_type = 1.2; ///< times the painter's
constexpr int least_type_with_reasons = 10;
constexpr int least_number_type = 7;

struct NumberRow {
    QString sign;
    QString term;
    QString value;
    QString reason;
    double share = 0; ///< of the largest value in its chain
    bool holds = true;
    bool follows_a_chain = false;
};

std::vector<NumberRow> number_rows_of(const ProofStep& step) {
    std::vector<NumberRow> rows;
    rows.reserve(step.values.size());
    for (const auto& [name, value, formula] : step.values)
        rows.push_back({{}, name, value, formula});
    for (const argument::Chain& chain : step.chains) {
        const double largest = std::ranges::max(chain.links(), {}, &argument::Link::value).value;
        for (const argument::Link& link : chain.links())
            rows.push_back({link.sign(), link.term.c_str(), format_number(link.value),
                            link.reason.c_str(),
                            largest > 0 ? std::max(link.value, 0.0) / largest : 0, link.holds,
                            !rows.empty() && link.relation == argument::Relation::none});
    }
    return rows;
}

/// The largest type in which every row fits its box.
int type_for_rows(const QFont& font, const QSizeF& box, const std::vector<NumberRow>& rows,
                  bool with_reasons) {
    int size = qRound(largest_number_type * QFontInfo(font).pixelSize());
    for (; size > least_number_type; --size) {
        const QFontMetricsF plain(in_pixels(font, size));
        const QFontMetricsF bold(in_pixels(font, size, true));
        const QFontMetricsF small(in_pixels(font, size - 1));
        double widest = 0;
        for (const NumberRow& row : rows)
            widest = std::max(
                {widest,
                 plain.horizontalAdvance(row.term) + size + bold.horizontalAdvance(row.value),
                 with_reasons ? small.horizontalAdvance(row.reason) : 0});
        if (widest + (sign_width + 2 * number_padding) * size <= box.width() &&
            (with_reasons ? row_with_reason : 1) * plain.height() + 2 <= box.height())
            break;
    }
    return size;
}

void paint_number_row(QPainter& painter, const QRectF& place, const NumberRow& row, int size,
                      bool with_reason) {
    const Colours& colours = theme().colours();
    const QFont font = painter.font();
    const QColor tone = row.holds ? colours.accent : colours.error;
    const QRectF box = place.adjusted(sign_width * size, 1, 0, -1);
    painter.fillRect(box, colours.surface);
    painter.fillRect(QRectF(box.topLeft(), QSizeF(row.share * box.width(), box.height())),
                     blend(colours.surface, tone, 0.2));

    const QRectF words = box.adjusted(number_padding * size, 0, -number_padding * size, 0);
    const double line = QFontMetricsF(in_pixels(font, size)).height() * row_with_reason / 2;
    const QRectF first(words.left(), words.center().y() - (with_reason ? line : line / 2),
                       words.width(), line);
    constexpr int middle = Qt::AlignVCenter | Qt::TextDontClip;
    painter.setPen(tone);
    painter.setFont(in_pixels(font, size + 3, true));
    painter.drawText(QRectF(place.left(), first.top(), sign_width * size, line), middle, row.sign);
    painter.setPen(colours.text);
    painter.setFont(in_pixels(font, size, true));
    painter.drawText(first, middle | Qt::AlignRight, row.value);
    painter.setFont(in_pixels(font, size));
    painter.drawText(first, middle, row.term);
    if (with_reason) {
        painter.setPen(row.holds ? blend(colours.muted, colours.text, 0.3) : colours.error);
        painter.setFont(in_pixels(font, size - 1));
        painter.drawText(first.translated(0, line), middle, row.reason);
    }
}

} // namespace

void paint_number_rows(QPainter& painter, const QRectF& place, const ProofStep& step) {
    const std::vector<NumberRow> rows = number_rows_of(step);
    if (rows.empty())
        return;
    const QFont font = painter.font();
    const double line = QFontMetricsF(font).height();
    const double gap = between_chains * line;
    const auto gaps =
        static_cast<double>(std::ranges::count(rows, true, &NumberRow::follows_a_chain));
    QRectF box = place;
    box.setHeight(std::min((place.height() - gap * gaps) / static_cast<double>(rows.size()),
                           tallest_number_row * line));
    const bool with_reasons =
        type_for_rows(font, box.size(), rows, true) >= least_type_with_reasons;
    const int size = type_for_rows(font, box.size(), rows, with_reasons);

    painter.save();
    for (const NumberRow& row : rows) {
        box.translate(0, row.follows_a_chain ? gap : 0);
        paint_number_row(painter, box, row, size, with_reasons);
        box.translate(0, box.height());
    }
    painter.restore();
}

} // namespace ttp::studio

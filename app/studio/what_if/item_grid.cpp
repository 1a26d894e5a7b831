#include "app/studio/what_if/item_grid.hpp"

#include "app/studio/charts/ticks.hpp"
#include "app/studio/theme/legend.hpp"
#include "app/studio/theme/text.hpp"
#include "app/studio/theme/theme.hpp"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace ttp::studio {
namespace {

constexpr double grid_inset = 8;
/// In pixels. Rows or columns that are thinner are drawn together.
constexpr double thinnest_band = 2;
/// In pixels. Cells that are this large are ruled off from each other.
constexpr double ruled_cell = 7;
constexpr double grid_shades = 8;
/// In lines of type.
constexpr double tallest_grid_row = 9;
constexpr double least_named_row = 0.8;
constexpr double widest_name_share = 0.2;

double as_real(std::size_t count) {
    return static_cast<double>(count);
}

std::size_t bands_for(std::size_t count, double pixels) {
    return std::clamp<std::size_t>(static_cast<std::size_t>(pixels / thinnest_band), 1, count);
}

/// The first of 1, 2, 5, 10, 20 and so on that is large enough.
std::size_t round_stride(double least) {
    for (std::size_t power = 1;; power *= 10)
        for (const std::size_t stride : {power, 2 * power, 5 * power})
            if (as_real(stride) >= least)
                return stride;
}

QColor cell_shade(double share) {
    const Colours& colours = theme().colours();
    return blend(blend(colours.surface, colours.grid, 0.6), colours.accent, share);
}

/// Only none and all get the two outermost shades.
double rounded_share(double share) {
    return share <= 0 || share >= 1
               ? share
               : std::clamp(std::round(share * grid_shades), 1.0, grid_shades - 1) / grid_shades;
}

} // namespace

ItemGrid::ItemGrid(const ItemPattern& pattern, const Instance& named, RowSpan span,
                   const QFont& font, const QRectF& place)
    : pattern_(pattern), named_(named), span_(span), font_(annotation_font(font)), place_(place),
      line_(QFontMetricsF(font_).height()) {
    const QFontMetricsF metrics(font_);
    const double top = std::round(place.top() + grid_inset + 1.4 * line_);
    const double tall = std::clamp(place.bottom() - top - 3 * line_ - grid_inset, 10.0,
                                   std::max(tallest_grid_row * line_ * as_real(span.count), 10.0));
    names_rows_ = tall / as_real(span.count) >= least_named_row * line_;
    double left = std::max(metrics.horizontalAdvance("Profit"),
                           metrics.horizontalAdvance(format_count(std::ssize(pattern.rows))));
    double right = 0;
    for (std::size_t row = span.first; names_rows_ && row < span.first + span.count; ++row) {
        left = std::max(left, std::min(metrics.horizontalAdvance(row_name(row)) + 2,
                                       widest_name_share * place.width()));
        right = std::max({right, metrics.horizontalAdvance(row_figures(row)),
                          metrics.horizontalAdvance("profit / weight")});
    }
    left = std::round(left + 2 * grid_inset);
    area_ = {place.left() + left, top,
             std::max(std::round(place.width() - left - right - 2 * grid_inset), 10.0),
             std::round(tall)};
}

QRectF ItemGrid::cell(std::size_t row, std::size_t point) const {
    return {area_.left() + as_real(point) * column_width(),
            area_.top() + (as_real(row) - as_real(span_.first)) * row_height(), column_width(),
            row_height()};
}

std::optional<std::size_t> ItemGrid::row_at(QPointF pixel) const {
    const double row = (pixel.y() - area_.top()) / row_height();
    if (row < 0 || row >= as_real(span_.count))
        return std::nullopt;
    return span_.first + static_cast<std::size_t>(row);
}

std::optional<std::size_t> ItemGrid::point_at(QPointF pixel) const {
    const double point = (pixel.x() - area_.left()) / column_width();
    if (point < 0 || point >= as_real(pattern_.points().size()))
        return std::nullopt;
    return static_cast<std::size_t>(point);
}

void ItemGrid::paint(QPainter& painter) const {
    painter.save();
    painter.fillRect(place_, theme().colours().surface);
    painter.setRenderHint(QPainter::Antialiasing, false); // or neighbouring cells show a seam
    paint_cells(painter);
    paint_rules(painter);
    painter.setFont(font_);
    paint_rows(painter);
    paint_columns(painter);
    paint_heading(painter);
    painter.restore();
}

void ItemGrid::paint_marks(QPainter& painter, std::optional<std::size_t> point,
                           const Selection& selection) const {
    const QColor colour = theme().colours().highlight;
    const double width = 2 * theme().scale();
    painter.save();
    painter.setPen(QPen(colour, width, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
    painter.setBrush(Qt::NoBrush);
    // Selected rows that touch are marked together, as thousands may be selected.
    std::vector<QRectF> bands;
    for (std::size_t row = span_.first; row < span_.first + span_.count; ++row) {
        const ItemId item = pattern_.rows[row].item;
        if (!std::ranges::binary_search(selection.items, item) &&
            !std::ranges::binary_search(selection.locations, named_.items[item].location))
            continue;
        const QRectF band(area_.left(), cell(row, 0).top(), area_.width(),
                          std::max(row_height(), thinnest_band));
        if (!bands.empty() && band.top() <= bands.back().bottom() + 0.5)
            bands.back().setBottom(band.bottom());
        else
            bands.push_back(band);
    }
    for (const QRectF& band : bands) {
        if (band.height() < ruled_cell)
            painter.fillRect(band, with_opacity(colour, 0.75));
        else
            painter.drawRect(band);
        painter.fillRect(QRectF(band.left() - 5, band.top(), 4, band.height()), colour);
    }
    if (point) {
        painter.drawRect(
            QRectF(cell(span_.first, *point).topLeft(), QSizeF(column_width(), area_.height()))
                .adjusted(-width / 2, -width / 2, width / 2, width / 2));
    }
    painter.restore();
}

double ItemGrid::row_height() const {
    return area_.height() / as_real(span_.count);
}

double ItemGrid::column_width() const {
    return area_.width() / as_real(pattern_.points().size());
}

QString ItemGrid::row_name(std::size_t row) const {
    const ItemId item = pattern_.rows[row].item;
    return QString::number(item + 1) + " at " + location_label(named_, named_.items[item].location);
}

QString ItemGrid::row_figures(std::size_t row) const {
    const Item& item = named_.items[pattern_.rows[row].item];
    return format_count(item.profit) + " / " + format_count(item.weight);
}

std::vector<double> ItemGrid::shares(std::size_t from, std::size_t to, std::size_t columns) const {
    const std::size_t points = pattern_.points().size();
    std::vector<std::int64_t> rises(points + 1);
    for (std::size_t row = from; row < to; ++row) {
        for (const ItemPattern::Stretch& stretch : pattern_.rows[row].stretches) {
            ++rises[stretch.from];
            --rises[stretch.to];
        }
    }
    std::vector<double> found(columns);
    std::int64_t taken = 0;
    for (std::size_t column = 0, point = 0; column < columns; ++column) {
        const std::size_t end = (column + 1) * points / columns;
        const double cells = as_real(end - point) * as_real(to - from);
        std::int64_t sum = 0;
        for (; point < end; ++point) {
            taken += rises[point];
            sum += taken;
        }
        found[column] = rounded_share(static_cast<double>(sum) / cells);
    }
    return found;
}

void ItemGrid::paint_cells(QPainter& painter) const {
    const std::size_t points = pattern_.points().size();
    const std::size_t bands = bands_for(span_.count, area_.height());
    const std::size_t columns = bands_for(points, area_.width());
    const auto corner = [&](std::size_t row, std::size_t column) {
        return QPointF(cell(row, column * points / columns).topLeft().toPoint());
    };
    painter.fillRect(area_, cell_shade(0));
    for (std::size_t band = 0; band < bands; ++band) {
        const std::size_t from = span_.first + band * span_.count / bands;
        const std::size_t to = span_.first + (band + 1) * span_.count / bands;
        const std::vector<double> shades = shares(from, to, columns);
        for (std::size_t begin = 0, end = 1; end <= columns; ++end) {
            if (end < columns && shades[end] == shades[begin])
                continue;
            if (shades[begin] > 0)
                painter.fillRect(QRectF(corner(from, begin), corner(to, end)),
                                 cell_shade(shades[begin]));
            begin = end;
        }
    }
}

void ItemGrid::paint_rules(QPainter& painter) const {
    if (row_height() < ruled_cell)
        return;
    const QColor colour = theme().colours().surface;
    for (std::size_t row = span_.first + 1; row < span_.first + span_.count; ++row)
        painter.fillRect(QRectF(area_.left(), std::round(cell(row, 0).top()), area_.width(), 1),
                         colour);
    for (std::size_t point = 1; column_width() >= ruled_cell && point < pattern_.points().size();
         ++point)
        painter.fillRect(QRectF(std::round(cell(0, point).left()), area_.top(), 1, area_.height()),
                         colour);
}

void ItemGrid::paint_rows(QPainter& painter) const {
    const double room = area_.left() - place_.left() - 2 * grid_inset;
    const auto write = [&](std::size_t row, double x, Qt::Alignment side, const QString& text) {
        painter.drawText(QRectF(x, cell(row, 0).center().y() - line_ / 2, room, line_),
                         static_cast<int>(side) | Qt::TextDontClip, text);
    };
    const double left = place_.left() + grid_inset;
    painter.setPen(theme().colours().muted);
    if (!names_rows_) {
        const int most = std::clamp(static_cast<int>(area_.height() / (2 * line_)), 2, 8);
        for (const Tick& tick :
             round_ticks(as_real(span_.first + 1), as_real(span_.first + span_.count), most))
            if (tick.value == std::floor(tick.value))
                write(static_cast<std::size_t>(tick.value) - 1, left, Qt::AlignRight,
                      format_count(std::llround(tick.value)));
        return;
    }
    painter.drawText(QPointF(area_.right() + grid_inset, area_.top() - 0.6 * line_),
                     "profit / weight");
    for (std::size_t row = span_.first; row < span_.first + span_.count; ++row) {
        painter.setPen(theme().colours().text);
        write(row, left, Qt::AlignRight, fitted_text(row_name(row), font_, room + 1));
        painter.setPen(theme().colours().muted);
        write(row, area_.right() + grid_inset, Qt::AlignLeft, row_figures(row));
    }
}

void ItemGrid::paint_columns(QPainter& painter) const {
    const QFontMetricsF metrics(font_);
    const auto write = [&](const QRectF& first_line, Qt::Alignment side, const QStringList& lines) {
        for (int line = 0; line < lines.size(); ++line)
            painter.drawText(first_line.translated(0, line * line_),
                             static_cast<int>(side) | Qt::TextDontClip, lines[line]);
    };
    const double top = area_.bottom() + 5;
    painter.setPen(theme().colours().text);
    write({place_.left(), top, area_.left() - place_.left() - grid_inset, line_}, Qt::AlignRight,
          {"Point", "Profit", "Time"});
    painter.setPen(theme().colours().muted);
    const std::vector<Solution>& points = pattern_.points();
    const auto lines_of = [&points](std::size_t point) {
        return QStringList{QString::number(point + 1), format_count(points[point].profit),
                           format_number(points[point].time)};
    };
    double width = 0;
    for (const std::size_t point : {points.size() / 3, points.size() / 2, points.size() - 1})
        for (const QString& text : lines_of(point))
            width = std::max(width, metrics.horizontalAdvance(text));
    const std::size_t stride = round_stride((width + line_) / column_width());
    for (std::size_t point = stride - 1; point < points.size(); point += stride) {
        const double middle = cell(0, point).center().x();
        if (middle - width / 2 < area_.left() - grid_inset / 2 && stride > 1)
            continue;
        if (middle + width / 2 > place_.right())
            break;
        painter.fillRect(QRectF(middle, area_.bottom(), 1, 4), theme().colours().muted);
        write({middle - width / 2, top, width, line_}, Qt::AlignHCenter, lines_of(point));
    }
}

void ItemGrid::paint_heading(QPainter& painter) const {
    const QPointF corner = place_.topLeft() + QPointF(grid_inset, 0.7 * grid_inset);
    const QString title = "Items, by " + order_name(pattern_.order);
    QFont bold = font_;
    bold.setBold(true);
    painter.setFont(bold);
    painter.setPen(theme().colours().text);
    painter.drawText(corner + QPointF(0, QFontMetricsF(bold).ascent()), title);
    std::vector<LegendKey> keys{area_key("taken", cell_shade(1))};
    if (row_height() < thinnest_band || column_width() < thinnest_band)
        keys.push_back(area_key("partly", cell_shade(0.5)));
    keys.push_back(area_key("left", cell_shade(0)));
    const Legend legend(std::move(keys), font_, area_.right() - corner.x(),
                        QFontMetricsF(bold).horizontalAdvance(title) + line_);
    if (legend.height() < 2 * line_)
        legend.paint(painter, corner, theme().colours().muted);
}

} // namespace ttp::studio

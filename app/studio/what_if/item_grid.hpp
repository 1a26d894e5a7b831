#pragma once

#include "app/studio/session/selection.hpp"
#include "app/studio/what_if/item_pattern.hpp"

#include <QFont>
#include <QRectF>

class QPainter;

namespace ttp::studio {

/// The rows of a pattern that are in view.
struct RowSpan {
    std::size_t first = 0;
    std::size_t count = 0;
};

/// A pattern laid out in a rectangle: a row for each item, a column for each point of the front.
/// Rows are named where they have room. Where several share a pixel, the shade is the share taken.
class ItemGrid {
public:
    /// The pattern has rows. It and the instance, which gives the names, must outlive the grid.
    ItemGrid(const ItemPattern& pattern, const Instance& named, RowSpan span, const QFont& font,
             const QRectF& place);

    /// The pixels of the cells.
    const QRectF& area() const { return area_; }
    QRectF cell(std::size_t row, std::size_t point) const;
    std::optional<std::size_t> row_at(QPointF pixel) const;
    std::optional<std::size_t> point_at(QPointF pixel) const;

    void paint(QPainter& painter) const;
    /// Frames the point on show, and the selected items with those of the selected locations.
    void paint_marks(QPainter& painter, std::optional<std::size_t> point,
                     const Selection& selection) const;

private:
    double row_height() const;
    double column_width() const;
    QString row_name(std::size_t row) const;
    QString row_figures(std::size_t row) const;
    /// For each of so many columns, the share of these rows' cells in it that are taken.
    std::vector<double> shares(std::size_t from, std::size_t to, std::size_t columns) const;
    void paint_cells(QPainter& painter) const;
    void paint_rules(QPainter& painter) const;
    void paint_rows(QPainter& painter) const;
    void paint_columns(QPainter& painter) const;
    void paint_heading(QPainter& painter) const;

    const ItemPattern& pattern_;
    const Instance& named_;
    RowSpan span_;
    QFont font_;
    QRectF place_;
    QRectF area_;
    double line_;
    bool names_rows_ = false;
};

} // namespace ttp::studio

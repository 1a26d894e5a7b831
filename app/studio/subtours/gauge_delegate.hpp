#pragma once

#include <QStyledItemDelegate>

namespace ttp::studio {

/// A figure against its limit, as a bar under a cell's text. Places are shares of the bar.
struct Gauge {
    double from = 0;
    double to = 0;
    double band_from = 0; ///< the stretch that is allowed
    double band_to = 1;
    QColor colour;
};

/// Draws the Gauge that a cell holds under `gauge_role`.
class GaugeDelegate : public QStyledItemDelegate {
public:
    static constexpr int gauge_role = Qt::UserRole;

    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
};

} // namespace ttp::studio

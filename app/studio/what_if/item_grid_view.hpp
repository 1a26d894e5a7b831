#pragma once

#include "app/studio/export/picture.hpp"
#include "app/studio/what_if/item_grid.hpp"

#include <QPixmap>
#include <QWidget>

namespace ttp::studio {

class Session;

/// The items along the session's current front. A column puts its point on show, and a row selects
/// its item. The wheel zooms in on rows, and a drag moves them.
class ItemGridView : public QWidget {
    Q_OBJECT

public:
    explicit ItemGridView(Session& session, QWidget* parent = nullptr);

    /// Null unless it is of a current front that has items. It is worked out in the background.
    const std::shared_ptr<const ItemPattern>& pattern() const { return pattern_; }
    void set_order(ItemOrder order);

    /// These need a pattern.
    ItemGrid grid() const;
    Picture picture() const;
    std::optional<std::size_t> shown_point() const;
    /// Set if just one item is selected.
    std::optional<std::size_t> selected_row() const;

signals:
    /// The pattern, or what is marked in it.
    void changed();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void follow_front();
    void set_pattern(std::shared_ptr<const ItemPattern> pattern);
    void follow_selection();
    void select_row(std::size_t row);
    void zoom(double factor, double about_row);
    void set_span(double first, double count);
    void redraw();
    QString absence() const;
    QString tip_at(QPointF pixel) const;

    Session& session_;
    ItemOrder order_ = ItemOrder::first_taken;
    std::shared_ptr<const ItemPattern> pattern_;
    RowSpan span_;
    std::size_t row_count_ = 0; ///< of the last pattern; the zoom lasts while it stays the same
    QPixmap still_;
    std::optional<QPointF> held_at_;
    std::size_t first_when_held_ = 0;
    bool dragged_ = false;
    bool working_ = false;
    QString failure_;
};

} // namespace ttp::studio

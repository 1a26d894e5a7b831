#pragma once

#include "app/studio/canvas/map_view.hpp"
#include "app/studio/session/session.hpp"

#include <QFrame>

class QFormLayout;
class QLabel;
class QLineEdit;
class QSpinBox;

namespace ttp::studio {

/// A small form beside a location, for its name and the profit and weight of its items.
/// Enter or a click elsewhere applies it, and Esc drops it.
class SiteEditor : public QFrame {
    Q_OBJECT

public:
    SiteEditor(Session& session, MapView& map);

    /// Begins with `item`, or else with the location's first.
    void open(LocationId location, std::optional<ItemId> item = {});

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* /*event*/) override {}
    void mouseMoveEvent(QMouseEvent* /*event*/) override {}

private:
    void show_item(int index);
    void switch_item(int number);
    void place();
    /// Returns false, and says why, if an entry is invalid.
    bool apply();
    std::optional<std::int64_t> amount_in(QLineEdit& field);
    void dismiss();

    Session& session_;
    MapView& map_;
    QFormLayout* form_;
    QLineEdit* name_;
    QSpinBox* chooser_;
    QLineEdit* profit_;
    QLineEdit* weight_;
    QLabel* error_;
    std::optional<LocationId> location_; ///< unset while closed
    std::vector<ItemId> items_;
    int index_ = 0;
    bool applying_ = false;
};

} // namespace ttp::studio

#include "app/studio/tables/tour_table.hpp"

#include "app/studio/tables/tour_model.hpp"
#include "app/studio/theme/controls.hpp"

#include <QMouseEvent>

namespace ttp::studio {

TourTable::TourTable(Session& session, QWidget* parent)
    : LinkedTable(session, new TourModel(session), parent), hover_(session) {
    set_description(this, "Tour",
                    "The tour on show, stop by stop. Point at a row to see it on the map.");
    setMouseTracking(true);
    const auto* stops = static_cast<TourModel*>(model());
    connect(stops, &TourModel::cursor_row_changed, this, [this, stops] {
        if (isVisible() && !underMouse() && stops->cursor_row() >= 0)
            scrollTo(stops->index(stops->cursor_row(), 0));
    });
}

bool TourTable::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::MouseMove || event->type() == QEvent::MouseButtonPress) {
        if (const int row = rowAt(static_cast<QMouseEvent*>(event)->position().toPoint().y());
            row >= 0)
            hover_.move(row, 0);
        if (event->type() == QEvent::MouseButtonPress)
            hover_.pin();
    } else if (event->type() == QEvent::Leave) {
        hover_.leave();
    }
    return LinkedTable::viewportEvent(event);
}

void TourTable::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    LinkedTable::currentChanged(current, previous);
    if (!current.isValid() || !previous.isValid() || !hasFocus())
        return;
    hover_.move(current.row(), 0);
    hover_.pin();
}

} // namespace ttp::studio

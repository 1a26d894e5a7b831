#pragma once

#include "app/studio/playback/hover_cursor.hpp"
#include "app/studio/tables/linked_table.hpp"

namespace ttp::studio {

/// The shown tour, stop by stop. The pointer and the current row move the shared cursor.
class TourTable : public LinkedTable {
    Q_OBJECT

public:
    explicit TourTable(Session& session, QWidget* parent = nullptr);

protected:
    bool viewportEvent(QEvent* event) override;
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;

private:
    HoverCursor hover_;
};

} // namespace ttp::studio

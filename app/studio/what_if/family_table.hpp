#pragma once

#include "app/studio/what_if/family.hpp"

#include <QTableWidget>

namespace ttp::studio {

/// A row for each member of a family, with its profit within the picked time. A row picks it.
class FamilyTable : public QTableWidget {
    Q_OBJECT

public:
    enum Column { setting, within, most, column_count };

    explicit FamilyTable(Family& family, QWidget* parent = nullptr);

private:
    void refresh();
    QString within_text(std::size_t index) const;

    Family& family_;
};

} // namespace ttp::studio

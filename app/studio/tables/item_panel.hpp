#pragma once

#include <QWidget>

namespace ttp::io {
struct Cells;
}

namespace ttp::studio {

class ItemModel;
class LinkedTable;
class Session;

/// The table of locations and items. Its actions belong in the Edit menu.
class ItemPanel : public QWidget {
    Q_OBJECT

public:
    explicit ItemPanel(Session& session, QWidget* parent = nullptr);

private:
    void add_location();
    void add_item();
    void paste();
    void append(io::Cells cells);

    Session& session_;
    ItemModel* model_;
    LinkedTable* table_;
};

} // namespace ttp::studio

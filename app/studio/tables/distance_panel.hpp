#pragma once

#include <QWidget>

namespace ttp::studio {

class DistanceModel;
class LinkedTable;
class Session;

/// Edits the distances of an instance that has a matrix or a graph.
class DistancePanel : public QWidget {
    Q_OBJECT

public:
    explicit DistancePanel(Session& session, QWidget* parent = nullptr);

private:
    void arrange();
    void add_road();
    void remove_roads();
    void redraw_map();

    Session& session_;
    DistanceModel* model_;
    LinkedTable* table_;
    QAction* add_;
    QAction* remove_;
};

} // namespace ttp::studio

#include "app/studio/tables/distance_panel.hpp"

#include "app/studio/document/metric_edits.hpp"
#include "app/studio/session/background.hpp"
#include "app/studio/tables/distance_model.hpp"
#include "app/studio/tables/linked_table.hpp"
#include "app/studio/theme/controls.hpp"
#include "solver/generate/positions.hpp"

#include <QAction>
#include <QHeaderView>

#include <numeric>

namespace ttp::studio {

DistancePanel::DistancePanel(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), model_(new DistanceModel(session)),
      table_(described(new LinkedTable(session, model_), "Distances",
                       "Double-click a distance to edit it. Moving a location on the map changes "
                       "only the drawing.")),
      add_(
          make_action(this, "Add a Road", "Join the two selected locations by a road", "add-road")),
      remove_(make_action(this, "Delete Roads", "Delete the selected roads", "delete-rows",
                          QKeySequence::Delete)) {
    QAction* redraw =
        make_action(this, "Redraw the Map",
                    "Move the locations so that the map follows these distances", "redraw");
    remove_->setShortcutContext(Qt::WidgetShortcut);
    table_->addAction(remove_);
    place_with_buttons(this, table_, {add_, remove_, redraw});
    connect(add_, &QAction::triggered, this, &DistancePanel::add_road);
    connect(remove_, &QAction::triggered, this, &DistancePanel::remove_roads);
    connect(redraw, &QAction::triggered, this, &DistancePanel::redraw_map);
    connect(model_, &DistanceModel::modelReset, this, &DistancePanel::arrange);
    arrange();
}

void DistancePanel::arrange() {
    const bool matrix = model_->is_matrix();
    table_->verticalHeader()->setVisible(matrix);
    table_->horizontalHeader()->setSectionResizeMode(matrix ? QHeaderView::Fixed
                                                            : QHeaderView::Stretch);
    if (matrix)
        table_->horizontalHeader()->setDefaultSectionSize(11 *
                                                          fontMetrics().horizontalAdvance('0'));
    add_->setEnabled(!matrix);
    remove_->setEnabled(!matrix);
}

void DistancePanel::add_road() {
    const std::vector<LocationId> ends = session_.marks().selection().locations;
    if (ends.size() != 2) {
        emit session_.message_posted("Select the two locations that the road should join.",
                                     Severity::note);
        return;
    }
    const Instance& instance = session_.document().instance();
    MetricSpec metric = instance.metric;
    metric.edges.push_back({ends[0], ends[1], drawn_length(instance, ends[0], ends[1])});
    session_.document().set_metric(std::move(metric));
    const QModelIndex length = model_->index(model_->rowCount() - 1, model_->columnCount() - 1);
    table_->setCurrentIndex(length);
    table_->edit(length);
}

void DistancePanel::remove_roads() {
    MetricSpec metric = session_.document().instance().metric;
    for (const int row : table_->selected_rows())
        metric.edges[row].from = -1;
    std::erase_if(metric.edges, [](const Edge& edge) { return edge.from < 0; });
    session_.document().set_metric(std::move(metric));
}

void DistancePanel::redraw_map() {
    Document& document = session_.document();
    compute_in_background(
        this,
        [snapshot = document.snapshot().instance] {
            Instance instance = *snapshot;
            lay_out(instance);
            std::vector<Point> positions(instance.locations.size());
            std::ranges::transform(instance.locations, positions.begin(), &Location::position);
            return positions;
        },
        [this, &document, revision = document.revision()](std::vector<Point> positions) {
            if (revision != document.revision())
                return;
            std::vector<LocationId> ids(positions.size());
            std::iota(ids.begin(), ids.end(), 0);
            document.move_locations(std::move(ids), std::move(positions));
            emit session_.command_requested("fit");
        },
        [this](const QString& cause) { emit session_.message_posted(cause, Severity::problem); });
}

} // namespace ttp::studio

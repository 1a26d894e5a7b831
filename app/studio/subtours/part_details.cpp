#include "app/studio/subtours/part_details.hpp"

#include "app/studio/session/session.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/text.hpp"

#include <QAbstractListModel>
#include <QAction>
#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QListView>
#include <QToolButton>

namespace ttp::studio {

/// Words a stop only when its row is looked at, since there may be thousands.
class PartDetails::Stops : public QAbstractListModel {
public:
    Stops(const Document& document, QObject* parent)
        : QAbstractListModel(parent), document_(document) {}

    void reset(const Subtour* part) {
        beginResetModel();
        stops_ = part ? part->stops : std::vector<LocationId>();
        taken_.clear();
        for (const ItemId id : part ? part->items : std::vector<ItemId>()) {
            const Item& item = document_.instance().items[id];
            taken_[item.location].profit += item.profit;
            taken_[item.location].weight += item.weight;
        }
        endResetModel();
    }

    LocationId stop(int row) const { return stops_[row]; }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(stops_.size());
    }

    QVariant data(const QModelIndex& index, int role) const override {
        if (!index.isValid() || role != Qt::DisplayRole)
            return {};
        const LocationId location = stop(index.row());
        const bool named = !document_.instance().locations[location].name.empty();
        const QString name =
            (named ? "" : "Location ") + location_label(document_.instance(), location);
        const auto taken = taken_.find(location);
        return taken == taken_.end() ? name
                                     : name + QString(": p %1 · w %2")
                                                  .arg(format_count(taken->second.profit),
                                                       format_count(taken->second.weight));
    }

private:
    const Document& document_;
    std::vector<LocationId> stops_;
    std::map<LocationId, Item> taken_;
};

PartDetails::PartDetails(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), stops_(new Stops(session.document(), this)),
      title_(make_label({}, Tone::heading)),
      alone_(described(new QCheckBox("Alone"), "Show it alone", "Hide the rest of the tour")) {
    QAction* zoom = make_action(this, "Zoom to It", "Fill the map with it (Z)", "zoom-in");
    QAction* all = make_action(this, "Show the Whole Tour", "Light every part again", "dismiss");
    auto* list = described(new QListView, "Stops", "In the order of travel. Click one to find it.");
    list->setUniformItemSizes(true);
    list->setModel(stops_);
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    auto* row = new QHBoxLayout;
    row->setSpacing(2);
    row->addWidget(title_, 1);
    row->addWidget(alone_);
    row->addWidget(make_button(zoom));
    row->addWidget(make_button(all));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 2, 4, 2);
    column->setSpacing(2);
    column->addLayout(row);
    column->addWidget(list, 1);

    Marks* marks = &session.marks();
    connect(zoom, &QAction::triggered, this,
            [this] { emit session_.command_requested("zoom-subtour"); });
    connect(all, &QAction::triggered, this, [marks] { marks->light_part({}); });
    connect(alone_, &QCheckBox::clicked, this,
            [marks](bool alone) { marks->set_parts_view(&PartsView::alone, alone); });
    connect(list->selectionModel(), &QItemSelectionModel::currentChanged, this,
            [this, marks](const QModelIndex& index) {
                if (index.isValid())
                    marks->select({.locations = {stops_->stop(index.row())}});
            });
    connect(marks, &Marks::parts_changed, this, &PartDetails::refresh);
}

void PartDetails::refresh() {
    const Marks& marks = session_.marks();
    const std::optional<std::size_t> lit = marks.lit_part();
    stops_->reset(lit ? &marks.parts()->list[*lit] : nullptr);
    title_->setText(lit ? marks.parts()->names[*lit] : QString());
    alone_->setChecked(marks.parts_view().alone);
}

} // namespace ttp::studio

#include "app/studio/tables/item_panel.hpp"

#include "app/studio/document/metric_edits.hpp"
#include "app/studio/session/background.hpp"
#include "app/studio/tables/item_model.hpp"
#include "app/studio/tables/linked_table.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/io/cells.hpp"
#include "solver/model/limits.hpp"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QPainter>
#include <QStyledItemDelegate>

#include <numeric>

namespace ttp::studio {
namespace {

/// Qt draws a check box at the left edge of its cell, so this narrows the cell around its middle.
class CentredCheck : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        if (index.flags().testFlag(Qt::ItemIsUserCheckable))
            painter->fillRect(option.rect, qvariant_cast<QBrush>(index.data(Qt::BackgroundRole)));
        QStyledItemDelegate::paint(painter, narrowed(option, index), index);
    }
    bool editorEvent(QEvent* event, QAbstractItemModel* model, const QStyleOptionViewItem& option,
                     const QModelIndex& index) override {
        return QStyledItemDelegate::editorEvent(event, model, narrowed(option, index), index);
    }

private:
    static QStyleOptionViewItem narrowed(QStyleOptionViewItem option, const QModelIndex& index) {
        if (index.flags().testFlag(Qt::ItemIsUserCheckable))
            option.rect.setLeft(option.rect.center().x() - 10);
        return option;
    }
};

/// A place among the others that differs each time: the turns of a sunflower around their middle.
Point free_position(const std::vector<Location>& locations) {
    if (locations.empty())
        return {};
    QPolygonF points;
    for (const Location& location : locations)
        points << QPointF(location.position.x, location.position.y);
    const QRectF bounds = points.boundingRect();
    const double side = std::max(bounds.width(), bounds.height());
    const auto turn = static_cast<double>(locations.size());
    const double radius = (side > 0 ? side : 200) * (0.15 + 0.35 * std::fmod(turn * 0.7549, 1));
    const double unit = std::pow(10, std::floor(std::log10(radius)) - 1);
    return {unit * std::round((bounds.center().x() + radius * std::cos(2.39996 * turn)) / unit),
            unit * std::round((bounds.center().y() + radius * std::sin(2.39996 * turn)) / unit)};
}

/// Like the last one, so that it is in scale with the instance.
Item item_like_the_last(const Instance& instance, LocationId location) {
    Item item = instance.items.empty() ? Item{.profit = 10, .weight = 5} : instance.items.back();
    item.location = location;
    return item;
}

} // namespace

ItemPanel::ItemPanel(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), model_(new ItemModel(session)),
      table_(described(new LinkedTable(session, model_), "Items",
                       "Every location and item. Double-click a cell to edit it.")) {
    table_->horizontalHeader()->setSortIndicator(ItemModel::location, Qt::AscendingOrder);
    table_->setSortingEnabled(true);
    table_->setItemDelegateForColumn(ItemModel::taken, new CentredCheck(table_));

    QAction* add_place = make_action(this, "Add a &Location", "Add a location with one item",
                                     "add-location", QKeySequence("Ctrl+D"));
    QAction* add_thing = make_action(this, "Add an &Item", "Add an item at each selected location",
                                     "add-item", QKeySequence("Ctrl+Shift+D"));
    QAction* paste_cells = make_action(
        this, "&Paste Cells", "Add rows copied from a spreadsheet: x, y, profit and weight",
        "paste", QKeySequence::Paste);
    QAction* erase = make_action(this, "Delete Rows", "Delete the selected locations and items",
                                 "delete-rows", QKeySequence::Delete);
    erase->setShortcutContext(Qt::WidgetShortcut);
    table_->addAction(erase);
    addActions({paste_cells, add_place, add_thing});
    place_with_buttons(this, table_, {add_place, add_thing, erase, paste_cells});

    connect(add_place, &QAction::triggered, this, &ItemPanel::add_location);
    connect(add_thing, &QAction::triggered, this, &ItemPanel::add_item);
    connect(paste_cells, &QAction::triggered, this, &ItemPanel::paste);
    connect(erase, &QAction::triggered, this, [this] {
        session_.document().remove(session_.marks().selection().locations,
                                   session_.marks().selection().items);
    });
    const auto enable = [this, add_thing, erase] {
        add_thing->setEnabled(!session_.marks().selection().empty());
        erase->setEnabled(!session_.marks().selection().empty());
    };
    enable();
    connect(&session.marks(), &Marks::selection_changed, this, enable);
}

void ItemPanel::add_location() {
    const Instance& instance = session_.document().instance();
    const auto id = static_cast<LocationId>(instance.locations.size());
    std::vector<Item> items;
    if (id > 0)
        items.push_back(item_like_the_last(instance, id));
    session_.document().add({{free_position(instance.locations)}}, std::move(items));
    session_.marks().select({.locations = {id}});
}

void ItemPanel::add_item() {
    const Instance& instance = session_.document().instance();
    const Selection& selection = session_.marks().selection();
    std::vector<Item> items;
    items.reserve(selection.locations.size());
    for (const LocationId location : selection.locations)
        items.push_back(item_like_the_last(instance, location));
    if (items.empty())
        items.push_back(instance.items[selection.items.front()]);
    session_.document().add({}, std::move(items));
}

void ItemPanel::paste() {
    const QString text = QGuiApplication::clipboard()->text();
    if (table_->hasFocus() && model_->overwrite(table_->currentIndex(), text))
        return;
    compute_in_background(
        this, [text] { return io::parse_cells(text.toStdString()); },
        [this](io::Cells cells) { append(std::move(cells)); },
        [this](const QString& cause) {
            emit session_.message_posted("Nothing was pasted. " + cause, Severity::problem);
        });
}

void ItemPanel::append(io::Cells cells) {
    const Instance& instance = session_.document().instance();
    const std::size_t most =
        is_tabled(instance.metric.kind) ? limits::tabled_locations : limits::locations;
    if (instance.locations.size() + cells.locations.size() > most) {
        emit session_.message_posted("Nothing was pasted. This instance can have at most " +
                                         counted(static_cast<qint64>(most), "location") + '.',
                                     Severity::problem);
        return;
    }
    const auto first = static_cast<LocationId>(instance.locations.size());
    for (Item& item : cells.items)
        item.location += first;
    Selection pasted{.locations = std::vector<LocationId>(cells.locations.size())};
    std::iota(pasted.locations.begin(), pasted.locations.end(), first);
    QString news = "Pasted " + counted(std::ssize(cells.locations), "location") + " and " +
                   counted(std::ssize(cells.items), "item") + '.';
    for (const std::string& note : cells.notes)
        news += ' ' + sentence(note);
    session_.document().add(std::move(cells.locations), std::move(cells.items));
    session_.marks().select(std::move(pasted));
    emit session_.command_requested("fit");
    emit session_.message_posted(news, Severity::note);
}

} // namespace ttp::studio

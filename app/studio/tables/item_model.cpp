#include "app/studio/tables/item_model.hpp"

#include "app/studio/panels/field.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/model/limits.hpp"

namespace ttp::studio {
namespace {

double profit_per_weight(const Item& item) {
    return item.weight > 0 ? static_cast<double>(item.profit) / static_cast<double>(item.weight)
                           : HUGE_VAL;
}

/// A small ratio gets three digits, like its neighbours in the column.
QString ratio_cell(double ratio, bool exact) {
    if (exact)
        return entry_text(ratio);
    return ratio >= 0.1 ? format_number(ratio) : QString::number(ratio, 'g', 3);
}

} // namespace

ItemModel::ItemModel(Session& session, QObject* parent)
    : TableModel(
          session,
          {{"Location", "The location's number"},
           {"Name", "A name to show on the map", Qt::AlignHCenter},
           {"x", "Position from left to right; on the globe, the latitude"},
           {"y", "Position from bottom to top; on the globe, the longitude"},
           {"Item", "The item's number"},
           {"Profit", "What the item is worth"},
           {"Weight", "What the item weighs"},
           {"p / w", "Profit for each unit of weight"},
           {"Taken", "Whether the tour on show takes it. In WTSP, tick the items to collect.",
            Qt::AlignHCenter}},
          parent) {
    build_rows();
    connect(&document_, &Document::about_to_change, this, [this](Changes changes) {
        resetting_ = changes.testFlag(Change::members);
        if (!resetting_)
            return;
        beginResetModel();
        row_count_ = 0;
    });
    connect(&document_, &Document::changed, this, &ItemModel::follow_edit);
    connect(&session, &Session::shown_changed, this, &ItemModel::announce_cells);
}

/// In WTSP the ticks pose the question, and say nothing about the tour on show.
QVariant ItemModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (section == taken && role == Qt::DisplayRole && orientation == Qt::Horizontal &&
        document_.goal().kind == ProblemKind::wtsp)
        return "Collect";
    return TableModel::headerData(section, orientation, role);
}

void ItemModel::follow_edit(Changes changes) {
    if (changes.testFlag(Change::goal) && !resetting_)
        emit headerDataChanged(Qt::Horizontal, taken, taken);
    const auto has_moved = [&items = document_.instance().items](const Row& row) {
        return row.item >= 0 && items[row.item].location != row.location;
    };
    if (!resetting_ && changes.testFlag(Change::item_values) &&
        std::ranges::any_of(rows_, has_moved)) {
        beginResetModel();
        resetting_ = true;
    }
    if (!std::exchange(resetting_, false))
        return announce_cells();
    build_rows();
    endResetModel();
}

void ItemModel::build_rows() {
    const Instance& instance = document_.instance();
    rows_at_.assign(instance.locations.size(), 0);
    for (const Item& each : instance.items)
        ++rows_at_[each.location];
    std::vector<int> next_row(rows_at_.size());
    rows_.clear();
    for (LocationId id = 0; id < rows_at_.size(); ++id) {
        next_row[id] = static_cast<int>(rows_.size());
        rows_at_[id] = std::max(rows_at_[id], 1);
        rows_.insert(rows_.end(), rows_at_[id], {.location = id});
    }
    for (ItemId id = 0; id < instance.items.size(); ++id)
        rows_[next_row[instance.items[id].location]++].item = id;
    row_count_ = static_cast<int>(rows_.size());
    if (sort_column_ != location || sort_order_ != Qt::AscendingOrder)
        sort_rows();
}

void ItemModel::sort(int column, Qt::SortOrder order) {
    beginResetModel();
    sort_column_ = column;
    sort_order_ = order;
    build_rows();
    endResetModel();
}

void ItemModel::sort_rows() {
    const double sign = sort_order_ == Qt::AscendingOrder ? 1 : -1;
    if (sort_column_ == name) {
        const std::vector<Location>& locations = document_.instance().locations;
        std::ranges::stable_sort(rows_, [&](const Row& a, const Row& b) {
            return sign * locations[a.location].name.compare(locations[b.location].name) < 0;
        });
        return;
    }
    struct Keyed {
        double key;
        Row row;
    };
    std::vector<Keyed> keyed;
    keyed.reserve(rows_.size());
    for (const Row& row : rows_)
        keyed.push_back(
            {row.item < 0 && sort_column_ >= item ? HUGE_VAL : sign * sort_key(row), row});
    // Pointers and a plain comparison, since iterators and projections are slow unless optimised.
    std::stable_sort(keyed.data(), keyed.data() + keyed.size(),
                     [](const Keyed& a, const Keyed& b) { return a.key < b.key; });
    std::ranges::transform(keyed, rows_.begin(), &Keyed::row);
}

double ItemModel::sort_key(const Row& row) const {
    const Instance& instance = document_.instance();
    switch (sort_column_) {
    case x: return instance.locations[row.location].position.x;
    case y: return instance.locations[row.location].position.y;
    case item: return row.item;
    case profit: return static_cast<double>(instance.items[row.item].profit);
    case weight: return static_cast<double>(instance.items[row.item].weight);
    case ratio: return profit_per_weight(instance.items[row.item]);
    case taken: return is_taken(row.item) ? 0 : 1;
    default: return row.location;
    }
}

bool ItemModel::is_taken(ItemId id) const {
    if (const auto& asked = document_.goal().items; chooses_items())
        return !asked || std::ranges::binary_search(*asked, id);
    return session_.shown() && std::ranges::binary_search(session_.shown()->solution.items, id);
}

QString ItemModel::text(int row, int column, bool exact) const {
    const Instance& instance = document_.instance();
    const auto [at, id] = rows_[row];
    switch (column) {
    case location:
        return (exact                  ? ""
                : instance.start == at ? "start  "
                : instance.end == at   ? "end  "
                                       : "") +
               QString::number(at + 1);
    case name: return QString::fromStdString(instance.locations[at].name);
    case x: return number_cell(instance.locations[at].position.x, exact);
    case y: return number_cell(instance.locations[at].position.y, exact);
    default: break;
    }
    if (id < 0)
        return {};
    const Item& each = instance.items[id];
    switch (column) {
    case item: return QString::number(id + 1);
    case profit: return count_cell(each.profit, exact);
    case weight: return count_cell(each.weight, exact);
    case ratio: return each.weight > 0 ? ratio_cell(profit_per_weight(each), exact) : "–";
    default: return is_taken(id) && !chooses_items() && !session_.shown()->stale ? "✓" : "";
    }
}

QVariant ItemModel::data(const QModelIndex& index, int role) const {
    if (role == Qt::CheckStateRole && flags(index).testFlag(Qt::ItemIsUserCheckable))
        return is_taken(rows_[index.row()].item) ? Qt::Checked : Qt::Unchecked;
    return TableModel::data(index, role);
}

Qt::ItemFlags ItemModel::flags(const QModelIndex& index) const {
    return TableModel::flags(index).setFlag(Qt::ItemIsUserCheckable,
                                            index.column() == taken && chooses_items() &&
                                                rows_[index.row()].item >= 0);
}

bool ItemModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::CheckStateRole || !flags(index).testFlag(Qt::ItemIsUserCheckable))
        return TableModel::setData(index, value, role);
    Goal goal = document_.goal();
    if (!goal.items)
        goal.items = required_items(document_.instance(), goal);
    const ItemId id = rows_[index.row()].item;
    std::erase(*goal.items, id);
    if (value.toInt() == Qt::Checked)
        goal.items->insert(std::ranges::lower_bound(*goal.items, id), id);
    session_.document().set_goal(std::move(goal));
    return true;
}

bool ItemModel::is_editable(int /*row*/, int column) const {
    return column == name || column == x || column == y || column == profit || column == weight;
}

QString ItemModel::enter(int row, int column, const QString& text) {
    const LocationId at = rows_[row].location;
    if (column == profit || column == weight)
        return enter_amount(rows_[row], column, text);
    if (column == name) {
        session_.document().rename_location(at, text.trimmed().toStdString());
        return {};
    }
    return number_commit(-limits::magnitude, limits::magnitude, [&](double value) {
        Point position = document_.instance().locations[at].position;
        (column == x ? position.x : position.y) = value;
        session_.document().move_locations({at}, {position});
    })(text);
}

QString ItemModel::enter_amount(Row row, int column, const QString& text) {
    if (row.item < 0 && text.isEmpty())
        return {};
    return count_commit(0, limits::total, [&](std::int64_t amount) {
        Item changed =
            row.item < 0 ? Item{row.location, 1, 1} : document_.instance().items[row.item];
        (column == profit ? changed.profit : changed.weight) = amount;
        if (row.item >= 0)
            return session_.document().set_items({row.item}, {changed});
        // A new item resets the rows, which must wait until the cell's editor has closed.
        QMetaObject::invokeMethod(
            this,
            [this, changed, revision = document_.revision()] {
                if (revision == document_.revision())
                    session_.document().add({}, {changed});
            },
            Qt::QueuedConnection);
    })(text);
}

bool ItemModel::overwrite(const QModelIndex& corner, const QString& cells) {
    if (corner.column() != profit && corner.column() != weight)
        return false;
    std::vector<ItemId> ids;
    std::vector<Item> values;
    int row = corner.row();
    for (const QString& line : cells.trimmed().split('\n')) {
        while (row < row_count_ && rows_[row].item < 0)
            ++row;
        if (row == row_count_)
            return false;
        ids.push_back(rows_[row++].item);
        values.push_back(document_.instance().items[ids.back()]);
        int column = corner.column();
        for (const QString& cell : line.split('\t')) {
            const std::int64_t amount = parse_count(cell).value_or(-1);
            if (column > weight || amount < 0 || amount > limits::total)
                return false;
            (column++ == profit ? values.back().profit : values.back().weight) = amount;
        }
    }
    session_.document().set_items(std::move(ids), std::move(values));
    return true;
}

bool ItemModel::is_selected(int row) const {
    const Selection& selection = session_.marks().selection();
    return std::ranges::binary_search(selection.locations, rows_[row].location) ||
           std::ranges::binary_search(selection.items, rows_[row].item);
}

Selection ItemModel::selection_of(const std::vector<int>& rows) const {
    Selection selection;
    std::vector<int> unselected = rows_at_;
    for (const int row : rows) {
        const auto [at, id] = rows_[row];
        if (id >= 0)
            selection.items.push_back(id);
        if (--unselected[at] == 0)
            selection.locations.push_back(at);
    }
    return selection;
}

} // namespace ttp::studio

#include "app/studio/tables/tour_model.hpp"

#include "app/studio/theme/text.hpp"
#include "app/studio/theme/theme.hpp"

#include <QBrush>

namespace ttp::studio {

TourModel::TourModel(Session& session, QObject* parent)
    : TableModel(session,
                 {{"Stop", "The order of the stops, from 0 at the start"},
                  {"Location", "Where the thief is", Qt::AlignHCenter},
                  {"Arrives at", "The time since the start"},
                  {"Items taken", "The numbers of the items taken here", Qt::AlignHCenter},
                  {"Load", "The weight in the bag on leaving"},
                  {"Profit", "The profit in the bag on leaving"},
                  {"Speed", "The speed on the way to the next stop"},
                  {"Leg length", "How far it is to the next stop"},
                  {"Leg time", "How long it takes to the next stop"}},
                 parent) {
    connect(&session, &Session::shown_changed, this, &TourModel::follow_shown);
    connect(&session.marks(), &Marks::cursor_changed, this, &TourModel::follow_cursor);
    follow_shown();
}

void TourModel::follow_shown() {
    const auto& next = session_.shown();
    const int count = next ? static_cast<int>(next->solution.tour.size()) : 0;
    if (shown_ && next && shown_->solution.tour == next->solution.tour) {
        shown_ = next;
        return announce_cells();
    }
    beginResetModel();
    shown_ = next;
    row_count_ = count;
    cursor_row_ = -1;
    endResetModel();
}

void TourModel::follow_cursor() {
    const auto& cursor = session_.marks().cursor();
    const int row = cursor ? static_cast<int>(cursor->leg) + (cursor->fraction >= 1 ? 1 : 0) : -1;
    const int before = std::exchange(cursor_row_, row);
    if (before == row)
        return;
    for (const int changed : {before, row})
        if (changed >= 0 && changed < row_count_)
            emit dataChanged(index(changed, 0), index(changed, columnCount() - 1));
    emit cursor_row_changed();
}

QVariant TourModel::data(const QModelIndex& index, int role) const {
    const Colours& colours = theme().colours();
    if (index.isValid() && role == Qt::BackgroundRole && index.row() == cursor_row_)
        return QBrush(blend(colours.surface, colours.highlight, 0.3));
    if (index.isValid() && role == Qt::ForegroundRole && shown_->stale)
        return QBrush(blend(colours.surface, colours.text, 0.4));
    return TableModel::data(index, role);
}

QString TourModel::text(int row, int column, bool exact) const {
    const Solution& solution = shown_->solution;
    if (column == stop)
        return QString::number(row);
    if (column == location)
        return location_label(document_.instance(), solution.tour[row]);
    if (column == items)
        return items_text(row);
    if (shown_->legs.empty())
        return {};
    const bool home = row == shown_->legs.size();
    const Leg leg =
        home ? Leg{.load = solution.weight, .profit = solution.profit, .time_before = solution.time}
             : shown_->legs[row];
    switch (column) {
    case arrival: return number_cell(leg.time_before, exact);
    case load: return count_cell(leg.load, exact);
    case profit: return count_cell(leg.profit, exact);
    case speed: return home ? QString() : number_cell(1 / leg.slowdown, exact);
    case distance: return home ? QString() : number_cell(leg.distance, exact);
    default: return home ? QString() : number_cell(leg.time(), exact);
    }
}

QString TourModel::items_text(int row) const {
    const Model& model = *shown_->model;
    const bool is_round = shown_->solution.tour.front() == shown_->solution.tour.back();
    if (is_round && row == (model.start_items_last() ? 0 : row_count_ - 1))
        return {};
    QStringList numbers;
    for (const ItemId id : model.items_at(shown_->solution.tour[row]))
        if (std::ranges::binary_search(shown_->solution.items, id))
            numbers << "#" + QString::number(id + 1);
    return numbers.join(", ");
}

bool TourModel::is_selected(int row) const {
    return std::ranges::binary_search(session_.marks().selection().locations,
                                      shown_->solution.tour[row]);
}

Selection TourModel::selection_of(const std::vector<int>& rows) const {
    Selection selection;
    for (const int row : rows)
        selection.locations.push_back(shown_->solution.tour[row]);
    return selection;
}

} // namespace ttp::studio

#include "app/studio/tables/distance_model.hpp"

#include "app/studio/panels/field.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/model/limits.hpp"

namespace ttp::studio {
namespace {

enum EdgeColumn { edge_from, edge_to, edge_length };

} // namespace

DistanceModel::DistanceModel(Session& session, QObject* parent) : TableModel(session, {}, parent) {
    connect(&document_, &Document::about_to_change, this, [this](Changes changes) {
        if (changes.testFlag(Change::members))
            reset_rows(0);
    });
    connect(&document_, &Document::changed, this, [this](Changes changes) {
        if (changes & (Change::members | Change::metric | Change::names))
            follow_edit();
    });
    follow_edit();
}

void DistanceModel::follow_edit() {
    const Instance& instance = document_.instance();
    const MetricKind kind = instance.metric.kind;
    const int count = static_cast<int>(kind == MetricKind::matrix ? instance.locations.size()
                                                                  : instance.metric.edges.size());
    if (kind == kind_ && count == row_count_ && count > 0)
        return announce_cells();
    beginResetModel();
    kind_ = kind;
    row_count_ = count;
    if (is_matrix())
        headings_.assign(count, {.tooltip = "The distance from the row's location to this one"});
    else
        headings_ = {{"From", "The number of the location at one end", Qt::AlignHCenter},
                     {"To", "The number of the location at the other end", Qt::AlignHCenter},
                     {"Length", "The length of the road, either way", Qt::AlignHCenter}};
    endResetModel();
}

QVariant DistanceModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (is_matrix() && role == Qt::DisplayRole && section >= 0 && section < row_count_)
        return location_label(document_.instance(), section);
    return TableModel::headerData(section, orientation, role);
}

QString DistanceModel::text(int row, int column, bool exact) const {
    const Instance& instance = document_.instance();
    if (is_matrix())
        return number_cell(instance.metric.matrix[row * row_count_ + column], exact);
    const Edge& edge = instance.metric.edges[row];
    if (column == edge_length)
        return number_cell(edge.length, exact);
    const LocationId end = column == edge_from ? edge.from : edge.to;
    const QString number = QString::number(end + 1);
    return exact || instance.locations[end].name.empty()
               ? number
               : location_label(instance, end) + " (" + number + ')';
}

QString DistanceModel::enter(int row, int column, const QString& text) {
    Document& document = session_.document();
    if (is_matrix())
        return number_commit(0, limits::magnitude, [&](double value) {
            document.set_distance(row, column, value);
        })(text);
    MetricSpec metric = document.instance().metric;
    Edge& edge = metric.edges[row];
    const auto set_end = [&](std::int64_t number) {
        (column == edge_from ? edge.from : edge.to) = static_cast<LocationId>(number - 1);
    };
    QString refusal =
        column == edge_length
            ? number_commit(0, limits::magnitude, [&](double value) { edge.length = value; })(text)
            : count_commit(1, std::ssize(document.instance().locations), set_end)(text);
    document.set_metric(std::move(metric));
    return refusal;
}

bool DistanceModel::is_selected(int row) const {
    const std::vector<LocationId>& selected = session_.marks().selection().locations;
    if (is_matrix())
        return std::ranges::binary_search(selected, row);
    const Edge& edge = document_.instance().metric.edges[row];
    return std::ranges::binary_search(selected, edge.from) &&
           std::ranges::binary_search(selected, edge.to);
}

Selection DistanceModel::selection_of(const std::vector<int>& rows) const {
    if (is_matrix())
        return {.locations = rows};
    Selection selection;
    for (const int row : rows) {
        const Edge& edge = document_.instance().metric.edges[row];
        selection.locations.insert(selection.locations.end(), {edge.from, edge.to});
    }
    return selection;
}

} // namespace ttp::studio

#include "app/studio/subtours/subtour_table.hpp"

#include "app/studio/session/session.hpp"
#include "app/studio/subtours/gauge_delegate.hpp"
#include "app/studio/subtours/subtour_wording.hpp"
#include "app/studio/theme/text.hpp"
#include "app/studio/theme/theme.hpp"

#include <array>

namespace ttp::studio {
namespace {

using SubtourHeading = SubtourTable::Heading;

constexpr std::array<SubtourHeading, SubtourTable::column_count> subtour_headings{{
    {"Subtour", "Each loop through the start, in the order of travel"},
    {"Status", "Whether the loop is part of the tour"},
    {"Length / budget", "How long the loop is, and how long it was allowed to be"},
    {"Weight / interval", "The weight picked up, and the loads between which the loop runs"},
    {"Profit", "What the loop’s items are worth"},
    {"Time", "How long the loop takes by itself, with the load carried into it"},
    {"Efficiency / threshold", "Profit per unit of time, and the least that was acceptable"},
}};

constexpr std::array<SubtourHeading, SubtourTable::column_count> segment_headings{{
    {"Segment", "Each stretch on which the load lies between two thresholds"},
    {"Loads", "The two thresholds. Between them, f at most doubles."},
    {"Length", "How far the thief travels under these loads"},
    {"Weight picked up", "At the stops that the segment leads to"},
    {"Profit", "What the items at those stops are worth"},
    {"Time", "How long the segment takes"},
    {"Share of the time", "The segment’s part of the tour’s time"},
}};

QString length_explanation(const Subtour& subtour) {
    const QString length = format_number(subtour.length);
    const QString measured = subtour.source == SubtourSource::intervals
                                 ? "From its first stop back to the start, the way is " + length
                                 : "The whole loop is " + length;
    if (!subtour.length_budget)
        return measured + " long. It had no length budget.";
    return measured + " long, within a budget of " + format_number(*subtour.length_budget) + ".";
}

/// Large type leaves room for the figure only; its gauge and its tooltip still show the limit.
QString with_limit(const QString& figure, const QString& limit) {
    return theme().is_presenting() ? figure : figure + limit;
}

QString weight_text(const Subtour& subtour) {
    return with_limit(format_count(subtour.weight), subtour.source == SubtourSource::empty_round
                                                        ? ""
                                                        : " in " + interval_text(subtour));
}

/// Large type leaves room for the first word only.
QString heading_text(const QString& title) {
    return theme().is_presenting() ? title.section(' ', 0, 0) : title;
}

double share_of(double part, double whole) {
    return whole > 0 ? part / whole : 0;
}

} // namespace

SubtourTable::SubtourTable(Session& session, QObject* parent)
    : QAbstractTableModel(parent), session_(session) {
    connect(&session_.marks(), &Marks::parts_changed, this, &SubtourTable::reload);
    connect(&theme(), &Theme::changed, this, &SubtourTable::repaint_rows);
    connect(&session_.document(), &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::names))
            repaint_rows();
    });
    reload();
}

void SubtourTable::reload() {
    if (parts_ == session_.marks().parts())
        return;
    beginResetModel();
    parts_ = session_.marks().parts();
    shown_ = session_.shown();
    loads_before_.clear();
    if (parts_) {
        Weight load = shown_->legs.empty() ? 0 : shown_->legs.front().load;
        for (const Subtour& loop : parts_->list) {
            loads_before_.push_back(load);
            load += loop.weight;
        }
    }
    endResetModel();
}

SubtourTable::Heading SubtourTable::heading(int column) const {
    return (has_segments() ? segment_headings : subtour_headings).at(column);
}

void SubtourTable::repaint_rows() {
    emit headerDataChanged(Qt::Horizontal, 0, column_count - 1);
    if (rowCount() > 0)
        emit dataChanged(index(0, 0), index(rowCount() - 1, column_count - 1));
}

int SubtourTable::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(loads_before_.size());
}

int SubtourTable::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : column_count;
}

QVariant SubtourTable::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= column_count)
        return {};
    switch (role) {
    case Qt::DisplayRole: return heading_text(heading(section).title);
    case Qt::ToolTipRole: return QString(heading(section).tooltip);
    case Qt::TextAlignmentRole: return static_cast<int>(Qt::AlignLeft | Qt::AlignVCenter);
    default: return {};
    }
}

QVariant SubtourTable::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const int row = index.row();
    const int column = index.column();
    switch (role) {
    case Qt::DisplayRole: return text(row, column);
    case Qt::ToolTipRole: return literal(explanation(row, column));
    case Qt::AccessibleDescriptionRole: return explanation(row, column);
    case Qt::DecorationRole: return column == stops ? theme().series(row) : QVariant();
    case Qt::ForegroundRole: return subtour(row).kept ? QVariant() : theme().colours().muted;
    case GaugeDelegate::gauge_role: return gauge(row, column);
    default: return {};
    }
}

QString SubtourTable::text(int row, int column) const {
    const Subtour& loop = subtour(row);
    if (has_segments() && column == status)
        return interval_text(loop);
    if (has_segments() && column == weight)
        return format_count(loop.weight);
    if (has_segments() && column == profit_rate)
        return format_percent(share_of(loop.time, shown_->solution.time));
    switch (column) {
    case stops:
        return parts_->names[row] + " · " +
               (loop.source == SubtourSource::empty_round ? "Empty-handed, " : "") +
               (has_segments() && loop.stops.empty() ? "back to " : "") +
               stops_text(session_.document().instance(), loop.stops);
    case length:
        return with_limit(format_number(loop.length),
                          loop.length_budget ? " of " + format_number(*loop.length_budget) : "");
    case weight: return weight_text(loop);
    case profit: return format_count(loop.profit);
    case time: return format_number(loop.time);
    case profit_rate:
        return with_limit(efficiency_text(loop),
                          loop.threshold ? " ≥ " + rate_text(*loop.threshold) : "");
    default: return loop.kept ? "Kept" : "Dropped";
    }
}

QString SubtourTable::explanation(int row, int column) const {
    const Subtour& loop = subtour(row);
    if (has_segments())
        return heading(column).tooltip;
    switch (column) {
    case length: return length_explanation(loop);
    case weight:
        return QString("The thief sets out with a load of %1 and picks up %2. The loop is meant "
                       "for the loads %3.")
            .arg(format_count(loads_before_[row]), format_count(loop.weight), interval_text(loop));
    case profit_rate:
        return "It brings " + efficiency_text(loop) + " of profit per unit of time. " +
               (loop.threshold ? "It needed at least " + rate_text(*loop.threshold) + "."
                               : "No threshold applies to it.");
    case status:
        return loop.kept ? "This loop is part of the tour."
                         : "The tour had used up its time before this loop’s turn came.";
    case stops: return text(row, column) + ": " + counted(std::ssize(loop.items), "item") + ".";
    default: return subtour_headings.at(column).tooltip;
    }
}

QVariant SubtourTable::gauge(int row, int column) const {
    const Subtour& loop = subtour(row);
    Gauge bar{.colour = loop.kept ? theme().series(row) : theme().colours().muted};
    if (has_segments() && column == profit_rate) {
        bar.to = share_of(loop.time, shown_->solution.time);
    } else if (column == length && loop.length_budget) {
        bar.to = share_of(loop.length, *loop.length_budget);
    } else if (column == weight && loop.source != SubtourSource::empty_round) {
        const auto of_bag = [this](Weight load) {
            return share_of(static_cast<double>(load),
                            static_cast<double>(shown_->model->capacity()));
        };
        bar = {of_bag(loads_before_[row]), of_bag(loads_before_[row] + loop.weight),
               of_bag(loop.interval_from), of_bag(loop.interval_to), bar.colour};
    } else {
        return {};
    }
    return QVariant::fromValue(bar);
}

} // namespace ttp::studio

#include "app/studio/runs/run_table.hpp"

#include "app/studio/runs/run_commands.hpp"
#include "app/studio/session/claim.hpp"
#include "app/studio/session/session.hpp"
#include "app/studio/theme/text.hpp"
#include "app/studio/theme/theme.hpp"

#include <array>

namespace ttp::studio {
namespace {

constexpr std::array<std::pair<const char*, const char*>, RunTable::column_count> run_headings{{
    {"Name", "Double-click a name to change it"},
    {"Found for", "The question that the run answers, and the method that found it"},
    {"Profit", "What its items are worth"},
    {"Weight", "What its items weigh"},
    {"Distance", "How far the thief travels"},
    {"Time", "How long the tour takes"},
    {"Quality", "What is proven about the run, for the instance as it is now"},
}};

QString origin_text(const io::SavedRun& run) {
    QString origin = problem_label(run.goal.kind);
    if (run.goal.kind == ProblemKind::cttp)
        origin += " ≥ " + format_count(run.goal.target_profit);
    if (run.goal.kind == ProblemKind::budget)
        origin += " ≤ " + format_number(run.goal.max_time);
    if (keeps_tour(run.goal))
        origin += ", locked tour";
    if (run.solutions.size() > 1)
        origin += ", richest of " + counted(std::ssize(run.solutions), "point");
    return run.method ? origin + " · " + method_label(*run.method) : origin;
}

/// What can truly be said of a run's quality, as a plain phrase.
QString quality_text(const Shown* run, bool current) {
    if (!run)
        return "The instance cannot be judged now.";
    if (!run->fault.isEmpty())
        return (current ? "Not valid. " : "Before an edit, and not valid now. ") + run->fault;
    if (!current)
        return "Before an edit: timed again, nothing proven";
    if (is_over_budget(run->solution.time, run->question.goal))
        return "Over the time budget";
    const QString words = claim_of(*run).text;
    return words.isEmpty() ? "Nothing proven" : words.left(1).toUpper() + words.mid(1);
}

} // namespace

RunTable::RunTable(Session& session, QObject* parent)
    : QAbstractTableModel(parent), session_(session) {
    connect(&session_.document(), &Document::changed, this, &RunTable::reload);
    connect(&session_, &Session::model_changed, this, &RunTable::reload);
    connect(&session_.document(), &Document::replaced, this, [this] {
        beginResetModel();
        runs_.clear();
        endResetModel();
    });
    reload();
}

void RunTable::reload() {
    const std::vector<KeptRun>& runs = session_.document().runs();
    const bool same_rows = runs.size() == runs_.size();
    if (!same_rows)
        beginResetModel();
    runs_ = runs;
    judged_.assign(runs_.size(), std::nullopt);
    if (!same_rows)
        endResetModel();
    else if (!runs_.empty())
        emit dataChanged(index(0, 0), index(rowCount() - 1, column_count - 1));
}

const std::shared_ptr<const Shown>& RunTable::judged(int row) const {
    if (!judged_[row])
        judged_[row] = judge_run(session_, runs_[row]);
    return *judged_[row];
}

int RunTable::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(runs_.size());
}

int RunTable::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : column_count;
}

QVariant RunTable::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= column_count)
        return {};
    switch (role) {
    case Qt::DisplayRole: return QString(run_headings.at(section).first);
    case Qt::ToolTipRole: return QString(run_headings.at(section).second);
    case Qt::TextAlignmentRole: return static_cast<int>(Qt::AlignLeft | Qt::AlignVCenter);
    default: return {};
    }
}

QVariant RunTable::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const int row = index.row();
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole: return text(row, index.column());
    case Qt::ToolTipRole: return literal(text(row, index.column()));
    case Qt::ForegroundRole:
        if (runs_[row].revision == session_.document().revision())
            return {};
        return index.column() == quality ? theme().colours().warning : theme().colours().muted;
    default: return {};
    }
}

QString RunTable::text(int row, int column) const {
    const io::SavedRun& run = *runs_[row].run;
    if (column == name)
        return QString::fromStdString(run.name);
    if (column == problem)
        return origin_text(run);
    const Shown* now = judged(row).get();
    if (column == quality)
        return quality_text(now, runs_[row].revision == session_.document().revision());
    if (!now || !now->fault.isEmpty())
        return "–";
    switch (column) {
    case profit: return format_count(now->solution.profit);
    case weight: return format_count(now->solution.weight);
    case distance: return format_number(now->solution.distance);
    default: return format_number(now->solution.time);
    }
}

Qt::ItemFlags RunTable::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, index.column() == name);
}

bool RunTable::setData(const QModelIndex& index, const QVariant& value, int role) {
    const QString new_name = value.toString().simplified();
    if (role != Qt::EditRole || index.column() != name || new_name.isEmpty())
        return false;
    session_.document().rename_run(index.row(), new_name.toStdString());
    return true;
}

} // namespace ttp::studio

#include "app/studio/steps/guess_box.hpp"

#include "app/studio/session/session.hpp"
#include "app/studio/steps/pseudocode.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/paper/trace.hpp"

#include <QAbstractListModel>
#include <QListView>

namespace ttp::studio {
namespace {

QString guess_outcome_text(const paper::Guess& guess) {
    switch (guess.outcome) {
    case paper::GuessOutcome::won: return "Winning guess";
    case paper::GuessOutcome::slower: return "Passing guess";
    case paper::GuessOutcome::too_little_profit: break;
    }
    return "Failed guess";
}

QString guess_text(const Shown& traced, const paper::Guess& guess) {
    const Instance& instance = traced.model->instance();
    const ProblemKind kind = traced.question.goal.kind;
    if (traced.trace->guesses_tried == 1)
        return "One run, with nothing to guess";
    QStringList parts;
    if (!instance.start)
        parts << "start " + location_label(instance, guess.start);
    if (guess.start_weight > 0)
        parts << "weight " + format_count(guess.start_weight) + " from the start";
    if (kind != ProblemKind::wtsp && kind != ProblemKind::cttp)
        parts << "P = " + format_number(guess.target_profit);
    if (guess.time_guess)
        parts << "D = " + format_number(*guess.time_guess);
    if (guess.offset && is_in_base_e(*traced.trace))
        parts << "offset λ = " + format_number(*guess.offset);
    return QString("%1: %2 → profit %3, time %4")
        .arg(guess_outcome_text(guess), parts.join(", "), format_count(guess.profit),
             format_number(guess.time));
}

} // namespace

/// Words a guess only when its row is looked at, since there may be thousands.
class GuessBox::Guesses : public QAbstractListModel {
public:
    using QAbstractListModel::QAbstractListModel;

    void reset(std::shared_ptr<const Shown> traced) {
        beginResetModel();
        traced_ = std::move(traced);
        endResetModel();
    }

    int rowCount(const QModelIndex& parent) const override {
        return traced_ && !parent.isValid() ? static_cast<int>(traced_->trace->guesses.size()) : 0;
    }

    QVariant data(const QModelIndex& index, int role) const override {
        if (!index.isValid())
            return {};
        const paper::Guess& guess = traced_->trace->guesses[index.row()];
        if (role == Qt::FontRole && guess.outcome == paper::GuessOutcome::won) {
            QFont bold;
            bold.setBold(true);
            return bold;
        }
        return role == Qt::DisplayRole ? guess_text(*traced_, guess) : QVariant();
    }

private:
    std::shared_ptr<const Shown> traced_;
};

GuessBox::GuessBox(Session& session, QWidget* parent)
    : QComboBox(parent), session_(session), guesses_(new Guesses(this)) {
    auto* list = described(new QListView, "Guesses", "Choose a guess to step through it");
    list->setUniformItemSizes(true);
    setView(list);
    setModel(guesses_);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(12);
    setMaxVisibleItems(16);
    setStyleSheet("combobox-popup: 0"); // a list that scrolls, not a menu as tall as the screen
    connect(this, &QComboBox::activated, this,
            [this](int row) { emit session_.trace_requested(row); });
    connect(&session_, &Session::shown_changed, this, &GuessBox::refresh);
    refresh();
}

void GuessBox::showPopup() {
    view()->setMinimumWidth(fontMetrics().horizontalAdvance(currentText()) * 5 / 4 + 40);
    QComboBox::showPopup();
}

void GuessBox::refresh() {
    const auto traced = session_.shown() && session_.shown()->trace ? session_.shown() : nullptr;
    guesses_->reset(traced);
    QString tooltip = "The method tries many guesses and keeps the best. Choose one to watch it.";
    if (traced) {
        const paper::Trace& trace = *traced->trace;
        setCurrentIndex(static_cast<int>(trace.traced));
        if (is_in_base_e(trace))
            tooltip += " An offset λ multiplies every length budget by e to the power λ.";
        tooltip += QString(" Listed: %1 of the %2 tried.")
                       .arg(format_count(std::ssize(trace.guesses)),
                            format_count(static_cast<std::int64_t>(trace.guesses_tried)));
    }
    set_description(this, "Guess", literal((currentText() + '\n' + tooltip).trimmed()));
}

} // namespace ttp::studio

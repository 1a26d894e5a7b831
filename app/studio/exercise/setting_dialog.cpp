#include "app/studio/exercise/setting_dialog.hpp"

#include "app/studio/exercise/dialog_parts.hpp"
#include "app/studio/panels/field.hpp"
#include "app/studio/panels/form.hpp"
#include "app/studio/session/background.hpp"
#include "app/studio/session/checker.hpp"
#include "app/studio/session/job.hpp"
#include "app/studio/session/session.hpp"
#include "app/studio/session/time_scale.hpp"
#include "app/studio/theme/dialog_buttons.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/exercise/setting.hpp"
#include "solver/model/error.hpp"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace ttp::studio {
namespace {

using exercise::Kind;

/// In the order of the dialog's list.
constexpr std::array goals_to_set{ProblemKind::cttp, ProblemKind::wtsp, ProblemKind::classic,
                                  ProblemKind::pareto, ProblemKind::budget};

struct Trial {
    io::Document document;
    QString task;
    QString appraisal;
};

Trial trial_of(io::Document document, Observer* observer) {
    io::Exercise& terms = *document.exercise;
    if (terms.kind == Kind::packing && terms.tour.empty())
        terms.tour = exercise::round_of_all_items(document.instance, observer);
    const exercise::AnswerKey key = answer_key(exercise::Task(document), observer);
    return {std::move(document), QString::fromStdString(task_text(key.task)),
            QString::fromStdString(appraisal_of(key))};
}

} // namespace

SettingDialog::SettingDialog(const Session& session, QWidget* parent)
    : QDialog(parent), source_(to_file(session.document().snapshot())), form_(new QFormLayout),
      profit_(described(new QLineEdit, "Profit to reach", "The least profit to collect")),
      time_(described(new QLineEdit, "Time budget", "The longest that the tour may take")),
      questions_(described(new QSpinBox, "Questions", "The most steps that are asked about")),
      tolerance_(described(new QDoubleSpinBox, "Solved within",
                           "How much worse than the best still counts; for predictions, the share "
                           "of answers that may be wrong")),
      task_(make_paragraph()), appraisal_(make_paragraph(Tone::muted)),
      failure_(make_paragraph(Tone::error)) {
    constexpr int most_questions = 100;
    setWindowTitle("Set an Exercise");
    setAttribute(Qt::WA_DeleteOnClose);
    const auto changed = [this] { try_out(); };
    const auto chosen = [this](int) { try_out(); };
    kind_ = add_choice(make_kind_choice(changed));
    tour_ = add_choice(
        make_choice("Given tour", "The tour to pack for; a solver's tour tells which items it took",
                    {"A short round past every item"}, chosen));
    problem_ =
        add_choice(make_choice("Goal", "What a good answer is",
                               {"Reach a profit fastest (CTTP)", "Collect the items fastest (WTSP)",
                                "Earn most after rent (classic)", "Any tour on the front",
                                "Most profit within a time (budget)"},
                               chosen));
    questions_->setRange(1, most_questions);
    tolerance_->setRange(0, 1000);
    tolerance_->setDecimals(1);
    for (QWidget* control : std::initializer_list<QWidget*>{profit_, time_, questions_, tolerance_})
        form_->addRow(control->accessibleName(), control);
    verdict_ = add_switch("Students get", "A verdict", "Whether it is solved, and why not");
    gap_ = add_switch({}, "Their distance from the best", "In percent, with the verdict");
    hints_ = add_switch({}, "Hints on request", "The hand-in counts them");
    best_ = add_switch({}, "The best answer if they give up", "The hand-in then says so");
    notes_ = add_switch({}, "The notes, which may tell the answer",
                        "Keep this document's notes in the students' file");
    form_->setSpacing(8);
    take_first_values(session);

    auto* preview = new QWidget;
    preview->setFixedWidth(36 * fontMetrics().horizontalAdvance('0'));
    QBoxLayout* texts = column(preview, 8);
    for (QLabel* label :
         {make_label("Students will read", Tone::heading), task_, failure_, appraisal_})
        texts->addWidget(label);
    texts->addStretch();
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(16, 16, 16, 12);
    grid->setHorizontalSpacing(24);
    grid->setVerticalSpacing(12);
    grid->setSizeConstraint(QLayout::SetFixedSize);
    grid->addLayout(form_, 0, 0);
    grid->addWidget(preview, 0, 1);
    QDialogButtonBox* buttons =
        make_dialog_buttons(this, "Save for Students…", "Write the file to hand out");
    save_ = static_cast<QPushButton*>(buttons->buttons().front());
    grid->addWidget(buttons, 1, 0, 1, 2);

    for (const QLineEdit* entry : {profit_, time_})
        connect(entry, &QLineEdit::textEdited, this, changed);
    connect(questions_, &QSpinBox::valueChanged, this, changed);
    connect(tolerance_, &QDoubleSpinBox::valueChanged, this, changed);
    try_out();
}

SettingDialog::~SettingDialog() {
    if (job_)
        job_->stop();
}

QComboBox* SettingDialog::add_choice(QComboBox* choice) {
    choice->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    form_->addRow(choice->accessibleName(), choice);
    return choice;
}

QCheckBox* SettingDialog::add_switch(const QString& caption, const QString& text,
                                     const QString& tooltip) {
    QCheckBox* box = described(new QCheckBox(text), text, tooltip);
    form_->addRow(make_label(caption), box);
    connect(box, &QCheckBox::clicked, this, &SettingDialog::try_out);
    return box;
}

/// A front is no task for a newcomer, so it becomes the profit that is on show.
void SettingDialog::take_first_values(const Session& session) {
    const Shown* shown =
        session.shown() && session.shown()->counts() ? session.shown().get() : nullptr;
    const io::Exercise terms;
    if (shown)
        shown_tour_ = shown->solution.tour;
    const Lock& lock = session.document().lock();
    if (lock)
        shown_tour_ = *lock;
    if (shown_tour_.size() > 2)
        tour_->addItem(lock ? "The locked tour" : "The tour on show");
    if (shown_tour_.size() > 2 && lock) {
        const QSignalBlocker quiet(kind_);
        kind_->setCurrentIndex(static_cast<int>(Kind::packing));
        tour_->setCurrentIndex(1);
    }

    const Goal& goal = source_.goal;
    if (goal.kind != ProblemKind::pareto)
        problem_->setCurrentIndex(
            static_cast<int>(std::ranges::find(goals_to_set, goal.kind) - goals_to_set.begin()));
    const Profit half = (session.checker().largest_profit().value_or(0) + 1) / 2;
    const Profit on_show = shown && goal.kind == ProblemKind::pareto ? shown->solution.profit : 0;
    // The very profit of a tour would tell its items.
    const Profit rounded_down = on_show >= 20 ? (on_show - 1) / 10 * 10 : on_show;
    profit_->setText(QString::number(goal.kind == ProblemKind::cttp ? goal.target_profit
                                     : rounded_down > 0             ? rounded_down
                                                                    : half));
    // Nor may the time be that very tour's.
    constexpr double time_to_spare = 1.05;
    const Time seen = shown ? time_to_spare * shown->solution.time : 0;
    const Time ample = session.model() ? ample_time(*session.model(), lock) : 0;
    time_->setText(entry_text(goal.kind == ProblemKind::budget
                                  ? goal.max_time
                                  : budget_for(seen > 0 ? seen : ample / 2)));
    questions_->setValue(static_cast<int>(terms.questions));
    tolerance_->setValue(100 * terms.tolerance);
    verdict_->setChecked(terms.shows_verdict);
    gap_->setChecked(terms.shows_gap);
    hints_->setChecked(terms.offers_hints);
    best_->setChecked(terms.shows_best);
}

void SettingDialog::show_rows_that_apply() {
    const auto kind = static_cast<Kind>(kind_->currentIndex());
    const bool predicts = kind == Kind::prediction;
    form_->setRowVisible(tour_, kind == Kind::packing);
    form_->setRowVisible(profit_, goals_to_set.at(problem_->currentIndex()) == ProblemKind::cttp);
    form_->setRowVisible(time_, goals_to_set.at(problem_->currentIndex()) == ProblemKind::budget);
    form_->setRowVisible(questions_, predicts);
    form_->setRowVisible(gap_, !predicts);
    form_->setRowVisible(best_, !predicts);
    form_->setRowVisible(notes_, !source_.notes.empty());
    gap_->setEnabled(verdict_->isChecked());
    tolerance_->setSuffix(predicts ? "% wrong answers" : "% of the best");
}

io::Document SettingDialog::draft() const {
    io::Document document = exercise::students_copy(
        source_, {.kind = static_cast<Kind>(kind_->currentIndex()),
                  .tolerance = tolerance_->value() / 100,
                  .tour = tour_->currentIndex() > 0 ? shown_tour_ : std::vector<LocationId>(),
                  .questions = static_cast<std::size_t>(questions_->value()),
                  .shows_verdict = verdict_->isChecked(),
                  .shows_gap = gap_->isChecked(),
                  .offers_hints = hints_->isChecked(),
                  .shows_best = best_->isChecked()});
    if (!notes_->isChecked())
        document.notes.clear();
    Goal& goal = document.goal;
    goal = {.kind = goals_to_set.at(problem_->currentIndex())};
    if (goal.kind == ProblemKind::wtsp)
        goal.items = source_.goal.items;
    if (goal.kind == ProblemKind::cttp)
        goal.target_profit = parse_count(profit_->text()).value_or(-1);
    if (goal.target_profit < 0)
        throw Error(ErrorKind::bad_usage, "the profit to reach must be a whole number, 0 or more");
    if (goal.kind == ProblemKind::budget)
        goal.max_time = parse_number(time_->text()).value_or(-1);
    if (goal.max_time < 0)
        throw Error(ErrorKind::bad_usage, "the time budget must be a number, 0 or more");
    return document;
}

void SettingDialog::try_out() {
    show_rows_that_apply();
    if (job_)
        job_->stop();
    job_ = std::make_shared<Job>(Question(), Options());
    exercise_.reset();
    save_->setEnabled(false);
    failure_->hide();
    appraisal_->setText("Trying it out…");
    try {
        compute_in_background(
            this, [document = draft(), job = job_] { return trial_of(document, job.get()); },
            [this, job = job_](Trial trial) {
                if (job != job_)
                    return;
                exercise_ = std::move(trial.document);
                task_->setText(trial.task);
                task_->show();
                appraisal_->setText("For you alone: " + trial.appraisal);
                save_->setEnabled(true);
                save_->setDefault(true);
            },
            [this, job = job_](const QString& cause) {
                if (job == job_)
                    show_failure(cause);
            });
    } catch (const Error&) {
        show_failure(explain(std::current_exception()));
    }
}

void SettingDialog::show_failure(const QString& cause) {
    task_->hide();
    appraisal_->clear();
    failure_->setText("Nothing yet. " + cause);
    failure_->show();
}

} // namespace ttp::studio

#include "app/studio/exercise/exercise_panel.hpp"

#include "app/studio/exercise/beside_best.hpp"
#include "app/studio/exercise/coach.hpp"
#include "app/studio/exercise/dialog_parts.hpp"
#include "app/studio/panels/form.hpp"
#include "app/studio/panels/slowdown_plot.hpp"
#include "app/studio/session/session.hpp"
#include "app/studio/theme/theme.hpp"
#include "solver/io/exercise_names.hpp"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QTimer>

namespace ttp::studio {
namespace {

using exercise::Kind;

/// An empty label would still take a line.
void say(QLabel* label, const QString& text) {
    label->setText(text);
    label->setHidden(text.isEmpty());
}

QString exercise_title(const io::Exercise& terms) {
    QString what = terms.kind == Kind::tour      ? "Find the tour"
                   : terms.kind == Kind::packing ? "Pack the bag"
                                                 : "Predict the steps";
    if (!terms.practice)
        return what;
    return QString("%1 · %2, no. %3")
        .arg(what, name_of(terms.practice->level))
        .arg(terms.practice->seed);
}

QString facts_text(const exercise::Question& question) {
    QStringList lines;
    for (const auto& [name, value] : question.facts)
        lines << QString::fromStdString(name) + ":  " + QString::fromStdString(value);
    return lines.join('\n');
}

} // namespace

ExercisePanel::ExercisePanel(Session& session, Coach& coach, QWidget* parent)
    : QScrollArea(parent), session_(session), coach_(coach), title_(make_paragraph(Tone::heading)),
      task_(make_paragraph()), facts_(make_paragraph()), failure_(make_paragraph(Tone::error)),
      headline_(make_paragraph(Tone::heading)), reason_(make_paragraph()),
      hints_(make_paragraph(Tone::muted)),
      name_(described(new QLineEdit, "Your name", "It is saved with your answer")),
      hand_in_(new QWidget), slowdown_(new QWidget) {
    set_description(this, "Exercise", {});
    facts_->setIndent(10);
    name_->setPlaceholderText("Your name");
    QBoxLayout* hand_in = column(hand_in_, 6);
    hand_in->addWidget(name_);
    hand_in->addWidget(make_push_button("Save the Hand-in…",
                                        "Save your work as the file to hand in",
                                        [this] { emit session_.command_requested("save-as"); }));
    QBoxLayout* slowdown = column(slowdown_, 4);
    QLabel* caption = make_paragraph(Tone::muted);
    caption->setText("Time per unit of distance, by load");
    slowdown->addWidget(caption);
    slowdown->addWidget(new SlowdownPlot(session));

    auto* form = new QWidget;
    QBoxLayout* layout = column(form, 8);
    layout->setContentsMargins(10, 4, 10, 8);
    for (QWidget* label : {title_, task_, facts_, failure_})
        layout->addWidget(label);
    add_buttons(*layout);
    layout->addStretch();
    layout->addWidget(slowdown_);
    layout->addWidget(hand_in_);
    setWidget(form);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    connect(name_, &QLineEdit::textEdited, &coach, &Coach::set_name);
    connect(&coach, &Coach::changed, this, &ExercisePanel::refresh);
    connect(&theme(), &Theme::changed, this, &ExercisePanel::refresh);
}

QSize ExercisePanel::minimumSizeHint() const {
    return {33 * fontMetrics().horizontalAdvance('0'), 80};
}

bool ExercisePanel::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::MouseButtonDblClick && qobject_cast<QPushButton*>(watched))
        return true;
    return QScrollArea::eventFilter(watched, event);
}

void ExercisePanel::add_buttons(QBoxLayout& layout) {
    check_ =
        make_push_button("Check", "Judge your answer as it is now", [this] { coach_.check(); });
    answer_ = make_push_button("Answer", "Make what you chose on the map your final answer",
                               [this] { coach_.answer(); });
    kept_ = make_push_button("Kept", "Answer that it is kept", [this] { answer_fate(true); });
    dropped_ =
        make_push_button("Dropped", "Answer that it is dropped", [this] { answer_fate(false); });
    next_ = make_push_button("Next", "Go on", [this] { coach_.next_question(); });
    hint_ = make_push_button("Hint", "Get some help; the hand-in counts your hints",
                             [this] { coach_.take_hint(); });
    give_up_ = make_push_button("Give Up", "End the exercise and see the best answer",
                                [this] { ask_about_giving_up(); });
    best_ = make_push_button("See the Best", "Put the best answer beside yours",
                             [this] { show_best(); });
    another_ = make_push_button("Another One", "Make the next exercise of this kind and level",
                                [this] { emit another_requested(); });
    explore_ =
        make_push_button("Explore with the Solver", "Open the problem as an ordinary document",
                         [this] { emit exploring_requested(); });
    auto* row = new QHBoxLayout;
    row->setSpacing(4);
    for (QPushButton* button : {check_, answer_, kept_, dropped_, next_, hint_, give_up_}) {
        button->setMinimumWidth(1);
        button->installEventFilter(this);
        row->addWidget(button);
    }
    layout.addLayout(row);
    for (QWidget* widget :
         std::initializer_list<QWidget*>{headline_, reason_, hints_, best_, explore_, another_})
        layout.addWidget(widget);
}

void ExercisePanel::refresh() {
    const std::optional<io::Exercise>& terms = session_.document().exercise();
    if (!terms)
        return;
    if (const QString name = QString::fromStdString(terms->work.name); name != name_->text())
        name_->setText(name);
    hand_in_->setHidden(terms->practice.has_value());
    slowdown_->setHidden(terms->kind == Kind::prediction);
    refresh_texts();
    refresh_buttons();
}

void ExercisePanel::refresh_texts() {
    const exercise::Question* question = coach_.question();
    if (question) {
        say(title_, QString("Question %1 of %2")
                        .arg(coach_.question_index() + 1)
                        .arg(coach_.key()->questions.size()));
        const std::string lead =
            coach_.question_index() == 0 ? task_text(*coach_.task()) + "\n\n" : "";
        say(task_, QString::fromStdString(lead + question->title + ". " + question->text));
    } else {
        say(title_, exercise_title(*session_.document().exercise()));
        say(task_, coach_.task() ? QString::fromStdString(task_text(*coach_.task())) : QString());
    }
    say(facts_, question ? facts_text(*question) : QString());
    say(failure_, coach_.failure().isEmpty() ? QString()
                                             : "This exercise cannot be done. " + coach_.failure());

    if (const auto& feedback = coach_.feedback())
        show_outcome(feedback->right ? "Right" : "Not quite", feedback->text, feedback->right);
    else if (coach_.work().gave_up)
        show_outcome("You gave up", "Your answer stays as it was.", false);
    else if (const auto& verdict = coach_.verdict())
        show_outcome(verdict->headline, verdict->reason, coach_.is_solved());
    else
        show_outcome({}, coach_.key() || !coach_.failure().isEmpty() ? "" : "Getting ready…",
                     false);

    QStringList hints;
    for (const std::string& hint : coach_.hints())
        hints << QString("Hint %1: ").arg(hints.size() + 1) + QString::fromStdString(hint);
    say(hints_, coach_.work().gave_up ? QString() : hints.join('\n'));
}

void ExercisePanel::refresh_buttons() {
    const io::Exercise& terms = *session_.document().exercise();
    const exercise::Question* question = coach_.question();
    const bool is_asking = question && !coach_.feedback();
    const bool asks_fate = is_asking && question->ask == exercise::Ask::fate;
    const bool is_building = terms.kind != Kind::prediction && !terms.work.gave_up;
    // A student who is within the tolerance could still copy the best answer into the hand-in.
    const bool may_see_answers =
        coach_.is_over() && terms.shows_best && (terms.practice || terms.work.gave_up);
    const bool had_focus = widget()->isAncestorOf(window()->focusWidget());
    const QWidget* focused = window()->focusWidget();

    check_->setVisible(is_building);
    answer_->setVisible(is_asking && !asks_fate);
    kept_->setVisible(asks_fate);
    dropped_->setVisible(asks_fate);
    next_->setVisible(coach_.feedback().has_value());
    hint_->setVisible(terms.offers_hints && (is_building || is_asking));
    give_up_->setVisible(is_building && terms.shows_best);
    best_->setVisible(may_see_answers && terms.kind != Kind::prediction && coach_.key());
    explore_->setVisible(may_see_answers);
    another_->setVisible(terms.practice && coach_.is_over());
    check_->setEnabled(coach_.key() != nullptr);
    hint_->setEnabled(coach_.has_another_hint());
    give_up_->setEnabled(coach_.key() && !coach_.is_solved());

    // The focus goes to the next step, and never slips onto a button that ends the exercise.
    if (had_focus && (focused->isHidden() || !focused->isEnabled()))
        for (QPushButton* button : {next_, check_, answer_, kept_, best_, another_})
            if (!button->isHidden())
                return button->setFocus();
}

void ExercisePanel::show_outcome(const std::string& headline, const std::string& reason,
                                 bool good) {
    const bool is_news = reason_->text() != QString::fromStdString(reason);
    say(headline_, QString::fromStdString(headline));
    say(reason_, QString::fromStdString(reason));
    const Colours& colours = theme().colours();
    headline_->setStyleSheet("color: " + (good ? colours.good : colours.text).name());
    if (is_news && !headline.empty())
        QTimer::singleShot(0, this, [this] { ensureWidgetVisible(reason_, 0, 0); });
}

void ExercisePanel::answer_fate(bool kept) {
    coach_.choose({.kept = kept});
    coach_.answer();
}

void ExercisePanel::ask_about_giving_up() {
    const auto give_up = [this] {
        coach_.give_up();
        show_best();
    };
    if (coach_.task()->terms.practice)
        return give_up();
    auto* box = new QMessageBox(QMessageBox::Question, "Give Up",
                                "See the best answer? Yours can then no longer be changed, and "
                                "your hand-in says that you gave up.",
                                QMessageBox::Yes | QMessageBox::Cancel, window());
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->button(QMessageBox::Yes)->setText("Give Up");
    box->button(QMessageBox::Cancel)->setText("Keep Trying");
    box->setDefaultButton(QMessageBox::Cancel);
    connect(box, &QDialog::finished, this, [this, give_up, key = coach_.key()](int button) {
        if (button == QMessageBox::Yes && key == coach_.key())
            give_up();
    });
    box->open();
}

void ExercisePanel::show_best() {
    show_beside_best(window(), *coach_.key(), coach_.attempt());
}

} // namespace ttp::studio

#include "app/studio/subtours/paper_prompt.hpp"

#include "app/studio/session/session.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/text.hpp"

#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace ttp::studio {

PaperPrompt::PaperPrompt(Session& session, QString missing, QWidget* parent)
    : QWidget(parent), session_(session), missing_(std::move(missing)),
      reason_(make_label({}, Tone::muted)), button_(new QPushButton) {
    reason_->setWordWrap(true);
    reason_->setAlignment(Qt::AlignCenter);
    auto* layout = new QVBoxLayout(this);
    layout->addStretch();
    layout->addWidget(reason_);
    layout->addWidget(button_, 0, Qt::AlignHCenter);
    layout->addStretch();

    connect(button_, &QPushButton::clicked, this, &PaperPrompt::act);
    for (const auto signal : {&Session::shown_changed, &Session::model_changed})
        connect(&session_, signal, this, &PaperPrompt::refresh);
    for (const auto signal : {&Answers::changed, &Answers::activity_changed})
        connect(&session_.answers(), signal, this, &PaperPrompt::refresh);
    refresh();
}

PaperPrompt::Remedy PaperPrompt::remedy() const {
    if (separate_end(session_.document().instance()))
        return Remedy::close_tour;
    if (session_.document().lock())
        return Remedy::unlock;
    const auto& shown = session_.shown();
    if (shown && shown->counts() && shown->guess && !shown->trace)
        return Remedy::trace;
    const auto answer = session_.answers().current();
    return answer && answer->options.method == Method::paper && shown && !shown->index
               ? Remedy::show_answer
               : Remedy::solve;
}

QString PaperPrompt::reason() const {
    const Answers& answers = session_.answers();
    const auto& shown = session_.shown();
    const QString only = "Only the paper’s method has " + missing_ + ".";
    if (!answers.withheld_because().isEmpty())
        return answers.withheld_because();
    if (remedy() == Remedy::close_tour)
        return "The paper’s algorithms and theorems are about loops through the start. With a "
               "separate end there are no " +
               missing_ + ".";
    if (remedy() == Remedy::unlock)
        return "The tour is locked, and the paper’s method builds tours of its own. " + only;
    if (answers.is_solving() && session_.document().options().method == Method::paper)
        return "The paper’s method is running…";
    if (!shown)
        return "Nothing is solved yet. " + only;
    if (shown->stale)
        return "The answer is from before your last change. " + only;
    if (remedy() == Remedy::trace)
        return "The run recorded the steps of another point of the front.";
    if (!shown->index)
        return "The tour on show is not the paper’s answer. " + only;
    if (shown->answer->options.method != Method::paper)
        return "This answer comes from the " + method_label(shown->answer->options.method) +
               " method. " + only;
    return "This run of the paper’s method left no " + missing_ + ".";
}

void PaperPrompt::refresh() {
    constexpr std::array<std::pair<const char*, const char*>, 5> remedies{
        {{"Run the paper’s method", "Choose the paper’s method and solve with it"},
         {"Show the paper’s tour", "Go back to the tour that the paper’s method found"},
         {"Step through the tour on show", "Run the method again to record this tour’s steps"},
         {"End at the start, and run it",
          "Let tours end where they began, and solve with the paper’s method"},
         {"Unlock the tour, and run it", "Unlock the tour, and solve with the paper’s method"}}};
    const auto [text, tooltip] = remedies.at(static_cast<std::size_t>(remedy()));
    reason_->setText(reason());
    button_->setText(text);
    set_description(button_, text, tooltip);
    button_->setEnabled(session_.model() != nullptr);
    button_->setVisible(session_.answers().withheld_because().isEmpty());
}

void PaperPrompt::act() {
    if (remedy() == Remedy::trace) {
        emit session_.trace_requested(*session_.shown()->guess);
        return;
    }
    emit session_.command_requested("select"); // Be the thief would keep its own tour on show
    if (remedy() == Remedy::show_answer)
        return session_.showcase().show_answer();
    Document& document = session_.document();
    Goal goal = document.goal();
    goal.tour.reset();
    Options options = document.options();
    options.method = Method::paper;
    document.begin_gesture();
    document.set_goal(std::move(goal));
    document.set_end({});
    document.set_options(std::move(options));
    document.end_gesture();
    emit session_.solve_requested();
}

} // namespace ttp::studio

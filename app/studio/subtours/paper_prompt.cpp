#include "app/studio/subtours/paper_prompt.hpp"

#include "app/studio/session/session.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/text.hpp"

#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace ttp::studio {

bool has_paper_answer(const Session& session) {
    const auto& answer = session.answer();
    return answer && answer->options.method == Method::paper && !session.answer_is_stale();
}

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
    for (const auto signal : {&Session::answer_changed, &Session::shown_changed,
                              &Session::solving_changed, &Session::model_changed})
        connect(&session_, signal, this, &PaperPrompt::refresh);
    refresh();
}

/// The paper's answer is there, but another tour is on show.
bool PaperPrompt::is_only_covered() const {
    return has_paper_answer(session_) && session_.traced() && session_.shown() &&
           !session_.shown()->index;
}

QString PaperPrompt::reason() const {
    const auto& answer = session_.answer();
    const QString only = "Only the paper’s method has " + missing_ + ".";
    if (session_.is_solving() && session_.document().options().method == Method::paper)
        return "The paper’s method is running…";
    if (!answer)
        return "Nothing is solved yet. " + only;
    if (session_.answer_is_stale())
        return "The answer is from before your last change. " + only;
    if (!has_paper_answer(session_))
        return "This answer comes from the " + method_label(answer->options.method) + " method. " +
               only;
    if (is_only_covered())
        return "The tour on show is not the paper’s. " + only;
    return "This run of the paper’s method left no " + missing_ + ".";
}

void PaperPrompt::refresh() {
    reason_->setText(reason());
    const bool covered = is_only_covered();
    button_->setText(covered ? "Show the paper’s tour" : "Run the paper’s method");
    set_description(button_, button_->text(),
                    covered ? "Go back to the tour that the paper’s method found"
                            : "Choose the paper’s method and solve with it");
    button_->setEnabled(session_.model() != nullptr);
}

void PaperPrompt::act() {
    if (is_only_covered()) {
        session_.show_point(session_.answer()->result.solutions.size() - 1);
        return;
    }
    Options options = session_.document().options();
    options.method = Method::paper;
    session_.document().set_options(std::move(options));
    emit session_.solve_requested();
}

} // namespace ttp::studio

#include "app/studio/session/session.hpp"

#include "app/studio/session/checker.hpp"

namespace ttp::studio {

Session::Session(QObject* parent)
    : QObject(parent), checker_(new Checker(document_, this)), answers_(new Answers(this)),
      showcase_(new Showcase(document_, *checker_, *answers_, this)), marks_(new Marks(this)),
      slides_(new SlideShow(*this)) {
    checker_->follow(Change::everything);
    answers_->follow(document_.question());
    connect(checker_, &Checker::checked, this, [this] {
        showcase_->follow_model();
        emit model_changed();
    });
    connect(showcase_, &Showcase::changed, this, &Session::follow_shown);
    connect(showcase_, &Showcase::refused, this,
            [this](const QString& cause) { emit message_posted(cause, Severity::problem); });
    connect(&document_, &Document::replaced, this, [this] {
        marks_->selection_ = {};
        slides_->wanted_position_.reset();
        forget_ids(true);
        slides_->bookmark_.reset();
    });
    connect(&document_, &Document::renumbered, this, [this](const Renumbering& numbers) {
        Selection& selection = marks_->selection_;
        selection = {renumber(selection.locations, numbers.locations),
                     renumber(selection.items, numbers.items)};
        forget_ids(false);
    });
    connect(&document_, &Document::changed, this, &Session::follow_edit);
}

const std::shared_ptr<const Model>& Session::model() const {
    return checker_->model();
}

void Session::withhold_answers(const QString& reason) {
    if (std::exchange(answers_->withheld_because_, reason) == reason)
        return;
    if (!reason.isEmpty()) {
        answers_->forget(true);
        if (shown() && shown()->origin != Origin::own)
            showcase_->show_answer();
    }
    emit answers_->changed();
}

void Session::overlay_free_front(Overlay overlay) {
    if (document_.lock())
        emit message_posted(
            "“" + overlay.name +
                "” is not drawn: while the tour is locked, the chart has only packings along it.",
            Severity::note);
    else
        answers_->add_overlay(std::move(overlay));
}

void Session::follow_edit(Changes changes) {
    const bool asks_anew = answers_->question_ != document_.question();
    answers_->follow(document_.question());
    checker_->follow(changes);
    if (asks_anew) {
        showcase_->follow_edit();
        emit answers_->changed();
    } else if (changes.testFlag(Change::attempt)) {
        showcase_->judge_own();
    } else if (changes.testAnyFlags(Change::names | Change::positions) && slides_->slide()) {
        // Slides name and draw the locations, so they are made again.
        slides_->wanted_position_ = slides_->levels_.front().position;
        slides_->drop();
        slides_->prepare();
    }
}

/// Every part catches up before the first signal, so that no view meets a mix of old and new.
void Session::follow_shown() {
    const bool lost_cursor = marks_->follow(shown());
    const bool lost_slide = slides_->drop();
    emit shown_changed();
    if (lost_cursor)
        emit marks_->cursor_changed();
    emit marks_->parts_changed();
    if (lost_slide)
        slides_->prepare();
}

void Session::forget_ids(bool for_good) {
    answers_->forget(for_good);
    showcase_->forget(for_good);
    marks_->follow(nullptr);
    slides_->drop();
    checker_->follow(Change::members);
    follow_shown();
    emit marks_->cursor_changed();
    emit marks_->selection_changed();
    emit showcase_->own_changed();
    emit answers_->changed();
}

bool tracing_is_quick(const Shown& shown) {
    constexpr double quick_seconds = 1;
    return shown.answer && shown.answer->result.seconds < quick_seconds;
}

} // namespace ttp::studio

#include "app/studio/session/slide_show.hpp"

#include "app/studio/session/background.hpp"
#include "app/studio/session/job.hpp"
#include "app/studio/session/session.hpp"
#include "solver/model/error.hpp"

#include <QScopedValueRollback>
#include <QTimer>

#include <algorithm>

namespace ttp::studio {

SlideShow::SlideShow(Session& session) : QObject(&session), session_(session) {}

SlideShow::~SlideShow() {
    if (job_)
        job_->stop();
}

std::optional<SlideShow::Bookmark> SlideShow::Bookmark::in(const Shown& shown,
                                                           std::size_t position) {
    if (!shown.index)
        return std::nullopt;
    return Bookmark{shown.question.goal, shown.answer->options.method, *shown.index, position};
}

const Topic* SlideShow::find(const QString& name) const {
    const auto topic = std::ranges::find(topics_, name, &Topic::name);
    return topic == topics_.end() ? nullptr : &*topic;
}

bool SlideShow::applies(const Topic& topic) const {
    const auto& shown = session_.shown();
    // A slow topic solves something, which could tell the answer.
    const bool is_withheld = topic.slow && !session_.answers().withheld_because().isEmpty();
    return shown && shown->counts() && !is_withheld && topic.applies(*shown);
}

void SlideShow::open(const QString& name, std::optional<std::size_t> position) {
    if (name == topic_ && (!levels_.empty() || !position)) {
        if (position && is_inside()) {
            levels_.resize(1);
            enter();
        }
        if (position)
            go_to(*position);
        return;
    }
    const std::shared_ptr<const Slide> last = slide_;
    const std::shared_ptr<const Shown> subject =
        levels_.empty() ? nullptr : levels_.front().sequence->subject.shown;
    topic_.clear();
    drop();
    // What a slide has marked or borrowed goes with it.
    if (last && last->cursor)
        session_.marks().clear_cursor();
    if (last && last->lit_part)
        session_.marks().light_part({});
    if (last && last->shown != subject && last->shown->origin == Origin::variant)
        session_.showcase().show(subject);
    topic_ = name;
    bookmark_.reset();
    wanted_position_ = position;
    prepare();
}

std::shared_ptr<const Sequence> SlideShow::sequence() const {
    return levels_.empty() ? nullptr : levels_.back().sequence;
}

void SlideShow::go_to(std::size_t position) {
    if (levels_.empty())
        return;
    Level& level = levels_.back();
    level.position = std::min(position, level.sequence->size() - 1);
    amend(level.sequence->slide(level.position));
}

void SlideShow::amend(Slide slide) {
    if (levels_.empty())
        return;
    put(std::move(slide));
    emit moved();
}

void SlideShow::step_into(std::shared_ptr<const Sequence> inner) {
    if (levels_.empty() || !inner)
        return;
    const std::size_t position = inner->opening();
    levels_.push_back({std::move(inner), position});
    enter();
}

void SlideShow::step_out() {
    if (!is_inside())
        return;
    levels_.pop_back();
    enter();
}

bool SlideShow::drop() {
    if (putting_)
        return false;
    if (const auto job = std::exchange(job_, nullptr))
        job->stop();
    if (!levels_.empty()) {
        const auto& [sequence, position] = levels_.front();
        bookmark_ =
            position == sequence->opening() ? std::nullopt : Bookmark::in(*slide_->shown, position);
    }
    levels_.clear();
    slide_.reset();
    failure_.clear();
    return true;
}

void SlideShow::prepare() {
    const Topic* topic = find(topic_);
    if (!levels_.empty() || job_)
        return; // a view has been quicker
    if (topic && applies(*topic) && !(topic->slow && session_.shown()->searching)) {
        const Subject subject{session_.shown(), session_.document().snapshot().instance};
        try {
            if (topic->needs_trace && !subject.shown->trace)
                ask_for_trace(*subject.shown);
            else if (topic->slow)
                make_in_background(*topic, subject);
            else
                return begin(topic->make(subject, nullptr));
        } catch (const Error&) {
            failure_ = explain(std::current_exception());
        }
    }
    begin(nullptr);
}

/// A file holds an answer without its steps, so a quick one is solved again.
void SlideShow::ask_for_trace(const Shown& shown) {
    if (!tracing_is_quick(shown) || !shown.answer->finished)
        return;
    if (shown.guess)
        emit session_.trace_requested(*shown.guess);
    else if (shown.origin == Origin::answer && !shown.answer->result.trace &&
             shown.answer->options.method == Method::paper &&
             session_.document().options().method == Method::paper &&
             std::exchange(solved_again_, shown.answer).lock() != shown.answer)
        QTimer::singleShot(0, &session_, &Session::solve_requested);
}

void SlideShow::make_in_background(const Topic& topic, const Subject& subject) {
    job_ = std::make_shared<Job>(subject.shown->question, Options());
    const auto made = std::make_shared<std::shared_ptr<const Sequence>>();
    run_in_background(
        this, [made, make = topic.make, subject, job = job_] { *made = make(subject, job.get()); },
        [this, made, job = job_](const std::exception_ptr& failure) {
            if (job != job_)
                return;
            job_.reset();
            failure_ = failure ? explain(failure) : QString();
            begin(*made);
        });
}

void SlideShow::begin(std::shared_ptr<const Sequence> sequence) {
    if (sequence) {
        if (!wanted_position_ && bookmark_ &&
            bookmark_ == Bookmark::in(*sequence->subject.shown, bookmark_->position))
            wanted_position_ = bookmark_->position;
        const std::size_t position =
            std::min(std::exchange(wanted_position_, {}).value_or(sequence->opening()),
                     sequence->size() - 1);
        levels_ = {{std::move(sequence), position}};
    }
    enter();
}

void SlideShow::enter() {
    if (!levels_.empty())
        put(levels_.back().sequence->slide(levels_.back().position));
    emit changed();
    emit moved();
}

void SlideShow::put(Slide slide) {
    const QScopedValueRollback guard(putting_, true);
    const std::shared_ptr<const Slide> before = slide_;
    if (!slide.shown)
        slide.shown = levels_.back().sequence->subject.shown;
    slide_ = std::make_shared<const Slide>(std::move(slide));
    if (!before || before->shown != slide_->shown) {
        if (slide_->shown->index && slide_->shown != levels_.front().sequence->subject.shown)
            session_.showcase().show_point(*slide_->shown->index);
        else
            session_.showcase().show(slide_->shown);
    }
    Marks& marks = session_.marks();
    if (slide_->cursor)
        marks.set_cursor_on_leg(slide_->cursor->leg, slide_->cursor->fraction);
    else if (slide_->illustration || (before && before->cursor))
        marks.clear_cursor();
    if (slide_->lit_part) {
        marks.set_parts_view(&PartsView::segments, false);
        marks.set_parts_view(&PartsView::inspected, true);
    }
    marks.light_part(slide_->lit_part);
}

} // namespace ttp::studio

#include "app/studio/exercise/coach.hpp"

#include "app/studio/session/background.hpp"
#include "app/studio/session/job.hpp"
#include "app/studio/session/session.hpp"
#include "solver/exercise/hints.hpp"
#include "solver/model/error.hpp"

namespace ttp::studio {

Coach::Coach(Session& session, QObject* parent) : QObject(parent), session_(session) {
    const Document* document = &session.document();
    connect(document, &Document::replaced, this, &Coach::begin);
    connect(document, &Document::changed, this, [this](Changes changes) {
        if (changes == Change::attempt) {
            verdict_.reset();
            solved_ = false;
        }
        if (task_)
            emit changed();
    });
    connect(document, &Document::refused, this,
            [this](const QString& cause) { emit session_.message_posted(cause, Severity::note); });
}

Coach::~Coach() {
    if (job_)
        job_->stop();
}

const io::StudentWork& Coach::work() const {
    return session_.document().exercise()->work;
}

void Coach::set_name(const QString& name) {
    io::StudentWork named = work();
    named.name = name.toStdString();
    session_.document().record_work(std::move(named));
}

Solution Coach::attempt() const {
    if (const std::optional<Solution>& made = session_.document().attempt())
        return *made;
    const LocationId start = task_->model->start().value_or(0);
    return {.tour = task_->terms.kind == exercise::Kind::packing
                        ? task_->terms.tour
                        : std::vector{start, task_->model->end_from(start)}};
}

void Coach::check() {
    const exercise::Grade grade = grade_attempt(*key_, attempt());
    // Taking nothing can be the answer, and must then be in the hand-in.
    if (grade.meets_goal && !work().gave_up)
        session_.document().set_attempt(attempt());
    pass_verdict(grade);
}

void Coach::give_up() {
    io::StudentWork ended = work();
    ended.gave_up = true;
    session_.document().record_work(std::move(ended));
}

bool Coach::is_over() const {
    return task_ && (work().gave_up || solved_ ||
                     (task_->terms.kind == exercise::Kind::prediction && verdict_));
}

std::vector<std::string> Coach::hints() const {
    if (const exercise::Question* put = question())
        return question_hinted_ && !feedback_ ? std::vector{put->hint} : std::vector<std::string>();
    std::vector<std::string> seen = all_hints_;
    seen.resize(std::min(seen.size(), work().hints));
    return seen;
}

bool Coach::has_another_hint() const {
    if (!key_ || !task_->terms.offers_hints || work().gave_up || solved_)
        return false;
    return question() ? !question_hinted_ && !feedback_ : work().hints < all_hints_.size();
}

void Coach::take_hint() {
    question_hinted_ = true;
    io::StudentWork helped = work();
    ++helped.hints;
    session_.document().record_work(std::move(helped));
}

const exercise::Question* Coach::question() const {
    return key_ && question_index() < key_->questions.size() ? &key_->questions[question_index()]
                                                             : nullptr;
}

std::size_t Coach::question_index() const {
    return work().predictions.size() - (feedback_ ? 1 : 0);
}

void Coach::choose(io::Prediction choice) {
    choice_ = std::move(choice);
    emit changed();
}

void Coach::answer() {
    io::StudentWork answered = work();
    answered.predictions.push_back(choice_);
    if (task_->terms.shows_verdict)
        feedback_ = check_prediction(*task_->model, *question(), choice_);
    else
        choice_ = {};
    session_.document().record_work(std::move(answered));
    if (!feedback_)
        next_question();
}

void Coach::next_question() {
    feedback_.reset();
    choice_ = {};
    question_hinted_ = false;
    if (question())
        emit changed();
    else
        pass_verdict(grade_predictions(*key_, work().predictions));
}

void Coach::withhold_answers() {
    session_.withhold_answers({});
    if (session_.document().exercise())
        session_.withhold_answers("The solver stays silent in an exercise.");
}

void Coach::begin() {
    if (const auto job = std::exchange(job_, nullptr))
        job->stop();
    task_.reset();
    key_.reset();
    failure_.clear();
    all_hints_.clear();
    verdict_.reset();
    feedback_.reset();
    choice_ = {};
    solved_ = question_hinted_ = false;
    withhold_answers();
    try {
        if (session_.document().exercise())
            task_.emplace(to_file(session_.document().snapshot()));
    } catch (const Error&) {
        failure_ = explain(std::current_exception());
    }
    emit changed();
    if (!task_)
        return;
    job_ = std::make_shared<Job>(Question(), Options());
    compute_in_background(
        this, [task = *task_, job = job_] { return answer_key(task, job.get()); },
        [this, job = job_](exercise::AnswerKey key) {
            if (job == job_)
                take_key(std::move(key));
        },
        [this, job = job_](const QString& cause) {
            if (job != job_)
                return;
            failure_ = cause;
            emit changed();
        });
}

void Coach::take_key(exercise::AnswerKey key) {
    all_hints_ = hints_for(key);
    key_ = std::make_shared<const exercise::AnswerKey>(std::move(key));
    if (task_->terms.kind == exercise::Kind::prediction)
        next_question();
    else
        emit changed();
}

void Coach::pass_verdict(const exercise::Grade& grade) {
    verdict_ = verdict_on(*key_, grade);
    solved_ = grade.solved && task_->terms.shows_verdict;
    emit changed();
}

} // namespace ttp::studio

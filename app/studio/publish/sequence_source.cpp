#include "app/studio/publish/sequence_source.hpp"

#include "app/studio/session/background.hpp"
#include "app/studio/session/job.hpp"
#include "app/studio/session/session.hpp"
#include "app/studio/slides/tour_topics.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/model/error.hpp"

namespace ttp::studio {
namespace {

/// A saved answer is solved again, and then the guess of its point is traced.
constexpr int most_trace_requests = 2;

} // namespace

std::optional<Method> method_explained_by(const Topic& topic) {
    if (topic.needs_trace || topic.name == u"proof")
        return Method::paper;
    if (topic.name == u"search")
        return Method::refined;
    return std::nullopt;
}

bool explains_a_front(const Topic& topic) {
    return topic.name == front_walk_topic().name || topic.name == u"items-along-front";
}

SequenceSource::SequenceSource(Session& session, QObject* parent)
    : QObject(parent), session_(session) {
    // Queued, so that the solver has handed over all that it has.
    connect(&session, &Session::shown_changed, this, &SequenceSource::try_to_make,
            Qt::QueuedConnection);
    connect(&session.answers(), &Answers::activity_changed, this, &SequenceSource::try_to_make,
            Qt::QueuedConnection);
}

SequenceSource::~SequenceSource() {
    abandon_job();
}

void SequenceSource::request(const Topic& topic) {
    abandon_job();
    topic_ = topic;
    traces_asked_for_ = 0;
    settle(nullptr);
    try_to_make();
}

void SequenceSource::abandon_job() {
    if (const auto job = std::exchange(job_, nullptr))
        job->stop();
}

void SequenceSource::try_to_make() {
    if (!topic_.make || sequence_ || job_)
        return;
    const SlideShow& slides = session_.slides();
    const std::shared_ptr<const Shown> shown = session_.shown();
    if (slides.topic() == topic_.name && slides.sequence())
        return settle(slides.sequence());
    const bool applies = slides.applies(topic_);
    const bool lacks_trace = applies && topic_.needs_trace && !shown->trace;
    if (session_.answers().is_solving() && (!applies || lacks_trace || topic_.slow))
        settle(nullptr);
    else if (!applies)
        settle(nullptr, why_it_does_not_apply());
    else if (lacks_trace)
        ask_for_trace(*shown);
    else
        make({shown, session_.document().snapshot().instance});
}

QString SequenceSource::why_it_does_not_apply() const {
    const std::shared_ptr<const Shown>& shown = session_.shown();
    if (!session_.answers().withheld_because().isEmpty())
        return session_.answers().withheld_because();
    if (!shown || !shown->counts())
        return "Solve first: there is no valid tour for the problem as it is now.";
    if (method_explained_by(topic_) == Method::paper && shown->model->end())
        return "The paper’s algorithms and theorems are about tours that end at the start.";
    if (method_explained_by(topic_) == Method::paper && session_.document().lock())
        return "These slides explain the paper’s method, which builds tours of its own. Unlock the "
               "tour.";
    if (const auto method = method_explained_by(topic_);
        method && (!shown->answer || shown->answer->options.method != method))
        return "These slides explain the method " + method_label(*method) +
               ". Choose it, and solve.";
    if (explains_a_front(topic_))
        return "These slides need a front with several tours. Choose the problem Front, and solve.";
    return "There are no such slides for this tour.";
}

void SequenceSource::ask_for_trace(const Shown& shown) {
    const bool can_solve_again =
        shown.origin == Origin::answer && session_.document().options().method == Method::paper;
    if (traces_asked_for_++ >= most_trace_requests || (!shown.guess && !can_solve_again))
        return settle(nullptr, "The steps of this tour were not recorded.");
    settle(nullptr);
    if (shown.guess)
        emit session_.trace_requested(*shown.guess);
    else
        emit session_.solve_requested();
    QMetaObject::invokeMethod(this, &SequenceSource::try_to_make, Qt::QueuedConnection);
}

void SequenceSource::make(const Subject& subject) {
    if (!topic_.slow) {
        try {
            return settle(topic_.make(subject, nullptr));
        } catch (const Error&) {
            return settle(nullptr, explain(std::current_exception()));
        }
    }
    job_ = std::make_shared<Job>(subject.shown->question, Options());
    const auto made = std::make_shared<std::shared_ptr<const Sequence>>();
    run_in_background(
        this, [made, make = topic_.make, subject, job = job_] { *made = make(subject, job.get()); },
        [this, made, job = job_](const std::exception_ptr& failure) {
            if (job != job_)
                return;
            job_.reset();
            settle(*made, failure ? explain(failure) : *made ? QString() : why_it_does_not_apply());
        });
    settle(nullptr);
}

void SequenceSource::settle(std::shared_ptr<const Sequence> sequence, const QString& failure) {
    sequence_ = std::move(sequence);
    failure_ = failure;
    emit changed();
}

} // namespace ttp::studio

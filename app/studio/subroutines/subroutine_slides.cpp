#include "app/studio/subroutines/subroutine_slides.hpp"

#include "app/studio/session/background.hpp"
#include "app/studio/session/job.hpp"
#include "app/studio/session/session.hpp"
#include "app/studio/subroutines/call_slides.hpp"
#include "solver/subroutines/stopped.hpp"

#include <QCursor>
#include <QGuiApplication>

namespace ttp::studio {
namespace {

using paper::Subroutine;

std::optional<Subroutine> called_at(const Shown& shown, std::size_t step) {
    if (!shown.trace || step >= shown.trace->steps.size())
        return std::nullopt;
    return paper::subroutine_of(*shown.model, shown.trace->steps[step].line);
}

std::vector<Slide> slides_of_call(Subroutine called, const Subject& subject, std::size_t step,
                                  const Run& run) {
    const Model& model = *subject.shown->model;
    const paper::Trace& trace = *subject.shown->trace;
    const Instance& instance = *subject.instance;
    const Options options;
    switch (called) {
    case Subroutine::quota_tour:
        return quota_tour_slides(
            instance, model, trace.remaining(step),
            paper::quota_tour_call(request_for(model, subject.shown->question.goal, options), trace,
                                   step, run));
    case Subroutine::orienteering:
        return orienteering_slides(instance, paper::orienteering_call(model, trace, step, run));
    case Subroutine::deadline_knapsack:
        return knapsack_slides(instance, paper::knapsack_call(model, trace, run));
    default: return christofides_slides(instance, model, paper::christofides_call(model, run));
    }
}

/// Lasts while a subroutine is being opened, and stops that work when it goes.
class Opening : public QObject {
public:
    explicit Opening(SlideShow& slides) : QObject(&slides) {
        QGuiApplication::setOverrideCursor(Qt::BusyCursor);
        connect(&slides, &SlideShow::moved, this, [this] { job->stop(); });
    }
    ~Opening() override {
        job->stop();
        QGuiApplication::restoreOverrideCursor();
    }

    const std::shared_ptr<Job> job = std::make_shared<Job>(Question(), Options());
};

} // namespace

QString subroutine_at(const Shown& shown, std::size_t step) {
    const std::optional<Subroutine> called = called_at(shown, step);
    if (!called)
        return {};
    switch (*called) {
    case Subroutine::quota_tour: return "the quota tour";
    case Subroutine::orienteering: return "orienteering";
    case Subroutine::deadline_knapsack: return "the deadline knapsack";
    default: return "the round of all locations";
    }
}

std::shared_ptr<const Sequence> subroutine_slides(const Subject& subject, std::size_t step,
                                                  Observer* observer) {
    const std::optional<Subroutine> called = called_at(*subject.shown, step);
    if (!called)
        return nullptr;
    try {
        return std::make_shared<const SlideList>(
            subject, slides_of_call(*called, subject, step, Run::stopped_by(observer)));
    } catch (const subroutines::Stopped&) {
        return nullptr;
    }
}

void step_into_subroutine(Session& session, std::size_t step) {
    SlideShow& slides = session.slides();
    if (!slides.sequence() || slides.is_inside())
        return;
    auto* opening = new Opening(slides);
    compute_in_background(
        opening,
        [subject = slides.sequence()->subject, step, job = opening->job] {
            return subroutine_slides(subject, step, job.get());
        },
        [opening, &slides](std::shared_ptr<const Sequence> inner) {
            opening->deleteLater();
            if (!opening->job->stop_requested())
                slides.step_into(std::move(inner));
        },
        [opening, &session](const QString& cause) {
            opening->deleteLater();
            emit session.message_posted(cause, Severity::problem);
        });
}

} // namespace ttp::studio

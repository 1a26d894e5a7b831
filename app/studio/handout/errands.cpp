#include "app/studio/handout/errands.hpp"

#include "app/studio/session/job.hpp"
#include "solver/solve.hpp"

#include <QDeadlineTimer>
#include <QScopeGuard>

#include <algorithm>
#include <future>

namespace ttp::studio::handout {
namespace {

constexpr std::chrono::seconds errand_patience(20);
constexpr std::chrono::milliseconds time_between_breaths(20);

} // namespace

void Errands::breathe() const {
    if (go_on_ && !go_on_(done_, total_))
        throw Cancelled();
}

void Errands::set_progress(int done, int total) {
    done_ = done;
    total_ = total;
    breathe();
}

bool Errands::finishes(Job& job, const std::function<void()>& work) const {
    std::future<void> outcome = std::async(std::launch::async, work);
    const QScopeGuard stop([&job] { job.stop(); });
    const QDeadlineTimer deadline(errand_patience);
    while (outcome.wait_for(time_between_breaths) != std::future_status::ready) {
        breathe();
        if (deadline.hasExpired())
            return false;
    }
    try {
        outcome.get();
    } catch (const Error&) {
        return false;
    }
    return true;
}

std::shared_ptr<const Answer> Errands::solve(const std::shared_ptr<const Instance>& instance,
                                             const Question& question, Options options) const {
    options.keep_trace = options.method == Method::paper;
    Job job(question, std::move(options));
    if (job.options.method == Method::refined)
        job.keep_history();
    Answer answer{.question = question, .options = job.options, .finished = true};
    if (!finishes(job,
                  [&] {
                      answer.result = ttp::solve({instance, question.goal}, job.options, &job);
                  }) ||
        answer.result.solutions.empty())
        return nullptr;
    answer.history = job.history_up_to(answer.result);
    return std::make_shared<const Answer>(std::move(answer));
}

/// A file holds an answer without its guesses. The first run finds the tour's, the second traces
/// it.
std::shared_ptr<const Shown> Errands::traced(const Subject& subject) const {
    Shown shown = *subject.shown;
    for (int run = 0; run < 2 && !shown.trace && shown.answer; ++run) {
        Options options = shown.answer->options;
        options.traced_guess = shown.guess;
        const auto answer = solve(subject.instance, shown.answer->question, std::move(options));
        if (!answer)
            return nullptr;
        const std::vector<Solution>& found = answer->result.solutions;
        const auto same = std::ranges::find_if(found, [&](const Solution& solution) {
            return solution.tour == shown.solution.tour && solution.items == shown.solution.items;
        });
        if (same == found.end())
            return nullptr;
        shown = shown_point(answer, static_cast<std::size_t>(same - found.begin()));
    }
    return shown.trace ? std::make_shared<const Shown>(std::move(shown)) : nullptr;
}

std::shared_ptr<const Sequence> Errands::explain(const Topic& topic, Subject subject) const {
    if (topic.needs_trace && !subject.shown->trace)
        subject.shown = traced(subject);
    if (!subject.shown || !topic.applies(*subject.shown))
        return nullptr;
    if (!topic.slow) {
        try {
            return topic.make(subject, nullptr);
        } catch (const Error&) {
            return nullptr;
        }
    }
    std::shared_ptr<const Sequence> sequence;
    Job job({}, {});
    return finishes(job, [&] { sequence = topic.make(subject, &job); }) ? sequence : nullptr;
}

} // namespace ttp::studio::handout

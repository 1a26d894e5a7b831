#include "app/studio/session/solve_controller.hpp"

#include "app/studio/session/background.hpp"
#include "app/studio/theme/text.hpp"

namespace ttp::studio {
namespace {

constexpr int look_milliseconds = 10;
constexpr int rest_milliseconds = 250;
constexpr double preview_seconds = 0.03;

bool suits_live(const Instance& instance) {
    return instance.locations.size() <= 200 && instance.items.size() <= 2'000;
}

/// How long one improvement stays before the next is drawn.
int improvement_milliseconds(const Instance& instance) {
    return suits_live(instance) ? 100 : instance.locations.size() < 10'000 ? 250 : 1'000;
}

Overlay overlay_of(Method method, Result result) {
    const QString name = run_label(method, result);
    return Overlay::of(name, std::move(result.solutions), method);
}

/// The notes that the Problem panel does not show already.
QString news_in(const Result& result) {
    QStringList news;
    for (const std::string& note : result.notes)
        if (std::ranges::count(result.model->notes(), note) == 0)
            news << sentence(note);
    return news.join(' ');
}

} // namespace

SolveController::SolveController(Session& session, Solver solver, QObject* parent)
    : QObject(parent), session_(session), solver_(std::move(solver)),
      question_(session.document().question()) {
    look_timer_.setInterval(look_milliseconds);
    rest_timer_.setSingleShot(true);
    connect(&look_timer_, &QTimer::timeout, this, &SolveController::look_in_on_jobs);
    connect(&rest_timer_, &QTimer::timeout, this, [this] { start_answer(false); });
    connect(&session, &Session::solve_requested, this, &SolveController::solve);
    connect(&session, &Session::trace_requested, this, &SolveController::start_trace);
    connect(&session, &Session::overlay_requested, this, &SolveController::start_overlay);
    connect(&session.answers(), &Answers::answered, this,
            [this] { warm_start_ = {session_.answers().latest()}; });

    const Document* document = &session.document();
    connect(document, &Document::changed, this, &SolveController::follow_edit);
    connect(document, &Document::renumbered, this, [this](const Renumbering& renumbering) {
        abandon_all();
        warm_start_.follow(renumbering);
    });
    connect(document, &Document::replaced, this, [this] {
        abandon_all();
        warm_start_ = {};
        live_ = wants_live_ && suits_live(session_.document().instance());
        emit live_changed(live_);
    });
}

SolveController::~SolveController() {
    abandon_all();
}

void SolveController::solve() {
    session_.showcase().expect_answer();
    if (const QString& reason = session_.answers().withheld_because(); !reason.isEmpty())
        emit session_.message_posted(reason, Severity::note);
    else if (session_.document().instance().locations.empty())
        emit session_.message_posted("There is nothing to solve yet. Add some locations first.",
                                     Severity::note);
    else
        start_answer(true);
}

void SolveController::stop() {
    rest_timer_.stop();
    for (const auto& [purpose, running] : running_)
        running.job->stop();
    update_activity();
}

void SolveController::set_live(bool live) {
    if (live == live_)
        return;
    wants_live_ = live_ = live;
    emit live_changed(live);
    rest_timer_.stop();
    if (live && !session_.answers().current())
        start_answer(false);
    update_activity();
}

void SolveController::start_answer(bool asked_for) {
    rest_timer_.stop();
    abandon(Purpose::preview);
    abandon(Purpose::answer);
    Options options = session_.document().options();
    options.keep_trace = options.method == Method::paper;
    since_improvement_.invalidate();
    if (asked_for || !session_.checker().fault())
        start(Purpose::answer, session_.document().question(), std::move(options), asked_for);
    update_activity();
}

void SolveController::start_preview() {
    Options options = session_.document().options();
    if (options.method == Method::exact)
        options.method = Method::refined;
    options.time_limit = preview_seconds;
    options.threads = 1; // leaves a core to the drag
    start(Purpose::preview, session_.document().question(), std::move(options), false);
}

/// With the answer's own question and options, so that its guesses come out the same.
void SolveController::start_trace(std::size_t guess) {
    const std::shared_ptr<const Shown> shown = session_.shown();
    if (!shown || !shown->answer || shown->stale)
        return;
    Options options = shown->answer->options;
    options.keep_trace = true;
    options.traced_guess = guess;
    start(Purpose::trace, shown->answer->question, std::move(options), true);
    session_.showcase().expect_trace();
}

void SolveController::start_overlay(Method method) {
    Options options = session_.document().options();
    options.method = method;
    constexpr std::array fronts{Purpose::paper_front, Purpose::refined_front, Purpose::exact_front};
    start(fronts.at(static_cast<std::size_t>(method)), session_.document().front_question(),
          std::move(options), true);
}

void SolveController::start(Purpose purpose, Question question, Options options, bool asked_for) {
    abandon(purpose);
    set_failure({});
    if (!session_.answers().withheld_because().isEmpty())
        return;
    // A run with a set number of rounds must be repeatable.
    const bool warm = options.method == Method::refined && !options.iterations;
    const Running running{
        ++jobs_started_, std::make_shared<Job>(std::move(question), std::move(options)), asked_for};
    if (purpose == Purpose::answer && running.job->options.method == Method::refined)
        running.job->keep_history();
    running_[purpose] = running;
    const auto result = std::make_shared<Result>();
    run_in_background(
        this,
        [result, job = running.job, solver = solver_, from = warm ? warm_start_ : WarmStart{},
         instance = session_.document().snapshot().instance] {
            Options with_start = job->options;
            with_start.warm_start = from.solutions();
            *result = solver({instance, job->question.goal}, with_start, job.get());
        },
        [this, purpose, running, result](const std::exception_ptr& failure) {
            const auto current = running_.find(purpose);
            if (current == running_.end() || current->second.number != running.number)
                return;
            running_.erase(current);
            if (failure)
                fail(purpose, running, fault_of(failure));
            else
                finish(purpose, running, std::move(*result));
            if (purpose == Purpose::preview && rest_timer_.isActive() && session_.model() &&
                running.job->question != question_)
                start_preview();
            update_activity();
        });
    update_activity();
}

void SolveController::abandon(Purpose purpose) {
    if (const auto entry = running_.extract(purpose))
        entry.mapped().job->stop();
}

void SolveController::abandon_all() {
    rest_timer_.stop();
    while (!running_.empty())
        abandon(running_.begin()->first);
}

void SolveController::follow_edit(Changes changes) {
    const Question before = std::exchange(question_, session_.document().question());
    if (before == question_ && !changes.testFlag(Change::options))
        return;
    set_failure({});
    if (before.revision != question_.revision || before.goal.tour != question_.goal.tour)
        for (const Purpose front :
             {Purpose::paper_front, Purpose::refined_front, Purpose::exact_front})
            abandon(front);
    if (before != question_) {
        abandon(Purpose::trace);
        abandon(Purpose::answer);
    }
    if (live_ && changes == Change::everything)
        rest_timer_.start(0); // after any saved answer is in place, to start from it
    else if (live_)
        follow_live();
    update_activity();
}

void SolveController::follow_live() {
    abandon(Purpose::answer);
    if (session_.checker().fault()) {
        rest_timer_.stop();
        return;
    }
    rest_timer_.start(rest_milliseconds);
    update_activity();
    // The paper's tours would lose their subtours, so they stay as they were, marked stale.
    if (session_.answers().is_stale() &&
        session_.answers().latest()->options.method != Method::paper &&
        suits_live(session_.document().instance()))
        if (auto carried = carried_over(*session_.answers().latest(), question_, session_.model()))
            session_.answers().set_latest(std::move(carried));
    // A preview under way is left to finish, or a steady drag would never see one.
    if (!running_.contains(Purpose::preview))
        start_preview();
}

void SolveController::look_in_on_jobs() {
    if (running_.empty())
        return;
    const Purpose purpose = running_.begin()->first;
    const std::shared_ptr<Job> job = running_.begin()->second.job;
    emit progressed(job->progress());
    const bool due =
        !since_improvement_.isValid() ||
        since_improvement_.hasExpired(improvement_milliseconds(session_.document().instance()));
    if (purpose != Purpose::answer || !due)
        return;
    if (std::optional<Result> so_far = job->take_improvement()) {
        since_improvement_.start();
        publish(*job, std::move(*so_far), false);
    }
}

void SolveController::finish(Purpose purpose, const Running& running, Result result) {
    if (result.solutions.empty())
        return;
    if (const QString news = news_in(result);
        running.asked_for && purpose != Purpose::trace && !news.isEmpty())
        emit session_.message_posted(news, Severity::note);
    const Job& job = *running.job;
    if (purpose == Purpose::answer || purpose == Purpose::preview)
        publish(job, std::move(result), purpose == Purpose::answer);
    else if (purpose == Purpose::trace)
        session_.showcase().take_trace(result.trace);
    else
        session_.answers().add_overlay(overlay_of(job.options.method, std::move(result)));
}

void SolveController::publish(const Job& job, Result result, bool finished) {
    if (result.solutions.empty())
        return;
    std::shared_ptr<const SearchHistory> history = job.history_up_to(result);
    auto answer = std::make_shared<const Answer>(
        Answer{std::move(result), job.question, job.options, finished, std::move(history)});
    if (job.question != question_ && job.options.method != Method::paper)
        if (auto carried = carried_over(*answer, question_, session_.model()))
            answer = std::move(carried);
    if (answer->question == question_ || !session_.answers().current())
        session_.answers().set_latest(std::move(answer));
}

void SolveController::fail(Purpose purpose, const Running& running, const Fault& fault) {
    if (purpose == Purpose::preview)
        return; // the full run that follows will tell
    if (purpose == Purpose::answer)
        set_failure(fault);
    if (running.asked_for || fault.setting == Setting::none)
        emit session_.message_posted(fault.text, Severity::problem);
}

void SolveController::set_failure(std::optional<Fault> failure) {
    if (!failure && !failure_)
        return;
    failure_ = std::move(failure);
    emit failure_changed();
}

void SolveController::update_activity() {
    if (running_.empty())
        look_timer_.stop();
    else if (!look_timer_.isActive())
        look_timer_.start();
    const bool searching = rest_timer_.isActive() || running_.contains(Purpose::answer) ||
                           running_.contains(Purpose::preview);
    session_.answers().set_activity(searching || !running_.empty(), searching);
}

} // namespace ttp::studio

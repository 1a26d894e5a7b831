#pragma once

#include "app/studio/session/carry_over.hpp"
#include "app/studio/session/checker.hpp"
#include "app/studio/session/job.hpp"
#include "app/studio/session/session.hpp"

#include <QElapsedTimer>
#include <QTimer>

#include <map>

namespace ttp::studio {

/// Runs the solver on snapshots of the document and hands its answers to the session.
///
/// In Live mode every edit starts a run of a few milliseconds, and a full one follows once the
/// edits pause. Otherwise an edit that changes the question abandons the run.
class SolveController : public QObject {
    Q_OBJECT

public:
    using Solver = std::function<Result(const Problem&, const Options&, Observer*)>;

    SolveController(Session& session, Solver solver, QObject* parent = nullptr);
    ~SolveController() override;

    void solve();
    /// Ends every run. Each still delivers its best so far.
    void stop();

    bool is_live() const { return live_; }
    /// Live also goes off for a large document, and comes back for the next small one.
    void set_live(bool live);

    /// Why the last run failed, until the next edit or run.
    const std::optional<Fault>& failure() const { return failure_; }

signals:
    void progressed(const ttp::studio::Progress& progress);
    void live_changed(bool live);
    void failure_changed();

private:
    enum class Purpose { answer, preview, trace, paper_front, refined_front, exact_front };

    struct Running {
        std::uint64_t number = 0; ///< a result is dropped if its job has been replaced
        std::shared_ptr<Job> job;
        bool asked_for = true; ///< false if Live started it
    };

    void start(Purpose purpose, Question question, Options options, bool asked_for);
    void start_answer(bool asked_for);
    void start_preview();
    void start_trace(std::size_t guess);
    void start_overlay(Method method);
    void abandon(Purpose purpose);
    void abandon_all();

    void follow_edit(Changes changes);
    void follow_live();
    void look_in_on_jobs();
    void finish(Purpose purpose, const Running& running, Result result);
    void fail(Purpose purpose, const Running& running, const Fault& fault);
    void publish(const Job& job, Result result, bool finished);
    void set_failure(std::optional<Fault> failure);
    void update_activity();

    Session& session_;
    Solver solver_;
    std::map<Purpose, Running> running_;
    std::uint64_t jobs_started_ = 0;
    WarmStart warm_start_;
    Question question_; ///< as of the last edit
    std::optional<Fault> failure_;
    QTimer look_timer_;
    QTimer rest_timer_;
    QElapsedTimer since_improvement_; ///< invalid until a run has shown its first
    bool wants_live_ = true;
    bool live_ = true;
};

} // namespace ttp::studio

#include "app/studio/charts/guide.hpp"

#include "app/studio/session/checker.hpp"
#include "app/studio/session/time_scale.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/model/limits.hpp"

#include <algorithm>
#include <cmath>

namespace ttp::studio {
namespace {

Guide::Kind guide_that_poses(ProblemKind problem) {
    return problem == ProblemKind::cttp      ? Guide::Kind::target
           : problem == ProblemKind::budget  ? Guide::Kind::budget
           : problem == ProblemKind::classic ? Guide::Kind::rent
                                             : Guide::Kind::none;
}

double to_digits(double value, int digits) {
    return QString::number(value, 'g', digits).toDouble();
}

} // namespace

Guide::Guide(Session& session, QObject* parent) : QObject(parent), session_(session) {
    connect(&session.document(), &Document::replaced, this, [this] { problem_.reset(); });
    connect(&session.document(), &Document::changed, this, [this](Changes changes) {
        follow_problem();
        if (changes.testAnyFlags(Change::goal | Change::rent))
            emit changed();
    });
    connect(&session.answers(), &Answers::answered, this, [this] {
        // A new front is picked from at once, unless the user is looking at a tour of their own.
        const std::shared_ptr<const Shown>& shown = session_.shown();
        if (shown && shown->index && !shown->stale && shown->answer->finished)
            show_pick();
    });
    follow_problem();
}

void Guide::set_kind(Kind kind) {
    kind_ = kind;
    const std::shared_ptr<const Shown> shown = session_.shown();
    if (shown && value() == 0 && kind == Kind::budget)
        session_.document().set_goal(goal_at(budget_for(shown->solution.time)));
    else if (shown && value() == 0 && kind == Kind::target)
        session_.document().set_goal(goal_at(static_cast<double>(shown->solution.profit)));
    show_pick();
    emit changed();
}

double Guide::value() const {
    switch (kind_) {
    case Kind::target: return static_cast<double>(session_.document().goal().target_profit);
    case Kind::rent: return session_.document().instance().rent;
    default: return session_.document().goal().max_time;
    }
}

void Guide::set_value(double value) {
    Document& document = session_.document();
    value = std::max(value, 0.0);
    if (kind_ == Kind::rent) {
        document.set_rent(to_digits(std::min(value, limits::magnitude), 3));
    } else if (kind_ != Kind::none) {
        Goal goal = goal_at(value);
        if (goal.kind != ProblemKind::pareto) {
            goal.kind = kind_ == Kind::target ? ProblemKind::cttp : ProblemKind::budget;
            asked_anew_ = held_;
        }
        document.set_goal(std::move(goal));
    }
    show_pick();
    emit changed();
}

void Guide::set_held(bool held) {
    held_ = held;
    if (held)
        session_.document().begin_gesture();
    else
        session_.document().end_gesture();
    const Answers& answers = session_.answers();
    if (std::exchange(asked_anew_, false) && !answers.current() && !answers.is_searching())
        emit session_.solve_requested();
    emit changed();
}

std::optional<KnownPoint> Guide::pick(const KnownPoints& points) const {
    switch (kind_) {
    case Kind::target: return points.fastest_with(session_.document().goal().target_profit);
    case Kind::budget: return points.richest_within(longest_within(value()));
    case Kind::rent: return points.best_at_rent(value());
    default: return std::nullopt;
    }
}

QString Guide::text(const KnownPoints& points) const {
    const std::optional<KnownPoint> point = pick(points);
    if (kind_ == Kind::target)
        return "target P = " + format_count(session_.document().goal().target_profit);
    if (kind_ == Kind::budget)
        return "budget " + format_number(value()) +
               (point || problem_ == ProblemKind::budget ? "" : ": no tour found");
    const QString rent = "rent " + format_number(value());
    return point ? rent + ": net " + format_number(point->place().y() - value() * point->time)
                 : rent;
}

Goal Guide::goal_at(double value) const {
    Goal goal = session_.document().goal();
    const Profit most = session_.checker().largest_profit().value_or(limits::total);
    if (kind_ == Kind::target)
        goal.target_profit = value < static_cast<double>(most) ? std::llround(value) : most;
    else
        goal.max_time = to_digits(value, 4);
    return goal;
}

void Guide::follow_problem() {
    const ProblemKind problem = session_.document().goal().kind;
    if (std::exchange(problem_, problem) == problem)
        return;
    kind_ = guide_that_poses(problem);
    emit changed();
}

/// A guide that poses the question leaves the answer to the solver.
void Guide::show_pick() {
    if (kind_ == Kind::none || kind_ == guide_that_poses(session_.document().goal().kind))
        return;
    if (const std::optional<KnownPoint> point = pick(KnownPoints(session_)))
        show_known_point(session_, *point);
}

} // namespace ttp::studio

#include "app/studio/charts/guide.hpp"

#include "app/studio/session/checker.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/model/limits.hpp"

#include <algorithm>
#include <cmath>

namespace ttp::studio {
namespace {

Guide::Kind guide_that_poses(ProblemKind problem) {
    return problem == ProblemKind::cttp      ? Guide::Kind::target
           : problem == ProblemKind::classic ? Guide::Kind::rent
                                             : Guide::Kind::none;
}

double to_digits(double value, int digits) {
    return QString::number(value, 'g', digits).toDouble();
}

} // namespace

Guide::Guide(Session& session, QObject* parent) : QObject(parent), session_(session) {
    connect(&session.document(), &Document::replaced, this, [this] {
        problem_.reset();
        budget_ = 0;
    });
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
        budget_ = shown->solution.time;
    else if (shown && value() == 0 && kind == Kind::target)
        set_value(static_cast<double>(shown->solution.profit));
    show_pick();
    emit changed();
}

double Guide::value() const {
    switch (kind_) {
    case Kind::target: return static_cast<double>(session_.document().goal().target_profit);
    case Kind::rent: return session_.document().instance().rent;
    default: return budget_;
    }
}

void Guide::set_value(double value) {
    Document& document = session_.document();
    value = std::max(value, 0.0);
    if (kind_ == Kind::target) {
        const Profit most = session_.checker().largest_profit().value_or(limits::total);
        Goal goal = document.goal();
        goal.target_profit = value < static_cast<double>(most) ? std::llround(value) : most;
        document.set_goal(std::move(goal));
    } else if (kind_ == Kind::rent) {
        document.set_rent(to_digits(std::min(value, limits::magnitude), 3));
    } else {
        budget_ = to_digits(value, 4);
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
    emit changed();
}

std::optional<KnownPoint> Guide::pick(const KnownPoints& points) const {
    switch (kind_) {
    case Kind::target: return points.fastest_with(session_.document().goal().target_profit);
    case Kind::budget: return points.richest_within(budget_);
    case Kind::rent: return points.best_at_rent(value());
    default: return std::nullopt;
    }
}

QString Guide::text(const KnownPoints& points) const {
    const std::optional<KnownPoint> point = pick(points);
    if (kind_ == Kind::target)
        return "target P = " + format_count(session_.document().goal().target_profit);
    if (kind_ == Kind::budget)
        return "budget " + format_number(budget_) + (point ? "" : ": no tour found");
    const QString rent = "rent " + format_number(value());
    return point ? rent + ": net " + format_number(point->place().y() - value() * point->time)
                 : rent;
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

#include "app/studio/window/halves.hpp"

#include "app/studio/session/session.hpp"
#include "app/studio/theme/controls.hpp"

#include <QAction>

namespace ttp::studio {

Halves::Halves(Session& session, QObject* parent)
    : QObject(parent), session_(session),
      lock_(make_action(this, "L&ock This Tour", "Keep the tour on show, and choose only the items",
                        "lock", QKeySequence("Ctrl+T"))),
      unlock_(make_action(this, "&Unlock the Tour", "Choose the tour again, as well as the items",
                          "unlock", QKeySequence("Ctrl+U"))),
      route_(make_action(this, "Route These Ite&ms",
                         "Keep the items on show, and find the fastest tour for them (WTSP)",
                         "route-items", QKeySequence("Ctrl+Shift+R"))) {
    lock_->setObjectName("lock-tour");
    unlock_->setObjectName("unlock-tour");
    route_->setObjectName("route-items");
    connect(lock_, &QAction::triggered, this, &Halves::lock);
    connect(unlock_, &QAction::triggered, this, &Halves::unlock);
    connect(route_, &QAction::triggered, this, &Halves::route);
    connect(&session, &Session::shown_changed, this, &Halves::refresh);
    connect(&session.document(), &Document::replaced, this,
            [this] { packing_problem_ = ProblemKind::pareto; });
    connect(&session.document(), &Document::changed, this, &Halves::refresh);
    refresh();
}

void Halves::lock() {
    Document& document = session_.document();
    Goal goal = document.goal();
    goal.kind = packing_problem_;
    goal.tour = session_.shown()->solution.tour;
    Options options = document.options();
    const bool leaves_paper = options.method == Method::paper;
    if (leaves_paper)
        options.method = Method::refined;
    document.begin_gesture();
    document.set_goal(std::move(goal), "Lock the tour");
    document.set_options(std::move(options));
    document.end_gesture();
    solve();
    if (leaves_paper)
        emit session_.message_posted("The paper’s method builds tours of its own, so Refined "
                                     "chooses the items for this one.",
                                     Severity::note);
}

void Halves::unlock() {
    Goal goal = session_.document().goal();
    goal.tour.reset();
    session_.document().set_goal(std::move(goal), "Unlock the tour");
}

void Halves::route() {
    Goal goal = session_.document().goal();
    goal.kind = ProblemKind::wtsp;
    goal.items = session_.shown()->solution.items;
    goal.tour.reset();
    session_.document().set_goal(std::move(goal), "Route these items");
    solve();
}

void Halves::solve() {
    emit session_.command_requested("select"); // Be the thief would hide the answer
    emit session_.solve_requested();
}

void Halves::refresh() {
    const Document& document = session_.document();
    if (document.goal().kind != ProblemKind::wtsp)
        packing_problem_ = document.goal().kind;
    const Shown* shown = session_.shown().get();
    const bool may_ask = !document.exercise();
    const bool has_tour = may_ask && shown && shown->counts();
    lock_->setEnabled(has_tour && document.lock() != shown->solution.tour);
    unlock_->setEnabled(may_ask && document.lock().has_value());
    route_->setEnabled(has_tour);
}

} // namespace ttp::studio

#include "app/studio/window/suggestions.hpp"

#include "app/studio/subtours/richest_guess.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/window/banner.hpp"
#include "solver/model/surprises.hpp"

#include <QAction>
#include <QSettings>

namespace ttp::studio {

Suggestions::Suggestions(Session& session, Banner& banner, QWidget& window)
    : QObject(&window), session_(session), banner_(banner),
      visit_all_(make_action(this, "Visit Every Location", "Find the fastest round trip")),
      change_metric_(make_action(this, "Change the Distances", "Measure them as suggested")) {
    connect(visit_all_, &QAction::triggered, this, [this] {
        Document& document = session_.document();
        Rules rules = document.rules();
        rules.visit = Visit::all;
        document.begin_gesture();
        document.set_rules(std::move(rules), "Visit every location");
        document.set_goal({.kind = ProblemKind::wtsp});
        document.end_gesture();
        emit session_.solve_requested();
    });
    connect(change_metric_, &QAction::triggered, this,
            [this] { session_.document().set_metric({.kind = better_metric_}); });
    connect(&session, &Session::shown_changed, this, &Suggestions::look_at_answer);
    connect(&session.document(), &Document::changed, this, [this](Changes changes) {
        if (!changes.testFlag(Change::metric) || changes.testFlag(Change::members))
            return;
        banner_.withdraw(change_metric_);
        look_at_metric();
    });
}

void Suggestions::look_at_instance() {
    const Instance& instance = session_.document().instance();
    is_single_item_ = false;
    if (look_at_metric() || !instance.items.empty() || instance.locations.size() < 2)
        return;
    if (lacks_reason_to_travel(instance))
        banner_.offer(QString("There is nothing to steal here yet, so the thief ") +
                          (separate_end(instance) ? "goes straight to the end." : "stays at home."),
                      {command("generate-items"), visit_all_});
    else
        banner_.offer("There is nothing to steal here yet.", {command("generate-items")});
}

bool Suggestions::look_at_metric() {
    const std::optional<MetricSurprise> surprise = metric_surprise(session_.document().instance());
    if (!surprise)
        return false;
    better_metric_ = surprise->remedy;
    change_metric_->setIconText(is_geographic(better_metric_) ? "Use Latitude and Longitude"
                                                              : "Use Straight Lines");
    banner_.offer(QString::fromStdString(surprise->text), {change_metric_});
    return true;
}

void Suggestions::greet_newcomer() {
    constexpr const char* key = "window/greeted";
    if (QSettings().value(key).toBool())
        return;
    QSettings().setValue(key, true);
    banner_.offer("New here? A thief picks items and a route, and slows down as the bag fills. "
                  "Start with a lesson:",
                  {command("lesson-1")});
}

/// Only when the answer turns into a single item, so that a drag does not make the banner flicker.
void Suggestions::look_at_answer() {
    const Shown* shown = session_.shown().get();
    if (shown && (shown->stale || shown->searching) &&
        shown->question.goal.kind == ProblemKind::cttp)
        return;
    const QString reason = shown && richer_guess(*shown) ? single_item_text(*shown) : QString();
    if (std::exchange(is_single_item_, !reason.isEmpty()) == !reason.isEmpty())
        return;
    if (!is_single_item_)
        banner_.withdraw(command("richest-guess"));
    else if (session_.document().notes().empty()) // a lesson tells its own story
        banner_.offer(reason, {command("richest-guess")});
}

QAction* Suggestions::command(const char* name) const {
    return parent()->findChild<QAction*>(name);
}

} // namespace ttp::studio

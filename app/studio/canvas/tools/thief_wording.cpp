#include "app/studio/canvas/tools/thief_wording.hpp"

#include "app/studio/theme/text.hpp"

namespace ttp::studio {
namespace {

/// Times that differ by less than this share are level.
constexpr double level_times = 1e-9;

QString lateness_text(Time time, const Goal& goal) {
    return format_number(time - goal.max_time) + " over the time budget";
}

/// A sentence on how a tour that meets the goal compares with the answer, or nothing.
QString standing_text(const Shown& own, const Answer& answer) {
    const Goal& goal = own.question.goal;
    const Solution& mine = own.solution;
    const Solution& best = answer.result.solutions.front();
    const bool by_profit = goal.kind == ProblemKind::budget;
    if (goal.kind == ProblemKind::pareto || goal.kind == ProblemKind::classic ||
        best.profit < goal.target_profit)
        return {};
    const QString rival = own.is_locked() ? "packing" : "tour";
    if (by_profit ? mine.profit < best.profit : mine.time > best.time * (1 + level_times))
        return QString(by_profit ? " A richer %1 fits the time." : " A faster %1 exists.")
            .arg(rival);
    if (best.guarantee == Guarantee::optimal)
        return QString(by_profit ? " No %1 within the time brings more." : " No %1 is faster.")
            .arg(rival);
    const bool beats =
        by_profit ? mine.profit > best.profit : mine.time < best.time * (1 - level_times);
    return QString(" That %1 the %2 method’s %3, which need not be the best.")
        .arg(beats ? "beats" : "equals", method_label(answer.options.method), rival);
}

} // namespace

Time time_of(const Shown& own) {
    return own.legs.back().time_before + own.legs.back().time();
}

QString invitation_text(const Shown& own) {
    const Goal& goal = own.question.goal;
    return QString("You are the thief, and your bag holds %1.%2 %3")
        .arg(format_count(own.model->capacity()),
             goal.kind == ProblemKind::budget
                 ? " You have a time of " + format_number(goal.max_time) + '.'
                 : QString(),
             own.is_locked() ? "The tour is locked: click what you take."
                             : "Click what you want first.");
}

QString underway_text(const Shown& own) {
    const Goal& goal = own.question.goal;
    const bool has_end = own.model->end().has_value();
    const QString next = is_over_budget(time_of(own), goal) ? lateness_text(time_of(own), goal)
                         : !own.fault.isEmpty()             ? own.fault
                         : has_end                          ? "click the end to finish"
                                                            : "click the start to finish";
    return QString("Time %1, or %2 %3 · profit %4 · load %5 of %6 · %7")
        .arg(format_number(own.legs.back().time_before), time_text(time_of(own), goal),
             has_end ? "at the end" : "once home", format_count(own.solution.profit),
             format_count(own.solution.weight), format_count(own.model->capacity()), next);
}

QString outcome_text(const Shown& own, const Answer* answer) {
    const Goal& goal = own.question.goal;
    const Solution& mine = own.solution;
    const QString arrival = QString("%1 in a time of %2, with a profit of %3.")
                                .arg(own.model->end() ? "At the end" : "Home",
                                     format_number(mine.time), format_count(mine.profit));
    if (mine.profit < goal.target_profit)
        return arrival + " That is " + format_count(goal.target_profit - mine.profit) +
               " short of the target.";
    if (is_over_budget(mine.time, goal))
        return arrival + " That is " + lateness_text(mine.time, goal) + '.';
    return arrival + (answer ? standing_text(own, *answer) : QString());
}

} // namespace ttp::studio

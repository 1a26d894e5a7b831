#include "app/studio/guarantee/claim_slides.hpp"

#include "app/studio/diagrams/figures.hpp"
#include "app/studio/diagrams/sketch.hpp"
#include "app/studio/session/claim.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/model/theorem_factor.hpp"

#include <cmath>

namespace ttp::studio {
namespace {

QString claim_rival(const Goal& goal) {
    return keeps_tour(goal) ? "packing along this tour" : "tour";
}

QString own_name(const Goal& goal) {
    return keeps_tour(goal) ? "this packing" : "this tour";
}

QString as_heading(const QString& words) {
    return sentence(words.toStdString()).chopped(1);
}

QString time_caption(const Shown& shown, Time bound) {
    const Solution& solution = shown.solution;
    const Goal& goal = shown.question.goal;
    if (solution.time == 0)
        return "This tour takes no time, and nothing is faster than that.";
    if (bound == 0)
        return "No time has been proven that every " + claim_rival(goal) + " needs.";
    const bool has_target = goal.kind == ProblemKind::cttp;
    QString caption =
        QString("It is proven that no %1 takes less than %2. Such a figure is a lower bound.")
            .arg(rivals_text(goal, has_target ? goal.target_profit : solution.profit),
                 format_number(bound));
    if (has_target && solution.profit < goal.target_profit)
        caption += QString(" This tour brings only %1, so it is not one of those.")
                       .arg(format_count(solution.profit));
    else if (solution.guarantee != Guarantee::optimal)
        caption += " The best possible time lies between the bound and " + own_name(goal) + "'s.";
    return caption;
}

Slide time_claim(const Shown& shown) {
    const Solution& solution = shown.solution;
    const QString own = own_name(shown.question.goal);
    const Time bound = claimed_bound(shown);
    const double ratio = bound > 0 ? solution.time / bound : HUGE_VAL;
    Slide slide{
        .caption = time_caption(shown, bound),
        .values = {{own, format_number(solution.time)}, {"lower bound", format_number(bound)}},
        .figure = bar_figure({{as_heading(own), {{solution.time, {}, ink::answer}}},
                              {"Lower bound", {{bound, {}, ink::structure}}}})};
    if (bound > 0)
        slide.values.push_back({"ratio", format_number(ratio), own + " ÷ lower bound"});

    if (solution.guarantee != Guarantee::theorem || shown.origin != Origin::answer)
        return slide;
    if (const double factor = theorem_factor(shown.question.goal.kind, shown.answer->options);
        factor < ratio) {
        slide.caption += " Here the paper's theorem promises more than that, so the guarantee "
                         "is its factor. The Proof panel shows why it holds.";
        slide.values.push_back({"theorem", format_number(factor)});
    }
    return slide;
}

Slide objective_claim(const Shown& shown) {
    const Goal& goal = shown.question.goal;
    const double reached = objective(shown.solution, shown.question.rent);
    const double ceiling = claimed_bound(shown);
    return {.caption = QString("The objective is profit − rent × time. It is proven that no %1 "
                               "reaches more than %2.")
                           .arg(claim_rival(goal), format_number(ceiling)),
            .values = {{own_name(goal), format_number(reached)},
                       {"ceiling", format_number(ceiling)},
                       {"gap", format_number(ceiling - reached), "ceiling − " + own_name(goal)}}};
}

Profit claimed_profit(const Solution& solution) {
    return solution.guarantee == Guarantee::optimal ? solution.profit : *solution.profit_bound;
}

Slide profit_claim(const Shown& shown) {
    const Goal& goal = shown.question.goal;
    const Profit profit = shown.solution.profit;
    const Profit bound = claimed_profit(shown.solution);
    QString caption =
        QString("It is proven that no %1 brings more than %2 within a time of %3. "
                "Such a figure is an upper bound.")
            .arg(claim_rival(goal), format_count(bound), format_number(goal.max_time));
    if (bound > profit)
        caption += " The most possible profit lies between " + own_name(goal) + "'s and the bound.";
    return {.caption = caption,
            .values = {{own_name(goal), format_count(profit)},
                       {"upper bound", format_count(bound)},
                       {"budget", format_number(goal.max_time)}},
            .figure = bar_figure(
                {{as_heading(own_name(goal)), {{static_cast<double>(profit), {}, ink::answer}}},
                 {"Upper bound", {{static_cast<double>(bound), {}, ink::structure}}}})};
}

} // namespace

Claimed claimed_of(const Shown& shown) {
    const ProblemKind kind = shown.question.goal.kind;
    if (kind == ProblemKind::classic && shown.origin == Origin::answer &&
        shown.answer->result.objective_bound)
        return Claimed::objective;
    if (kind == ProblemKind::budget &&
        (shown.solution.profit_bound || shown.solution.guarantee == Guarantee::optimal))
        return Claimed::profit;
    return Claimed::time;
}

double claimed_bound(const Shown& shown) {
    const Solution& solution = shown.solution;
    switch (claimed_of(shown)) {
    case Claimed::objective: return *shown.answer->result.objective_bound;
    case Claimed::profit: return static_cast<double>(claimed_profit(solution));
    case Claimed::time: break;
    }
    return solution.guarantee == Guarantee::optimal ? solution.time
                                                    : solution.lower_bound.value_or(0);
}

QString rivals_text(const Goal& goal, Profit profit) {
    return goal.kind == ProblemKind::wtsp
               ? "tour for these items"
               : claim_rival(goal) + " with a profit of at least " + format_count(profit);
}

Slide claim_slide(const Shown& shown) {
    const Claimed claimed = claimed_of(shown);
    Slide slide = claimed == Claimed::objective ? objective_claim(shown)
                  : claimed == Claimed::profit  ? profit_claim(shown)
                                                : time_claim(shown);
    slide.title = as_heading(claim_of(shown).text);
    return slide;
}

Slide locked_tour_slide(const Shown& shown) {
    const QString how =
        shown.solution.guarantee == Guarantee::optimal
            ? "With the order fixed, a table follows the tour stop by stop, and keeps every "
              "partial packing that might still win. That accounts for all packings."
            : "With the order fixed, a unit of weight can be given a price at each stop, and then "
              "each item is judged alone. No packing beats what those prices allow.";
    return {.title = "Only along this tour",
            .caption = how + " Nothing is proven about other tours, which may do far better. "
                             "Unlock the tour to find out."};
}

} // namespace ttp::studio

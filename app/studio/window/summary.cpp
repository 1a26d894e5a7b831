#include "app/studio/window/summary.hpp"

#include "app/studio/session/checker.hpp"
#include "app/studio/session/claim.hpp"
#include "app/studio/session/session.hpp"
#include "app/studio/theme/text.hpp"

namespace ttp::studio {
namespace {

QString size_text(const Instance& instance) {
    return counted(std::ssize(instance.locations), "location") + " · " +
           counted(std::ssize(instance.items), "item");
}

QString figures_text(const Shown& shown, const Document& document) {
    const Solution& solution = shown.solution;
    const Goal& goal = shown.question.goal;
    QString text = (shown.label.isEmpty() ? "Profit " : shown.label + ": profit ") +
                   format_count(solution.profit);
    if (goal.kind == ProblemKind::cttp &&
        (shown.index || shown.origin == Origin::own || solution.profit <= goal.target_profit))
        text += " of " + format_count(goal.target_profit);
    text += " · time " + time_text(solution.time, goal);
    if (const Weight capacity = shown.model->capacity(); capacity > 0)
        text += " · load " + format_percent(static_cast<double>(solution.weight) /
                                            static_cast<double>(capacity));
    if (document.goal().kind == ProblemKind::classic)
        text += " · after rent " + format_number(objective(solution, document.instance().rent));
    return text;
}

Summary::Mood mood_of(const Shown& shown, const Claim& claim) {
    if (shown.solution.profit < shown.question.goal.target_profit)
        return Summary::Mood::short_of_target;
    switch (claim.strength) {
    case Claim::Strength::strong: return Summary::Mood::proven;
    case Claim::Strength::weak: return Summary::Mood::weakly_proven;
    case Claim::Strength::none: break;
    }
    return Summary::Mood::plain;
}

QString advice_on(const Answer& answer, const Solution& solution) {
    const Goal& goal = answer.question.goal;
    if (!answer.finished)
        return {};
    if (answer.options.method == Method::paper && solution.profit < goal.target_profit)
        return "The paper promises only a share; Refined meets the target.";
    if (answer.options.method == Method::paper && goal.kind == ProblemKind::budget &&
        solution.guarantee != Guarantee::optimal)
        return "The paper picks from its front; Refined makes more of the time.";
    if (goal.kind != ProblemKind::classic || !stays_home(solution) || goal.tour ||
        answer.question.rent == 0)
        return {};
    return solution.guarantee == Guarantee::optimal
               ? "The rent is too high for any trip to pay. Try a lower one."
               : "The rent is too high for the trips found. Try a lower one.";
}

} // namespace

Summary summarise(const Session& session, const Fault* failure) {
    using Mood = Summary::Mood;
    const Instance& instance = session.document().instance();
    const auto& shown = session.shown();
    if (instance.locations.empty())
        return {"Add locations on the map, paste cells, or open a file."};
    if (const auto& fault = session.checker().fault())
        return {size_text(instance), fault->text, Mood::invalid};
    if (!shown || shown->stale) {
        if (failure)
            return {size_text(instance), failure->text, Mood::invalid};
        if (!session.answers().withheld_because().isEmpty())
            return {size_text(instance)};
        const QString state = session.answers().is_solving() ? "solving…"
                              : shown ? "the tour is out of date; press Solve"
                                      : "not solved yet; press Solve";
        return {size_text(instance), state};
    }
    if (shown->in_progress)
        return {shown->label + " so far: profit " + format_count(shown->solution.profit),
                shown->fault};
    if (!shown->fault.isEmpty())
        return {shown->label + " is not a valid tour", shown->fault, Mood::invalid};
    if (is_over_budget(shown->solution.time, shown->question.goal))
        return {figures_text(*shown, session.document()), "over the time budget",
                Mood::short_of_target};
    const Claim claim = claim_of(*shown);
    return {figures_text(*shown, session.document()), claim.text, mood_of(*shown, claim),
            shown->index ? advice_on(*shown->answer, shown->solution) : QString()};
}

} // namespace ttp::studio

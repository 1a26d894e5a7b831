#include "app/studio/window/summary.hpp"

#include "app/studio/session/checker.hpp"
#include "app/studio/session/session.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/io/wording.hpp"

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
    if (goal.kind == ProblemKind::cttp && (shown.index || solution.profit <= goal.target_profit))
        text += " of " + format_count(goal.target_profit);
    text += " · time " + format_number(solution.time);
    if (const Weight capacity = shown.model->capacity(); capacity > 0)
        text += " · load " + format_percent(static_cast<double>(solution.weight) /
                                            static_cast<double>(capacity));
    if (document.goal().kind == ProblemKind::classic)
        text += " · after rent " + format_number(objective(solution, document.instance().rent));
    return text;
}

QString answer_verdict(const Session& session, const Solution& solution) {
    const Answer& answer = *session.answer();
    if (!answer.finished)
        return session.is_solving() ? "still searching…" : "no guarantee";
    std::optional<double> gap;
    if (const auto bound = answer.result.objective_bound)
        gap = *bound - objective(solution, answer.question.rent);
    return QString::fromStdString(
        io::guarantee_text(solution, answer.question.goal, answer.options, gap));
}

/// The options and the rent that a kept run was solved with are not known, so only its bound
/// speaks.
QString bound_verdict(const Shown& shown) {
    const Solution& solution = shown.solution;
    if (!solution.lower_bound)
        return {};
    const bool optimal = solution.guarantee == Guarantee::optimal;
    Goal goal = shown.question.goal;
    if (goal.kind == ProblemKind::classic)
        goal.kind = ProblemKind::pareto;
    const Solution claim{.profit = solution.profit,
                         .time = solution.time,
                         .lower_bound = solution.lower_bound,
                         .guarantee = optimal ? Guarantee::optimal : Guarantee::none};
    return QString::fromStdString(io::guarantee_text(claim, goal, {}));
}

Summary::Mood mood_of(const Shown& shown) {
    if (shown.solution.profit < shown.question.goal.target_profit)
        return Summary::Mood::short_of_target;
    return shown.solution.lower_bound || shown.solution.guarantee != Guarantee::none
               ? Summary::Mood::proven
               : Summary::Mood::plain;
}

QString advice_on(const Answer& answer, const Solution& solution) {
    const Goal& goal = answer.question.goal;
    if (!answer.finished)
        return {};
    if (answer.options.method == Method::paper && solution.profit < goal.target_profit)
        return "The paper promises only a share; Refined meets the target.";
    if (goal.kind != ProblemKind::classic || solution.tour.size() > 2 || answer.question.rent == 0)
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
    if (!shown || session.shown_is_stale()) {
        if (failure)
            return {size_text(instance), failure->text, Mood::invalid};
        const QString state = session.is_solving() ? "solving…"
                              : shown              ? "the tour is out of date; press Solve"
                                                   : "not solved yet; press Solve";
        return {size_text(instance), state};
    }
    if (shown->in_progress)
        return {shown->label + " so far: profit " + format_count(shown->solution.profit),
                shown->fault};
    if (!shown->fault.isEmpty())
        return {shown->label + " is not a valid tour", shown->fault, Mood::invalid};
    return {figures_text(*shown, session.document()),
            shown->index ? answer_verdict(session, shown->solution) : bound_verdict(*shown),
            mood_of(*shown),
            shown->index ? advice_on(*session.answer(), shown->solution) : QString()};
}

} // namespace ttp::studio

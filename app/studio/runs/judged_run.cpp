#include "app/studio/runs/judged_run.hpp"

#include "app/studio/session/background.hpp"
#include "app/studio/session/session.hpp"
#include "solver/io/wording.hpp"
#include "solver/model/error.hpp"

namespace ttp::studio {
namespace {

/// A WTSP goal may raise the capacity and stretch f, so such a run brings its own rules.
std::shared_ptr<const Model> rules_of_run(const Session& session, const Goal& goal) {
    const Goal& asked = session.document().goal();
    if (goal == asked || (goal.kind != ProblemKind::wtsp && asked.kind != ProblemKind::wtsp))
        return session.model();
    return std::make_shared<const Model>(session.model()->shared_instance(), goal);
}

/// A run does not record ε or the rent, so only claims that depend on neither are repeated.
void carry_over_claims(const Solution& saved, const Goal& goal, Solution& judged) {
    judged.subtours = saved.subtours;
    judged.lower_bound = saved.lower_bound;
    if (saved.guarantee == Guarantee::optimal && goal.kind != ProblemKind::classic)
        judged.guarantee = Guarantee::optimal;
}

} // namespace

JudgedRun judge_run(const Session& session, const KeptRun& kept) {
    const io::SavedRun& run = *kept.run;
    JudgedRun judged{.model = session.model(),
                     .current = kept.revision == session.document().revision()};
    if (!judged.model || run.solutions.empty()) {
        judged.fault = judged.model ? "It holds no tour." : "The instance cannot be judged now.";
        return judged;
    }
    const Solution& saved = run.solutions.back();
    try {
        judged.model = rules_of_run(session, run.goal);
        judged.solution = evaluate(*judged.model, saved.tour, saved.items);
        if (judged.current)
            carry_over_claims(saved, run.goal, judged.solution);
    } catch (const Error&) {
        judged.solution = {.tour = saved.tour, .items = saved.items};
        judged.fault = explain(std::current_exception());
    }
    return judged;
}

QString quality_text(const JudgedRun& judged, const Goal& goal) {
    if (!judged.model)
        return judged.fault;
    if (!judged.fault.isEmpty())
        return (judged.current ? "Not valid. " : "Before an edit, and not valid now. ") +
               judged.fault;
    if (!judged.current)
        return "Before an edit: timed again, nothing proven";
    if (!judged.solution.lower_bound && judged.solution.guarantee == Guarantee::none)
        return "Nothing proven";
    QString words = QString::fromStdString(io::guarantee_text(judged.solution, goal, {}));
    words[0] = words[0].toUpper();
    return words;
}

} // namespace ttp::studio

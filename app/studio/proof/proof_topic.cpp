#include "app/studio/proof/proof_topic.hpp"

#include "app/studio/proof/doubling_proof.hpp"
#include "app/studio/proof/two_tour_proof.hpp"

namespace ttp::studio {
namespace {

/// Says plainly that there is no proof.
class NoProof : public ProofSequence {
public:
    NoProof(const Subject& about, QString why) : ProofSequence(about, 0), why_(std::move(why)) {}

    std::size_t size() const override { return 1; }
    ProofStep step(std::size_t /*index*/) const override {
        const Solution& tour = subject.shown->solution;
        return {
            .title = "Nothing to prove",
            .caption = why_,
            .map = {.paths = {{tour.tour}}, .taken = tour.items, .keys = {{"the paper’s tour"}}}};
    }

private:
    QString why_;
};

std::shared_ptr<const Sequence> make_proof(const Subject& subject, Observer* observer) {
    const Shown& shown = *subject.shown;
    const Answer& answer = *shown.answer;
    const Goal& goal = answer.question.goal;
    if (goal.kind == ProblemKind::classic)
        return std::make_shared<const NoProof>(
            subject, "The paper proves no factor for the classic objective: it is NP-hard even to "
                     "tell whether the objective can be positive. Choose WTSP, CTTP or Front to "
                     "see a proof.");
    if (goal.kind == ProblemKind::budget)
        return std::make_shared<const NoProof>(
            subject, "The paper proves no factor for a time budget. Its method only picks the "
                     "richest point of its front that is fast enough. Choose Front to see what is "
                     "proven of those points.");
    if (goal.kind == ProblemKind::wtsp) {
        if (shown.solution.distance == 0)
            return std::make_shared<const NoProof>(
                subject, "The thief has nowhere to go, so no tour could be faster.");
        auto proof =
            argument::argue_doubling(answer.result, *shown.trace, goal, answer.options, observer);
        return proof ? doubling_proof(subject, std::move(*proof)) : nullptr;
    }

    const Profit target =
        goal.kind == ProblemKind::cttp ? goal.target_profit : shown.solution.profit;
    auto rival = argument::find_rival({answer.result.model->shared_instance(),
                                       {.kind = ProblemKind::cttp, .target_profit = target}},
                                      observer);
    auto proof = rival ? argument::argue_two_tours(answer.result, goal.kind, target,
                                                   std::move(*rival), answer.options, observer)
                       : std::nullopt;
    return proof ? two_tour_proof(subject, std::move(*proof)) : nullptr;
}

} // namespace

Topic proof_topic() {
    return {.name = "proof",
            .title = "Proof",
            .applies =
                [](const Shown& shown) {
                    return shown.answer && shown.answer->options.method == Method::paper &&
                           !shown.model->end() && (!shown.trace || !shown.trace->steps.empty());
                },
            .make = make_proof,
            .needs_trace = true,
            .slow = true};
}

} // namespace ttp::studio

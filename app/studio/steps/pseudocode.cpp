#include "app/studio/steps/pseudocode.hpp"

namespace ttp::studio {

QString algorithm_title(paper::Algorithm algorithm) {
    switch (algorithm) {
    case paper::Algorithm::doubling: return "Algorithm 1: loops of growing length";
    case paper::Algorithm::intervals: return "Algorithm 2: a loop for each weight interval";
    case paper::Algorithm::single_items: return "Algorithm 3: items fetched one at a time";
    case paper::Algorithm::choice: break;
    }
    return "The choice between the two tours";
}

bool is_in_base_e(const paper::Trace& trace) {
    return trace.base > 2;
}

std::vector<CodeLine> pseudocode(paper::Algorithm algorithm, bool in_base_e) {
    using enum paper::Line;
    const QString budget = in_base_e ? "e^(s+λ)" : "2ˢ";
    std::vector<CodeLine> lines{
        {doubling_begin, "1–2", 0, "R = V; while R ≠ {r}:", "While some item is still free:"},
        {doubling_quota, "3–5", 1, "ψₛ = QTSP(r, R, wₛ), ℓ ≤ " + budget,
         "find the heaviest loop within the budget"},
        {doubling_remove, "6", 1, "R = R ∖ ψₛ", "set it aside; its items are no longer free"},
        {doubling_append, "7–10", 0, "for i = s … 1: append ψᵢ to π",
         "Join the loops, largest budget first"},
        {doubling_return, "11", 0, "return π", "Return the tour"},

        {intervals_begin, "1", 0, "t₁ = P ÷ ((9+3δ)(6+6δ)·D)", "From the guess, set a threshold"},
        {intervals_open, "2–3", 0, "for i = 0 … s:", "For each weight interval, lightest first:"},
        {intervals_try, "4–5", 1, "ψ′ = COP(V∖Pᵢ, Tᵢ₊₁−Tᵢ, (1+δ)ʲ)",
         "find the richest path for each budget"},
        {intervals_take, "6–9", 1, "if p ÷ cost ≥ t₁: ψᵢ = ψ′",
         "keep the richest that is efficient"},
        {intervals_append, "10–15", 0, "while cost ≤ (6+6δ)·D: append ψᵢ",
         "Join the loops until time runs out"},
        {intervals_return, "16", 0, "return π¹", "Return the first tour"},

        {singles_begin, "1", 0, "t₂ = 6·(9+3δ)·D ÷ P", "From the guess, set a threshold"},
        {singles_deadline, "2–4", 0, "s(v): cost ≤ min(p(v)·t₂, 2·D)",
         "Give each item a deadline in load"},
        {singles_knapsack, "5", 0, "σ = MPBKP(V, p, w, s)",
         "Pack the most profit by the deadlines"},
        {singles_append, "6–8", 0, "while cost ≤ 6·D: append σⱼ",
         "Fetch the items until time runs out"},
        {singles_return, "9", 0, "return π²", "Return the second tour"},

        {choose_tour,
         {},
         0,
         "max(p(π¹), p(π²)) ≥ P ÷ (9+3δ)?",
         "Take the richer; is it rich enough?"}};
    if (algorithm == paper::Algorithm::choice)
        return {{intervals_return, {}, 0, "π¹ = Algorithm 2", "Build the first tour"},
                {singles_return, {}, 0, "π² = Algorithm 3", "Build the second tour"},
                lines.back()};
    std::erase_if(lines, [algorithm](const CodeLine& code) {
        return paper::algorithm_of(code.line) != algorithm;
    });
    return lines;
}

} // namespace ttp::studio

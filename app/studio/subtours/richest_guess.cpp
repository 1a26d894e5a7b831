#include "app/studio/subtours/richest_guess.hpp"

#include "app/studio/session/session.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/paper/trace.hpp"

#include <algorithm>

namespace ttp::studio {

std::optional<std::size_t> richer_guess(const Shown& shown) {
    if (!shown.trace || shown.question.goal.kind != ProblemKind::cttp ||
        shown.trace->guesses.empty())
        return std::nullopt;
    const std::vector<paper::Guess>& guesses = shown.trace->guesses;
    const auto richest = std::ranges::max_element(guesses, {}, [](const paper::Guess& guess) {
        return std::pair(guess.profit, -guess.time);
    });
    if (richest->profit <= shown.solution.profit)
        return std::nullopt;
    return richest - guesses.begin();
}

void show_richest_guess(Session& session) {
    if (const auto guess = session.shown() ? richer_guess(*session.shown()) : std::nullopt)
        emit session.trace_requested(*guess);
}

QString single_item_text(const Shown& shown) {
    const Goal& goal = shown.question.goal;
    if (!shown.index || !shown.trace || goal.kind != ProblemKind::cttp ||
        shown.solution.items.size() != 1 || shown.solution.profit >= goal.target_profit ||
        shown.trace->guesses.empty())
        return {};
    const double needed = shown.trace->guesses[shown.trace->traced].least_profit;
    if (static_cast<double>(shown.solution.profit) < needed)
        return {};
    return QString("One item is no fault. The paper asks for only %1 of the target of %2, and of "
                   "the guesses that bring that much, the fastest wins.")
        .arg(format_count(static_cast<std::int64_t>(std::ceil(needed))),
             format_count(goal.target_profit));
}

} // namespace ttp::studio

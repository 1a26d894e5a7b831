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

std::vector<CodeLine> pseudocode(paper::Algorithm algorithm) {
    using enum paper::Line;
    std::vector<CodeLine> lines{
        {doubling_begin, 0, "Let all items be free. Until none is left:"},
        {doubling_quota, 1, "raise the budget; find the heaviest loop within it"},
        {doubling_remove, 1, "set that loop aside; its items are no longer free"},
        {doubling_append, 0, "Join the loops, largest budget first"},
        {doubling_return, 0, "Return the tour"},

        {intervals_begin, 0, "From the guess, set a threshold and a time limit"},
        {intervals_open, 0, "For each weight interval, lightest first:"},
        {intervals_try, 1, "for each length budget, find the richest path"},
        {intervals_take, 1, "keep the richest one that meets the threshold"},
        {intervals_append, 0, "Join the loops in order, until time runs out"},
        {intervals_return, 0, "Return the first tour"},

        {singles_begin, 0, "From the guess, set a threshold and a time limit"},
        {singles_deadline, 0, "Give each item a deadline: a limit on the load"},
        {singles_knapsack, 0, "Pack the richest items that meet their deadlines"},
        {singles_append, 0, "Fetch them in order, until time runs out"},
        {singles_return, 0, "Return the second tour"},

        {choose_tour, 0, "Take the richer tour; it passes if it is rich enough"}};
    if (algorithm == paper::Algorithm::choice)
        return {{intervals_return, 0, "Build the first tour (Algorithm 2)"},
                {singles_return, 0, "Build the second tour (Algorithm 3)"},
                lines.back()};
    std::erase_if(lines, [algorithm](const CodeLine& code) {
        return paper::algorithm_of(code.line) != algorithm;
    });
    return lines;
}

} // namespace ttp::studio

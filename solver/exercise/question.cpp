#include "solver/exercise/question.hpp"

#include "solver/exercise/words.hpp"
#include "solver/io/wording.hpp"

#include <map>
#include <set>
#include <tuple>

namespace ttp::exercise {
namespace {

using io::count_text;
using io::figure_text;
using paper::Line;
using paper::Outcome;

/// The rounded figures that a student sees could not settle a closer call.
bool is_clear_call(double a, double b) {
    constexpr double least_margin = 2e-3;
    return std::abs(a - b) > least_margin * std::max(a, b);
}

class Questioner {
public:
    Questioner(const Model& model, const paper::Trace& trace)
        : model_(model), trace_(trace), start_(trace.guesses[trace.traced].start) {}

    std::vector<Question> all() {
        for (index_ = 0; index_ < trace_.steps.size(); ++index_)
            if (!step().abridged)
                ask_about_step();
        return std::move(questions_);
    }

private:
    const paper::Step& step() const { return trace_.steps[index_]; }
    const Subtour& loop() const { return step().candidate; }
    bool is_kept() const { return step().outcome == Outcome::accepted; }
    Weight first_load() const { return trace_.thresholds.front(); }

    void ask_about_step() {
        switch (step().line) {
        case Line::doubling_quota: return ask_for_loop();
        case Line::intervals_try:
            if (step().outcome == Outcome::empty)
                return;
            if (trace_.steps[index_ + 1].line != Line::intervals_try)
                ask_for_path();
            return ask_about_threshold();
        case Line::intervals_append: return ask_about_time_limit("loop");
        case Line::singles_deadline: return ask_about_deadline();
        case Line::singles_knapsack: return ask_for_packing();
        case Line::singles_append: return ask_about_time_limit("trip");
        default: return;
        }
    }

    Question& add(Ask ask, std::string text) {
        const std::string round = std::to_string(step().round);
        const paper::Algorithm algorithm = paper::algorithm_of(step().line);
        return questions_.emplace_back(Question{
            .ask = ask,
            .line = step().line,
            .title = algorithm == paper::Algorithm::doubling    ? "Algorithm 1, round " + round
                     : algorithm == paper::Algorithm::intervals ? "Algorithm 2, interval " + round
                                                                : "Algorithm 3",
            .text = std::move(text),
            .start = start_,
            .free_items = trace_.remaining(index_ - 1),
            .budget = loop().length_budget.value_or(0),
            .candidate = loop(),
            .answer = {.kept = ask == Ask::fate ? std::optional(is_kept()) : std::nullopt}});
    }

    /// Those that this round or a later one takes.
    std::vector<LocationId> stops_still_free() const {
        std::set<LocationId> stops;
        for (const paper::Step& later : std::span(trace_.steps).subspan(index_))
            if (later.line == Line::doubling_quota)
                stops.insert(later.candidate.stops.begin(), later.candidate.stops.end());
        return {stops.begin(), stops.end()};
    }

    void ask_for_loop() {
        if (!trace_.exact_subroutines || (is_kept() && loop().weight == 0))
            return;
        Question& question =
            add(Ask::loop, "Which locations does the next loop visit? Choose none if none fits.");
        question.free_stops = stops_still_free();
        question.facts = {{"Length budget", figure_text(question.budget)}};
        question.hint = "It takes the heaviest loop from the start and back that is no longer than "
                        "the budget. Profit plays no part.";
        question.answer.stops = loop().stops;
        question.explanation =
            is_kept() ? "The algorithm visits " + place_names(model_, loop().stops) +
                            ": a weight of " + count_text(loop().weight) + " on a length of " +
                            figure_text(loop().length) + "."
                      : "Even the nearest free location is too far, so the budget grows.";
    }

    void ask_for_path() {
        if (!trace_.exact_subroutines || loop().profit == 0)
            return;
        Question& question = add(Ask::path, "Which items does the next path pick up? It may begin "
                                            "anywhere, and ends at the start.");
        question.room = loop().interval_to - loop().interval_from;
        question.facts = {{"Length budget", figure_text(question.budget)},
                          {"Room for weight", count_text(question.room)}};
        question.hint = "It takes the most profit that fits both the room and the budget. The way "
                        "out to the first item is not counted.";
        question.answer.items = loop().items;
        question.explanation = "The algorithm takes " + item_names(model_, loop().items) +
                               ": a profit of " + count_text(loop().profit) + " for a weight of " +
                               count_text(loop().weight) + ".";
    }

    void ask_about_threshold() {
        if (!step().threshold || loop().time <= 0)
            return;
        const double rate = static_cast<double>(loop().profit) / loop().time;
        if (!is_clear_call(rate, *step().threshold))
            return;
        Question& question = add(
            Ask::fate, "The algorithm looks at the loop for " + item_names(model_, loop().items) +
                           ". Is it kept as the best of this interval so far, or dropped?");
        question.facts = {{"Profit", count_text(loop().profit)},
                          {"Time of the loop", figure_text(loop().time)},
                          {"Threshold", figure_text(*step().threshold)}};
        question.hint =
            "The threshold is the least profit per unit of time that a loop must bring.";
        question.explanation = "It brings " + figure_text(rate) + " per unit of time, which is " +
                               (is_kept() ? "above the threshold, so it is kept."
                                          : "below the threshold, so it is dropped.");
    }

    void ask_about_time_limit(const std::string& noun) {
        const Time so_far = step().tour_time.value_or(0);
        const Time limit = step().time_limit.value_or(0);
        if (!is_clear_call(so_far, limit))
            return;
        Question& question =
            add(Ask::fate, "The " + noun + " for " + item_names(model_, loop().items) +
                               " is next in line to join the tour. Is it kept or dropped?");
        question.free_items.clear();
        question.facts = {{"Time so far", figure_text(so_far)},
                          {"Time of the " + noun, figure_text(loop().time)},
                          {"Time limit", figure_text(limit)}};
        question.hint =
            "The algorithm looks at the clock before it adds a " + noun + ", not after.";
        question.explanation = is_kept() ? "The time so far is within the limit, so it is kept."
                                         : "The time so far is past the limit, so it is dropped.";
    }

    void ask_about_deadline() {
        if (step().outcome == Outcome::too_heavy || loop().stops.empty())
            return;
        const Distance distance = model_.distance(start_, loop().stops.front());
        const double out = model_.f(first_load());
        const double back = model_.f(first_load() + loop().weight);
        const Time time = distance * (out + back);
        if (!is_clear_call(time, step().time_limit.value_or(0)))
            return;
        Question& question =
            add(Ask::fate, "The algorithm weighs a trip for " + item_names(model_, loop().items) +
                               " alone. Is the item kept, with a deadline, or dropped?");
        question.facts = {{"Distance from the start", figure_text(distance)},
                          {"f with the lightest bag", figure_text(out)},
                          {"f with the item in it", figure_text(back)},
                          {"Most time it is worth", figure_text(step().time_limit.value_or(0))}};
        question.hint = "The trip takes the distance times f on the way out, and again with the "
                        "item on the way back. If even that is too long, no deadline helps.";
        question.explanation = "With the lightest bag the trip takes " + figure_text(time) +
                               (is_kept() ? ", so it is kept, with a deadline of " +
                                                count_text(step().deadline.value_or(0)) + "."
                                          : ", which is more than it is worth, so it is dropped.");
    }

    void ask_for_packing() {
        std::map<ItemId, Weight> deadlines;
        for (const paper::Step& past : std::span(trace_.steps).first(index_))
            if (past.line == Line::singles_deadline && past.deadline)
                deadlines[past.candidate.items.front()] = *past.deadline;
        if (!trace_.exact_subroutines || deadlines.size() < 2 || loop().profit == 0)
            return;
        Question& question =
            add(Ask::packing, "Which items does the knapsack choose? An item can be fetched only "
                              "while the bag holds no more than its deadline.");
        question.free_items.clear();
        question.load = first_load();
        if (question.load > 0)
            question.facts.push_back({"In the bag at first", count_text(question.load)});
        for (const auto& [item, deadline] : deadlines) {
            question.free_items.push_back(item);
            question.deadlines.push_back(deadline);
            question.facts.push_back(
                {"Deadline of " + item_name(model_, item), count_text(deadline)});
        }
        question.hint = "It takes the most profit. A set of items can be fetched if it can be in "
                        "the order of deadline plus weight.";
        question.answer.items = loop().items;
        question.explanation = "The algorithm fetches " + item_names(model_, loop().items) +
                               ", for a profit of " + count_text(loop().profit) + ".";
    }

    const Model& model_;
    const paper::Trace& trace_;
    LocationId start_;
    std::size_t index_ = 0;
    std::vector<Question> questions_;
};

/// Takes from each sort of question in turn, so that one answer does not fit them all.
std::vector<Question> varied_questions(std::vector<Question> questions, std::size_t most) {
    std::map<std::tuple<Ask, Line, bool>, std::size_t> seen;
    std::vector<std::pair<std::size_t, std::size_t>> turns; // and indices
    for (std::size_t index = 0; index < questions.size(); ++index) {
        const Question& question = questions[index];
        const bool says_yes = question.answer.kept.value_or(question.candidate.weight > 0);
        turns.emplace_back(seen[{question.ask, question.line, says_yes}]++, index);
    }
    std::ranges::sort(turns);
    turns.resize(std::min(most, turns.size()));
    std::ranges::sort(turns, {}, [](const auto& turn) { return turn.second; });
    std::vector<Question> chosen;
    chosen.reserve(turns.size());
    for (const auto& [turn, index] : turns)
        chosen.push_back(std::move(questions[index]));
    return chosen;
}

} // namespace

std::vector<Question> questions_of(const Model& model, const paper::Trace& trace,
                                   std::size_t most) {
    if (trace.steps.empty())
        return {};
    return varied_questions(Questioner(model, trace).all(), most);
}

} // namespace ttp::exercise

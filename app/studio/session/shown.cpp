#include "app/studio/session/shown.hpp"

#include "app/studio/session/background.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/model/error.hpp"
#include "solver/paper/trace.hpp"

#include <algorithm>

namespace ttp::studio {
namespace {

/// What can be drawn of an invalid solution.
Solution drawable_part(const Instance& instance, Solution solution) {
    const auto beyond = [](std::size_t count) {
        return [count](std::int32_t id) { return id < 0 || id >= count; };
    };
    std::erase_if(solution.tour, beyond(instance.locations.size()));
    std::erase_if(solution.items, beyond(instance.items.size()));
    std::ranges::sort(solution.items);
    solution.items.erase(std::unique(solution.items.begin(), solution.items.end()),
                         solution.items.end());
    Solution part{.tour = std::move(solution.tour), .items = std::move(solution.items)};
    for (const ItemId id : part.items) {
        part.profit += instance.items[id].profit;
        part.weight += instance.items[id].weight;
    }
    return part;
}

/// A WTSP goal may raise the capacity and stretch f, so it brings its own rules.
std::shared_ptr<const Model> rules_for(const Goal& asked, const std::shared_ptr<const Model>& model,
                                       const Goal& present) {
    if (asked == present || (asked.kind != ProblemKind::wtsp && present.kind != ProblemKind::wtsp))
        return model;
    return std::make_shared<const Model>(model->shared_instance(), asked);
}

/// What the rules and the problem still ask of an attempt, or empty text.
QString still_to_do(const Solution& attempt, const Model& model, const Goal& goal) {
    const bool is_round = attempt.tour.front() == attempt.tour.back();
    if (const auto unvisited =
            model.location_count() - std::ssize(attempt.tour) + (is_round ? 1 : 0);
        model.visits_all() && unvisited > 0)
        return counted(unvisited, "location") + " still to visit";
    if (goal.kind != ProblemKind::wtsp)
        return {};
    const auto missing =
        std::ranges::count_if(required_items(model.instance(), goal), [&](ItemId id) {
            return !std::ranges::binary_search(attempt.items, id);
        });
    return missing > 0 ? counted(missing, "item") + " still to collect" : QString();
}

} // namespace

Shown shown_point(const std::shared_ptr<const Answer>& answer, std::size_t index) {
    const Result& result = answer->result;
    const Solution& solution = result.solutions[index];
    Shown shown{.solution = solution,
                .model = result.model,
                .legs = legs(*result.model, solution.tour, solution.items),
                .question = answer->question,
                .origin = Origin::answer,
                .answer = answer,
                .index = index};
    if (result.trace && index < result.trace->guess_of_solution.size()) {
        shown.guess = result.trace->guess_of_solution[index];
        if (shown.guess == result.trace->traced)
            shown.trace = result.trace;
    }
    return shown;
}

Shown judged(Solution solution, const Question& asked, const std::shared_ptr<const Model>& model,
             const Question& present) {
    Shown shown{.model = model, .question = asked};
    shown.question.revision = present.revision;
    try {
        shown.model = rules_for(asked.goal, model, present.goal);
        shown.solution = evaluate(*shown.model, solution.tour, solution.items);
        shown.legs = legs(*shown.model, shown.solution.tour, shown.solution.items);
        if (asked.revision == present.revision) {
            shown.solution.lower_bound = solution.lower_bound;
            shown.solution.profit_bound = solution.profit_bound;
            shown.solution.guarantee = solution.guarantee;
            shown.solution.subtours = std::move(solution.subtours);
        }
    } catch (const Error&) {
        shown.fault = explain(std::current_exception());
        shown.solution = drawable_part(model->instance(), std::move(solution));
    }
    return shown;
}

Shown judged_attempt(const Solution& attempt, const std::shared_ptr<const Model>& model,
                     const Question& present) {
    const Solution part = drawable_part(model->instance(), attempt);
    const bool walkable = part.tour.size() >= 2 && part.weight <= model->capacity() &&
                          model->start().value_or(part.tour.front()) == part.tour.front() &&
                          model->end_from(part.tour.front()) == part.tour.back();
    const QString lacks = walkable ? still_to_do(part, *model, present.goal) : QString();
    Shown shown = lacks.isEmpty() ? judged(part, present, model, present)
                                  : Shown{.solution = part,
                                          .model = model,
                                          .legs = legs(*model, part.tour, part.items),
                                          .question = present,
                                          .fault = lacks,
                                          .in_progress = true};
    shown.origin = Origin::own;
    shown.label = "Your tour";
    return shown;
}

bool built_alike(const Solution& a, const Solution& b) {
    return a.tour == b.tour && a.items == b.items && a.subtours == b.subtours;
}

bool is_over_budget(Time time, const Goal& goal) {
    return goal.kind == ProblemKind::budget && time > longest_within(goal.max_time);
}

bool stays_home(const Solution& solution) {
    return solution.tour.size() == 2 && solution.tour.front() == solution.tour.back();
}

Solution reversed_walk(const Solution& solution) {
    Solution reversed{.tour = solution.tour, .items = solution.items};
    if (reversed.tour.size() > 2)
        std::reverse(reversed.tour.begin() + 1, reversed.tour.end() - 1);
    return reversed;
}

QString time_text(Time time, const Goal& goal) {
    return format_number(time) +
           (goal.kind == ProblemKind::budget ? " of " + format_number(goal.max_time) : QString());
}

} // namespace ttp::studio

#include "solver/exercise/task.hpp"

#include "solver/exercise/words.hpp"
#include "solver/io/wording.hpp"
#include "solver/model/error.hpp"
#include "solver/model/evaluate.hpp"

namespace ttp::exercise {
namespace {

void check_given_tour(const Task& task) {
    const Model& model = *task.model;
    const std::vector<LocationId>& tour = task.terms.tour;
    if (task.goal.kind == ProblemKind::wtsp)
        throw Error(ErrorKind::bad_input,
                    "the weighted TSP fixes the items, so there is nothing to pack");
    if (tour.empty())
        throw Error(ErrorKind::bad_input, "the exercise gives no tour to pack for");
    // Where every stop must yield something, the evaluator refuses an empty bag.
    std::vector<ItemId> lightest;
    if (model.forbids_empty_stops())
        for (const LocationId stop : tour)
            if (stop != tour.front() && stop != tour.back() && stop >= 0 &&
                stop < model.location_count() && !model.items_at(stop).empty())
                lightest.push_back(*std::ranges::min_element(
                    model.items_at(stop), {}, [&](ItemId id) { return model.item(id).weight; }));
    try {
        evaluate(model, tour, lightest);
    } catch (const Error& error) {
        throw Error(ErrorKind::bad_input, std::string("in the given tour, ") + error.what());
    }
}

void check_paper_applies(const Task& task) {
    if (task.model->end())
        throw Error(ErrorKind::bad_input,
                    "the paper's algorithms build round trips, so there are no steps to predict "
                    "for a tour with a separate end",
                    Setting::end);
    if (keeps_tour(task.goal))
        throw Error(ErrorKind::bad_input,
                    "the paper's algorithms choose the tour, so there are no steps to predict for "
                    "a given one",
                    Setting::tour);
}

/// "bring home every item", or "bring every item to Mill".
std::string bring_text(const Model& model, const std::string& what) {
    const auto end = model.end();
    return end ? "bring " + what + " to " + place_name(model, *end) : "bring home " + what;
}

std::string aim_text(const Task& task) {
    const Model& model = *task.model;
    const std::string destination = model.end() ? "to " + place_name(model, *model.end()) : "home";
    switch (task.goal.kind) {
    case ProblemKind::wtsp:
        if (model.item_count() == 0)
            return "come " + destination + " as soon as you can";
        return bring_text(model, task.required.size() == model.item_count()
                                     ? "every item"
                                     : item_names(model, task.required)) +
               " as fast as you can";
    case ProblemKind::cttp:
        return bring_text(model,
                          "a profit of at least " + io::count_text(task.goal.target_profit)) +
               " as fast as you can";
    case ProblemKind::budget:
        return bring_text(model, "as much profit as you can") + " within a time of " +
               io::figure_text(task.goal.max_time);
    case ProblemKind::classic:
        return "earn as much as you can" + (model.end() ? " on the way " + destination : "") +
               ": your profit, less a rent of " + io::figure_text(model.instance().rent) +
               " for each unit of time";
    case ProblemKind::pareto: break;
    }
    return bring_text(model, "any profit you like") +
           ", so fast that nobody could bring as much sooner";
}

std::string prediction_text(const Task& task) {
    std::string text =
        task.goal.kind == ProblemKind::wtsp
            ? "Predict what Algorithm 1 does at each step."
            : "Predict what Algorithms 2 and 3 do at each step of their richest guess.";
    if (task.terms.tolerance > 0)
        text += " Up to " + percent_text(task.terms.tolerance) + " of your answers may be wrong.";
    return text;
}

} // namespace

io::Exercise terms_of(const io::Document& document) {
    io::Exercise terms = document.exercise.value_or(io::Exercise());
    const bool lacks_tour = terms.kind == Kind::packing && terms.tour.empty();
    if (keeps_tour(document.goal) && (terms.kind == Kind::tour || lacks_tour)) {
        terms.kind = Kind::packing;
        terms.tour = *document.goal.tour;
    }
    return terms;
}

Task::Task(const io::Document& document)
    : model(std::make_shared<const Model>(std::make_shared<const Instance>(document.instance),
                                          document.goal)),
      goal(document.goal),
      options{.epsilon = document.options.epsilon, .base = document.options.base},
      terms(terms_of(document)) {
    terms.work = {};
    if (goal.kind == ProblemKind::wtsp)
        required = required_items(document.instance, goal);
    if (terms.kind == Kind::prediction)
        check_paper_applies(*this);
    goal.tour.reset();
    if (terms.kind == Kind::packing) {
        check_given_tour(*this);
        goal.tour = terms.tour;
    }
}

std::string task_text(const Task& task) {
    if (task.terms.kind == Kind::prediction)
        return prediction_text(task);
    const Model& model = *task.model;
    std::string text;
    if (task.terms.kind == Kind::packing) {
        text = "The tour is given. Choose what to take along it, and " + aim_text(task) + '.';
        if (model.forbids_empty_stops())
            text += " Take something at every stop.";
    } else {
        text = model.start() ? "Set out from " + place_name(model, *model.start())
                             : "Set out from anywhere";
        text += (model.visits_all() ? ", visit every location, and " : " and ") + aim_text(task);
        text += '.';
    }
    if (task.goal.kind != ProblemKind::wtsp)
        text += " The bag holds a weight of " + io::count_text(model.capacity()) + '.';
    return text + (task.terms.tolerance > 0 ? " Within " + percent_text(task.terms.tolerance) +
                                                  " of the best counts as solved."
                                            : " Only the best counts as solved.");
}

io::Document students_copy(io::Document document, io::Exercise terms) {
    terms.work = {};
    if (terms.kind != Kind::packing)
        terms.tour.clear();
    document.exercise = std::move(terms);
    document.exercise = terms_of(document);
    if (document.goal.tour && document.exercise->kind == Kind::packing)
        document.goal.tour = document.exercise->tour;
    // Under its own name, the copy of a built-in lesson would pass for that lesson.
    if (!document.instance.name.empty())
        document.instance.name += " (exercise)";
    document.runs.clear();
    document.attempt.reset();
    return document;
}

} // namespace ttp::exercise

#include "solver/io/json/exercise_json.hpp"
#include "solver/io/json/fingerprint.hpp"
#include "solver/io/json/instance_lists.hpp"
#include "solver/io/json/json.hpp"
#include "solver/io/json/read_member.hpp"
#include "solver/io/json/versions.hpp"
#include "solver/io/saved_runs.hpp"
#include "solver/model/limits.hpp"

#include <exception>

#include <ranges>

namespace ttp::io {
namespace {

SlowdownSpec read_slowdown(const Json& value, Source& source) {
    SlowdownSpec spec;
    if (value.kind == Json::Kind::text)
        return {.kind = SlowdownKind::formula, .formula = value.string};
    if (value.kind == Json::Kind::number)
        return {.kind = SlowdownKind::constant, .base = value.number};
    const bool only_speeds = std::ranges::all_of(
        value.children, [](const Json& member) { return member.key.ends_with("_speed"); });
    if (value.find("kind") || !only_speeds)
        spec.kind = value.at("kind").choice<SlowdownKind>();
    read_member(value, "max_speed", spec.max_speed);
    read_member(value, "min_speed", spec.min_speed);
    read_member(value, "base", spec.base);
    read_member(value, "slope", spec.slope);
    read_member(value, "exponent", spec.exponent);
    read_member(value, "growth", spec.growth);
    read_member(value, "formula", spec.formula);
    if (const Json* steps = value.find("steps"))
        for (const Json& step : steps->elements())
            spec.steps.push_back({step.at("from").amount(), step.at("value").real()});
    value.note_unknown({"kind", "max_speed", "min_speed", "base", "slope", "exponent", "growth",
                        "formula", "steps"},
                       source);
    return spec;
}

std::optional<std::vector<LocationId>> read_kept_tour(const Json& list, const Instance& instance,
                                                      Source& source) {
    std::vector<LocationId> tour = read_ids(list);
    if (std::ranges::all_of(tour, [&](LocationId id) { return id < instance.locations.size(); }))
        return tour;
    source.note("The given tour on line " + std::to_string(list.place.line) +
                " was skipped, since it names locations that do not exist.");
    return std::nullopt;
}

Goal read_goal(const Json* object, const Instance& instance, Source& source) {
    Goal goal;
    if (!object)
        return goal;
    read_member(*object, "problem", goal.kind);
    read_member(*object, "profit", goal.target_profit);
    if (const Json* items = object->find("items"))
        goal.items = read_ids(*items);
    if (goal.kind == ProblemKind::budget || object->find("max_time"))
        goal.max_time = object->at("max_time").real();
    if (const Json* tour = object->find("tour"))
        goal.tour = read_kept_tour(*tour, instance, source);
    object->note_unknown({"problem", "profit", "items", "max_time", "tour"}, source);
    return goal;
}

Options read_options(const Json* object, Source& source) {
    Options options;
    if (!object)
        return options;
    read_member(*object, "method", options.method);
    read_member(*object, "epsilon", options.epsilon);
    read_member(*object, "base", options.base);
    read_member(*object, "max_points", options.max_points);
    read_member(*object, "time_limit", options.time_limit);
    read_member(*object, "iterations", options.iterations);
    read_member(*object, "seed", options.seed);
    if (const Json* threads = object->find("threads")) {
        check_limit(threads->whole(), limits::threads, "threads", threads->place);
        options.threads = static_cast<int>(threads->whole());
    }
    object->note_unknown(
        {"method", "epsilon", "base", "max_points", "time_limit", "iterations", "seed", "threads"},
        source);
    return options;
}

std::string read_notes(const Json& notes) {
    if (notes.kind != Json::Kind::list)
        return notes.text();
    std::string text;
    for (const Json& line : notes.elements())
        text += (&line == notes.children.data() ? "" : "\n") + line.text();
    return text;
}

bool fits_instance(const Solution& solution, const Instance& instance) {
    const auto exist = [&instance](const auto& stops, const auto& items) {
        return std::ranges::all_of(stops,
                                   [&](auto id) { return id < instance.locations.size(); }) &&
               std::ranges::all_of(items, [&](auto id) { return id < instance.items.size(); });
    };
    return !solution.tour.empty() && exist(solution.tour, solution.items) &&
           std::ranges::all_of(solution.subtours,
                               [&](const Subtour& loop) { return exist(loop.stops, loop.items); });
}

void drop_proofs(SavedRun& run, Source& source) {
    for (Solution& solution : run.solutions) {
        if (has_proof(solution))
            source.note("The run " + excerpt(run.name) +
                        " was not solved for the instance and f as they are now, so its bounds and "
                        "guarantees were dropped.");
        solution.lower_bound.reset();
        solution.profit_bound.reset();
        solution.guarantee = Guarantee::none;
    }
}

SavedRun read_run(const Json& object, const Instance& instance, const Fingerprint& fingerprint,
                  Source& source) {
    SavedRun run{.goal = read_goal(object.find("goal"), instance, source)};
    read_member(object, "name", run.name);
    read_member(object, "seconds", run.seconds);
    read_member(object, "answer", run.is_answer);
    if (const Json* method = object.find("method"))
        run.method = method->choice<Method>();
    for (const Json& solution : object.at("solutions").elements())
        run.solutions.push_back(read_solution(solution));
    if (std::erase_if(run.solutions, [&](const auto& s) { return !fits_instance(s, instance); }) >
        0)
        source.note("A solution of the run " + excerpt(run.name) +
                    " was skipped, since it names locations or items that do not exist.");
    if (const Json* saved = object.find("fingerprint");
        !saved || !fingerprint.vouches_for(saved->text(), instance, run.goal))
        drop_proofs(run, source);
    object.note_unknown({"name", "answer", "goal", "method", "seconds", "fingerprint", "solutions"},
                        source);
    return run;
}

/// Of several that claim to be the answer, the last is.
void keep_one_answer(std::vector<SavedRun>& runs) {
    bool found = false;
    for (SavedRun& run : std::views::reverse(runs)) {
        run.is_answer = run.is_answer && !found;
        found = found || run.is_answer;
    }
}

/// A list that cannot be read is reported only once the version is known to be ours.
Json parse_document_tree(Source& source, InstanceLists& lists) {
    std::exception_ptr failure;
    Json root = parse_json(source, [&](const Json& element) {
        if (!InstanceLists::reads(element.key))
            return false;
        try {
            if (!failure)
                lists.add(element);
        } catch (const Error& error) {
            if (error.kind() == ErrorKind::past_limit)
                throw;
            failure = std::current_exception();
        }
        return true;
    });
    check_version(root);
    if (failure)
        std::rethrow_exception(failure);
    return root;
}

} // namespace

void check_version(const Json& root) {
    if (const Json* format = root.find("format"); format && format->string != document_format)
        format->place.refuse("this JSON is not a TTP Studio document: it names another format");
    if (const Json* version = root.find("version"); version && version->real() > current_version)
        version->place.refuse("this document was saved by a newer version of TTP Studio; please "
                              "update the program to open it. The file has not been changed");
}

Document read_json_document(Source& source) {
    InstanceLists lists(source);
    const Json root = parse_document_tree(source, lists);
    Document document{.instance = lists.finish(root)};
    Instance& instance = document.instance;
    document.goal = read_goal(root.find("goal"), instance, source);
    document.options = read_options(root.find("options"), source);
    read_member(root, "name", instance.name);
    read_member(root, "capacity", instance.capacity);
    read_member(root, "visit", instance.visit);
    read_member(root, "start_items", instance.start_items);
    read_member(root, "rent", instance.rent);
    if (const Json* slowdown = root.find("f"))
        instance.slowdown = read_slowdown(*slowdown, source);
    if (const Json* notes = root.find("notes"))
        document.notes = read_notes(*notes);
    if (const Json* runs = root.find("runs")) {
        const Fingerprint fingerprint(instance);
        for (const Json& run : runs->elements())
            document.runs.push_back(read_run(run, instance, fingerprint, source));
    }
    std::erase_if(document.runs, [](const SavedRun& run) { return run.solutions.empty(); });
    keep_one_answer(document.runs);
    if (const Json* attempt = root.find("attempt"))
        document.attempt = read_attempt(*attempt, instance, source);
    if (const Json* exercise = root.find("exercise"))
        document.exercise = read_exercise(*exercise, instance, source);
    const Json* version = root.find("version");
    migrate(document, version ? version->real() : 1);
    root.note_unknown({"format",  "version",     "name",  "notes", "locations", "items",
                       "metric",  "matrix",      "edges", "f",     "capacity",  "visit",
                       "start",   "start_items", "rent",  "goal",  "options",   "runs",
                       "attempt", "exercise",    "end"},
                      source);
    return document;
}

} // namespace ttp::io

#include "solver/io/json/exercise_json.hpp"
#include "solver/io/json/fingerprint.hpp"
#include "solver/io/json/json.hpp"
#include "solver/io/json/versions.hpp"

namespace ttp::io {
namespace {

constexpr auto one_line = JsonWriter::Layout::one_line;

void write_notes(JsonWriter& json, const std::string& notes) {
    json.begin_list("notes");
    for (std::size_t begin = 0; begin <= notes.size();) {
        const std::size_t end = std::min(notes.find('\n', begin), notes.size());
        json.text({}, notes.substr(begin, end - begin));
        begin = end + 1;
    }
    json.end();
}

/// Besides the fields of its kind, keeps those that the user changed under another kind.
void write_slowdown(JsonWriter& json, const SlowdownSpec& spec) {
    using Kind = SlowdownKind;
    const auto field = [&](const char* key, double SlowdownSpec::*member,
                           std::initializer_list<Kind> kinds) {
        if (std::ranges::count(kinds, spec.kind) > 0 || spec.*member != SlowdownSpec().*member)
            json.real(key, spec.*member);
    };
    json.begin_object("f", one_line);
    json.text("kind", name_of(spec.kind));
    field("max_speed", &SlowdownSpec::max_speed, {Kind::linear_speed});
    field("min_speed", &SlowdownSpec::min_speed, {Kind::linear_speed});
    field("base", &SlowdownSpec::base,
          {Kind::constant, Kind::affine, Kind::power, Kind::exponential});
    field("slope", &SlowdownSpec::slope, {Kind::affine, Kind::power});
    field("exponent", &SlowdownSpec::exponent, {Kind::power});
    field("growth", &SlowdownSpec::growth, {Kind::exponential});
    if (!spec.formula.empty())
        json.text("formula", spec.formula);
    if (!spec.steps.empty()) {
        json.begin_list("steps", one_line);
        for (const auto [from, value] : spec.steps) {
            json.begin_object({}, one_line);
            json.whole("from", from);
            json.real("value", value);
            json.end();
        }
        json.end();
    }
    json.end();
}

void write_rules(JsonWriter& json, const Instance& instance) {
    json.text("metric", name_of(instance.metric.kind));
    write_slowdown(json, instance.slowdown);
    if (instance.capacity)
        json.whole("capacity", *instance.capacity);
    json.text("visit", name_of(instance.visit));
    if (instance.start)
        json.whole("start", *instance.start + 1);
    else
        json.text("start", "any");
    if (instance.end)
        json.whole("end", *instance.end + 1);
    json.text("start_items", name_of(instance.start_items));
    json.real("rent", instance.rent);
}

void write_goal(JsonWriter& json, const Goal& goal) {
    json.begin_object("goal", one_line);
    json.text("problem", name_of(goal.kind));
    if (goal.kind == ProblemKind::cttp || goal.target_profit != 0)
        json.whole("profit", goal.target_profit);
    if (goal.items)
        json.ids("items", *goal.items);
    if (goal.kind == ProblemKind::budget || goal.max_time != 0)
        json.real("max_time", goal.max_time);
    if (goal.tour)
        json.ids("tour", *goal.tour);
    json.end();
}

void write_options(JsonWriter& json, const Options& options) {
    json.begin_object("options", one_line);
    json.text("method", name_of(options.method));
    json.real("epsilon", options.epsilon);
    json.text("base", name_of(options.base));
    if (options.max_points)
        json.literal("max_points", std::to_string(*options.max_points));
    if (options.time_limit)
        json.real("time_limit", options.time_limit);
    if (options.iterations)
        json.literal("iterations", std::to_string(*options.iterations));
    json.literal("seed", std::to_string(options.seed));
    if (options.threads > 0)
        json.whole("threads", options.threads);
    json.end();
}

/// A list of objects, each on its own line.
template <class Element, class WriteMembers>
void write_rows(JsonWriter& json, const char* key, const std::vector<Element>& elements,
                const WriteMembers& write_members) {
    json.begin_list(key);
    for (const Element& element : elements) {
        json.begin_object({}, one_line);
        write_members(element);
        json.end();
    }
    json.end();
}

void write_lists(JsonWriter& json, const Instance& instance) {
    write_rows(json, "locations", instance.locations, [&json](const Location& location) {
        if (!location.name.empty())
            json.text("name", location.name);
        json.real("x", location.position.x);
        json.real("y", location.position.y);
    });
    write_rows(json, "items", instance.items, [&json](const Item& item) {
        json.whole("location", item.location + 1);
        json.whole("profit", item.profit);
        json.whole("weight", item.weight);
    });
    if (!instance.metric.edges.empty())
        write_rows(json, "edges", instance.metric.edges, [&json](const Edge& edge) {
            json.whole("from", edge.from + 1);
            json.whole("to", edge.to + 1);
            json.real("length", edge.length);
        });
}

/// A matrix that no longer fits the locations means nothing, and would keep the file from opening.
void write_matrix(JsonWriter& json, const Instance& instance) {
    const std::size_t count = instance.locations.size();
    if (count == 0 || instance.metric.matrix.size() != count * count)
        return;
    json.begin_list("matrix");
    for (std::size_t row = 0; row < count; ++row) {
        json.begin_list({}, one_line);
        for (std::size_t column = 0; column < count; ++column)
            json.real({}, instance.metric.matrix[row * count + column]);
        json.end();
    }
    json.end();
}

/// A tour that breaks a rule has no figures, and zeros would pass for some.
void write_saved_solution(JsonWriter& json, const Solution& solution) {
    if (solution != Solution{.tour = solution.tour, .items = solution.items})
        return write_solution(json, solution);
    json.ids("tour", solution.tour);
    json.ids("items", solution.items);
}

void write_run(JsonWriter& json, const SavedRun& run, const Fingerprint& fingerprint) {
    json.begin_object();
    json.text("name", run.name);
    if (run.is_answer)
        json.flag("answer", true);
    write_goal(json, run.goal);
    if (run.method)
        json.text("method", name_of(*run.method));
    json.real("seconds", run.seconds);
    json.text("fingerprint", fingerprint.text_for(run.goal));
    write_rows(json, "solutions", run.solutions,
               [&json](const Solution& solution) { write_saved_solution(json, solution); });
    json.end();
}

} // namespace

std::string format_json_document(const Document& document) {
    JsonWriter json;
    json.begin_object();
    json.text("format", document_format);
    json.whole("version", current_version);
    json.text("name", document.instance.name);
    if (!document.notes.empty())
        write_notes(json, document.notes);
    write_rules(json, document.instance);
    write_goal(json, document.goal);
    write_options(json, document.options);
    if (document.exercise)
        write_exercise(json, *document.exercise);
    if (document.attempt)
        write_attempt(json, *document.attempt);
    write_lists(json, document.instance);
    write_matrix(json, document.instance);
    if (!document.runs.empty()) {
        const Fingerprint fingerprint(document.instance);
        json.begin_list("runs");
        for (const SavedRun& run : document.runs)
            write_run(json, run, fingerprint);
    }
    return json.finish();
}

} // namespace ttp::io

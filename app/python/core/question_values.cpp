#include "app/python/core/values.hpp"
#include "solver/io/text/encoding.hpp"

namespace ttp::python {
namespace {

using namespace py::literals;

template <class Number>
std::vector<Number> unpacked(const py::dict& fields, const char* key) {
    const auto bytes = field<py::bytes>(fields, key);
    const std::string_view view = bytes;
    std::vector<Number> numbers(view.size() / sizeof(Number));
    if (!numbers.empty())
        std::memcpy(numbers.data(), view.data(), numbers.size() * sizeof(Number));
    return numbers;
}

/// A number that is too large stays one that no location has, for Model to refuse.
template <class Number>
LocationId as_location(Number number) {
    constexpr auto largest = std::numeric_limits<LocationId>::max();
    return number >= 0 && number < largest ? static_cast<LocationId>(number) : largest;
}

py::dict slowdown_fields(const SlowdownSpec& f) {
    py::list steps;
    for (const auto& [from, value] : f.steps)
        steps.append(py::dict("from"_a = from, "value"_a = value));
    return py::dict("kind"_a = name_of(f.kind), "max_speed"_a = f.max_speed,
                    "min_speed"_a = f.min_speed, "base"_a = f.base, "slope"_a = f.slope,
                    "exponent"_a = f.exponent, "growth"_a = f.growth, "steps"_a = steps,
                    "formula"_a = f.formula);
}

/// What is not given has its default.
SlowdownSpec slowdown_from(const py::dict& fields) {
    SlowdownSpec f{.kind = choice<SlowdownKind>(field<std::string>(fields, "kind"), "f's kind")};
    for (const auto& [key, number] : {std::pair{"max_speed", &f.max_speed},
                                      {"min_speed", &f.min_speed},
                                      {"base", &f.base},
                                      {"slope", &f.slope},
                                      {"exponent", &f.exponent},
                                      {"growth", &f.growth}})
        if (fields.contains(key))
            *number = field<double>(fields, key);
    if (fields.contains("formula"))
        f.formula = field<std::string>(fields, "formula");
    if (fields.contains("steps"))
        for (const py::dict& step : field<std::vector<py::dict>>(fields, "steps"))
            f.steps.push_back({field<Weight>(step, "from"), field<double>(step, "value")});
    return f;
}

} // namespace

py::list sentences(const std::vector<std::string>& texts) {
    py::list list;
    for (const std::string& text : texts)
        list.append(io::printable(text));
    return list;
}

py::dict fields_of(const Instance& instance) {
    std::vector<double> positions;
    py::list names;
    for (const auto& [position, name] : instance.locations) {
        positions.insert(positions.end(), {position.x, position.y});
        names.append(name);
    }
    std::vector<std::int64_t> items;
    for (const auto& [location, profit, weight] : instance.items)
        items.insert(items.end(), {location, profit, weight});
    std::vector<double> edges;
    for (const auto& [from, to, length] : instance.metric.edges)
        edges.insert(edges.end(), {static_cast<double>(from), static_cast<double>(to), length});
    return py::dict(
        "name"_a = instance.name, "locations"_a = packed(positions), "names"_a = py::tuple(names),
        "items"_a = packed(items), "metric"_a = name_of(instance.metric.kind),
        "matrix"_a = packed(instance.metric.matrix), "edges"_a = packed(edges),
        "f"_a = slowdown_fields(instance.slowdown), "capacity"_a = instance.capacity,
        "rent"_a = instance.rent, "visit"_a = name_of(instance.visit), "start"_a = instance.start,
        "end"_a = instance.end, "start_items"_a = name_of(instance.start_items));
}

Instance instance_from(const py::dict& fields) {
    Instance instance{.name = field<std::string>(fields, "name"),
                      .metric = {.kind = chosen<MetricKind>(fields, "metric"),
                                 .matrix = unpacked<Distance>(fields, "matrix")},
                      .slowdown = slowdown_from(field<py::dict>(fields, "f")),
                      .capacity = field<std::optional<Weight>>(fields, "capacity"),
                      .visit = chosen<Visit>(fields, "visit"),
                      .start_items = chosen<StartItems>(fields, "start_items"),
                      .rent = field<double>(fields, "rent")};
    for (const auto& [key, place] : {std::pair{"start", &instance.start}, {"end", &instance.end}}) {
        const auto given = field<std::optional<std::int64_t>>(fields, key);
        *place = given ? std::optional(as_location(*given)) : std::nullopt;
    }
    auto names = field<std::vector<std::string>>(fields, "names");
    const auto positions = unpacked<std::array<double, 2>>(fields, "locations");
    names.resize(positions.size());
    for (std::size_t index = 0; index < positions.size(); ++index)
        instance.locations.push_back(
            {{positions[index][0], positions[index][1]}, std::move(names[index])});
    for (const auto& [at, profit, weight] : unpacked<std::array<std::int64_t, 3>>(fields, "items"))
        instance.items.push_back({as_location(at), profit, weight});
    for (const auto& [from, to, length] : unpacked<std::array<double, 3>>(fields, "edges"))
        instance.metric.edges.push_back({as_location(from), as_location(to), length});
    return instance;
}

Goal part_in_use(const Goal& goal) {
    return {.kind = goal.kind,
            .target_profit = goal.kind == ProblemKind::cttp ? goal.target_profit : 0,
            .items = goal.kind == ProblemKind::wtsp ? goal.items : std::nullopt,
            .max_time = goal.kind == ProblemKind::budget ? goal.max_time : 0,
            .tour = keeps_tour(goal) ? goal.tour : std::nullopt};
}

py::dict fields_of(const Goal& goal) {
    const Goal used = part_in_use(goal);
    py::dict fields("problem"_a = name_of(goal.kind), "items"_a = used.items, "tour"_a = used.tour);
    if (goal.kind == ProblemKind::cttp)
        fields["profit"] = goal.target_profit;
    if (goal.kind == ProblemKind::budget)
        fields["max_time"] = goal.max_time;
    return fields;
}

Goal goal_from(const py::dict& fields) {
    return {.kind = chosen<ProblemKind>(fields, "problem"),
            .target_profit = field<std::optional<Profit>>(fields, "profit").value_or(0),
            .items = field<std::optional<std::vector<ItemId>>>(fields, "items"),
            .max_time = field<std::optional<Time>>(fields, "max_time").value_or(0),
            .tour = field<std::optional<std::vector<LocationId>>>(fields, "tour")};
}

Options options_from(const py::dict& fields) {
    return {.method = chosen<Method>(fields, "method"),
            .epsilon = field<double>(fields, "epsilon"),
            .base = chosen<DoublingBase>(fields, "base"),
            .max_points = field<std::optional<std::size_t>>(fields, "max_points"),
            .time_limit = field<std::optional<double>>(fields, "time_limit"),
            .iterations = field<std::optional<std::uint64_t>>(fields, "iterations"),
            .seed = field<std::uint64_t>(fields, "seed"),
            .threads = field<int>(fields, "threads"),
            .keep_trace = field<bool>(fields, "trace"),
            .traced_guess = field<std::optional<std::size_t>>(fields, "guess")};
}

} // namespace ttp::python

#include "solver/io/json/json.hpp"

namespace ttp::io {
namespace {

Subtour read_subtour(const Json& object) {
    const auto real_if_given = [&object](std::string_view key) {
        const Json* value = object.find(key);
        return value ? std::optional(value->real()) : std::nullopt;
    };
    return {.source = object.at("source").choice<SubtourSource>(),
            .stops = read_ids(object.at("stops")),
            .items = read_ids(object.at("items")),
            .length = object.at("length").real(),
            .length_budget = real_if_given("length_budget"),
            .weight = object.at("weight").amount(),
            .interval_from = object.at("interval_from").amount(),
            .interval_to = object.at("interval_to").amount(),
            .profit = object.at("profit").amount(),
            .time = real_if_given("time").value_or(0),
            .threshold = real_if_given("threshold"),
            .kept = object.at("kept").flag()};
}

void write_subtour(JsonWriter& json, const Subtour& subtour) {
    json.begin_object({}, JsonWriter::Layout::one_line);
    json.text("source", name_of(subtour.source));
    json.ids("stops", subtour.stops);
    json.ids("items", subtour.items);
    json.real("length", subtour.length);
    json.real("length_budget", subtour.length_budget);
    json.whole("weight", subtour.weight);
    json.whole("interval_from", subtour.interval_from);
    json.whole("interval_to", subtour.interval_to);
    json.whole("profit", subtour.profit);
    json.real("time", subtour.time);
    json.real("threshold", subtour.threshold);
    json.flag("kept", subtour.kept);
    json.end();
}

} // namespace

std::vector<std::int32_t> read_ids(const Json& list) {
    std::vector<std::int32_t> ids = list.ids();
    for (std::int32_t& id : ids)
        if (--id < 0)
            list.place.refuse(excerpt(list.key) + " holds a 0, but numbering starts at 1");
    return ids;
}

Solution read_solution(const Json& object) {
    Solution solution{.tour = read_ids(object.at("tour"))};
    if (const Json* items = object.find("items"))
        solution.items = read_ids(*items);
    if (const Json* profit = object.find("profit"))
        solution.profit = profit->amount();
    if (const Json* weight = object.find("weight"))
        solution.weight = weight->amount();
    if (const Json* distance = object.find("distance"))
        solution.distance = distance->real();
    if (const Json* time = object.find("time"))
        solution.time = time->real();
    if (const Json* bound = object.find("lower_bound"))
        solution.lower_bound = bound->real();
    if (const Json* bound = object.find("profit_bound"))
        solution.profit_bound = bound->amount();
    if (const Json* guarantee = object.find("guarantee"))
        solution.guarantee = guarantee->choice<Guarantee>();
    if (const Json* subtours = object.find("subtours"))
        for (const Json& subtour : subtours->elements())
            solution.subtours.push_back(read_subtour(subtour));
    return solution;
}

void write_solution(JsonWriter& json, const Solution& solution) {
    json.ids("tour", solution.tour);
    json.ids("items", solution.items);
    json.whole("profit", solution.profit);
    json.whole("weight", solution.weight);
    json.real("distance", solution.distance);
    json.real("time", solution.time);
    json.real("lower_bound", solution.lower_bound);
    if (solution.profit_bound)
        json.whole("profit_bound", *solution.profit_bound);
    json.text("guarantee", name_of(solution.guarantee));
    if (solution.subtours.empty())
        return;
    json.begin_list("subtours");
    for (const Subtour& subtour : solution.subtours)
        write_subtour(json, subtour);
    json.end();
}

} // namespace ttp::io

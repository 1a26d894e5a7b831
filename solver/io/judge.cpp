#include "solver/io/judge.hpp"

#include "solver/model/evaluate.hpp"

namespace ttp::io {
namespace {

/// Without a load, a cycle takes the same time from any beginning.
void turn_to(LocationId start, std::vector<LocationId>& stops, Source& source) {
    if (stops.front() == start || std::ranges::find(stops, start) == stops.end())
        return;
    if (stops.front() == stops.back())
        stops.pop_back();
    std::ranges::rotate(stops, std::ranges::find(stops, start));
    source.note("A tour without items was turned to begin at the start.");
}

/// Files may leave out the return of a closed tour, or both ends of an open one.
void complete(std::vector<LocationId>& stops, const Model& model, Source& source) {
    const auto start = model.start();
    const auto end = model.end();
    const auto is_either = [&](LocationId stop) { return stop == start || stop == end; };
    if (start && end && std::ranges::none_of(stops, is_either)) {
        stops.insert(stops.begin(), *start);
        stops.push_back(*end);
        source.note("A route without the start and the end was led from the one to the other, as "
                    "in thief orienteering.");
    }
    const bool returns = !end || (!start && stops.front() == *end);
    if (returns && (stops.size() == 1 || stops.front() != stops.back()))
        stops.push_back(stops.front());
}

void normalise(Plan& plan, const Model& model, Source& source) {
    if (plan.stops.empty() && !(model.start() && model.end()))
        plan.place.refuse("the tour is empty");
    if (plan.first_number() == 0) {
        source.note(
            "The tour has a location 0, so locations and items were taken as numbered from 0.");
    } else {
        for (auto* ids : {&plan.stops, &plan.items, &plan.item_stops})
            for (std::int32_t& id : *ids)
                --id;
    }
    if (const auto start = model.start(); start && plan.items.empty() && !model.end())
        turn_to(*start, plan.stops, source);
    complete(plan.stops, model, source);
}

/// As much of an invalid solution as can be drawn.
Solution drawable_part(Plan plan, const Model& model) {
    Solution part{.tour = std::move(plan.stops), .items = std::move(plan.items)};
    std::erase_if(part.tour, [&](LocationId id) { return id < 0 || id >= model.location_count(); });
    std::erase_if(part.items, [&](ItemId id) { return id < 0 || id >= model.item_count(); });
    if (part.tour.empty())
        part.tour.push_back(model.start().value_or(0));
    if (part.tour.size() == 1 || (!model.end() && part.tour.front() != part.tour.back()))
        part.tour.push_back(model.end_from(part.tour.front()));
    std::ranges::sort(part.items);
    part.items.erase(std::unique(part.items.begin(), part.items.end()), part.items.end());
    for (const ItemId id : part.items) {
        part.profit += model.item(id).profit;
        part.weight += model.item(id).weight;
    }
    for (std::size_t stop = 1; stop < part.tour.size(); ++stop)
        part.distance += model.distance(part.tour[stop - 1], part.tour[stop]);
    return part;
}

/// An item at the wrong stop is a sign of another numbering.
void check_item_stops(const Plan& plan, const Model& model, Source& source) {
    for (std::size_t index = 0; index < plan.item_stops.size(); ++index)
        if (const LocationId home = model.item(plan.items[index]).location;
            home != plan.item_stops[index])
            return source.note(
                "Item " + std::to_string(plan.items[index] + 1) + " is listed at location " +
                std::to_string(plan.item_stops[index] + 1) + ", but lies at location " +
                std::to_string(home + 1) + " and is taken there.");
}

void compare_with_claim(const Solution& solution, std::optional<Time> claim, Source& source) {
    if (claim && std::abs(*claim - solution.time) > 1e-6 * solution.time)
        source.note("The times in the file differ from those under these rules; it may have been "
                    "solved with other settings.");
}

} // namespace

std::vector<LocationId> tour_of(Plan plan, const Model& model, Source& source) {
    plan.items.clear();
    normalise(plan, model, source);
    return std::move(plan.stops);
}

std::vector<Judged> judge(std::vector<Plan> plans, const std::shared_ptr<const Model>& model,
                          Source& source) {
    std::vector<Judged> verdicts;
    for (Plan& plan : plans) {
        normalise(plan, *model, source);
        Judged& judged = verdicts.emplace_back(Judged{.model = model});
        try {
            if (plan.answers_wtsp)
                judged.model = std::make_shared<const Model>(
                    model->shared_instance(), Goal{.kind = ProblemKind::wtsp, .items = plan.items});
            judged.solution = evaluate(*judged.model, plan.stops, plan.items);
            check_item_stops(plan, *model, source);
            compare_with_claim(judged.solution, plan.claimed_time, source);
        } catch (const Error& error) {
            judged.fault = error.what();
            judged.solution = drawable_part(std::move(plan), *model);
        }
        for (const std::string& note : judged.model->notes())
            source.note(note);
    }
    return verdicts;
}

} // namespace ttp::io

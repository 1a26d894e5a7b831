#include "solver/model/evaluate.hpp"

#include "solver/model/error.hpp"

#include <utility>

namespace ttp {
namespace {

[[noreturn]] void refuse_solution(const char* thing, std::int64_t index, const std::string& cause) {
    throw Error(ErrorKind::bad_input, thing + (" " + std::to_string(index + 1)) + " " + cause);
}

/// Returns which locations the tour visits.
std::vector<bool> check_tour(const Model& model, const std::vector<LocationId>& tour) {
    if (model.end() && (tour.size() < 2 || tour.back() != *model.end()))
        refuse_solution("location", *model.end(), "is the end, but the tour does not lead there");
    if (tour.size() < 2 || tour.back() != model.end_from(tour.front()))
        throw Error(ErrorKind::bad_input, "the tour does not end where it starts");
    const auto stops = std::span(tour).first(tour.size() - (tour.front() == tour.back() ? 1 : 0));
    std::vector<bool> visited(model.location_count());
    for (const LocationId stop : stops) {
        if (stop < 0 || stop >= model.location_count())
            refuse_solution("location", stop, "does not exist");
        if (visited[stop])
            refuse_solution("location", stop, "is visited twice");
        visited[stop] = true;
    }
    if (model.start() && tour.front() != *model.start())
        refuse_solution("location", *model.start(),
                        "is the start, but the tour begins at " + std::to_string(tour.front() + 1));
    if (model.visits_all() && stops.size() < visited.size())
        refuse_solution("location",
                        std::find(visited.begin(), visited.end(), false) - visited.begin(),
                        "is not visited, but the rules ask for every location");
    return visited;
}

void check_detours(const Model& model, const Solution& solution) {
    std::vector<bool> robbed(model.location_count());
    robbed[solution.tour.front()] = robbed[solution.tour.back()] = true;
    for (const ItemId item : solution.items)
        robbed[model.item(item).location] = true;
    for (const LocationId stop : solution.tour)
        if (!robbed[stop] && !model.metric().obeys_triangle_inequality())
            refuse_solution("location", stop, "is visited, but nothing is collected there");
}

} // namespace

Solution evaluate(const Model& model, std::vector<LocationId> tour, std::vector<ItemId> items) {
    const std::vector<bool> visited = check_tour(model, tour);
    if (!std::ranges::is_sorted(items))
        std::ranges::sort(items);
    Solution solution{.tour = std::move(tour), .items = std::move(items)};
    ItemId previous = -1;
    for (const ItemId id : solution.items) {
        if (id < 0 || id >= model.item_count())
            refuse_solution("item", id, "does not exist");
        if (id == previous)
            refuse_solution("item", id, "is collected twice");
        const Item& item = model.item(id);
        if (!visited[item.location])
            refuse_solution("item", id,
                            "lies at location " + std::to_string(item.location + 1) +
                                ", which the tour does not visit");
        solution.profit += item.profit;
        solution.weight += item.weight;
        previous = id;
    }
    if (solution.weight > model.capacity())
        throw Error(ErrorKind::bad_input, "the items weigh " + std::to_string(solution.weight) +
                                              ", more than the capacity of " +
                                              std::to_string(model.capacity()));
    if (!model.visits_all())
        check_detours(model, solution);

    const Leg last = legs(model, solution.tour, solution.items).back();
    solution.distance = last.distance_before + last.distance;
    solution.time = last.time_before + last.time();
    return solution;
}

std::vector<Leg> legs(const Model& model, std::span<const LocationId> walk,
                      std::span<const ItemId> items) {
    std::vector<Leg> result;
    if (walk.size() < 2)
        return result;
    std::vector<Item> taken(model.location_count());
    for (const ItemId id : items) {
        const Item& item = model.item(id);
        taken[item.location].weight += item.weight;
        taken[item.location].profit += item.profit;
    }
    if (model.start_items_last())
        taken[walk.front()] = {};

    result.reserve(walk.size() - 1);
    Leg leg{.slowdown = model.f(0)};
    for (std::size_t index = 0; index + 1 < walk.size(); ++index) {
        leg.time_before += leg.time();
        leg.distance_before += leg.distance;
        leg.from = walk[index];
        leg.to = walk[index + 1];
        leg.distance = model.distance(leg.from, leg.to);
        const Item here = std::exchange(taken[leg.from], {});
        leg.profit += here.profit;
        if (here.weight > 0) {
            leg.load += here.weight;
            leg.slowdown = model.f(leg.load);
        }
        result.push_back(leg);
    }
    return result;
}

} // namespace ttp

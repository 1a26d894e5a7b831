#include "solver/exercise/greedy.hpp"

#include "solver/exercise/prediction.hpp"
#include "solver/model/evaluate.hpp"

#include <functional>
#include <numeric>

namespace ttp::exercise {
namespace {

double profit_per_weight(const Item& item) {
    return item.weight > 0 ? static_cast<double>(item.profit) / static_cast<double>(item.weight)
                           : HUGE_VAL;
}

template <class Appeal>
std::vector<std::int32_t> by_falling(std::vector<std::int32_t> ids, const Appeal& appeal) {
    std::stable_sort(ids.begin(), ids.end(), [&](auto a, auto b) { return appeal(a) > appeal(b); });
    return ids;
}

std::vector<LocationId> nearest_first_tour(const Model& model, std::vector<LocationId> stops) {
    std::vector<LocationId> tour{model.start().value_or(0)};
    const LocationId end = model.end_from(tour.front());
    std::erase(stops, tour.front());
    std::erase(stops, end);
    while (!stops.empty()) {
        const LocationId here = tour.back();
        tour.push_back(
            std::ranges::min(stops, {}, [&](auto to) { return model.distance(here, to); }));
        std::erase(stops, tour.back());
    }
    tour.push_back(end);
    return tour;
}

/// Gives the tour that fetches some items.
using Router = std::function<std::vector<LocationId>(const std::vector<ItemId>&)>;

bool is_in_time(const Task& task, const std::vector<ItemId>& items, const Router& route) {
    if (task.goal.kind != ProblemKind::budget)
        return true;
    const Leg last = legs(*task.model, route(items), items).back();
    return last.time_before + last.time() <= longest_within(task.goal.max_time);
}

std::vector<ItemId> packed_in_order(const Task& task, const std::vector<ItemId>& order,
                                    const Router& route) {
    if (task.goal.kind == ProblemKind::wtsp)
        return task.required;
    std::vector<ItemId> items;
    Weight weight = 0;
    Profit profit = 0;
    for (const ItemId id : order) {
        const Item& item = task.model->item(id);
        if (task.goal.kind == ProblemKind::cttp && profit >= task.goal.target_profit)
            break;
        if (weight + item.weight > task.model->capacity())
            continue;
        items.push_back(id);
        if (!is_in_time(task, items, route)) {
            items.pop_back();
            continue;
        }
        weight += item.weight;
        profit += item.profit;
    }
    return items;
}

} // namespace

std::vector<Solution> greedy_answers(const Task& task) {
    const Model& model = *task.model;
    const bool tour_is_given = task.terms.kind == Kind::packing;
    std::vector<LocationId> everywhere(model.location_count());
    std::iota(everywhere.begin(), everywhere.end(), 0);
    const auto round = tour_is_given ? task.terms.tour : nearest_first_tour(model, everywhere);
    std::vector<ItemId> as_met;
    for (const LocationId stop : std::span(round).subspan(round.front() == round.back() ? 1 : 0))
        as_met.insert(as_met.end(), model.items_at(stop).begin(), model.items_at(stop).end());

    const Router forwards = [&](const std::vector<ItemId>& items) {
        if (tour_is_given || model.visits_all())
            return std::vector(round);
        std::vector<LocationId> stops;
        stops.reserve(items.size());
        for (const ItemId id : items)
            stops.push_back(model.item(id).location);
        return nearest_first_tour(model, stops);
    };
    std::vector<Router> routers{forwards};
    if (!tour_is_given)
        routers.emplace_back([&](const auto& items) { return turned_round(forwards(items)); });

    std::vector<Solution> answers;
    for (const std::vector<ItemId>& order :
         {by_falling(as_met, [&](ItemId id) { return profit_per_weight(model.item(id)); }),
          by_falling(as_met, [&](ItemId id) { return model.item(id).profit; }), as_met})
        for (const Router& route : routers) {
            const std::vector<ItemId> items = packed_in_order(task, order, route);
            answers.push_back({.tour = route(items), .items = items});
        }
    return answers;
}

std::vector<LocationId> turned_round(std::vector<LocationId> tour) {
    std::reverse(tour.begin() + 1, tour.end() - 1);
    return tour;
}

io::Prediction greedy_prediction(const Model& model, const Question& question) {
    if (question.ask == Ask::fate)
        return {.kept = true};
    const bool is_loop = question.ask == Ask::loop;
    const auto appeal = [&](std::int32_t id) {
        return is_loop ? static_cast<double>(choice_of(model, question, {.stops = {id}}).weight)
                       : profit_per_weight(model.item(id));
    };
    io::Prediction prediction;
    std::vector<std::int32_t>& chosen = is_loop ? prediction.stops : prediction.items;
    for (const auto id : by_falling(is_loop ? question.free_stops : question.free_items, appeal)) {
        chosen.push_back(id);
        if (!choice_of(model, question, prediction).fault.empty())
            chosen.pop_back();
    }
    return prediction;
}

} // namespace ttp::exercise

#include "solver/exercise/greedy.hpp"

#include "solver/exercise/prediction.hpp"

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

std::vector<ItemId> packed_in_order(const Task& task, const std::vector<ItemId>& order) {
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
        weight += item.weight;
        profit += item.profit;
        items.push_back(id);
    }
    return items;
}

std::vector<LocationId> nearest_first_tour(const Model& model, std::vector<LocationId> stops) {
    std::vector<LocationId> tour{model.start().value_or(0)};
    std::erase(stops, tour.front());
    while (!stops.empty()) {
        const LocationId here = tour.back();
        tour.push_back(
            std::ranges::min(stops, {}, [&](auto to) { return model.distance(here, to); }));
        std::erase(stops, tour.back());
    }
    tour.push_back(tour.front());
    return tour;
}

} // namespace

std::vector<Solution> greedy_answers(const Task& task) {
    const Model& model = *task.model;
    const bool tour_is_given = task.terms.kind == Kind::packing;
    std::vector<LocationId> everywhere(model.location_count());
    std::iota(everywhere.begin(), everywhere.end(), 0);
    const auto round = tour_is_given ? task.terms.tour : nearest_first_tour(model, everywhere);
    std::vector<ItemId> as_met;
    for (const LocationId stop : std::span(round).subspan(1))
        as_met.insert(as_met.end(), model.items_at(stop).begin(), model.items_at(stop).end());

    std::vector<Solution> answers;
    for (const std::vector<ItemId>& order :
         {by_falling(as_met, [&](ItemId id) { return profit_per_weight(model.item(id)); }),
          by_falling(as_met, [&](ItemId id) { return model.item(id).profit; }), as_met}) {
        Solution answer{.tour = round, .items = packed_in_order(task, order)};
        if (!tour_is_given && !model.visits_all()) {
            std::vector<LocationId> stops;
            stops.reserve(answer.items.size());
            for (const ItemId id : answer.items)
                stops.push_back(model.item(id).location);
            answer.tour = nearest_first_tour(model, stops);
        }
        answers.push_back(answer);
        std::ranges::reverse(answer.tour);
        if (!tour_is_given)
            answers.push_back(answer);
    }
    return answers;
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

#include "solver/exercise/prediction.hpp"

#include "solver/exercise/words.hpp"
#include "solver/io/wording.hpp"
#include "solver/subroutines/subset_paths.hpp"

#include <set>

namespace ttp::exercise {
namespace {

using subroutines::SubsetPaths;

std::set<std::int32_t> as_set(const std::vector<std::int32_t>& ids) {
    return {ids.begin(), ids.end()};
}

void find_walk(const Model& model, const Question& question, const std::set<LocationId>& places,
               Choice& choice) {
    const std::vector<LocationId> stops(places.begin(), places.end());
    if (stops.empty())
        return;
    const bool is_loop = question.ask == Ask::loop;
    const SubsetPaths paths(model.metric(), question.start, stops,
                            is_loop ? SubsetPaths::From::root : SubsetPaths::From::anywhere, {});
    const subroutines::Subset all = (1U << stops.size()) - 1;
    if (is_loop)
        choice.walk.push_back(question.start);
    for (const int index : paths.order(all))
        choice.walk.push_back(stops[index]);
    choice.walk.push_back(question.start);
    choice.length = paths.length(all);
    constexpr double rounding = 1e-9;
    if (choice.length > question.budget * (1 + rounding))
        choice.fault = std::string("the shortest such ") + (is_loop ? "loop" : "path") +
                       " has a length of " + io::figure_text(choice.length) +
                       ", which is over the budget";
}

Choice loop_choice(const Model& model, const Question& question,
                   const std::set<LocationId>& stops) {
    Choice choice;
    for (const LocationId stop : stops)
        if (!std::ranges::binary_search(question.free_stops, stop))
            return {.fault = "there is nothing left to plan for " + place_name(model, stop)};
    for (const ItemId id : question.free_items)
        if (stops.contains(model.item(id).location))
            choice.weight += model.item(id).weight;
    find_walk(model, question, stops, choice);
    return choice;
}

/// Fetching by deadline plus weight meets every deadline if any order does.
std::string missed_deadline(const Model& model, const Question& question,
                            const std::set<ItemId>& items) {
    std::set<std::pair<Weight, ItemId>> by_latest_end;
    for (std::size_t index = 0; index < question.free_items.size(); ++index)
        if (const ItemId id = question.free_items[index]; items.contains(id))
            by_latest_end.emplace(question.deadlines[index] + model.item(id).weight, id);
    Weight load = question.load;
    for (const auto& [latest_end, id] : by_latest_end) {
        load += model.item(id).weight;
        if (load > latest_end)
            return "in no order do these items all meet their deadlines";
    }
    return {};
}

Choice items_choice(const Model& model, const Question& question, const std::set<ItemId>& items) {
    Choice choice;
    std::set<LocationId> stops;
    for (const ItemId id : items) {
        if (!std::ranges::binary_search(question.free_items, id))
            return {.fault = item_name(model, id) + " is not on offer"};
        choice.weight += model.item(id).weight;
        choice.profit += model.item(id).profit;
        stops.insert(model.item(id).location);
    }
    if (question.ask == Ask::packing) {
        choice.fault = missed_deadline(model, question, items);
        return choice;
    }
    find_walk(model, question, stops, choice);
    if (choice.weight > question.room)
        choice.fault = "these items weigh " + io::count_text(choice.weight) +
                       ", which is more than there is room for";
    return choice;
}

} // namespace

Choice choice_of(const Model& model, const Question& question, const io::Prediction& prediction) {
    return question.ask == Ask::loop ? loop_choice(model, question, as_set(prediction.stops))
                                     : items_choice(model, question, as_set(prediction.items));
}

Feedback check_prediction(const Model& model, const Question& question,
                          const io::Prediction& prediction) {
    if (question.ask == Ask::fate)
        return {prediction.kept == question.answer.kept, question.explanation};
    const bool is_loop = question.ask == Ask::loop;
    const auto chosen = is_loop ? &io::Prediction::stops : &io::Prediction::items;
    if (as_set(prediction.*chosen) == as_set(question.answer.*chosen))
        return {true, question.explanation};
    const Choice choice = choice_of(model, question, prediction);
    if (!choice.fault.empty())
        return {false, as_sentence(choice.fault) + ' ' + question.explanation};
    if (is_loop ? choice.weight >= question.candidate.weight
                : choice.profit >= question.candidate.profit)
        return {true, "Yours ties with the algorithm's choice. " + question.explanation};
    if ((prediction.*chosen).empty())
        return {false, "Something does fit. " + question.explanation};
    return {false, (is_loop ? "Yours fits, but weighs only " + io::count_text(choice.weight)
                            : "Yours fits, but brings only " + io::count_text(choice.profit)) +
                       ". " + question.explanation};
}

} // namespace ttp::exercise

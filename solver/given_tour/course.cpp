#include "solver/given_tour/course.hpp"

#include "solver/model/error.hpp"
#include "solver/model/evaluate.hpp"

#include <ranges>

namespace ttp::given_tour {
namespace {

/// The lightest item of every stop that must yield one.
std::vector<ItemId> least_loot(const Model& model, std::span<const LocationId> tour) {
    std::vector<ItemId> items;
    if (tour.size() < 3 || !model.forbids_empty_stops())
        return items;
    for (const LocationId stop : tour.subspan(1, tour.size() - 2))
        if (stop >= 0 && stop < model.location_count() && !model.items_at(stop).empty())
            items.push_back(std::ranges::min(model.items_at(stop), {},
                                             [&](ItemId id) { return model.item(id).weight; }));
    return items;
}

} // namespace

Course::Course(const Model& model, std::vector<LocationId> given)
    : model(model), tour(std::move(given)), lightest(least_loot(model, tour)) {
    try {
        evaluate(model, tour, lightest);
    } catch (const Error& error) {
        throw Error(ErrorKind::bad_input,
                    std::string(lightest.empty() ? "in the given tour, "
                                                 : "with these distances every stop must yield an "
                                                   "item, and then, in the given tour, ") +
                        error.what(),
                    Setting::tour);
    }
    const std::size_t last = tour.size() - 1;
    // A closed tour has its start twice.
    const std::size_t passed = tour.front() != tour.back() ? tour.size()
                               : model.start_items_last()  ? 0
                                                           : last;
    for (std::size_t place = 0; place <= last; ++place) {
        const bool must_rob = !lightest.empty() && place > 0 && place < last;
        for (const ItemId id : model.items_at(tour[place]))
            if (const Item& item = model.item(id); place != passed &&
                                                   item.weight <= model.capacity() &&
                                                   (item.profit > 0 || must_rob)) {
                items.push_back(id);
                total_profit += item.profit;
                heaviest = std::min(heaviest + item.weight, model.capacity());
            }
        stops.push_back({items.size(),
                         place < last ? model.distance(tour[place], tour[place + 1]) : 0, 0,
                         must_rob});
    }
    Distance ahead = 0;
    for (Stop& stop : std::views::reverse(stops))
        stop.ahead = ahead += stop.onward;
}

} // namespace ttp::given_tour

#include "app/studio/document/change.hpp"

namespace ttp::studio {

std::vector<std::int32_t> renumber(const std::vector<std::int32_t>& ids,
                                   const std::vector<std::int32_t>& new_numbers) {
    std::vector<std::int32_t> remaining;
    remaining.reserve(ids.size());
    for (const std::int32_t id : ids)
        if (id >= 0 && id < new_numbers.size() && new_numbers[id] >= 0)
            remaining.push_back(new_numbers[id]);
    return remaining;
}

Solution Renumbering::applied_to(const Solution& solution) const {
    return {.tour = tour_of(solution.tour), .items = renumber(solution.items, items)};
}

std::vector<LocationId> Renumbering::tour_of(const std::vector<LocationId>& tour) const {
    std::vector<LocationId> moved = renumber(tour, locations);
    if (moved.size() == 1 || (!moved.empty() && renumber({tour.back()}, locations).empty()))
        moved.push_back(moved.front());
    return moved;
}

} // namespace ttp::studio

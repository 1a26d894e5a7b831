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
    Solution moved{.tour = renumber(solution.tour, locations),
                   .items = renumber(solution.items, items)};
    if (moved.tour.size() == 1 || (!moved.tour.empty() && moved.tour.front() != moved.tour.back()))
        moved.tour.push_back(moved.tour.front());
    return moved;
}

} // namespace ttp::studio

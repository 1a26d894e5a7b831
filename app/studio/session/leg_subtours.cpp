#include "app/studio/session/leg_subtours.hpp"

#include <algorithm>

namespace ttp::studio {

std::vector<int> leg_subtours(const Solution& solution) {
    const std::vector<LocationId>& tour = solution.tour;
    if (tour.size() < 2)
        return {};
    // Visits to one location are merged into the last, so a later subtour takes the stop over.
    std::vector<int> of_stop(*std::max_element(tour.begin(), tour.end()) + 1, -1);
    for (std::size_t index = 0; index < solution.subtours.size(); ++index)
        if (solution.subtours[index].kept)
            for (const LocationId stop : solution.subtours[index].stops)
                if (stop < of_stop.size())
                    of_stop[stop] = static_cast<int>(index);
    std::vector<int> of_leg(tour.size() - 1);
    for (std::size_t leg = 0; leg < of_leg.size(); ++leg)
        of_leg[leg] = of_stop[tour[std::min(leg + 1, tour.size() - 2)]];
    return of_leg;
}

} // namespace ttp::studio

#include "app/studio/session/parts.hpp"

#include "app/studio/theme/text.hpp"
#include "solver/argument/symbols.hpp"
#include "solver/paper/thresholds.hpp"

#include <algorithm>

namespace ttp::studio {
namespace {

std::vector<int> subtour_of_each_leg(const Solution& solution) {
    const std::vector<LocationId>& tour = solution.tour;
    // Visits to one location are merged into the last, so a later subtour takes the stop over.
    std::vector<int> of_stop(*std::ranges::max_element(tour) + 1, -1);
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

void add_stop(Subtour& segment, const Shown& shown, LocationId stop) {
    segment.stops.push_back(stop);
    for (const ItemId id : shown.model->items_at(stop)) {
        if (!std::ranges::binary_search(shown.solution.items, id))
            continue;
        segment.items.push_back(id);
        segment.weight += shown.model->item(id).weight;
        segment.profit += shown.model->item(id).profit;
    }
}

} // namespace

std::shared_ptr<const Parts> subtours_of(const Shown& shown) {
    const Solution& solution = shown.solution;
    if (solution.subtours.empty() || solution.tour.size() < 2)
        return nullptr;
    Parts parts{Parts::Kind::subtours, solution.subtours, subtour_of_each_leg(solution)};
    for (const std::string& name : argument::subtour_names(*shown.model, solution))
        parts.names.push_back(QString::fromStdString(name));
    return std::make_shared<const Parts>(std::move(parts));
}

std::shared_ptr<const Parts> segments_of(const Shown& shown) {
    if (!shown.fault.isEmpty() || stays_home(shown.solution))
        return nullptr;
    const std::vector<Weight> thresholds = paper::thresholds(*shown.model);
    Parts parts{Parts::Kind::segments};
    std::size_t band = 0;
    for (const Leg& leg : shown.legs) {
        const std::size_t before = band;
        while (band + 2 < thresholds.size() && leg.load > thresholds[band + 1])
            ++band;
        if (parts.list.empty() || band != before) {
            parts.list.push_back(
                {.interval_from = thresholds[band],
                 .interval_to = thresholds[std::min(band + 1, thresholds.size() - 1)]});
            parts.names.push_back("T" + subscript(band) + "–T" + subscript(band + 1));
        }
        Subtour& segment = parts.list.back();
        segment.length += leg.distance;
        segment.time += leg.time();
        if (leg.to != shown.solution.tour.front())
            add_stop(segment, shown, leg.to);
        parts.of_leg.push_back(static_cast<int>(parts.list.size()) - 1);
    }
    return std::make_shared<const Parts>(std::move(parts));
}

} // namespace ttp::studio

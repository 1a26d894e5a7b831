#include "solver/argument/cut.hpp"

#include <algorithm>
#include <cmath>

namespace ttp::argument {

Time Cut::rectangles() const {
    Time sum = 0;
    for (const Interval& interval : intervals)
        sum += interval.rectangle();
    return sum;
}

Cut cut_at(const Model& model, Solution tour, std::span<const Weight> thresholds) {
    Cut cut{.tour = std::move(tour)};
    cut.legs = legs(model, cut.tour.tour, cut.tour.items);
    for (int index = 0; index + 1 < std::ssize(thresholds); ++index)
        cut.intervals.push_back({thresholds[index], thresholds[index + 1],
                                 std::ldexp(model.f(thresholds.front()), index)});
    const auto interval_of = [&](Weight load) {
        return static_cast<int>(std::ranges::lower_bound(thresholds, load) - thresholds.begin()) -
               1;
    };
    std::vector<Distance> left(cut.legs.size() + 1);
    for (std::size_t leg = cut.legs.size(); leg-- > 0;)
        left[leg] = left[leg + 1] + cut.legs[leg].distance;

    Weight load = thresholds.front();
    int reached = 0;
    for (std::size_t leg = 0; leg < cut.legs.size(); ++leg) {
        cut.interval_of_leg.push_back(interval_of(load));
        if (leg + 1 == cut.legs.size() && !model.start_items_last())
            break;
        for (const ItemId id : model.items_at(cut.legs[leg].to)) {
            if (!std::ranges::binary_search(cut.tour.items, id))
                continue;
            const Item& item = model.item(id);
            const int before = interval_of(load);
            load += item.weight;
            const int after = interval_of(load);
            for (; reached <= std::max(after, 0); ++reached)
                cut.intervals[reached].tail = left[leg + 1];
            if (after > before) {
                cut.boundary.push_back({id, after});
                cut.boundary_profit += item.profit;
            } else {
                Cut::Interval& interval = cut.intervals[std::max(after, 0)];
                interval.items.push_back(id);
                interval.profit += item.profit;
                cut.inner_profit += item.profit;
            }
        }
    }
    return cut;
}

} // namespace ttp::argument

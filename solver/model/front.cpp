#include "solver/model/front.hpp"

#include <algorithm>
#include <numeric>

namespace ttp {

std::vector<std::size_t> non_dominated(std::span<const FrontPoint> points) {
    std::vector<std::size_t> order(points.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t index) { return points[index].time; });
    std::vector<std::size_t> front;
    for (const std::size_t index : order) {
        if (!front.empty() && points[index].profit <= points[front.back()].profit)
            continue;
        // The same time can differ in its last digits when it is summed in another order.
        while (!front.empty() && points[index].time <= points[front.back()].time * (1 + 1e-14))
            front.pop_back();
        front.push_back(index);
    }
    return front;
}

std::vector<std::size_t> largest_area_subset(std::span<const FrontPoint> front, std::size_t count,
                                             Time horizon) {
    const auto size = static_cast<int>(front.size());
    std::vector<std::size_t> chosen(std::min(count, front.size()));
    std::iota(chosen.begin(), chosen.end(), 0);
    if (count == 0 || count >= front.size())
        return chosen;

    // area[i] is the most that the points chosen so far dominate if point i is the last of them.
    // The best predecessor never moves left as i moves right, so each layer divides and conquers.
    const auto width = [&](int i) { return std::max(0.0, horizon - front[i].time); };
    std::vector<double> area(size);
    std::vector<double> next_area(size);
    std::vector<std::vector<int>> before(count);
    for (int i = 0; i < size; ++i)
        area[i] = width(i) * static_cast<double>(front[i].profit);
    for (int layer = 1; layer < count; ++layer) {
        before[layer].resize(size);
        const auto fill = [&](auto& self, int low, int high, int from, int to) -> void {
            if (low > high)
                return;
            const int i = (low + high) / 2;
            next_area[i] = -1;
            for (int j = from; j <= std::min(to, i - 1); ++j) {
                const double total =
                    area[j] + width(i) * static_cast<double>(front[i].profit - front[j].profit);
                if (total > next_area[i]) {
                    next_area[i] = total;
                    before[layer][i] = j;
                }
            }
            self(self, low, i - 1, from, before[layer][i]);
            self(self, i + 1, high, before[layer][i], to);
        };
        fill(fill, layer, size - 1, layer - 1, size - 2);
        area.swap(next_area);
    }
    chosen.back() =
        std::max_element(area.begin() + static_cast<int>(count) - 1, area.end()) - area.begin();
    for (std::size_t layer = count - 1; layer > 0; --layer)
        chosen[layer - 1] = before[layer][chosen[layer]];
    return chosen;
}

std::vector<std::size_t> representatives(std::span<const FrontPoint> front, std::size_t count) {
    if (front.empty())
        return {};
    auto chosen = largest_area_subset(front.first(front.size() - 1), count - 1, front.back().time);
    chosen.push_back(front.size() - 1);
    return chosen;
}

std::vector<Solution> front_of(std::vector<Solution> solutions,
                               std::optional<std::size_t> max_points) {
    std::vector<FrontPoint> points;
    points.reserve(solutions.size());
    for (const Solution& solution : solutions)
        points.push_back({solution.time, solution.profit});
    const std::vector<std::size_t> kept = non_dominated(points);
    points.clear();
    for (const std::size_t index : kept)
        points.push_back({solutions[index].time, solutions[index].profit});

    std::vector<Solution> front;
    for (const std::size_t index : representatives(points, max_points.value_or(points.size())))
        front.push_back(std::move(solutions[kept[index]]));
    return front;
}

} // namespace ttp

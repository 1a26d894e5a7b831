#include "solver/generate/generate.hpp"

#include "solver/model/error.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/metric.hpp"
#include "solver/model/random.hpp"
#include "solver/model/slowdown.hpp"

#include <numbers>

namespace ttp {
namespace {

/// Roughly normal, within ±1.5, and without library calls that differ between platforms.
double bell(Random& random) {
    const double first = random.uniform();
    const double second = random.uniform();
    return first + second + random.uniform() - 1.5;
}

/// In the unit square.
std::vector<Point> unit_positions(Layout layout, int count, Random& random) {
    std::vector<Point> centres;
    if (layout == Layout::clustered)
        for (int left = 2 + static_cast<int>(std::sqrt(count) / 2); left > 0; --left)
            centres.push_back({0.15 + 0.7 * random.uniform(), 0.15 + 0.7 * random.uniform()});
    const int columns = static_cast<int>(std::ceil(std::sqrt(count)));
    const auto position = [&](int index) -> Point {
        switch (layout) {
        case Layout::clustered: {
            const Point centre = centres[index % centres.size()];
            const double radius = 0.14 / std::sqrt(static_cast<double>(centres.size()));
            return {centre.x + radius * bell(random), centre.y + radius * bell(random)};
        }
        case Layout::ring: {
            const double angle = 2 * std::numbers::pi * index / count;
            return {0.5 - std::cos(angle) / 2, 0.5 + std::sin(angle) / 2};
        }
        case Layout::grid: {
            const int row = index / columns;
            return {static_cast<double>(index % columns) / columns,
                    static_cast<double>(row) / columns};
        }
        case Layout::line: return {static_cast<double>(index) / count, 0};
        case Layout::uniform: break;
        }
        return {random.uniform(), random.uniform()};
    };
    std::vector<Point> positions(count);
    for (int index = 0; index < count; ++index)
        positions[index] = position(index);
    return positions;
}

/// Large enough for whole coordinates to stay apart, and to space a grid or a line evenly.
double side_for(Layout layout, int count) {
    const double across =
        layout == Layout::line || layout == Layout::ring ? count : std::ceil(std::sqrt(count));
    return across * std::max(std::round(1000 / across), layout == Layout::line ? 1.0 : 20.0);
}

Item random_item(LocationId location, ItemKind kind, Random& random) {
    const Weight weight =
        kind == ItemKind::similar_weights ? random.between(1000, 1010) : random.between(1, 1000);
    return {location,
            kind == ItemKind::strongly_correlated ? weight + 100 : random.between(1, 1000), weight};
}

/// A nearest-neighbour tour through a sample, scaled as tours in the plane grow.
Distance rough_tour_length(const Instance& instance) {
    const Metric metric(instance);
    const std::size_t count = instance.locations.size();
    const std::size_t sample = std::min<std::size_t>(count, 500);
    std::vector<LocationId> stops(sample);
    for (std::size_t index = 0; index < sample; ++index)
        stops[index] = static_cast<LocationId>(index * count / sample);
    Distance length = 0;
    for (auto at = stops.begin(); at + 1 != stops.end(); ++at) {
        std::iter_swap(at + 1,
                       std::ranges::min_element(at + 1, stops.end(), {},
                                                [&](LocationId to) { return metric(*at, to); }));
        length += metric(at[0], at[1]);
    }
    return (length + metric(stops.back(), stops.front())) *
           std::sqrt(static_cast<double>(count) / static_cast<double>(sample));
}

/// A rent that costs a typical tour about half of its haul, to three digits.
double fitting_rent(const Instance& instance, double haul) {
    const Slowdown slowdown(instance.slowdown, *instance.capacity);
    const Time time = rough_tour_length(instance) * slowdown(slowdown.last_finite_weight() / 2);
    if (time == 0 || haul == 0)
        return 1;
    const double rent = std::clamp(haul / 2 / time, 1 / limits::magnitude, limits::magnitude / 10);
    const double per_unit = std::pow(10, 2 - std::floor(std::log10(rent)));
    return std::round(rent * per_unit) / per_unit;
}

void check_recipe(const ItemRecipe& recipe, std::size_t locations) {
    if (locations > limits::locations)
        throw Error(ErrorKind::past_limit, std::to_string(locations) +
                                               " locations are too many; the limit is " +
                                               std::to_string(limits::locations));
    if (locations == 0)
        throw Error(ErrorKind::bad_usage, "an instance needs at least one location");
    if (recipe.per_location < 0)
        throw Error(ErrorKind::bad_usage, "the number of items cannot be negative");
    if (!(recipe.capacity_share > 0 && recipe.capacity_share <= 1))
        throw Error(ErrorKind::bad_usage, "the capacity share must be above 0 and at most 1");
    if (const std::size_t items = (locations - 1) * recipe.per_location; items > limits::items)
        throw Error(ErrorKind::past_limit, std::to_string(items) +
                                               " items are too many; the limit is " +
                                               std::to_string(limits::items));
}

} // namespace

Instance generate(const Recipe& recipe) {
    check_recipe(recipe.items, std::max(recipe.locations, 0));
    Instance instance{.name = std::string(name_of(recipe.layout)) + "-" +
                              std::to_string(recipe.locations) + "-" +
                              std::to_string(recipe.items.seed)};
    Random random(~recipe.items.seed); // independent of the items
    const double side = side_for(recipe.layout, recipe.locations);
    for (const auto [x, y] : unit_positions(recipe.layout, recipe.locations, random))
        instance.locations.push_back({{std::round(x * side), std::round(y * side)}});
    return with_generated_items(std::move(instance), recipe.items);
}

Instance with_generated_items(Instance instance, const ItemRecipe& recipe) {
    check_recipe(recipe, instance.locations.size());
    Random random(recipe.seed);
    instance.items.clear();
    Weight weights = 0;
    Profit profits = 0;
    Weight lightest = 0;
    for (LocationId location = 0; location < instance.locations.size(); ++location)
        for (int left = location == instance.start.value_or(0) ? 0 : recipe.per_location; left > 0;
             --left) {
            const Item& item =
                instance.items.emplace_back(random_item(location, recipe.kind, random));
            lightest = weights == 0 ? item.weight : std::min(lightest, item.weight);
            weights += item.weight;
            profits += item.profit;
        }
    if (instance.items.empty()) {
        instance.capacity.reset();
        return instance;
    }
    instance.capacity = std::max<Weight>(lightest, std::llround(recipe.capacity_share * weights));
    instance.rent = fitting_rent(instance, recipe.capacity_share * profits);
    return instance;
}

} // namespace ttp

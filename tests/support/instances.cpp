#include "tests/support/instances.hpp"

namespace ttp::test {
namespace {

SlowdownSpec awkward_slowdown(Random& random, Weight weight_scale) {
    SlowdownSpec f{.kind = static_cast<SlowdownKind>(random.below(7))};
    f.max_speed = random.chance(0.5) ? 1 : 7;
    f.min_speed = random.chance(0.5) ? 0.1 : 0.001;
    f.base = random.chance(0.5) ? 1 : 0.03;
    f.slope = random.uniform() * 3 / static_cast<double>(weight_scale);
    f.exponent = 0.5 + 2 * random.uniform();
    f.growth = random.chance(0.5) ? 4 : 1000;
    f.steps = {{0, f.base}};
    for (int step = random.below(4); step > 0; --step)
        f.steps.push_back({f.steps.back().from + random.between(1, 8 * weight_scale),
                           f.steps.back().value * (random.chance(0.4) ? 1e4 : 1.7)});
    f.formula = random.chance(0.5) ? "1 + 5 * sqrt(W / wmax)" : "W > wmax / 2 ? 40 : 2";
    return f;
}

void awkward_distances(Instance& instance, Random& random, double scale) {
    const auto count = static_cast<LocationId>(instance.locations.size());
    MetricSpec& metric = instance.metric;
    metric.kind =
        random.chance(0.5) ? MetricKind::euclidean : static_cast<MetricKind>(random.below(9));
    if (metric.kind == MetricKind::geo)
        scale = 1;
    const bool on_line = random.chance(0.2);
    for (LocationId id = 0; id < count; ++id) {
        const double reach = scale * (random.chance(0.1) ? 80 : 10);
        instance.locations[id].position =
            id > 0 && random.chance(0.15)
                ? instance.locations[random.below(id)].position
                : Point{reach * random.uniform(), on_line ? 0 : reach * random.uniform()};
    }
    if (metric.kind == MetricKind::matrix) {
        metric.matrix.resize(static_cast<std::size_t>(count) * count);
        for (LocationId a = 0; a < count; ++a)
            for (LocationId b = 0; b < a; ++b)
                metric.matrix[a * count + b] = metric.matrix[b * count + a] =
                    scale * random.below(20);
    }
    for (LocationId id = 1; metric.kind == MetricKind::graph && id < count; ++id)
        for (int edge = random.below(2); edge >= 0; --edge)
            metric.edges.push_back({id, random.below(id), scale * random.below(10)});
}

} // namespace

Instance figure_one() {
    return {.name = "Figure 1",
            .locations = {{{0, 0}, "r"}, {{4, 0}, "a"}, {{1, 1}, "b"}, {{-10, 0}, "c"}},
            .items = {{1, 1, 1}, {2, 2, 3}, {3, 6, 2}},
            .metric = {.kind = MetricKind::graph,
                       .edges = {{0, 1, 4}, {1, 2, 3}, {2, 0, 1}, {0, 3, 10}}},
            .slowdown = {.kind = SlowdownKind::affine},
            .capacity = 6};
}

Instance on_a_line(const std::vector<LineItem>& items, const std::string& formula,
                   std::optional<Weight> capacity) {
    Instance instance{.locations = {{}},
                      .slowdown = {.kind = SlowdownKind::formula, .formula = formula},
                      .capacity = capacity};
    for (const auto& [position, weight, profit] : items) {
        instance.items.push_back(
            {static_cast<LocationId>(instance.locations.size()), profit, weight});
        instance.locations.push_back({{position, 0}});
    }
    return instance;
}

Instance awkward_instance(Random& random, int max_locations, int max_items) {
    const auto mostly_large = [&](int most) {
        return std::max(random.below(most), random.below(most));
    };
    Instance instance;
    const int count = 1 + mostly_large(max_locations);
    instance.locations.resize(count);
    const double scale = random.chance(0.7) ? 1 : random.chance(0.5) ? 1e-6 : 1e9;
    awkward_distances(instance, random, scale);

    const Weight weight_scale = random.chance(0.85) ? 1 : 1'000'000'000;
    const Profit profit_scale = random.chance(0.85) ? 1 : 1'000'000'000;
    Weight total = 0;
    for (int item = mostly_large(max_items + 1); item > 0; --item) {
        const Weight weight = random.chance(0.15) ? 0 : random.between(1, 10 * weight_scale);
        const Profit profit = random.chance(0.05) ? 0 : random.between(1, 20 * profit_scale);
        instance.items.push_back({random.below(count), profit, weight});
        total += weight;
    }
    if (random.chance(0.8))
        instance.capacity = random.between(0, total + 2);
    instance.slowdown = awkward_slowdown(random, weight_scale);
    instance.visit = random.chance(0.5) ? Visit::collected : Visit::all;
    instance.start = random.below(count);
    if (random.chance(0.25))
        instance.start.reset();
    instance.start_items = random.chance(0.5) ? StartItems::first : StartItems::last;
    instance.rent = std::min(1e15, random.uniform() * static_cast<double>(profit_scale) / scale);
    return instance;
}

Instance with_random_end(Instance instance, Random& random) {
    instance.end = random.below(instance.locations.size());
    return instance;
}

Instance sometimes_with_end(Instance instance, Random& random) {
    if (random.chance(0.45))
        return with_random_end(std::move(instance), random);
    return instance;
}

Instance plain_instance(Random& random, int locations, int items_each) {
    Instance instance;
    Weight total = 0;
    for (LocationId id = 0; id < locations; ++id) {
        instance.locations.push_back({{100 * random.uniform(), 100 * random.uniform()}});
        for (int item = 0; id > 0 && item < items_each; ++item) {
            instance.items.push_back({id, random.between(1, 100), random.between(1, 100)});
            total += instance.items.back().weight;
        }
    }
    instance.capacity = total / 2;
    return instance;
}

std::shared_ptr<const Instance> share(Instance instance) {
    return std::make_shared<const Instance>(std::move(instance));
}

} // namespace ttp::test

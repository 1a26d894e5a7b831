#include "app/studio/canvas/scene/strokes.hpp"

#include <algorithm>
#include <map>

namespace ttp::studio {
namespace {

/// Collects strokes, and on a graph leads each along a shortest path.
class StrokeList {
public:
    explicit StrokeList(const Scene& scene) {
        const Instance& instance = *scene.instance;
        if (instance.metric.kind != MetricKind::graph || !scene.model ||
            scene.model->location_count() != instance.locations.size())
            return;
        model_ = scene.model.get();
        roads_.resize(instance.locations.size());
        for (const Edge& edge : instance.metric.edges) {
            roads_[edge.from].push_back(edge);
            roads_[edge.to].push_back({edge.to, edge.from, edge.length});
        }
    }

    void add(Stroke stroke) {
        const LocationId end = stroke.to;
        const Distance whole = model_ ? model_->distance(stroke.from, end) : 0;
        while (stroke.from != end) {
            stroke.to = whole > 0 ? next_towards(stroke.from, end) : end;
            stroke.leg_to = stroke.to == end ? 1 : 1 - model_->distance(stroke.to, end) / whole;
            strokes_.push_back(stroke);
            stroke.from = stroke.to;
            stroke.leg_from = stroke.leg_to;
        }
    }

    void add_walk(const std::vector<LocationId>& stops, Stroke look) {
        for (std::size_t index = 1; index < stops.size(); ++index) {
            look.from = stops[index - 1];
            look.to = stops[index];
            add(look);
        }
    }

    std::vector<Stroke> take() { return std::move(strokes_); }

private:
    /// Every step gets strictly nearer, so a path always ends.
    LocationId next_towards(LocationId here, LocationId end) const {
        const Distance left = model_->distance(here, end);
        LocationId next = end;
        for (const Edge& road : roads_[here]) {
            const Distance beyond = model_->distance(road.to, end);
            if (beyond < left && road.length + beyond <= left * (1 + 1e-9)) {
                next = road.to;
                if (next == end)
                    break;
            }
        }
        return next;
    }

    const Model* model_ = nullptr;
    std::vector<std::vector<Edge>> roads_;
    std::vector<Stroke> strokes_;
};

float share_of(Weight load, Weight heaviest) {
    return heaviest > 0 ? std::min(1.0F, static_cast<float>(load) / static_cast<float>(heaviest))
                        : 0;
}

void add_illustration(StrokeList& list, const Illustration& illustration) {
    for (const Illustration::Path& path : illustration.paths) {
        Stroke look = stroke_for(path.role, path.colour);
        look.directed = path.directed;
        list.add_walk(path.stops, look);
    }
}

void add_loop(StrokeList& list, const Scene& scene, std::size_t index, Weight load) {
    const Solution& solution = scene.tour->solution;
    const Subtour& subtour = scene.parts->list[index];
    std::map<LocationId, Weight> picked_up;
    for (const ItemId id : subtour.items)
        picked_up[scene.instance->items[id].location] += scene.instance->items[id].weight;
    Stroke stroke{.to = solution.tour.front(),
                  .ink = static_cast<int>(index),
                  .dashed = !subtour.kept,
                  .faint = scene.lit_part ? scene.lit_part != index : !subtour.kept};
    for (std::size_t next = 0; next <= subtour.stops.size(); ++next) {
        stroke.from = stroke.to;
        stroke.to = next < subtour.stops.size() ? subtour.stops[next] : solution.tour.front();
        stroke.load = subtour.kept ? share_of(load, solution.weight) : 0.2F;
        list.add(stroke);
        load += picked_up[stroke.to];
    }
}

void add_loops(StrokeList& list, const Scene& scene) {
    const std::vector<Subtour>& subtours = scene.parts->list;
    Weight load = scene.tour->legs.empty() ? 0 : scene.tour->legs.front().load;
    for (std::size_t index = 0; index < subtours.size(); ++index) {
        add_loop(list, scene, index, load);
        load += subtours[index].kept ? subtours[index].weight : 0;
    }
}

/// For each location, where the tour goes next, or −1.
std::vector<LocationId> successors(const Solution& solution, std::size_t locations) {
    std::vector<LocationId> next(locations, -1);
    for (std::size_t index = 1; index < solution.tour.size(); ++index)
        next[solution.tour[index - 1]] = solution.tour[index];
    return next;
}

void add_tour(StrokeList& list, const Scene& scene) {
    const Shown& shown = *scene.tour;
    const std::vector<LocationId>& tour = shown.solution.tour;
    const std::size_t leg_count = tour.empty() ? 0 : tour.size() - 1;
    const bool measured = shown.legs.size() == leg_count;
    const std::vector<LocationId> other =
        scene.other ? successors(*scene.other, scene.instance->locations.size())
                    : std::vector<LocationId>();
    for (std::size_t leg = 0; leg < leg_count; ++leg) {
        const int part = scene.parts ? scene.parts->of_leg[leg] : Stroke::by_load;
        Stroke stroke{.from = tour[leg], .to = tour[leg + 1]};
        stroke.ink = shown.fault.isEmpty() || shown.in_progress ? part : Stroke::invalid;
        stroke.dashed = shown.stale || (scene.unfinished && leg + 1 == leg_count);
        stroke.faint = scene.lit_part && part != static_cast<int>(*scene.lit_part);
        if (measured) {
            stroke.leg = static_cast<int>(leg);
            stroke.load = share_of(shown.legs[leg].load, shown.legs.back().load);
        }
        if (scene.other && other[stroke.from] != stroke.to)
            stroke.difference =
                other[stroke.to] == stroke.from ? Difference::direction : Difference::edge;
        list.add(stroke);
    }
    if (scene.lit_part && !scene.parts->list[*scene.lit_part].kept)
        add_loop(list, scene, *scene.lit_part, 0);
}

void assign_lanes(std::vector<Stroke>& strokes) {
    constexpr std::size_t too_dense_for_lanes = 5000;
    if (strokes.size() > too_dense_for_lanes)
        return;
    std::map<std::pair<LocationId, LocationId>, int> travelled;
    // Faint strokes come second, so that they give way to the others.
    for (const bool faint : {false, true}) {
        for (Stroke& stroke : strokes)
            if (stroke.faint == faint)
                stroke.lane =
                    static_cast<float>(std::min(travelled[{stroke.from, stroke.to}]++, 3));
        for (Stroke& stroke : strokes)
            if (stroke.faint == faint && travelled.contains({stroke.to, stroke.from}))
                stroke.lane += 0.5F;
    }
}

} // namespace

Stroke stroke_for(Illustration::Role role, int colour) {
    using enum Illustration::Role;
    return {.ink = std::max(colour, 0),
            .load = role == lit         ? 1.0F
                    : role == candidate ? 0.5F
                                        : 0.3F,
            .dashed = role == candidate || role == dropped,
            .faint = role == dropped || role == faint};
}

std::vector<Stroke> strokes_of(const Scene& scene) {
    StrokeList list(scene);
    if (scene.illustration)
        add_illustration(list, *scene.illustration);
    else if (scene.parts && scene.parts_view.loops && scene.parts->kind == Parts::Kind::subtours)
        add_loops(list, scene);
    else if (scene.tour)
        add_tour(list, scene);
    std::vector<Stroke> strokes = list.take();
    if (scene.shows_one_part())
        std::erase_if(strokes, [](const Stroke& stroke) { return stroke.faint; });
    assign_lanes(strokes);
    return strokes;
}

} // namespace ttp::studio

#include "app/studio/canvas/scene/drawing.hpp"

#include <algorithm>
#include <iterator>

namespace ttp::studio {

Drawing::Drawing(Scene shown_scene, std::shared_ptr<const Sites> shown_sites)
    : scene(std::move(shown_scene)), sites(std::move(shown_sites)), strokes(strokes_of(scene)),
      looks(scene.instance->items.size(), ItemLook::filled), on_route(sites->count()),
      marked(sites->count()), home(scene.instance->start), end(separate_end(*scene.instance)) {
    for (const Stroke& stroke : strokes)
        on_route[stroke.from] = on_route[stroke.to] = true;
    if (scene.illustration)
        dress_illustration(*scene.illustration);
    else if (scene.tour)
        dress_tour(scene.tour->solution);
    if (!home && scene.tour && !scene.tour->solution.tour.empty() && !scene.illustration)
        home = scene.tour->solution.tour.front();
    if (!home && !strokes.empty())
        home = strokes.front().from;
    if (home && (*home < 0 || *home >= sites->count()))
        home.reset();
    if (end && (*end < 0 || *end >= sites->count()))
        end.reset();
}

std::optional<Point> Drawing::place_of(const Cursor& cursor) const {
    const auto stroke = std::find_if(strokes.begin(), strokes.end(), [&](const Stroke& piece) {
        return piece.leg == static_cast<int>(cursor.leg) && cursor.fraction <= piece.leg_to;
    });
    if (stroke == strokes.end())
        return std::nullopt;
    const double length = stroke->leg_to - stroke->leg_from;
    const double along = length > 0 ? (cursor.fraction - stroke->leg_from) / length : 0;
    const Point from = sites->point(stroke->from);
    const Point to = sites->point(stroke->to);
    return Point{from.x + (to.x - from.x) * along, from.y + (to.y - from.y) * along};
}

std::optional<Extent> Drawing::extent_of_part(std::size_t part) const {
    std::vector<Point> points;
    for (const Stroke& stroke : strokes)
        if (stroke.ink == static_cast<int>(part))
            points.insert(points.end(), {sites->point(stroke.from), sites->point(stroke.to)});
    return points.empty() ? std::nullopt : std::optional(Extent::around(points));
}

std::optional<Cursor> Drawing::cursor_near(Point place, double reach) const {
    std::optional<Cursor> nearest;
    double least = reach * reach;
    for (const Stroke& stroke : strokes) {
        const Point from = sites->point(stroke.from);
        const Point to = sites->point(stroke.to);
        const QPointF way(to.x - from.x, to.y - from.y);
        const QPointF offset(place.x - from.x, place.y - from.y);
        const double squared_length = QPointF::dotProduct(way, way);
        if (stroke.leg < 0 || squared_length == 0)
            continue;
        const double along =
            std::clamp(QPointF::dotProduct(offset, way) / squared_length, 0.0, 1.0);
        const QPointF miss = offset - way * along;
        // Of two lanes, the one on the pointer's side wins: traffic keeps to the right.
        const bool wrong_side = stroke.lane > 0 && way.x() * offset.y() > way.y() * offset.x();
        const double squared_miss = QPointF::dotProduct(miss, miss) * (wrong_side ? 1.01 : 1);
        if (squared_miss < least) {
            least = squared_miss;
            nearest = Cursor{static_cast<std::size_t>(stroke.leg),
                             stroke.leg_from + along * (stroke.leg_to - stroke.leg_from)};
        }
    }
    return nearest;
}

void Drawing::set_looks(const std::vector<ItemId>& items, ItemLook look) {
    for (const ItemId id : items)
        looks[id] = look;
}

void Drawing::mark(const std::vector<ItemId>& items) {
    for (const ItemId id : items)
        marked[scene.instance->items[id].location] = true;
}

void Drawing::dress_illustration(const Illustration& illustration) {
    std::fill(looks.begin(), looks.end(), ItemLook::out_of_play);
    set_looks(illustration.remaining, ItemLook::skipped);
    set_looks(illustration.candidate, ItemLook::skipped);
    set_looks(illustration.taken, ItemLook::filled);
    mark(illustration.candidate);
}

void Drawing::dress_tour(const Solution& solution) {
    const std::optional<std::size_t> lit = scene.lit_part;
    std::fill(looks.begin(), looks.end(), lit ? ItemLook::out_of_play : ItemLook::skipped);
    if (!scene.shows_one_part())
        set_looks(solution.items, lit ? ItemLook::dimmed : ItemLook::filled);
    if (lit) {
        const Subtour& subtour = scene.parts->list[*lit];
        set_looks(subtour.items, subtour.kept ? ItemLook::filled : ItemLook::skipped);
    }
    if (scene.other) {
        std::vector<ItemId> differing;
        std::set_symmetric_difference(solution.items.begin(), solution.items.end(),
                                      scene.other->items.begin(), scene.other->items.end(),
                                      std::back_inserter(differing));
        mark(differing);
    }
}

} // namespace ttp::studio

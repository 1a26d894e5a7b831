#include "app/studio/diagrams/sketch.hpp"

#include "app/studio/theme/text.hpp"

#include <algorithm>

namespace ttp::studio {

Sketch& Sketch::path(std::vector<LocationId> stops, Role role, int colour, const QString& key) {
    if (stops.size() < 2)
        return *this;
    picture_.paths.push_back({std::move(stops), role, colour});
    add_key({key, role, colour});
    return *this;
}

Sketch& Sketch::loop(LocationId start, std::vector<LocationId> stops, Role role, int colour,
                     const QString& key) {
    if (stops.empty())
        return *this;
    stops.insert(stops.begin(), start);
    stops.push_back(start);
    return path(std::move(stops), role, colour, key);
}

Sketch& Sketch::edges(std::span<const Edge> edges, Role role, int colour, const QString& key) {
    for (const Edge& edge : edges)
        picture_.paths.push_back({{edge.from, edge.to}, role, colour, false});
    if (!edges.empty())
        add_key({key, role, colour});
    return *this;
}

Sketch& Sketch::discs(std::vector<Illustration::Disc> discs, const QString& key) {
    std::erase_if(discs, [](const Illustration::Disc& disc) { return !(disc.radius > 0); });
    if (!discs.empty())
        add_key({.text = key, .colour = discs.front().colour, .disc = true});
    picture_.discs.insert(picture_.discs.end(), discs.begin(), discs.end());
    return *this;
}

Sketch& Sketch::tags(std::vector<Illustration::Tag> tags, const QString& key) {
    constexpr std::size_t most_tags = 40;
    if (tags.empty() || tags.size() > most_tags)
        return *this;
    add_key({.text = key, .colour = tags.front().colour, .disc = true});
    std::ranges::move(tags, std::back_inserter(picture_.tags));
    return *this;
}

Sketch& Sketch::numbers(std::span<const LocationId> stops) {
    std::vector<Illustration::Tag> numbered;
    for (const LocationId stop : stops)
        numbered.push_back({stop, "#" + format_count(std::ssize(numbered) + 1), ink::answer});
    return tags(std::move(numbered));
}

Sketch& Sketch::in_play(std::vector<ItemId> items) {
    picture_.remaining = std::move(items);
    return *this;
}

Sketch& Sketch::take(std::vector<ItemId> items) {
    picture_.taken = std::move(items);
    return *this;
}

Sketch& Sketch::take_at(std::vector<LocationId> locations) {
    std::ranges::sort(locations);
    for (const ItemId item : picture_.remaining)
        if (std::ranges::binary_search(locations, instance_->items[item].location))
            picture_.taken.push_back(item);
    return *this;
}

Sketch& Sketch::halo(std::vector<ItemId> items, const QString& key) {
    picture_.halo_key = items.empty() ? QString() : key;
    picture_.candidate = std::move(items);
    return *this;
}

std::shared_ptr<const Illustration> Sketch::finished(const QString& title) const {
    auto picture = std::make_shared<Illustration>(picture_);
    picture->title = title;
    if (picture->keys.empty()) // the legend of an algorithm's step explains a halo itself
        picture->halo_key.clear();
    for (std::vector<ItemId>* items : {&picture->taken, &picture->candidate, &picture->remaining})
        std::ranges::sort(*items);
    std::erase_if(picture->remaining,
                  [&](ItemId item) { return std::ranges::binary_search(picture->taken, item); });
    return picture;
}

void Sketch::add_key(Illustration::Key key) {
    if (!key.text.isEmpty())
        picture_.keys.push_back(std::move(key));
}

Slide sketched(const QString& title, const QString& caption, std::vector<SlideValue> values,
               const Sketch& sketch, Figure figure) {
    return {.title = title,
            .caption = caption,
            .values = std::move(values),
            .illustration = sketch.finished(title),
            .figure = std::move(figure)};
}

QString place_name(const Instance& instance, LocationId location) {
    return (instance.locations[location].name.empty() ? "location " : "") +
           location_label(instance, location);
}

QString scale_warning(const Instance& instance) {
    using enum MetricKind;
    const MetricKind kind = instance.metric.kind;
    return kind == euclidean || kind == euc_2d || kind == ceil_2d || kind == att
               ? QString()
               : " Distances here are not straight lines on the map, so the discs are only a "
                 "sketch.";
}

} // namespace ttp::studio

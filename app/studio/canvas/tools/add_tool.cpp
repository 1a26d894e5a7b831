#include "app/studio/canvas/tools/add_tool.hpp"

#include "solver/model/random.hpp"

namespace ttp::studio {
namespace {

/// Within the range of the items there are, and varied, since equal items make a dull problem.
Item new_item(const Sites& sites, LocationId location) {
    const std::size_t count = sites.instance().items.size();
    Random random(count);
    const auto draw = [&](ValueRange range, ValueRange usual) {
        const bool too_few_to_tell = count < 5 && range.high <= usual.high;
        if (count == 0 || (too_few_to_tell && range.high >= usual.low))
            range = usual;
        return random.between(range.low, range.high);
    };
    return {location, draw(sites.item_profits(), {10, 100}), draw(sites.item_weights(), {10, 50})};
}

} // namespace

ToolFace AddTool::face() const {
    return {.name = "add",
            .text = "&Add",
            .tooltip = "Add locations and items by clicking",
            .hint = "Click empty ground to add a location, or a location to give it another item.",
            .shortcut = Qt::Key_A,
            .cursor = Qt::CrossCursor,
            .points_anywhere = true};
}

bool AddTool::press(const Pointer& pointer) {
    const Frame frame = map().frame();
    const LocationId location = pointer.location.value_or(frame.sites().count());
    std::vector<Location> locations;
    if (!pointer.location)
        locations.push_back({frame.position_at(frame.viewport.to_world(pointer.pixel))});
    std::vector<Item> items;
    if (frame.sites().count() > 0)
        items.push_back(new_item(frame.sites(), location));
    document().add(std::move(locations), std::move(items));
    session().marks().select({.locations = {location}});
    return true;
}

} // namespace ttp::studio

#include "app/studio/canvas/tools/select_tool.hpp"

#include "app/studio/canvas/site_editor.hpp"
#include "app/studio/theme/gestures.hpp"

#include <QPainter>

namespace ttp::studio {

SelectTool::SelectTool(Session& session, MapView& map, SiteEditor& editor)
    : Tool(session, map), editor_(editor) {
    connect(&document(), &Document::renumbered, this, [this] { release(); });
}

ToolFace SelectTool::face() const {
    return {.name = "select",
            .text = "&Select",
            .tooltip = "Select, move and edit locations",
            .hint = "Drag a location to move it, double-click to edit it, right-drag to pan.",
            .shortcut = Qt::Key_S,
            .follows_tour = true};
}

bool SelectTool::press(const Pointer& pointer) {
    const bool extends = pointer.modifiers & (Qt::ShiftModifier | Qt::ControlModifier);
    std::vector<LocationId> selected = session().marks().selection().locations;
    pressed_ = map().frame().viewport.to_world(pointer.pixel);
    pixel_ = pointer.pixel;
    if (!pointer.location) {
        state_ = State::banding;
        held_ = selected = extends ? selected : std::vector<LocationId>();
    } else if (extends) {
        if (std::erase(selected, *pointer.location) == 0)
            selected.push_back(*pointer.location);
    } else {
        state_ = State::armed;
        if (!std::binary_search(selected.begin(), selected.end(), *pointer.location))
            selected = {*pointer.location};
    }
    session().marks().select({.locations = std::move(selected)});
    return true;
}

void SelectTool::drag(const Pointer& pointer) {
    constexpr double tremor = 4;
    pixel_ = pointer.pixel;
    const QPointF offset = pixel_ - map().frame().viewport.to_pixel(pressed_);
    if (state_ == State::armed && offset.manhattanLength() >= tremor)
        begin_move();
    if (state_ == State::moving)
        move_by(offset);
    else if (state_ == State::banding)
        select_band();
}

void SelectTool::release() {
    if (std::exchange(state_, State::idle) == State::moving)
        document().end_gesture();
    map().update();
}

void SelectTool::enter(const Pointer& pointer) {
    if (pointer.location)
        editor_.open(*pointer.location, pointer.item);
}

bool SelectTool::key(const QKeyEvent& event, const Pointer& /*pointer*/) {
    if (event.key() == Qt::Key_Escape && state_ == State::moving) {
        release();
        document().undo_stack().undo();
        return true;
    }
    const auto direction = arrow_direction(event);
    if (!direction || !(event.modifiers() & Qt::ControlModifier) || state_ != State::idle)
        return false;
    begin_move();
    move_by(*direction * (event.modifiers() & Qt::ShiftModifier ? 2 : 12));
    release();
    return true;
}

void SelectTool::paint(QPainter& painter) {
    if (state_ != State::banding)
        return;
    const QColor colour = theme().colours().accent;
    painter.setPen(QPen(colour, 1));
    painter.setBrush(with_opacity(colour, 0.12));
    painter.drawRect(QRectF(map().frame().viewport.to_pixel(pressed_), pixel_).normalized());
}

void SelectTool::begin_move() {
    state_ = State::moving;
    held_ = session().marks().selection().locations;
    origins_.clear();
    for (const LocationId id : held_)
        origins_.push_back(map().frame().sites().point(id));
    document().begin_gesture();
}

void SelectTool::move_by(QPointF pixels) {
    const Frame& frame = map().frame();
    const Viewport& viewport = frame.viewport;
    const Point shift{viewport.rounded(pixels.x() / viewport.scale()),
                      viewport.rounded(-pixels.y() / viewport.scale())};
    std::vector<Point> positions = origins_;
    for (Point& position : positions) {
        const Point drawn{position.x + shift.x, position.y + shift.y};
        position = positions.size() == 1 ? frame.position_at(drawn)
                                         : frame.sites().projection().position(drawn);
    }
    document().move_locations(held_, std::move(positions));
}

void SelectTool::select_band() {
    const Frame& frame = map().frame();
    const QRectF band(frame.viewport.to_pixel(pressed_), pixel_);
    std::vector<LocationId> selected = frame.sites().index().inside(frame.viewport.to_world(band));
    selected.insert(selected.end(), held_.begin(), held_.end());
    session().marks().select({.locations = std::move(selected)});
    map().update();
}

} // namespace ttp::studio

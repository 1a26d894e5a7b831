#include "app/studio/canvas/tools/start_tool.hpp"

namespace ttp::studio {

ToolFace StartTool::face() const {
    return {.name = "start",
            .text = "Sta&rt",
            .tooltip = "Choose where the thief sets out and comes home",
            .hint = "Click the location where the thief sets out and comes home.",
            .shortcut = Qt::Key_R,
            .cursor = Qt::PointingHandCursor};
}

bool StartTool::press(const Pointer& pointer) {
    if (pointer.location)
        document().set_start(pointer.location);
    return pointer.location.has_value();
}

} // namespace ttp::studio

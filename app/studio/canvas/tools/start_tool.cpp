#include "app/studio/canvas/tools/start_tool.hpp"

namespace ttp::studio {

ToolFace StartTool::face() const {
    return {.name = "start",
            .text = "Sta&rt",
            .tooltip = "Choose where the thief sets out and, with Shift, where the tour ends",
            .hint = "Click where the thief sets out. Shift-click where the tour ends.",
            .shortcut = Qt::Key_R,
            .cursor = Qt::PointingHandCursor};
}

bool StartTool::press(const Pointer& pointer) {
    if (!pointer.location)
        return false;
    if (!(pointer.modifiers & Qt::ShiftModifier))
        document().set_start(pointer.location);
    else if (pointer.location == document().instance().end)
        document().set_end({});
    else
        document().set_end(pointer.location);
    return true;
}

} // namespace ttp::studio

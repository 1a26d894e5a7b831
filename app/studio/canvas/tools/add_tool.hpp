#pragma once

#include "app/studio/canvas/tools/tool.hpp"

namespace ttp::studio {

/// Adds a location with an item on empty ground, and another item to an existing location.
class AddTool : public Tool {
public:
    using Tool::Tool;

    ToolFace face() const override;
    bool press(const Pointer& pointer) override;
};

} // namespace ttp::studio

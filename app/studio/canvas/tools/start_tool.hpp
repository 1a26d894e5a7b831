#pragma once

#include "app/studio/canvas/tools/tool.hpp"

namespace ttp::studio {

/// Makes a location the start.
class StartTool : public Tool {
public:
    using Tool::Tool;

    ToolFace face() const override;
    bool press(const Pointer& pointer) override;
};

} // namespace ttp::studio

#pragma once

#include "app/studio/theme/theme.hpp"

namespace ttp::studio {

/// While it lives, `theme()` is a light or a dark theme of its own, so that pictures can be painted
/// in either without a change to the window. No events may be processed meanwhile.
class ThemeOverride {
public:
    explicit ThemeOverride(bool dark);
    ~ThemeOverride();
    Q_DISABLE_COPY_MOVE(ThemeOverride)

private:
    Theme own_;
    Theme* before_;
};

} // namespace ttp::studio

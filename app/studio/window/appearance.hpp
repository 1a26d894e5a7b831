#pragma once

namespace ttp::studio {

/// What the user last chose; before any choice, whether the desktop is dark.
bool prefers_dark_theme();

/// Applies a theme to every window, and remembers whether it is dark.
void choose_theme(bool dark, bool presenting);

} // namespace ttp::studio

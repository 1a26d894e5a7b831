#pragma once

/// Where Qt draws. Both are for use before the application is made.
namespace ttp::studio {

/// Whether the environment names a place for windows. Without one, Qt would abort.
bool has_display();

/// Has Qt draw in memory, and alike on every desktop: whatever its display, scale, theme and style.
void draw_in_memory();

} // namespace ttp::studio

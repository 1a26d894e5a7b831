#pragma once

class QMainWindow;

/// Pages to read beside the window.
namespace ttp::studio {

/// What the problem is, for a student who has never heard of it.
void show_introduction(QMainWindow& window);

/// Lists the shortcuts that the window's menus have.
void show_shortcuts(QMainWindow& window);

void show_about(QMainWindow& window);

} // namespace ttp::studio

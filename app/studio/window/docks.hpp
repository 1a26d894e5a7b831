#pragma once

#include <QHash>
#include <QList>
#include <QSize>

class QDockWidget;
class QMainWindow;

namespace ttp::studio {

/// The panels around the map, and their usual places and sizes.
struct Docks {
    QMainWindow& window;
    QDockWidget* problem = nullptr;
    QDockWidget* lesson = nullptr;
    QDockWidget* profile = nullptr;
    QDockWidget* front = nullptr;
    QDockWidget* details = nullptr;

    QList<QDockWidget*> all() const { return {problem, lesson, profile, front, details}; }
    /// Of those that are open and docked.
    using Sizes = QHash<QDockWidget*, QSize>;
    Sizes sizes() const;
    void resize(const Sizes& sizes) const;

    /// Without the notes.
    void put_in_usual_places() const;
    /// From now on. Their axes say what the charts are, and their height is scarce.
    void drop_chart_titles_in_large_type() const;
    void show_notes(bool shown) const;
    /// In large type a lesson needs a wider column, and nearly all of it.
    void give_notes_room() const;
};

} // namespace ttp::studio

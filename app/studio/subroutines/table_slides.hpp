#pragma once

#include "app/studio/diagrams/sketch.hpp"
#include "solver/subroutines/logs.hpp"

namespace ttp::studio {

/// A look-up in the exact table of subsets, in the words of its subroutine.
struct TableLookUp {
    QString member; ///< "stop"
    QString way;    ///< "loop"
    QString value;  ///< "weight"
    Distance budget = 0;
    subroutines::TableLog::Row answer; ///< without members if nothing fits
    /// Draws the way through these members.
    std::function<Sketch(const std::vector<int>&, Sketch::Role, const QString& key)> draw;
};

/// The table with its answer, and the shortest way that would bring more.
void add_table_slides(std::vector<Slide>& slides, const subroutines::TableLog& table,
                      const TableLookUp& look_up);

/// Says that what follows is the method for larger instances, which the algorithm did not use here.
Slide scalable_slide(const QString& reason, const Sketch& sketch);

/// The reason for a table of subsets of these members.
QString table_limit_text(const QString& member);

/// How the scalable method's result stands to the exact one, as a sentence that follows another.
QString against_exact(std::int64_t value, std::int64_t exact, const QString& what);

} // namespace ttp::studio

#pragma once

#include "solver/paper/trace.hpp"

#include <QString>

#include <vector>

namespace ttp::studio {

struct CodeLine {
    paper::Line line;
    QString numbers; ///< of the lines in the paper, as in "4–5"
    int indent = 0;
    QString symbols; ///< what those lines say
    QString text;    ///< the same in words
};

/// Such as "Algorithm 1: loops of growing length".
QString algorithm_title(paper::Algorithm algorithm);

/// Whether Algorithm 1's budgets grow by e, and so have an offset.
bool is_in_base_e(const paper::Trace& trace);

/// A line for each place at which the algorithm's trace can stand, in order.
std::vector<CodeLine> pseudocode(paper::Algorithm algorithm, bool in_base_e = false);

} // namespace ttp::studio

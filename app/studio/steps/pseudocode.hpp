#pragma once

#include "solver/paper/trace.hpp"

#include <QString>

#include <vector>

namespace ttp::studio {

struct CodeLine {
    paper::Line line;
    int indent = 0;
    QString text;
};

/// Such as "Algorithm 1: loops of growing length".
QString algorithm_title(paper::Algorithm algorithm);

/// A line of text for each place at which the algorithm's trace can stand, in order.
std::vector<CodeLine> pseudocode(paper::Algorithm algorithm);

} // namespace ttp::studio

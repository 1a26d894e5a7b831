#pragma once

#include "solver/model/instance.hpp"

namespace ttp {

/// Moves the locations of a matrix or graph instance so that the drawing follows its distances as
/// well as a plane allows. Repeatable, and near-linear in the size of the matrix or edge list.
/// The matrix must be complete and the edges must join existing locations; the graph may be in
/// several pieces. Does nothing under other metrics.
void lay_out(Instance& instance);

} // namespace ttp

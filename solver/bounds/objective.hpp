#pragma once

#include "solver/bounds/bounds.hpp"

namespace ttp::bounds {

/// Sets the certificate's bound on the classic objective, and its most promising range of profits.
void bound_objective(Certificate& certificate, double rent);

} // namespace ttp::bounds

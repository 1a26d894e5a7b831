#pragma once

#include "solver/subroutines/link.hpp"

#include <functional>
#include <vector>

namespace ttp::subroutines {

/// A perfect matching of least length among the links, which must contain one. Lengths are
/// compared to twelve digits of the longest. `poll` is called often and may throw to end the work.
std::vector<Link> shortest_perfect_matching(int site_count, const std::vector<Link>& links,
                                            const std::function<void()>& poll);

} // namespace ttp::subroutines

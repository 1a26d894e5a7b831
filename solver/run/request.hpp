#pragma once

#include "solver/model/model.hpp"
#include "solver/model/problem.hpp"

namespace ttp {

/// A checked problem, as solve hands it to a method. Its referents outlive the method.
struct Request {
    const Model& model;
    const Options& options;
    ProblemKind kind = ProblemKind::pareto;
    Profit target_profit = 0;  ///< for cttp; some packing reaches it
    std::vector<ItemId> items; ///< for wtsp, ascending; they fit the capacity
};

} // namespace ttp

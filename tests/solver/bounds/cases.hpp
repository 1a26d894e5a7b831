#pragma once

#include "solver/run/request.hpp"
#include "tests/support/instances.hpp"

namespace ttp::test {

/// A request with everything that it refers to.
struct Case {
    Case(const Instance& instance, const Goal& goal)
        : model(share(instance), goal), request(request_for(model, goal, options)) {}

    Model model;
    Options options;
    Request request;
};

} // namespace ttp::test

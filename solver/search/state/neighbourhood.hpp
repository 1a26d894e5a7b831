#pragma once

#include "solver/model/model.hpp"
#include "solver/run/run.hpp"

namespace ttp::search {

struct Neighbour {
    LocationId location = 0;
    Distance distance = 0;
};

/// For each location, the few others that a new edge may lead to, nearest first: its nearest
/// neighbours and, so that clusters can be linked, the nearest in each quadrant around it.
class Neighbourhood {
public:
    /// `members` must be ascending. If the run stops meanwhile, the lists are incomplete.
    Neighbourhood(const Model& model, std::span<const LocationId> members, int nearest,
                  const Run& run);

    std::span<const Neighbour> of(LocationId location) const {
        return {all_.data() + first_[location], all_.data() + first_[location + 1]};
    }

private:
    std::vector<Neighbour> all_;
    std::vector<std::size_t> first_;
};

} // namespace ttp::search

#pragma once

#include "solver/model/model.hpp"

namespace ttp::given_tour {

/// A tour as the line of choices that the thief meets along it.
struct Course {
    /// A stop's items end where those of the next begin.
    struct Stop {
        std::size_t end_of_items = 0;
        Distance onward = 0; ///< the leg that leaves it
        Distance ahead = 0;  ///< all the legs from there on
        bool must_rob = false;
    };

    /// Throws Error if no packing makes the tour valid.
    Course(const Model& model, std::vector<LocationId> tour);

    const Item& item(std::size_t index) const { return model.item(items[index]); }

    const Model& model;
    std::vector<LocationId> tour;
    std::vector<Stop> stops;
    std::vector<ItemId> items; ///< that can be of use, in the order met
    Profit total_profit = 0;
    Weight heaviest = 0;          ///< no packing weighs more
    std::vector<ItemId> lightest; ///< the valid packing that is fastest
};

} // namespace ttp::given_tour

#pragma once

#include "solver/io/solutions.hpp"
#include "solver/io/text/source.hpp"

namespace ttp::io {

/// A solution as its file gives it, before it is judged.
struct Plan {
    std::vector<std::int32_t> stops;      ///< numbered from 1 or from 0; the return may be left out
    std::vector<std::int32_t> items;      ///< numbered as the stops are
    std::vector<std::int32_t> item_stops; ///< where each item is listed, if the file says so
    bool answers_wtsp = false;
    std::optional<Time> claimed_time;
    Place place;

    /// Files that number from 0 give themselves away by their start.
    std::int32_t first_number() const;
    /// Sets the items from a 0 or 1 for each item of the instance. The stops must be set.
    void take_marked(const std::vector<std::int32_t>& marks);
};

/// Appends the numbers of stops or items in a text, as programs print lists: "1 3 2", "[1, 3, 2]",
/// "1 -> 3 -> 2", "1-3-2" or "[True, False]".
void append_ids(std::vector<std::int32_t>& ids, std::string_view text, std::string_view what,
                Place place);

std::int32_t checked_id(std::uint64_t number, std::string_view what, Place place);

FrontPoint checked_point(Time time, std::uint64_t profit, Place place);

/// The tour without its return to the start, if it has one.
std::vector<LocationId> open_tour(const Solution& solution);

} // namespace ttp::io

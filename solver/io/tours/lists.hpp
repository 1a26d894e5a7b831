#pragma once

#include "solver/io/plan.hpp"

#include <span>

/// What a list of numbers in another program's result means.
namespace ttp::io {

/// Titles of columns, keys and labels, in the form of Column::titles.
inline constexpr std::string_view tour_titles =
    "tour|best tour|tsp tour|route|best route|path|best path|permutation|tours|routes|city order|"
    "visit order|order|sequence|cycle|*tour|*route";
/// Lists of item numbers, as a rule.
inline constexpr std::string_view item_titles =
    "items|item|picked items|selected items|packed items|collected items|stolen items|items picked|"
    "items selected|item ids|item list";
/// Lists with a 0 or 1 for each item, as a rule.
inline constexpr std::string_view packing_titles =
    "packing plan|picking plan|packing|picking|plan|pick plan|knapsack|packing list|selection|"
    "picked|*packing|*picking|*plan";

/// The instance that solutions are read for.
struct InstanceSize {
    std::size_t locations = 0;
    std::size_t items = 0;
};

struct IdList {
    std::vector<std::int32_t> ids;
    Place place;
};

bool only_marks(std::span<const std::int32_t> ids);

/// Whether it has each number from 0 or 1 up to its largest once, perhaps with a return.
bool is_round_trip(std::vector<std::int32_t> ids);
/// A round trip through every location.
bool is_full_tour(const std::vector<std::int32_t>& ids, InstanceSize size);

/// What a list's title says that it is.
enum class ListKind { unknown, tour, items, packing };

/// Sets the items of a plan whose stops are set. The numbers overrule the title where they allow
/// only the other reading.
void set_items(Plan& plan, const IdList& list, ListKind title, InstanceSize size);

/// Lists without titles: each a tour, or pairs of a tour and its items. Notes any doubt.
std::vector<Plan> plans_from_lists(std::vector<IdList> lists, InstanceSize size, Source& source);

/// Each list as a tour that collects nothing.
std::vector<Plan> tours_without_items(std::vector<IdList> lists, InstanceSize size, Source& source);

} // namespace ttp::io

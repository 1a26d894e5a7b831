#include "solver/io/tours/lists.hpp"

#include <algorithm>

namespace ttp::io {
namespace {

/// No valid list of item numbers looks like this.
bool can_only_be_marks(const std::vector<std::int32_t>& ids, std::int32_t first_number) {
    const auto zeros = static_cast<std::size_t>(std::ranges::count(ids, 0));
    return only_marks(ids) && (zeros > (first_number == 0 ? 1 : 0) || ids.size() - zeros > 1);
}

/// Programs list items in rising order, and a tour rarely runs that way.
bool reads_better_as_tour(const IdList& list, InstanceSize size) {
    return is_full_tour(list.ids, size) && !only_marks(list.ids) &&
           (size.items < size.locations || list.ids.size() > size.locations ||
            !std::ranges::is_sorted(list.ids));
}

} // namespace

bool only_marks(std::span<const std::int32_t> ids) {
    return std::ranges::all_of(ids, [](std::int32_t id) { return id <= 1; });
}

bool is_round_trip(std::vector<std::int32_t> ids) {
    if (ids.size() > 1 && ids.front() == ids.back())
        ids.pop_back();
    std::ranges::sort(ids);
    return !ids.empty() && ids.front() <= 1 &&
           std::int64_t{ids.back()} - ids.front() + 1 == std::ssize(ids) &&
           std::ranges::adjacent_find(ids) == ids.end();
}

bool is_full_tour(const std::vector<std::int32_t>& ids, InstanceSize size) {
    const bool closed = ids.size() > 1 && ids.front() == ids.back();
    return ids.size() == size.locations + (closed ? 1 : 0) && is_round_trip(ids);
}

void set_items(Plan& plan, const IdList& list, ListKind title, InstanceSize size) {
    const bool as_packing = title == ListKind::packing;
    const bool repeats_first_item =
        title == ListKind::items && std::ranges::count(list.ids, 0) == 0;
    const bool marks = can_only_be_marks(list.ids, plan.first_number()) && !repeats_first_item;
    const bool complete = list.ids.size() == size.items;
    if (marks && as_packing && !complete)
        list.place.refuse("the packing plan has " + std::to_string(list.ids.size()) +
                          " entries, but the instance has " + std::to_string(size.items) +
                          " items");
    if (complete && (marks || (as_packing && only_marks(list.ids))))
        plan.take_marked(list.ids);
    else
        plan.items = list.ids;
}

std::vector<Plan> plans_from_lists(std::vector<IdList> lists, InstanceSize size, Source& source) {
    bool all_tours = true;
    bool some_second_is_tour = false;
    for (std::size_t index = 0; index < lists.size(); ++index) {
        const std::size_t length = lists[index].ids.size();
        all_tours = all_tours && (length == size.locations || length == size.locations + 1) &&
                    !only_marks(lists[index].ids);
        some_second_is_tour =
            some_second_is_tour || (index % 2 == 1 && reads_better_as_tour(lists[index], size));
    }
    if (lists.size() == 1 || (all_tours && (some_second_is_tour || lists.size() % 2 == 1)))
        return tours_without_items(std::move(lists), size, source);
    if (lists.size() % 2 != 0)
        lists.back().place.refuse("the tour has no list of items after it; write [] for none");

    std::vector<Plan> plans;
    for (std::size_t index = 0; index < lists.size(); index += 2) {
        IdList& tour = lists[index];
        IdList& items = lists[index + 1];
        if (tour.ids.size() == size.items && tour.ids.size() > 2 && only_marks(tour.ids))
            std::swap(tour, items);
        if (items.ids.size() > 2 && is_full_tour(items.ids, size))
            source.note("The list on line " + std::to_string(items.place.line) +
                        " was read as the items of the tour before it, though it could be a tour "
                        "too. For several tours, label each list \"tour:\".");
        set_items(plans.emplace_back(Plan{.stops = std::move(tour.ids), .place = tour.place}),
                  items, ListKind::unknown, size);
    }
    return plans;
}

std::vector<Plan> tours_without_items(std::vector<IdList> lists, InstanceSize size,
                                      Source& source) {
    if (size.items > 0)
        source.note(lists.size() == 1
                        ? "The file has a tour but no packing plan, so nothing is collected."
                        : "Each of the file's " + std::to_string(lists.size()) +
                              " lists was read as a tour, so nothing is collected.");
    std::vector<Plan> plans;
    plans.reserve(lists.size());
    for (IdList& list : lists)
        plans.push_back({.stops = std::move(list.ids), .place = list.place});
    return plans;
}

} // namespace ttp::io

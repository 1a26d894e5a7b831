#include "app/studio/runs/tour_difference.hpp"

#include "app/studio/theme/text.hpp"

#include <algorithm>
#include <cmath>

namespace ttp::studio {
namespace {

using TourLeg = std::pair<LocationId, LocationId>;

std::vector<TourLeg> sorted_legs(const Solution& solution) {
    std::vector<TourLeg> legs;
    for (std::size_t stop = 1; stop < solution.tour.size(); ++stop)
        if (solution.tour[stop - 1] != solution.tour[stop])
            legs.emplace_back(solution.tour[stop - 1], solution.tour[stop]);
    std::ranges::sort(legs);
    return legs;
}

QString legs_difference(const Solution& left, const Solution& right) {
    const std::vector<TourLeg> ours = sorted_legs(left);
    const std::vector<TourLeg> theirs = sorted_legs(right);
    if (ours == theirs)
        return "Both take the same route.";
    std::int64_t shared = 0;
    std::int64_t turned = 0;
    for (const auto& [from, to] : ours) {
        if (std::ranges::binary_search(theirs, TourLeg(from, to)))
            ++shared;
        else if (std::ranges::binary_search(theirs, TourLeg(to, from)))
            ++turned;
    }
    if (turned == std::ssize(ours) && turned == std::ssize(theirs))
        return "They take the same route in opposite directions.";
    return QString("Of the left tour’s %1, the right one takes %2 the same way, %3 the other way "
                   "and %4 not at all.")
        .arg(counted(std::ssize(ours), "leg"), format_count(shared), format_count(turned),
             format_count(std::ssize(ours) - shared - turned));
}

QString items_difference(const Solution& left, const Solution& right) {
    if (left.items == right.items)
        return "Both collect the same items.";
    const std::int64_t shared = std::ranges::count_if(
        left.items, [&](ItemId item) { return std::ranges::binary_search(right.items, item); });
    return QString("They share %1, with %2 only on the left and %3 only on the right.")
        .arg(counted(shared, "item"), format_count(std::ssize(left.items) - shared),
             format_count(std::ssize(right.items) - shared));
}

} // namespace

QString change_text(double from, double to) {
    const double gap = std::abs(to - from);
    if (gap <= 1e-12 * from)
        return "the same";
    const QString direction = to > from ? " more" : " less";
    if (from <= 0)
        return format_number(gap) + direction;
    return (gap / from < 0.01 ? QString("under 1%") : format_percent(gap / from)) + direction;
}

QString difference_text(const Solution& left, const Solution& right) {
    return legs_difference(left, right) + ' ' + items_difference(left, right);
}

} // namespace ttp::studio

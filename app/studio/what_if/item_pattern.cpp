#include "app/studio/what_if/item_pattern.hpp"

#include "app/studio/theme/text.hpp"
#include "solver/model/model.hpp"

#include <QStringList>

#include <algorithm>
#include <array>
#include <cmath>
#include <iterator>

namespace ttp::studio {
namespace {

/// More items or stretches than this are counted, and not listed.
constexpr std::size_t most_listed_in_pattern = 4;

/// Smaller comes first.
double rank_in_order(const ItemPattern& pattern, const ItemPattern::Row& row) {
    const Model& model = *pattern.front->result.model;
    const Item& item = model.item(row.item);
    switch (pattern.order) {
    case ItemOrder::first_taken:
        return row.stretches.empty() ? HUGE_VAL : static_cast<double>(row.stretches.front().from);
    case ItemOrder::most_taken: return -static_cast<double>(row.takers);
    case ItemOrder::profit_per_weight:
        if (item.weight == 0)
            return item.profit > 0 ? -HUGE_VAL : 0;
        return -static_cast<double>(item.profit) / static_cast<double>(item.weight);
    case ItemOrder::distance: break;
    }
    return model.distance(pattern.points().back().tour.front(), item.location);
}

QString items_missing_from(const Solution& whole, const Solution& part) {
    std::vector<ItemId> items;
    std::ranges::set_difference(whole.items, part.items, std::back_inserter(items));
    if (items.empty())
        return {};
    if (items.size() > most_listed_in_pattern)
        return counted(std::ssize(items), "item");
    QStringList numbers;
    for (const ItemId item : items)
        numbers << QString::number(item + 1);
    return (items.size() == 1 ? "item " : "items ") + numbers.join(", ");
}

} // namespace

QString order_name(ItemOrder order) {
    constexpr std::array names{"when they are first taken", "how often they are taken",
                               "profit per weight", "distance from the start"};
    return names.at(static_cast<std::size_t>(order));
}

ItemPattern pattern_of(std::shared_ptr<const Answer> front, ItemOrder order) {
    ItemPattern pattern{.front = std::move(front), .order = order};
    for (ItemId item = 0; item < pattern.front->result.model->item_count(); ++item)
        pattern.rows.push_back({.item = item});
    for (std::size_t point = 0; point < pattern.points().size(); ++point) {
        for (const ItemId item : pattern.points()[point].items) {
            ItemPattern::Row& row = pattern.rows[item];
            if (row.stretches.empty() || row.stretches.back().to != point)
                row.stretches.push_back({point, point});
            ++row.stretches.back().to;
            ++row.takers;
        }
    }
    std::vector<double> ranks;
    ranks.reserve(pattern.rows.size());
    for (const ItemPattern::Row& row : pattern.rows)
        ranks.push_back(rank_in_order(pattern, row));
    std::ranges::stable_sort(pattern.rows, {}, [&ranks](const ItemPattern::Row& row) {
        return std::pair(ranks[row.item], -static_cast<std::int64_t>(row.takers));
    });
    return pattern;
}

QString pattern_summary(const ItemPattern& pattern) {
    std::int64_t kept = 0;
    std::int64_t never = 0;
    for (const ItemPattern::Row& row : pattern.rows) {
        if (row.stretches.empty())
            ++never;
        else if (row.stretches.front().to == pattern.points().size())
            ++kept;
    }
    const std::int64_t dropped = std::ssize(pattern.rows) - kept - never;
    const auto are = [](std::int64_t count) {
        return count == 0 ? QString("none is")
                          : format_count(count) + (count == 1 ? " is" : " are");
    };
    return QString("Of %1, %2 kept once taken, %3 put back for a richer tour, and %4 never taken.")
        .arg(counted(std::ssize(pattern.rows), "item"), are(kept), are(dropped), are(never));
}

QString row_text(const ItemPattern& pattern, std::size_t row, const Instance& named) {
    const auto& [id, stretches, takers] = pattern.rows[row];
    const Item& item = named.items[id];
    QStringList places;
    for (const auto [from, to] : stretches)
        places << (to == from + 1 ? QString::number(to) : QString("%1–%2").arg(from + 1).arg(to));
    QString where = (takers == 1 ? "taken at point " : "taken at points ") + places.join(", ");
    if (stretches.empty())
        where = "never taken";
    else if (stretches.size() > most_listed_in_pattern)
        where = QString("taken at %1 of the %2 points, first at point %3")
                    .arg(takers)
                    .arg(pattern.points().size())
                    .arg(stretches.front().from + 1);
    return QString("Item %1 at %2, with profit %3 and weight %4, is %5.")
        .arg(QString::number(id + 1), location_label(named, item.location),
             format_count(item.profit), format_count(item.weight), where);
}

QString point_text(const ItemPattern& pattern, std::size_t point) {
    const Solution& tour = pattern.points()[point];
    QString text = QString("Point %1 brings a profit of %2 in a time of %3, with %4.")
                       .arg(QString::number(point + 1), format_count(tour.profit),
                            format_number(tour.time), counted(std::ssize(tour.items), "item"));
    if (point == 0)
        return text;
    const Solution& before = pattern.points()[point - 1];
    const QString dropped = items_missing_from(before, tour);
    return text + " It adds " + items_missing_from(tour, before) +
           (dropped.isEmpty() ? QString() : " and puts back " + dropped) + '.';
}

} // namespace ttp::studio

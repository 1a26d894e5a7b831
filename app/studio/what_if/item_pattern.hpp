#pragma once

#include "app/studio/session/answer.hpp"

namespace ttp::studio {

enum class ItemOrder { first_taken, most_taken, profit_per_weight, distance };

/// The words that complete "Items by …", in the order of ItemOrder.
QString order_name(ItemOrder order);

/// Which items the points of a front take.
struct ItemPattern {
    /// Neighbouring points that all take an item.
    struct Stretch {
        std::size_t from = 0;
        std::size_t to = 0; ///< not included
    };

    struct Row {
        ItemId item = 0;
        std::vector<Stretch> stretches; ///< ascending, and none touches the next
        std::size_t takers = 0;         ///< the number of points in them
    };

    std::shared_ptr<const Answer> front;
    ItemOrder order = ItemOrder::first_taken;
    std::vector<Row> rows; ///< one for each item

    const std::vector<Solution>& points() const { return front->result.solutions; }
};

/// Takes time in proportion to the size of the front's solutions.
ItemPattern pattern_of(std::shared_ptr<const Answer> front, ItemOrder order);

/// How many items stay once they are taken, come and go, or are never taken.
QString pattern_summary(const ItemPattern& pattern);
/// An item's figures, and the points that take it.
QString row_text(const ItemPattern& pattern, std::size_t row, const Instance& named);
/// A point's figures, and the items that it takes and drops against the point before.
QString point_text(const ItemPattern& pattern, std::size_t point);

} // namespace ttp::studio

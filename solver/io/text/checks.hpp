#pragma once

#include "solver/io/text/source.hpp"
#include "solver/model/instance.hpp"

/// The limits of the model, checked while reading so that a refusal has its line.
namespace ttp::io {

/// Refuses a count above its limit. `things` is a plural.
void check_limit(std::uint64_t count, std::size_t limit, std::string_view things, Place place);

/// A weight, a profit or a capacity.
std::int64_t checked_amount(std::uint64_t value, std::string_view what, Place place);

/// A distance or the rent.
double checked_length(double value, std::string_view what, Place place);

Point checked_position(Point position, Place place);

/// Refuses a matrix entry that differs from its mirror image.
void check_symmetric(Distance there, Distance back, std::size_t from, std::size_t to, Place place);

/// Gathers items, and refuses the one that takes their number or their totals past a limit.
class ItemList {
public:
    void add(LocationId location, std::uint64_t profit, std::uint64_t weight, Place place);
    std::size_t size() const { return items_.size(); }
    Profit total_profit() const { return profits_; }
    Weight total_weight() const { return weights_; }
    std::vector<Item> release() { return std::move(items_); }

private:
    std::vector<Item> items_;
    Profit profits_ = 0;
    Weight weights_ = 0;
};

} // namespace ttp::io

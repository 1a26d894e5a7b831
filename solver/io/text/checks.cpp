#include "solver/io/text/checks.hpp"

#include "solver/io/text/numbers.hpp"
#include "solver/model/limits.hpp"

#include <cmath>

namespace ttp::io {

void check_limit(std::uint64_t count, std::size_t limit, std::string_view things, Place place) {
    if (count > limit)
        place.refuse(std::to_string(count) + " " + std::string(things) +
                         " are too many; the limit is " + std::to_string(limit),
                     ErrorKind::past_limit);
}

std::int64_t checked_amount(std::uint64_t value, std::string_view what, Place place) {
    if (value > limits::total)
        place.refuse(std::string(what) + " is too large: it overflows the largest allowed, 4e18");
    return static_cast<std::int64_t>(value);
}

double checked_length(double value, std::string_view what, Place place) {
    if (value < 0 || value > limits::magnitude)
        place.refuse(std::string(what) + " is " + exact_text(value) +
                     (value < 0 ? ", which is negative" : ", but may be at most 1e15"));
    return value;
}

Point checked_position(Point position, Place place) {
    for (const double coordinate : {position.x, position.y})
        if (std::abs(coordinate) > limits::magnitude)
            place.refuse("the coordinate " + exact_text(coordinate) +
                         " is too large; it must be from -1e15 to 1e15");
    return position;
}

void check_symmetric(Distance there, Distance back, std::size_t from, std::size_t to, Place place) {
    if (there != back)
        place.refuse("the distance from location " + std::to_string(from + 1) + " to " +
                     std::to_string(to + 1) + " is " + exact_text(there) + ", but back it is " +
                     exact_text(back) + "; asymmetric instances are not supported");
}

void ItemList::add(LocationId location, std::uint64_t profit, std::uint64_t weight, Place place) {
    check_limit(items_.size() + 1, limits::items, "items", place);
    const Item item{location, checked_amount(profit, "the profit", place),
                    checked_amount(weight, "the weight", place)};
    profits_ = checked_amount(profits_ + item.profit, "the total profit", place);
    weights_ = checked_amount(weights_ + item.weight, "the total weight", place);
    items_.push_back(item);
}

} // namespace ttp::io

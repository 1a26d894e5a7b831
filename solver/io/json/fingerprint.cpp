#include "solver/io/json/fingerprint.hpp"

#include "solver/model/error.hpp"
#include "solver/model/model.hpp"

#include <bit>

namespace ttp::io {
namespace {

/// Enters the checksum where f is a formula. A text without it comes from a release that let
/// muParser rearrange the formula.
constexpr std::int64_t formula_as_typed = 1;

/// Each leads a setting that enters only where it is in force. No count or choice is negative.
constexpr std::int64_t end_follows = -2;
constexpr std::int64_t tour_follows = -3;

bool is_safe_from_optimiser(const Instance& instance, const Goal& goal) try {
    const Weight wmax = std::max<Weight>(nominal_capacity(instance, goal), 1);
    return Formula(instance.slowdown.formula, static_cast<double>(wmax)).survives_optimiser();
} catch (const Error&) {
    return false;
}

} // namespace

Fingerprint::Fingerprint(const Instance& instance)
    : rent_(instance.rent), has_formula_(instance.slowdown.kind == SlowdownKind::formula) {
    add_distances(instance);
    add(std::ssize(instance.items));
    for (const auto& [location, profit, weight] : instance.items)
        for (const std::int64_t value : {std::int64_t{location}, profit, weight})
            add(value);
    add_slowdown(instance.slowdown);
    add(instance.capacity.value_or(-1));
    add(static_cast<int>(instance.visit));
    add(instance.start.value_or(-1));
    add(static_cast<int>(instance.start_items));
    if (const auto end = separate_end(instance)) {
        add(end_follows);
        add(*end);
    }
}

void Fingerprint::add(std::int64_t value) {
    state_ = (state_ + static_cast<std::uint64_t>(value) + 1) * 0x9E3779B97F4A7C15;
    state_ ^= state_ >> 29U;
}

void Fingerprint::add_real(double value) {
    add(value == 0 ? 0 : std::bit_cast<std::int64_t>(value)); // −0 may be read back as 0
}

void Fingerprint::add_distances(const Instance& instance) {
    const MetricSpec& metric = instance.metric;
    add(static_cast<int>(metric.kind));
    add(std::ssize(instance.locations));
    if (metric.kind == MetricKind::matrix) {
        const std::size_t diagonal_step = instance.locations.size() + 1;
        for (std::size_t cell = 0; cell < metric.matrix.size(); ++cell)
            add_real(cell % diagonal_step == 0 ? 0 : metric.matrix[cell]);
    } else if (metric.kind == MetricKind::graph) {
        for (const auto& [from, to, length] : metric.edges) {
            add(from);
            add(to);
            add_real(length);
        }
    } else {
        for (const Location& location : instance.locations) {
            add_real(location.position.x);
            add_real(location.position.y);
        }
    }
}

void Fingerprint::add_slowdown(const SlowdownSpec& f) {
    add(static_cast<int>(f.kind));
    for (const double value : {f.max_speed, f.min_speed, f.base, f.slope, f.exponent, f.growth})
        add_real(value);
    for (const auto& [from, value] : f.steps) {
        add(from);
        add_real(value);
    }
    for (const unsigned char byte : f.formula)
        add(byte);
}

std::string Fingerprint::text_for(const Goal& goal) const {
    Fingerprint whole = with(goal);
    if (has_formula_)
        whole.add(formula_as_typed);
    return whole.digits();
}

bool Fingerprint::vouches_for(const std::string& saved, const Instance& instance,
                              const Goal& goal) const {
    return saved == text_for(goal) ||
           (saved == with(goal).digits() && is_safe_from_optimiser(instance, goal));
}

Fingerprint Fingerprint::with(const Goal& goal) const {
    Fingerprint whole = *this;
    whole.add(static_cast<int>(goal.kind));
    if (goal.kind == ProblemKind::cttp)
        whole.add(goal.target_profit);
    if (goal.kind == ProblemKind::classic)
        whole.add_real(rent_);
    if (goal.kind == ProblemKind::wtsp && goal.items) {
        whole.add(std::ssize(*goal.items));
        for (const ItemId item : *goal.items)
            whole.add(item);
    }
    if (goal.kind == ProblemKind::budget)
        whole.add_real(goal.max_time);
    if (goal.tour && keeps_tour(goal)) {
        whole.add(tour_follows);
        whole.add(std::ssize(*goal.tour));
        for (const LocationId stop : *goal.tour)
            whole.add(stop);
    }
    return whole;
}

std::string Fingerprint::digits() const {
    std::string text;
    for (unsigned digit = 16; digit-- > 0;)
        text += "0123456789abcdef"[(state_ >> (4 * digit)) % 16];
    return text;
}

} // namespace ttp::io

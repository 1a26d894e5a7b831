#include "solver/model/slowdown.hpp"

#include "solver/model/error.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/number_text.hpp"

#include <algorithm>
#include <cmath>

namespace ttp {
namespace {

constexpr Weight largest_table = 1 << 17;
constexpr Weight largest_full_check = 1 << 21;
constexpr Weight sampled_checks = 1 << 18;

[[noreturn]] void refuse_slowdown(const std::string& cause) {
    throw Error(ErrorKind::bad_input, cause, Setting::slowdown);
}

bool stands_still(double value) {
    return value > limits::slowdown;
}

void check_value(double value, Weight load) {
    if (value >= 1 / limits::slowdown)
        return;
    const std::string place = " at weight " + std::to_string(load);
    if (std::isnan(value))
        refuse_slowdown("f is undefined" + place);
    if (value > 0)
        refuse_slowdown("f is " + number_text(value) + place + ", below the limit of 1e-100");
    refuse_slowdown("f is " + number_text(value) + place + ", but it must be positive" +
                    (load == 0 ? "; add a constant, as in W + 1" : ""));
}

/// Rounding in a formula that is level in exact arithmetic is no decrease.
bool decreases(double before, double after) {
    return after < before * (1 - 1e-13);
}

/// Whether the formula divides by zero at this weight, but for rounding. 0.9 − 0.9 · W / wmax at
/// W = wmax comes out as 0 or as ±1e-16, depending on wmax.
bool is_pole(const Formula& formula, double weight, double value) {
    constexpr double least_pole = 1e6; // and how far a pole outgrows the value just before it
    if (std::abs(value) < least_pole)
        return false;
    const double just_before = formula(weight * (1 - 1e-9));
    return just_before > 0 && !(std::abs(value) < least_pole * just_before) &&
           just_before > 10 * formula(weight * (1 - 1e-6));
}

/// The last weight in [low, high) at which `holds`, given that it holds at low and not at high.
template <class Predicate>
Weight last_weight_where(Weight low, Weight high, Predicate holds) {
    while (high - low > 1) {
        const Weight middle = low + (high - low) / 2;
        (holds(middle) ? low : high) = middle;
    }
    return low;
}

} // namespace

Slowdown::Slowdown(SlowdownSpec spec, Weight wmax)
    : spec_(std::move(spec)), wmax_(static_cast<double>(std::max<Weight>(wmax, 1))),
      speed_loss_(spec_.max_speed - spec_.min_speed) {
    check_parameters();
    if (spec_.kind == SlowdownKind::formula)
        formula_.emplace(spec_.formula, wmax_);
    check_values(wmax);
    if (spec_.kind != SlowdownKind::linear_speed && last_finite_ <= largest_table) {
        table_.reserve(last_finite_ + 1);
        for (Weight load = 0; load <= last_finite_; ++load)
            table_.push_back(std::max(compute(load), load == 0 ? 0 : table_.back()));
    }
}

double Slowdown::compute(Weight load) const {
    const auto weight = static_cast<double>(load);
    switch (spec_.kind) {
    case SlowdownKind::linear_speed:
        return spec_.min_speed == 0 && weight >= wmax_ ? HUGE_VAL : std::abs((*this)(load));
    case SlowdownKind::constant: return spec_.base;
    case SlowdownKind::affine: return spec_.base + spec_.slope * weight;
    case SlowdownKind::power: return spec_.base + spec_.slope * std::pow(weight, spec_.exponent);
    case SlowdownKind::exponential: return spec_.base * std::pow(spec_.growth, weight / wmax_);
    case SlowdownKind::steps:
        return std::prev(std::ranges::upper_bound(spec_.steps, load, {}, &SlowdownStep::from))
            ->value;
    case SlowdownKind::formula: break;
    }
    const double value = (*formula_)(weight);
    if (is_pole(*formula_, weight, value))
        return HUGE_VAL;
    check_value(value, load); // a large capacity was only sampled
    return value;
}

void Slowdown::check_parameters() const {
    if (spec_.kind == SlowdownKind::linear_speed) {
        if (!(spec_.max_speed > 0 && std::isfinite(spec_.max_speed)))
            refuse_slowdown("the maximum speed must be positive, not " +
                            number_text(spec_.max_speed));
        if (!(spec_.min_speed >= 0 && spec_.min_speed <= spec_.max_speed))
            refuse_slowdown("the minimum speed must be from 0 to the maximum speed " +
                            number_text(spec_.max_speed) + ", not " + number_text(spec_.min_speed));
    }
    if (spec_.kind != SlowdownKind::steps)
        return;
    if (spec_.steps.empty() || spec_.steps.front().from != 0)
        refuse_slowdown("the first step of f must start at weight 0");
    for (std::size_t index = 1; index < spec_.steps.size(); ++index) {
        const auto [from, value] = spec_.steps[index];
        if (from <= spec_.steps[index - 1].from)
            refuse_slowdown("step " + std::to_string(index + 1) +
                            " of f must start at a larger weight than the step before it");
        check_value(value, from);
        if (value < spec_.steps[index - 1].value)
            refuse_slowdown("f decreases at weight " + std::to_string(from));
    }
}

void Slowdown::check_values(Weight wmax) {
    double before = compute(0);
    check_value(before, 0);
    if (stands_still(before))
        refuse_slowdown("f is infinite at weight 0, so the thief could never move");

    // The built-in kinds are monotone, so a few samples tell their direction.
    const Weight single_steps = !formula_ ? 2 : wmax <= largest_full_check ? wmax : sampled_checks;
    const Weight stride = wmax / (formula_ ? sampled_checks : 16) + 1;
    for (last_finite_ = 0; last_finite_ < wmax;) {
        const Weight load =
            std::min(wmax, last_finite_ + (last_finite_ < single_steps ? 1 : stride));
        const double value = compute(load);
        if (stands_still(value)) {
            last_finite_ = last_weight_where(last_finite_, load, [this](Weight weight) {
                return !stands_still(compute(weight));
            });
            return;
        }
        if (decreases(before, value)) {
            const Weight peak = last_weight_where(last_finite_, load, [&](Weight weight) {
                return !decreases(before, compute(weight));
            });
            refuse_slowdown("f decreases at weight " + std::to_string(peak + 1) + ", from " +
                            number_text(compute(peak)) + " to " + number_text(compute(peak + 1)) +
                            "; a heavier load must never be faster");
        }
        check_value(value, load);
        before = std::max(before, value);
        last_finite_ = load;
    }
}

} // namespace ttp

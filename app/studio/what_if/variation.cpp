#include "app/studio/what_if/variation.hpp"

#include "app/studio/theme/text.hpp"
#include "app/studio/theme/theme.hpp"
#include "solver/model/limits.hpp"

#include <QLocale>
#include <QRegularExpression>
#include <QStringList>

#include <algorithm>
#include <cmath>

namespace ttp::studio {
namespace {

/// More could not be told apart by their colours.
constexpr std::size_t most_variants = Theme::series_count;
constexpr qsizetype longest_quoted_value = 24;

const QRegularExpression& wmax_word() {
    static const QRegularExpression word(R"(\bwmax\b)");
    return word;
}

QString exact_text(double value) {
    return QString::number(value, 'g', QLocale::FloatingPointShortest);
}

double rounded_to(int digits, double value) {
    return QString::number(value, 'g', digits).toDouble();
}

/// The instance need not be valid.
Weight weight_of_all(const Instance& instance) {
    Weight total = 0;
    for (const Item& item : instance.items)
        total = std::min(limits::total, total + std::clamp<Weight>(item.weight, 0, limits::total));
    return total;
}

QStringList usual_capacities(const Instance& instance) {
    const Weight total = weight_of_all(instance);
    const Weight now = std::clamp<Weight>(instance.capacity.value_or(total), 0, limits::total);
    const Weight most = std::min(total, 2 * now);
    std::vector<Weight> values{now / 2, now + (most - now) / 2};
    if (now == 0)
        values = {total / 4, total / 2};
    else if (most <= now)
        values = {most / 4, most / 2, most - most / 4};
    else if (most - now <= now / 4)
        values = {now / 4, now / 2};
    for (Weight& value : values)
        value = std::llround(rounded_to(2, static_cast<double>(value)));
    values.push_back(now == 0 ? total : most);
    std::erase(values, 0);
    values.push_back(now);
    std::ranges::sort(values);
    QStringList texts;
    for (const Weight value : values)
        texts << QString::number(value);
    return texts;
}

QStringList usual_parameters(double SlowdownSpec::*parameter, const SlowdownSpec& spec) {
    const double now = spec.*parameter;
    std::vector<double> values{now / 2, 2 * now, 4 * now};
    if (parameter == &SlowdownSpec::min_speed)
        values = {0.1 * spec.max_speed, 0.25 * spec.max_speed, 0.5 * spec.max_speed,
                  spec.max_speed};
    else if (parameter == &SlowdownSpec::max_speed)
        values = {(spec.min_speed + now) / 2, 1.5 * now, 2 * now};
    else if (parameter == &SlowdownSpec::exponent)
        values = {0.5 * now, 0.75 * now, 1.25 * now};
    else if (parameter == &SlowdownSpec::growth)
        values = {1, (1 + now) / 2, 2 * now};
    else if (now == 0)
        values = {0.01, 0.1, 1};
    for (double& value : values)
        if (value != spec.max_speed) // rounded up, it would be no speed for a full bag
            value = rounded_to(3, value);
    values.push_back(now);
    std::ranges::sort(values);
    QStringList texts;
    for (const double value : values)
        texts << exact_text(value);
    return texts;
}

/// A comma may be part of a number, so it separates only where nothing else does.
QStringList split_values(const QString& text) {
    static const QRegularExpression gap(R"(,?[;\s]+|,$)");
    const QStringList values = text.split(gap, Qt::SkipEmptyParts);
    return values.size() == 1 ? values.front().split(',', Qt::SkipEmptyParts) : values;
}

Variant refused_variant(const QString& text, const QString& fault) {
    const bool is_long = text.size() > longest_quoted_value;
    return {.name = "“" + text.left(longest_quoted_value) + (is_long ? "…”" : "”"), .fault = fault};
}

Variant capacity_variant(const QString& text, Rules rules, Weight now, bool holds_f) {
    const std::optional<Weight> value = parse_count(text);
    if (!value || *value < 0 || *value > limits::total)
        return refused_variant(text, "A capacity is a whole number from 0 to 4e18.");
    if (*value != now) {
        rules.capacity = value;
        if (holds_f)
            rules.slowdown = held_slowdown(rules.slowdown, now, *value);
    }
    return {.name = "capacity " + format_count(*value), .rules = std::move(rules)};
}

Variant parameter_variant(const QString& text, Rules rules, const Variable& variable) {
    const std::optional<double> value = parse_number(text);
    if (!value || !(*value >= 0 && *value <= limits::slowdown))
        return refused_variant(text, "The " + variable.name + " is a number from 0 to 1e100.");
    rules.slowdown.*variable.parameter = *value;
    return {.name = variable.name + ' ' + exact_text(*value), .rules = std::move(rules)};
}

} // namespace

std::vector<Variable> variables_of(const SlowdownSpec& slowdown) {
    const Variable capacity{"capacity"};
    const Variable base{"base", &SlowdownSpec::base};
    const Variable slope{"slope", &SlowdownSpec::slope};
    switch (slowdown.kind) {
    case SlowdownKind::linear_speed:
        return {capacity,
                {"speed full", &SlowdownSpec::min_speed},
                {"speed empty", &SlowdownSpec::max_speed}};
    case SlowdownKind::constant: return {capacity, base};
    case SlowdownKind::affine: return {capacity, slope, base};
    case SlowdownKind::power: return {capacity, slope, {"exponent", &SlowdownSpec::exponent}, base};
    case SlowdownKind::exponential: return {capacity, {"growth", &SlowdownSpec::growth}, base};
    default: return {capacity};
    }
}

bool stretches_with_capacity(const SlowdownSpec& slowdown) {
    switch (slowdown.kind) {
    case SlowdownKind::linear_speed: return slowdown.min_speed != slowdown.max_speed;
    case SlowdownKind::exponential: return slowdown.growth != 1;
    case SlowdownKind::formula:
        return QString::fromStdString(slowdown.formula).contains(wmax_word());
    default: return false;
    }
}

SlowdownSpec held_slowdown(SlowdownSpec slowdown, Weight from, Weight to) {
    // As in Slowdown, which never divides by a capacity of 0.
    from = std::max<Weight>(from, 1);
    const double ratio = static_cast<double>(std::max<Weight>(to, 1)) / static_cast<double>(from);
    if (slowdown.kind == SlowdownKind::exponential) {
        if (const double growth = std::pow(slowdown.growth, ratio); growth <= limits::slowdown) {
            slowdown.growth = growth;
            return slowdown;
        }
        slowdown.formula = QString("%1 * %2^(W / wmax)")
                               .arg(exact_text(slowdown.base), exact_text(slowdown.growth))
                               .toStdString();
    } else if (slowdown.kind == SlowdownKind::linear_speed) {
        const double loss = slowdown.max_speed - slowdown.min_speed;
        if (const double speed = slowdown.max_speed - loss * ratio;
            speed > 1e-9 * slowdown.max_speed) {
            slowdown.min_speed = speed;
            return slowdown;
        }
        slowdown.formula = QString("1 / max(0, %1 - (%1 - %2) * W / wmax)")
                               .arg(exact_text(slowdown.max_speed), exact_text(slowdown.min_speed))
                               .toStdString();
    } else if (slowdown.kind != SlowdownKind::formula) {
        return slowdown;
    }
    slowdown.kind = SlowdownKind::formula;
    slowdown.formula = QString::fromStdString(slowdown.formula)
                           .replace(wmax_word(), QString::number(from))
                           .toStdString();
    return slowdown;
}

QString usual_values(const Variable& variable, const Instance& instance) {
    QStringList values = variable.is_capacity()
                             ? usual_capacities(instance)
                             : usual_parameters(variable.parameter, instance.slowdown);
    values.removeDuplicates();
    return values.join(", ");
}

std::vector<Variant> variants_of(const Variation& variation, const Instance& instance,
                                 const Rules& rules) {
    const Weight capacity = rules.capacity.value_or(weight_of_all(instance));
    const bool holds_f = variation.holds_f && stretches_with_capacity(rules.slowdown);
    std::vector<Variant> variants;
    for (const QString& text : split_values(variation.values)) {
        Variant variant = variation.variable.is_capacity()
                              ? capacity_variant(text, rules, capacity, holds_f)
                              : parameter_variant(text, rules, variation.variable);
        if (std::ranges::count(variants, variant.name, &Variant::name) > 0)
            continue;
        if (variants.size() == most_variants) {
            variants.push_back(refused_variant(
                text, QString("Only the first %1 values are compared.").arg(most_variants)));
            break;
        }
        variants.push_back(std::move(variant));
    }
    return variants;
}

} // namespace ttp::studio

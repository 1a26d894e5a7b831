#include "app/studio/charts/ticks.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace ttp::studio {
namespace {

double round_step(double low, double high, int most) {
    for (double power = std::pow(10.0, std::floor(std::log10((high - low) / most)));; power *= 10)
        for (const double step : {power, 2 * power, 5 * power})
            if (std::floor(high / step + 1e-9) - std::ceil(low / step - 1e-9) < most)
                return step;
}

/// `largest` is the size of the largest value on the axis.
QString tick_label(double value, double step, double largest) {
    if (value == 0)
        return QStringLiteral("0");
    if (largest >= 1e15 || largest < 1e-3)
        return QString::number(value, 'g', 12).remove('+');
    constexpr std::array suffixes{"", "k", "M", "G", "T"};
    const int thousands = largest < 1e4 ? 0 : static_cast<int>(std::log10(largest)) / 3;
    const double unit = std::pow(1000.0, thousands);
    const int decimals = std::max(0, -static_cast<int>(std::floor(std::log10(step / unit) + 1e-9)));
    return QString::number(value / unit, 'f', decimals) + suffixes.at(std::min(thousands, 4));
}

} // namespace

std::vector<Tick> round_ticks(double low, double high, int most) {
    std::vector<Tick> ticks;
    const double largest = std::max(std::abs(low), std::abs(high));
    if (!std::isfinite(high - low) || high - low <= largest * 1e-13)
        return ticks;
    const double step = round_step(low, high, std::max(most, 2));
    const auto first = static_cast<long long>(std::ceil(low / step - 1e-9));
    const auto last = static_cast<long long>(std::floor(high / step + 1e-9));
    for (long long multiple = first; multiple <= last; ++multiple) {
        const double value = static_cast<double>(multiple) * step;
        ticks.push_back({value, tick_label(value, step, largest)});
    }
    return ticks;
}

} // namespace ttp::studio

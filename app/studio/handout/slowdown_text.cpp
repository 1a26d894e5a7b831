#include "app/studio/handout/slowdown_text.hpp"

#include "app/studio/theme/text.hpp"

#include <QStringList>

namespace ttp::studio::handout {
namespace {

constexpr qsizetype most_listed_steps = 12;

QString steps_text(const std::vector<SlowdownStep>& steps) {
    QStringList parts;
    for (const SlowdownStep& step : steps)
        if (parts.size() < most_listed_steps)
            parts << format_number(step.value) + " from W = " + format_count(step.from);
    if (parts.size() < std::ssize(steps))
        parts << "and so on";
    return parts.join("; ");
}

QString formula_text(const SlowdownSpec& f) {
    const QString base = format_number(f.base);
    QString linear = base + " + " + format_number(f.slope) + "·W";
    switch (f.kind) {
    case SlowdownKind::linear_speed:
        return QString("1 ÷ (%1 − %2·W/wmax)")
            .arg(format_number(f.max_speed), format_number(f.max_speed - f.min_speed));
    case SlowdownKind::constant: return format_number(f.base);
    case SlowdownKind::affine: return linear;
    case SlowdownKind::power: return linear + '^' + format_number(f.exponent);
    case SlowdownKind::exponential: return base + "·" + format_number(f.growth) + "^(W/wmax)";
    case SlowdownKind::steps: return steps_text(f.steps);
    case SlowdownKind::formula: break;
    }
    return QString::fromStdString(f.formula);
}

} // namespace

QString slowdown_text(const SlowdownSpec& f) {
    const QString formula = formula_text(f);
    return "Under a load W, each unit of distance takes f(W) = " + formula +
           (formula.contains("wmax") ? ", where wmax is what the bag holds." : ".");
}

} // namespace ttp::studio::handout

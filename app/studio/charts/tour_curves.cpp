#include "app/studio/charts/tour_curves.hpp"

namespace ttp::studio {
namespace {

void append_tread(QList<QPointF>& curve, const Tread& tread) {
    if (tread.to <= tread.from)
        return;
    if (!curve.isEmpty() && curve.back().y() == tread.value)
        curve.back().setX(tread.to);
    else
        curve << QPointF(tread.from, tread.value) << QPointF(tread.to, tread.value);
}

} // namespace

Tread tread_of(const Shown& shown, Quantity quantity, std::size_t leg) {
    const Leg& on = shown.legs[leg];
    const Distance end = on.distance_before + on.distance;
    const auto load = static_cast<double>(on.load);
    switch (quantity) {
    case Quantity::speed: return {on.distance_before, end, 1 / on.slowdown};
    case Quantity::load: return {on.distance_before, end, load};
    case Quantity::slowdown: return {on.distance_before, end, on.slowdown};
    case Quantity::remaining: break;
    }
    const Weight next =
        leg + 1 < shown.legs.size() ? shown.legs[leg + 1].load : shown.solution.weight;
    return {load, static_cast<double>(next), shown.solution.distance - end};
}

QList<QPointF> step_curve(const Shown& shown, Quantity quantity, std::size_t first,
                          std::size_t end) {
    QList<QPointF> curve;
    if (quantity == Quantity::remaining && first == 0)
        append_tread(curve,
                     {0, static_cast<double>(shown.legs.front().load), shown.solution.distance});
    for (std::size_t leg = first; leg < end; ++leg)
        append_tread(curve, tread_of(shown, quantity, leg));
    return curve;
}

/// D(W) never rises, so the bound for a load also holds for every smaller one.
QList<QPointF> remaining_bound_curve(std::span<const RemainingBound> bounds) {
    QList<QPointF> curve;
    double from = 0;
    for (const RemainingBound& bound : bounds) {
        const auto to = static_cast<double>(bound.load);
        append_tread(curve, {std::exchange(from, to), to, bound.distance});
    }
    return curve;
}

} // namespace ttp::studio

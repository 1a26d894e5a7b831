#include "app/studio/convergence/convergence.hpp"

#include "app/studio/diagrams/sketch.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace ttp::studio {
namespace {

/// A close-up reaches this many times the final gap to either side of the final answer.
constexpr double close_up_gaps = 3;
/// The gap counts as at least this share of the answer, since a proof closes it.
constexpr double least_close_up_gap = 0.01;

double clock_position(double seconds) {
    return std::log10(1 + 1000 * seconds);
}

std::vector<Tick> clock_ticks(double end) {
    std::vector<Tick> ticks{{0, "0"}};
    for (int power = -2; std::pow(10, power) <= end; ++power)
        ticks.push_back(
            {clock_position(std::pow(10, power)), QString::number(std::pow(10, power))});
    if (ticks.size() == 1)
        ticks.push_back({clock_position(end), QString::number(end, 'g', 1)});
    return ticks;
}

/// Holds each point's height until the next, and the last until `end`.
QList<QPointF> held_until(double end, const QList<QPointF>& points) {
    QList<QPointF> line;
    for (qsizetype index = 0; index < points.size(); ++index)
        line << points[index]
             << QPointF(index + 1 < points.size() ? points[index + 1].x() : end, points[index].y());
    return line;
}

/// The bounds of a finished run, which a proof may have raised past those of its stages.
BoundSoFar final_bound(const Answer& answer) {
    const Result& result = answer.result;
    const Solution& first = result.solutions.front();
    return {first.guarantee == Guarantee::optimal ? "the proof of optimality"
                                                  : "all stages together",
            result.seconds,
            first.lower_bound,
            result.objective_bound,
            result.front_bound,
            first.profit_bound};
}

Time mean_of_bound(const std::vector<FrontBound>& steps, Profit top) {
    if (top == 0)
        return steps.front().time;
    double area = 0;
    Time below = 0;
    for (const auto& [profit, time] : steps)
        if (profit <= top)
            area += (time - std::exchange(below, time)) *
                    static_cast<double>(top - std::max<Profit>(profit, 1) + 1);
    return area / static_cast<double>(top);
}

} // namespace

Convergence::Convergence(const Answer& answer)
    : question_(answer.question), end_(answer.result.seconds) {
    const ProblemKind kind = question_.goal.kind;
    measure_ = kind == ProblemKind::classic  ? "objective"
               : kind == ProblemKind::budget ? "profit"
               : kind == ProblemKind::pareto ? "mean time"
                                             : "time";
    const auto& moments = answer.history->moments();
    top_ = moments.front()->points.back().profit;
    for (const auto& moment : moments)
        top_ = std::min(top_, moment->points.back().profit);
    for (const auto& moment : moments)
        best_ << QPointF(moment->seconds, value_of(moment->points));
    for (const BoundSoFar& bound : answer.history->bounds())
        add_bound(bound);
    if (answer.finished)
        add_bound(final_bound(answer));
}

const Convergence::Bound* Convergence::bound_at(std::size_t moment) const {
    const double seconds =
        moment + 1 == best_.size() ? end_ : best_[static_cast<qsizetype>(moment)].x();
    const auto later = std::ranges::upper_bound(bounds_, seconds, {}, &Bound::seconds);
    return later == bounds_.begin() ? nullptr : &*std::prev(later);
}

std::pair<double, double> Convergence::window_for(std::size_t moment) const {
    const double last = best_.back().y();
    const double gap = bounds_.empty() ? HUGE_VAL
                                       : std::max(std::abs(last - bounds_.back().value),
                                                  least_close_up_gap * std::abs(last));
    const auto is_close = [&](QPointF point) {
        return std::abs(point.y() - last) <= close_up_gaps * gap;
    };
    if (gap == 0 || !is_close(best_[static_cast<qsizetype>(moment)]) ||
        std::ranges::count_if(best_, is_close) < 2)
        return {-HUGE_VAL, HUGE_VAL};
    return {last - close_up_gaps * gap, last + close_up_gaps * gap};
}

Convergence::View Convergence::view(std::size_t moment) const {
    const std::pair<double, double> window = window_for(moment);
    const auto placed = [&](double seconds, double value) {
        return QPointF(clock_position(seconds), std::clamp(value, window.first, window.second));
    };
    QList<QPointF> proven;
    for (const Bound& bound : bounds_)
        if (bound.value >= window.first && bound.value <= window.second)
            proven << placed(bound.seconds, bound.value);
    QList<QPointF> all;
    QList<QPointF> within;
    QList<QPointF> beyond;
    for (const QPointF& point : best_) {
        all << placed(point.x(), point.y());
        (all.back().y() == point.y() ? within : beyond) << all.back();
    }
    const double end = clock_position(end_);
    Diagram diagram{
        .x_title = "Seconds",
        .y_title = measure_.front().toUpper() + measure_.mid(1),
        .curves = {{Series::Kind::line, held_until(end, proven), ink::structure, "bound"},
                   {Series::Kind::diamonds, proven, ink::structure},
                   {Series::Kind::line, held_until(end, within), ink::answer},
                   {Series::Kind::circles, beyond, ink::attention, "off the scale"},
                   {Series::Kind::circles, within, ink::answer, "best answer"}},
        .ring = all[static_cast<qsizetype>(moment)],
        .from_zero = false,
        .x_ticks = clock_ticks(end_)};
    return {std::move(diagram), all};
}

double Convergence::value_of(const std::vector<FrontPoint>& points) const {
    if (question_.goal.kind == ProblemKind::classic)
        return static_cast<double>(points.front().profit) - question_.rent * points.front().time;
    if (question_.goal.kind == ProblemKind::budget)
        return static_cast<double>(points.front().profit);
    if (question_.goal.kind != ProblemKind::pareto || top_ == 0)
        return points.front().time;
    double area = 0;
    Profit below = 0;
    for (const auto& [time, profit] : points) {
        const Profit reached = std::min(profit, top_);
        area += time * static_cast<double>(reached - std::exchange(below, reached));
    }
    return area / static_cast<double>(top_);
}

void Convergence::add_bound(const BoundSoFar& bound) {
    const ProblemKind kind = question_.goal.kind;
    const bool is_ceiling = kind == ProblemKind::classic || kind == ProblemKind::budget;
    std::optional<double> value = is_ceiling ? bound.objective_bound : bound.time_bound;
    if (kind == ProblemKind::budget && bound.profit_bound)
        value = static_cast<double>(*bound.profit_bound);
    if (kind == ProblemKind::pareto)
        value = bound.front_bound.empty() ? std::nullopt
                                          : std::optional(mean_of_bound(bound.front_bound, top_));
    if (value && (bounds_.empty() ||
                  (is_ceiling ? *value < bounds_.back().value : *value > bounds_.back().value)))
        bounds_.push_back({bound.seconds, *value, QString::fromStdString(bound.stage)});
}

} // namespace ttp::studio

#include "app/studio/convergence/convergence.hpp"

#include "app/studio/diagrams/sketch.hpp"

#include <algorithm>
#include <utility>

namespace ttp::studio {
namespace {

/// The bounds of a finished run, which a proof may have raised past those of its stages.
BoundSoFar final_bound(const Answer& answer) {
    const Result& result = answer.result;
    const Solution& first = result.solutions.front();
    return {first.guarantee == Guarantee::optimal ? "the proof of optimality"
                                                  : "all stages together",
            result.seconds, first.lower_bound, result.objective_bound, result.front_bound};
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

Diagram Convergence::diagram(std::size_t moment) const {
    const auto until_the_end = [this](QList<QPointF> points) {
        if (!points.isEmpty())
            points << QPointF(end_, points.back().y());
        return staircase(points);
    };
    QList<QPointF> proven;
    for (const Bound& bound : bounds_)
        proven << QPointF(bound.seconds, bound.value);
    return {.x_title = "Seconds",
            .y_title = measure_.front().toUpper() + measure_.mid(1),
            .curves = {{Series::Kind::line, until_the_end(proven), ink::structure, "proven bound"},
                       {Series::Kind::diamonds, proven, ink::structure},
                       {Series::Kind::line, until_the_end(best_), ink::answer},
                       {Series::Kind::circles, best_, ink::answer, "best answer: click to see it"}},
            .ring = best_[static_cast<qsizetype>(moment)],
            .from_zero = false};
}

double Convergence::value_of(const std::vector<FrontPoint>& points) const {
    if (question_.goal.kind == ProblemKind::classic)
        return static_cast<double>(points.front().profit) - question_.rent * points.front().time;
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
    const bool is_ceiling = question_.goal.kind == ProblemKind::classic;
    std::optional<double> value = is_ceiling ? bound.objective_bound : bound.time_bound;
    if (question_.goal.kind == ProblemKind::pareto)
        value = bound.front_bound.empty() ? std::nullopt
                                          : std::optional(mean_of_bound(bound.front_bound, top_));
    if (value && (bounds_.empty() ||
                  (is_ceiling ? *value < bounds_.back().value : *value > bounds_.back().value)))
        bounds_.push_back({bound.seconds, *value, QString::fromStdString(bound.stage)});
}

} // namespace ttp::studio

#include "solver/bounds/layers/knots.hpp"

#include <cmath>
#include <queue>
#include <tuple>

namespace ttp::bounds::layers {
namespace {

constexpr struct KnotTuning {
    std::size_t samples = 4'096; ///< of f
    double step_share = 0.1;     ///< of a gap's rise, from which a rise between two loads is a step
    double bend = 0.02;          ///< likewise, from which a sag decides where the gap is split
    double worse_fit = 4;        ///< times a gap's own misfit, from which a neighbour's is to blame
} knot_tuning;

} // namespace

/// It is finest where f rises most, so it finds a step exactly.
std::vector<Knots::Corner> Knots::staircase_under(const Model& model, Weight first, Weight last) {
    std::vector<Weight> loads{first, last};
    std::priority_queue<std::tuple<double, Weight, Weight>> ranges;
    const auto add = [&](Weight low, Weight high) {
        if (high - low <= 1 || model.f(high) <= model.f(low))
            return;
        const double share = static_cast<double>(high - low) / static_cast<double>(high - first);
        ranges.emplace((1 - model.f(low) / model.f(high)) * std::sqrt(std::sqrt(share)), low, high);
    };
    for (add(first, last); loads.size() < knot_tuning.samples && !ranges.empty();) {
        const auto [rise, low, high] = ranges.top();
        ranges.pop();
        const Weight middle = low + (high - low) / 2;
        loads.push_back(middle);
        add(low, middle);
        add(middle, high);
    }
    std::ranges::sort(loads);
    std::vector<Corner> corners;
    for (const Weight load : loads) {
        if (!corners.empty() && corners.back().load < load - 1)
            corners.push_back({load - 1, corners.back().slowdown});
        corners.push_back({load, model.f(load)});
    }
    return corners;
}

Knots::Knots(const Model& model, Weight first, Weight last)
    : model_(&model),
      loads_{static_cast<double>(first), static_cast<double>(std::max(last, first + 1))},
      slowdowns_(2, model.f(first)), chords_(2) {
    if (last <= first)
        return;
    corners_ = std::make_shared<const std::vector<Corner>>(staircase_under(model, first, last));
    chords_[1] = chord(1);
    draw_line();
}

Knots::Chord Knots::chord(int gap) const {
    const auto low = static_cast<Weight>(loads_[gap - 1]);
    const auto high = static_cast<Weight>(loads_[gap]);
    const double from = model_->f(low);
    const double rise = model_->f(high) - from;
    const auto end = std::ranges::lower_bound(*corners_, high, {}, &Corner::load);
    Chord chord{.worst = low};
    Corner before{low, from};
    double farthest = 0;
    double highest_step = knot_tuning.step_share * rise;
    const auto pass = [&](const Corner& corner) {
        const double line = from + rise * static_cast<double>(corner.load - low) / width(gap);
        chord.fit = std::min(chord.fit, corner.slowdown / line);
        chord.mean += static_cast<double>(corner.load - before.load) / width(gap) *
                      (corner.slowdown + before.slowdown) / 2;
        if (corner.slowdown - before.slowdown > highest_step && corner.load - before.load == 1) {
            highest_step = corner.slowdown - before.slowdown;
            chord.has_step = true;
            chord.worst = before.load > low ? before.load : corner.load;
        } else if (!chord.has_step && std::abs(corner.slowdown - line) > farthest) {
            farthest = std::abs(corner.slowdown - line);
            chord.worst = corner.load;
        }
        before = corner;
    };
    std::for_each(std::min(std::ranges::upper_bound(*corners_, low, {}, &Corner::load), end), end,
                  pass);
    if (before.load < high - 1)
        pass({high - 1, before.slowdown});
    pass({high, from + rise});
    return chord;
}

void Knots::draw_line() {
    slowdowns_.clear();
    for (int knot = 0; knot < count(); ++knot)
        slowdowns_.push_back(
            model_->f(static_cast<Weight>(loads_[knot])) *
            std::min(chords_[knot].fit, chords_[std::min(knot + 1, count() - 1)].fit));
}

Knots::Place Knots::place(double load) const {
    int gap = 1;
    while (gap + 1 < count() && loads_[gap] <= load)
        ++gap;
    return {gap, std::clamp((load - loads_[gap - 1]) / width(gap), 0.0, 1.0)};
}

std::optional<Knots::Loss> Knots::loss(int gap) const {
    if (width(gap) < 2)
        return std::nullopt;
    const double rise = model_->f(static_cast<Weight>(loads_[gap])) -
                        model_->f(static_cast<Weight>(loads_[gap - 1]));
    const double sag = chords_[gap].mean - (slowdowns_[gap - 1] + slowdowns_[gap]) / 2;
    // A chord that fits badly pulls down the ends of its neighbours too.
    int culprit = gap;
    for (const int other : {gap - 1, std::min(gap + 1, count() - 1)})
        if (1 - chords_[other].fit >
            knot_tuning.worse_fit * (1 - chords_[culprit].fit) + knot_tuning.bend)
            culprit = other;
    const bool is_bent = chords_[culprit].has_step || sag > knot_tuning.bend * rise;
    const auto worst = static_cast<double>(chords_[culprit].worst);
    const bool is_inside = loads_[culprit - 1] < worst && worst < loads_[culprit];
    return Loss{sag, rise, is_bent && is_inside ? worst : (loads_[gap - 1] + loads_[gap]) / 2};
}

std::optional<Knots::Place> Knots::add(double load) {
    load = std::floor(load);
    const Place where = place(load);
    if (count() == most || load <= loads_[where.gap - 1] || load >= loads_[where.gap])
        return std::nullopt;
    loads_.insert(loads_.begin() + where.gap, load);
    chords_.insert(chords_.begin() + where.gap, chord(where.gap));
    chords_[where.gap + 1] = chord(where.gap + 1);
    draw_line();
    return where;
}

} // namespace ttp::bounds::layers

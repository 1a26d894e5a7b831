#pragma once

#include "solver/model/model.hpp"

#include <algorithm>
#include <bit>
#include <memory>
#include <optional>
#include <span>

namespace ttp::bounds::layers {

/// A few loads, and a line through them that never passes above f. A load between two knots counts
/// as a blend of both. A gap has the number of the knot that ends it.
class Knots {
public:
    static constexpr int most = 31; ///< so that a set of knots or gaps fits a word

    /// A load, as a share of the way across a gap.
    struct Place {
        int gap = 1;
        double share = 0;
    };
    /// What the line gives away in a gap, for each unit of distance under such loads.
    struct Loss {
        double sag = 0;        ///< by lying below f
        double rise = 0;       ///< of f, across the gap
        double best_split = 0; ///< the load at which a new knot helps most
    };

    /// Just two, which cover the loads from `first` to `last`.
    Knots(const Model& model, Weight first, Weight last);

    int count() const { return static_cast<int>(loads_.size()); }
    double load(int knot) const { return loads_[knot]; }
    double last_load() const { return loads_.back(); }
    double width(int gap) const { return loads_[gap] - loads_[gap - 1]; }
    std::span<const double> slowdowns() const { return slowdowns_; }
    Place place(double load) const;
    /// Unset if no knot would fit into the gap.
    std::optional<Loss> loss(int gap) const;

    /// Returns the place that the new knot had. Unset if there is one already, or no room.
    std::optional<Place> add(double load);

private:
    struct Corner {
        Weight load;
        double slowdown;
    };
    /// How the chord of f across a gap fits the staircase under f.
    struct Chord {
        double fit = 1;   ///< the factor that takes it under the staircase
        double mean = 0;  ///< of the staircase
        Weight worst = 0; ///< the load at which the two are farthest apart
        bool has_step = false;
    };

    static std::vector<Corner> staircase_under(const Model& model, Weight first, Weight last);
    Chord chord(int gap) const;
    void draw_line();

    const Model* model_;
    std::shared_ptr<const std::vector<Corner>> corners_;
    std::vector<double> loads_;
    std::vector<double> slowdowns_;
    std::vector<Chord> chords_; ///< for each gap, and nothing at 0
};

/// A row of values, one for each knot, for each of several things.
template <class Value>
class PerKnot {
public:
    PerKnot() = default;
    PerKnot(std::size_t rows, int knots, Value value = {})
        : knots_(knots), values_(rows * knots, value) {}

    std::span<Value> operator[](std::size_t row) { return {values_.data() + row * knots_, knots_}; }
    std::span<const Value> operator[](std::size_t row) const {
        return {values_.data() + row * knots_, knots_};
    }
    std::span<Value> all() { return values_; }
    std::span<const Value> all() const { return values_; }
    void resize(std::size_t rows) { values_.resize(rows * knots_); }

    /// `between` makes the value of the new knot from those of its neighbours.
    template <class Between>
    void insert_knot(int knot, const Between& between) {
        PerKnot wider(values_.size() / knots_, static_cast<int>(knots_) + 1);
        for (std::size_t row = 0; row < values_.size() / knots_; ++row) {
            const std::span<const Value> old = (*this)[row];
            std::ranges::copy(old.first(knot), wider[row].begin());
            wider[row][knot] = between(old[knot - 1], old[knot]);
            std::ranges::copy(old.subspan(knot), wider[row].begin() + knot + 1);
        }
        *this = std::move(wider);
    }

private:
    std::size_t knots_ = 0;
    std::vector<Value> values_;
};

using KnotSet = std::uint32_t;

template <class Visit>
void for_each_knot(KnotSet knots, const Visit& visit) {
    for (; knots != 0; knots &= knots - 1)
        visit(std::countr_zero(knots));
}

/// The knots from `first` to `last`.
struct Window {
    int first = 0;
    int last = 0;

    KnotSet knots() const { return (KnotSet{2} << last) - (KnotSet{1} << first); }
    bool has(int knot) const { return first <= knot && knot <= last; }
};

} // namespace ttp::bounds::layers

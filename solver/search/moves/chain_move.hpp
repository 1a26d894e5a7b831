#pragma once

#include "solver/search/moves/descent.hpp"

#include <array>

namespace ttp::search {

/// A Lin–Kernighan move whose steps are sequential 3-opt moves. Lengths steer the chain, and the
/// judge decides where it may close. As usual, it removes t1–t2, adds t2–t3, removes t3–t4, …
template <class Judge>
class ChainMove {
public:
    explicit ChainMove(Descent<Judge>& descent) : descent_(descent) {}

    /// Applies an improving chain that starts at t1, if it finds one.
    bool improve(LocationId t1) {
        Trial& trial = descent_.trial;
        const Trial::Spot spot = trial.spot(t1);
        for (LocationId t2 : {spot.after, spot.before}) {
            added_.clear();
            Distance gain = descent_.data.distance(t1, t2);
            for (int depth = 1;; ++depth) {
                if (close_or_choose(t1, t2, gain))
                    return true;
                if (!chosen_ || depth == max_depth)
                    break;
                if (depth == 1)
                    before_chain_ = trial.parts();
                trial.apply(three_opt(chosen_->cuts));
                const auto& [first, second, third] = chosen_->cuts;
                added_.push_back({first.leaves, second.enters});
                added_.push_back({second.leaves, third.enters});
                t2 = third.leaves;
                gain = chosen_->gain;
            }
            if (!added_.empty())
                trial.restore(before_chain_);
        }
        return false;
    }

private:
    /// In 3-opt steps. Under load, lengths are a poor guide and each closing is dear to judge.
    static constexpr int max_depth = Judge::by_length ? 6 : 2;
    /// New edges tried from a loose end; farther ones rarely gain.
    static constexpr int breadth = 10;
    static constexpr double edge_work = 16;
    static constexpr double step_work = 40;

    /// A removed edge, in the direction in which the chain runs through it.
    struct Cut {
        LocationId enters;
        LocationId leaves;
        int leg;
        bool forwards; ///< `enters` comes first in the trial
    };
    using Cuts = std::array<Cut, 3>;
    struct Step {
        Cuts cuts;
        Distance gain;
    };

    Cut cut(LocationId location, const Trial::Spot& spot, bool forwards) const {
        if (forwards)
            return {location, spot.after, spot.rank, true};
        return {location, spot.before, (spot.rank == 0 ? descent_.route.legs() : spot.rank) - 1,
                false};
    }

    bool is_fixed(const Cut& edge) const { return edge.leg == descent_.route.real_legs(); }

    static Move two_opt(const Cut& one, const Cut& other) {
        const auto [a, b] = std::minmax(one.leg, other.leg);
        return {.a = a, .b = b, .c = b, .reverse_early = true};
    }

    static Move three_opt(const Cuts& cuts) {
        // The six loose ends, numbered along the tour. Whom the outer two join tells the move.
        std::array<int, 3> place{};
        std::array<int, 3> legs{};
        for (int i = 0; i < 3; ++i) {
            place[i] = (cuts[(i + 1) % 3].leg < cuts[i].leg ? 1 : 0) +
                       (cuts[(i + 2) % 3].leg < cuts[i].leg ? 1 : 0);
            legs[place[i]] = cuts[i].leg;
        }
        std::array<int, 6> partner{};
        for (int i = 0; i < 3; ++i) {
            const int next = (i + 1) % 3;
            const int from = 2 * place[i] + (cuts[i].forwards ? 1 : 0);
            const int to = 2 * place[next] + (cuts[next].forwards ? 0 : 1);
            partner[from] = to;
            partner[to] = from;
        }
        const bool swap = partner[0] != 2;
        return {
            legs[0], legs[1], legs[2], swap, !swap || partner[5] == 1, !swap || partner[0] == 4};
    }

    bool was_added(const Cut& edge) const {
        return std::ranges::any_of(added_, [&](const auto& ends) {
            return (ends[0] == edge.enters && ends[1] == edge.leaves) ||
                   (ends[1] == edge.enters && ends[0] == edge.leaves);
        });
    }

    bool close(const Move& move, Distance gain, std::initializer_list<Cut> cuts) {
        if (!descent_.try_move(move, -gain))
            return false;
        for (const Cut& edge : cuts) {
            descent_.wake(edge.enters);
            descent_.wake(edge.leaves);
        }
        for (const auto& [from, to] : added_) {
            descent_.wake(from);
            descent_.wake(to);
        }
        return true;
    }

    /// Calls visit(location, spot, gain) for the new edges from a loose end that keep a gain,
    /// until it returns true.
    template <class Visit>
    bool any_new_edge(LocationId from, const Trial::Spot& spot, Distance gain, Visit&& visit) {
        int seen = 0;
        for (const auto& [to, distance] : descent_.data.neighbourhood.of(from)) {
            if (gain - distance <= least_gain() || seen == breadth)
                break;
            if (to == spot.before || to == spot.after || !descent_.route.visits(to))
                continue;
            ++seen;
            descent_.effort.spend(edge_work);
            if (visit(to, descent_.trial.spot(to), gain - distance))
                return true;
        }
        return false;
    }

    Distance least_gain() const { return Judge::by_length ? descent_.tolerance : -descent_.slack; }

    /// Applies a step that closes with a gain, or else chooses the step to go on with.
    bool close_or_choose(LocationId t1, LocationId t2, Distance gain) {
        const ProblemData& data = descent_.data;
        const Trial::Spot at_t2 = descent_.trial.spot(t2);
        const bool forwards = at_t2.before == t1;
        const Cut first{t1, t2, cut(t2, at_t2, !forwards).leg, forwards};
        const auto from_t2 = [&, legs = descent_.route.legs()](const Trial::Spot& spot) {
            const int steps = forwards ? spot.rank - at_t2.rank : at_t2.rank - spot.rank;
            return steps < 0 ? steps + legs : steps;
        };
        const auto finish = [&](const Cut& second, const Cut& third, Distance gain_so_far) {
            if (third.leg == first.leg || third.leg == second.leg || is_fixed(third))
                return false;
            const Distance open = gain_so_far + data.distance(third.enters, third.leaves);
            const Distance closed = open - data.distance(third.leaves, t1);
            if (closed > least_gain() &&
                close(three_opt({first, second, third}), closed, {first, second, third}))
                return true;
            if ((!chosen_ || open > chosen_->gain) && !was_added(third) && !was_added(second))
                chosen_ = {{first, second, third}, open};
            return false;
        };

        chosen_.reset();
        if (is_fixed(first))
            return false;
        descent_.effort.spend(step_work);
        return any_new_edge(
            t2, at_t2, gain, [&](LocationId t3, const Trial::Spot& at_t3, Distance gain_3) {
                for (const bool makes_tour : {true, false}) {
                    const Cut second = cut(t3, at_t3, makes_tour != forwards);
                    if (is_fixed(second))
                        continue;
                    const LocationId t4 = second.leaves;
                    const Distance gain_4 = gain_3 + data.distance(t3, t4);
                    if (makes_tour) {
                        const Distance closed = gain_4 - data.distance(t4, t1);
                        if (closed > least_gain() &&
                            close(two_opt(first, second), closed, {first, second}))
                            return true;
                    }
                    const auto third_cuts = [&](LocationId t5, const Trial::Spot& at_t5,
                                                Distance gain_5) {
                        const bool inside = from_t2(at_t5) <= from_t2(at_t3);
                        if (makes_tour)
                            return finish(second, cut(t5, at_t5, inside == forwards), gain_5);
                        // t2 … t3 has become a cycle of its own, which the third cut must open.
                        return inside && (finish(second, cut(t5, at_t5, true), gain_5) ||
                                          finish(second, cut(t5, at_t5, false), gain_5));
                    };
                    if (any_new_edge(t4, descent_.trial.spot(t4), gain_4, third_cuts))
                        return true;
                }
                return false;
            });
    }

    Descent<Judge>& descent_;
    Trial::Parts before_chain_;
    std::vector<std::array<LocationId, 2>> added_;
    std::optional<Step> chosen_;
};

} // namespace ttp::search

#pragma once

#include "solver/search/moves/chain_move.hpp"
#include "solver/search/moves/kick.hpp"
#include "solver/search/moves/shift_move.hpp"

namespace ttp::search {

/// Local search on a route under a Judge (see Descent), with the kicks that iterate it.
template <class Judge>
class LocalSearch {
public:
    LocalSearch(const ProblemData& data, Route& route, Judge& judge, Effort& effort)
        : descent_(data, route, judge, effort), chain_(descent_), shift_(descent_) {}

    /// Tells the scale of the route: the length and the cost of an average leg.
    void calibrate(Distance leg_length, double leg_cost) {
        descent_.tolerance = least_gain * leg_cost;
        descent_.slack = most_lengthening * leg_length;
    }

    void wake(LocationId location) {
        if (descent_.route.visits(location))
            descent_.wake(location);
    }

    /// Improves the route itself around the woken locations, until none is left or `enough` has
    /// been gained. Returns the gain.
    double settle(double enough = HUGE_VAL) {
        restart();
        double gain = 0;
        std::size_t moves_left = spare_moves + moves_per_location * descent_.queue.size();
        descend([&] {
            gain -= descent_.cost_change;
            commit();
            return gain < enough && --moves_left > 0;
        });
        return gain;
    }

    /// Makes a trial from a double bridge and a descent. Returns what it would add to the cost,
    /// or nothing if the descent led back to the route.
    std::optional<double> kick(Random& random) {
        restart();
        const auto& order = descent_.route.order;
        if (descent_.route.real_legs() < 4)
            return std::nullopt;
        const auto [a, b, c, d] = bridge_legs(descent_.data, descent_.route, random);
        descent_.trial.apply({.a = a, .b = b, .c = d, .swap = true});
        descent_.trial.apply({.a = a, .b = a + c - b, .c = a + d - b, .swap = true});
        for (const auto& [leg, opposite] : {std::pair{a, c}, {b, d}, {c, a}, {d, b}}) {
            descent_.length_change += descent_.data.distance(order[leg], order[opposite + 1]) -
                                      descent_.data.distance(order[leg], order[leg + 1]);
            descent_.wake(order[leg]);
            descent_.wake(order[leg + 1]);
        }
        return mend();
    }

    /// The same from any new order of the route's pieces.
    std::optional<double> kick(std::span<const Piece> pieces) {
        restart();
        descent_.trial.assign(pieces);
        const Exchange exchange = descent_.trial.exchange();
        measure(exchange);
        for (const auto& [from, to] : exchange.added) {
            descent_.wake(from);
            descent_.wake(to);
        }
        return mend();
    }

    /// Makes a trial from an exchange found on another route. Returns what it would add to the
    /// cost, or nothing if it does not fit this route.
    std::optional<double> replay(const Exchange& exchange) {
        restart();
        if (!descent_.trial.adopt(exchange))
            return std::nullopt;
        measure(exchange);
        return descent_.judge.change(descent_.trial, {}, descent_.length_change);
    }

    /// Has every later commit recorded, for replay elsewhere. Null ends that.
    void record_in(Journal* journal) { journal_ = journal; }

    /// Writes the trial into the route.
    void commit() {
        if (journal_)
            journal_->push_back(descent_.trial.exchange());
        const int first_changed = descent_.trial.commit();
        descent_.effort.spend(descent_.judge.committed(first_changed) +
                              commit_work_per_leg * (descent_.route.legs() - first_changed));
        restart();
    }

private:
    // In average legs.
    static constexpr double least_gain = 1e-7;       ///< less is rounding
    static constexpr double most_lengthening = 0.15; ///< under load, a longer tour may be faster
    // A judge that only estimates could go round in circles, so a descent is limited.
    static constexpr std::size_t spare_moves = 50;
    static constexpr std::size_t moves_per_location = 4;
    static constexpr std::size_t most_pieces = 80; ///< every look-up in a trial passes over them
    static constexpr double kick_work = 600;
    static constexpr double commit_work_per_leg = 0.3;

    void restart() {
        descent_.trial.reset();
        descent_.cost_change = 0;
        descent_.length_change = 0;
    }

    void measure(const Exchange& exchange) {
        for (const auto& [from, to] : exchange.added)
            descent_.length_change += descent_.data.distance(from, to);
        for (const auto& [from, to] : exchange.removed)
            descent_.length_change -= descent_.data.distance(from, to);
    }

    /// The descent after a kick.
    std::optional<double> mend() {
        descent_.cost_change = descent_.judge.change(descent_.trial, {}, descent_.length_change);
        descent_.effort.spend(kick_work);
        descend([this] {
            return !descent_.trial.unchanged() && descent_.trial.piece_count() < most_pieces;
        });
        return descent_.trial.unchanged() ? std::nullopt : std::optional(descent_.cost_change);
    }

    bool improve(LocationId location) {
        if constexpr (!Judge::by_length)
            if (shift_.improve(location))
                return true;
        return chain_.improve(location);
    }

    /// Empties the queue, improving the trial for as long as go_on() allows after each move.
    template <class GoOn>
    void descend(GoOn&& go_on) {
        bool going = descent_.route.real_legs() > 2;
        for (std::size_t next = 0; next < descent_.queue.size(); ++next) {
            const LocationId location = descent_.queue[next];
            descent_.queued[location] = 0;
            going = going && !descent_.effort.stopped() && (!improve(location) || go_on());
        }
        descent_.queue.clear();
    }

    Descent<Judge> descent_;
    ChainMove<Judge> chain_;
    ShiftMove<Judge> shift_;
    Journal* journal_ = nullptr;
};

} // namespace ttp::search

#pragma once

#include "solver/search/improve/repacker.hpp"
#include "solver/search/moves/price_judge.hpp"

namespace ttp::search {

/// Changes a task's tour by many moves under frozen prices. The caller then repacks and checks the
/// real outcome, and tells how well it went so that the next batch can be longer or shorter.
class PricedBatch {
public:
    explicit PricedBatch(Task& task);

    /// Returns the predicted gain, or nothing if the tour did not change. `threshold` is how much
    /// worse the first kick may make it.
    std::optional<double> run(const Objective& objective, double threshold, Journal* journal);
    /// The same with one change to the order of whole regions as the only move.
    std::optional<double> reorder(const Objective& objective, double threshold, Journal* journal);
    /// The same with what another tour of the same stops does better as the only moves.
    std::optional<double> cross(const Objective& objective, const Route& mate);
    /// The same with the exchanges of other workers as the only moves.
    std::optional<double> replay(const Objective& objective, const Journal& journal);
    void learn(double predicted_gain, double real_gain);

private:
    /// Recent gain per unit of work.
    struct Yield {
        double gain = 0;
        double work = 0;

        double rate() const { return work > 0 ? gain / work : HUGE_VAL; }
    };

    double begin(const Objective& objective);
    double sweep(double enough);
    /// Turns the tour of these pieces round if that is cheaper. Returns what it adds to the cost.
    double better_way(std::vector<Piece>& pieces);
    double least_gain() const;

    Task& task_;
    PriceJudge judge_;
    LocalSearch<PriceJudge> search_;
    double trust_; ///< the gain, in average legs, after which prices are renewed
    Yield sweeps_;
    Yield kicks_;
    std::vector<Piece> turned_;
};

} // namespace ttp::search

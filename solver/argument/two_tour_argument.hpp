#pragma once

#include "solver/argument/chain.hpp"
#include "solver/argument/cut.hpp"
#include "solver/argument/rival.hpp"
#include "solver/paper/trace.hpp"

namespace ttp::argument {

/// The proof for Algorithms 2 and 3, Lemmas 10 to 24. It speaks of one guess: the first D that is
/// at least the rival's time. That is seldom the guess that wins, so it is run for the purpose.
struct TwoTourArgument {
    /// Where the profit of the rival goes, besides what the start's items account for.
    struct Ledger {
        Profit in_loops = 0;          ///< p(ψ), of all loops of Algorithm 2, joined or not
        Profit efficient = 0;         ///< of the efficient A_i, less what those loops took
        Profit inefficient = 0;       ///< the same of the other A_i
        Profit in_knapsack = 0;       ///< p(σ)
        Profit efficient_items = 0;   ///< of B
        Profit inefficient_items = 0; ///< of B
    };

    /// The time of one of the two tours, as its algorithm limits it.
    struct Spending {
        Time round = 0;  ///< of τ, where every location must be visited
        Time before = 0; ///< of the tour without its last loop
        Time last = 0;
    };

    /// For one of the two tours to bring its ninth.
    static constexpr Premises ninths_need =
        triangle_inequality | exact_subroutines | fine_grids | short_round;

    std::shared_ptr<const Model> model;
    double epsilon = 0;
    double delta = 0; ///< the ε of the pseudocode
    Premises met = 0;
    bool is_front = false;
    Profit target = 0; ///< P

    Rival rival;
    /// Of the rival, with the guess's items in place of those that it picks up first on the start.
    Cut cut;

    paper::Guess guess;
    Time whole_time = 0; ///< D; the guess's own is less a third of τ
    paper::Candidates tours;
    Ledger ledger;
    std::optional<Spending> first_spending; ///< unset if the trace has folded that step
    std::optional<Spending> second_spending;
    /// The answer to cttp. For a front, its fastest point with the promised share of P.
    Solution answer;

    /// If not, the rival collects nothing on its way, and there is nothing to prove.
    bool has_profit_to_share() const { return cut.inner_profit + cut.boundary_profit > 0; }
    /// P ÷ (9 + 3δ), for the P that is left after the start's items.
    double ninth() const { return guess.target_profit / (9 + 3 * delta); }
    /// The largest p(B) at which the argument relies on the first tour.
    double tipping_profit() const { return (2 + delta) * ninth(); }
    SubtourSource relied_on() const;

    /// Lemma 10, or Lemma 30 where every location must be visited: the rectangles fit into D.
    Chain rectangle_chain() const;
    /// OPT ≤ D ≤ (1 + δ) · OPT.
    Chain guess_chain() const;
    /// Lemmas 13 and 14: what the loops of Algorithm 2 bring, against p(A).
    Chain inner_chain() const;
    /// Lemmas 21 and 22: what the knapsack of Algorithm 3 brings, against p(B).
    Chain boundary_chain() const;
    /// Lemma 16 or 23: from the ninth to the profit of the tour that is relied on.
    std::vector<Chain> profit_chains() const;
    /// Lemma 17 for the first tour, and Lemma 24 for the second.
    Chain time_chain(SubtourSource which) const;
    /// Theorem 2, in profit and in time.
    std::vector<Chain> answer_chains() const;
};

/// For a cttp result and its target, or for a front and any profit that one of its points has.
/// Unset if the observer stops it.
std::optional<TwoTourArgument> argue_two_tours(const Result& result, ProblemKind kind,
                                               Profit target, Rival rival, const Options& options,
                                               Observer* observer = nullptr);

} // namespace ttp::argument

#pragma once

#include "solver/argument/chain.hpp"
#include "solver/argument/tails.hpp"
#include "solver/model/observer.hpp"
#include "solver/paper/trace.hpp"

namespace ttp::argument {

/// The proof for Algorithm 1: Lemmas 4, 7 and 8, and for base e the average over the offsets.
struct DoublingArgument {
    /// Where a tour of Algorithm 1 reaches a load.
    struct Place {
        std::size_t subtour = 0; ///< this one and those after it are still to be travelled
        int round = 0;           ///< s
        Distance budget = 0;     ///< b_s
    };

    /// The traced tour, or that of another offset from the same start.
    struct Tour {
        double offset = 0;
        Solution solution;
        Tails tails;
    };

    std::shared_ptr<const Model> model;
    double base = 2;
    double epsilon = 0;
    Distance unit = 1;
    Premises met = 0;

    Tour tour;
    std::vector<Leg> legs;
    std::vector<Tour> offsets; ///< all that the sweep tried; empty in base 2
    Tails mean;                ///< over those

    /// The fastest tour from the same start, if it is proven to be.
    std::optional<Solution> optimum;
    std::vector<Leg> optimum_legs;
    Tails best; ///< D*(W): the optimum's or, without one, a lower bound on every tour's

    bool is_averaged() const { return !offsets.empty(); }
    /// On D(W) ÷ D*(W) for a single tour: 8 in base 2, and 2e² ÷ (e − 1) in base e.
    double factor() const { return 2 * base * base / (base - 1); }
    /// On the same for the mean over l offsets: (1 + 1/l) · 2e.
    double mean_factor() const;
    /// Unset if the load is only reached on the start, with no way left to go.
    std::optional<Place> place_of(const Tour& which, Weight load) const;

    /// By what factor, from 1 to below e, the first budget of an offset that reaches 2·D*(W)
    /// exceeds it. D*(W) must be positive.
    double overshoot(const Tour& which, Weight load) const;

    /// Lemma 8: from D(W) to the loops that are left, and on to the budget of the first of them.
    Chain upper_chain(Weight load) const;
    /// Lemma 7: from the budget of the round before to D*(W). The load must have a place.
    Chain lower_chain(Weight load) const;
    /// Both together, from D(W) to the factor times D*(W).
    Chain whole_chain(Weight load) const;
    /// Theorem 29, for base e: from the mean of D(W) to (2e + ε) · D*(W).
    Chain mean_chain(Weight load) const;
    /// Lemma 4, and Lemma 26 in base e: from the time to the factor times the optimum.
    Chain time_chain() const;
};

/// For the guess that a trace of a wtsp result describes. It may take seconds, as it looks for the
/// optimum. Unset if the observer stops it.
std::optional<DoublingArgument> argue_doubling(const Result& result, const paper::Trace& trace,
                                               const Goal& goal, const Options& options,
                                               Observer* observer = nullptr);

} // namespace ttp::argument

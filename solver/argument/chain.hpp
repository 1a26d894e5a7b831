#pragma once

#include <string>
#include <vector>

namespace ttp::argument {

/// What a step of the paper's proofs takes for granted.
enum Premise : unsigned {
    triangle_inequality = 1U << 0U,
    exact_subroutines = 1U << 1U,
    known_optimum = 1U << 2U, ///< the comparison is with a tour, and not with a lower bound
    full_sweep = 1U << 3U,    ///< no start, offset, guess or point of the front was left out
    fine_grids = 1U << 4U,    ///< guesses of time and length grow by no more than 1 + δ
    short_round = 1U << 5U    ///< τ, if there is one, is at most 1.5 times as long as the rival
};
using Premises = unsigned;

enum class Relation { none, equal, at_most };

/// A term of a chain, and how the term before it compares with it.
struct Link {
    Relation relation = Relation::none;
    std::string term;
    double value = 0;
    std::string reason;
    Premises needs = 0; ///< with these, the relation is certain to hold
    bool holds = true;  ///< of these very numbers

    /// What is true of the numbers: the relation, or else its negation. Empty for a first term.
    const char* sign() const;
};

/// a ≤ b = c ≤ …, checked link by link.
class Chain {
public:
    Chain(std::string term, double value, std::string meaning);

    Chain& at_most(std::string term, double value, std::string reason, Premises needs = 0);
    Chain& equals(std::string term, double value, std::string reason);

    const std::vector<Link>& links() const { return links_; }
    bool holds() const;
    /// What its first broken link needs or, if none is broken, what all of them need.
    Premises needs() const;

private:
    std::vector<Link> links_;
};

} // namespace ttp::argument

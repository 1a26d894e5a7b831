#include "solver/argument/chain.hpp"

#include <algorithm>
#include <cmath>

namespace ttp::argument {
namespace {

/// Sums of the same lengths in another order differ by less.
constexpr double rounding_share = 1e-9;

bool is_at_most(double a, double b) {
    return a <= b + rounding_share * std::abs(b);
}

} // namespace

const char* Link::sign() const {
    switch (relation) {
    case Relation::equal: return holds ? "=" : "≠";
    case Relation::at_most: return holds ? "≤" : ">";
    case Relation::none: break;
    }
    return "";
}

Chain::Chain(std::string term, double value, std::string meaning)
    : links_{{Relation::none, std::move(term), value, std::move(meaning)}} {}

Chain& Chain::at_most(std::string term, double value, std::string reason, Premises needs) {
    const bool holds = is_at_most(links_.back().value, value);
    links_.push_back({Relation::at_most, std::move(term), value,
                      holds ? std::move(reason) : "the paper’s reason does not apply", needs,
                      holds});
    return *this;
}

Chain& Chain::equals(std::string term, double value, std::string reason) {
    const double before = links_.back().value;
    const bool holds = is_at_most(before, value) && is_at_most(value, before);
    links_.push_back({Relation::equal, std::move(term), value, std::move(reason), 0, holds});
    return *this;
}

bool Chain::holds() const {
    return std::ranges::all_of(links_, &Link::holds);
}

Premises Chain::needs() const {
    Premises all = 0;
    for (const Link& link : links_) {
        if (!link.holds)
            return link.needs;
        all |= link.needs;
    }
    return all;
}

} // namespace ttp::argument

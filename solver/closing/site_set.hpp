#pragma once

#include "solver/closing/closing.hpp"

#include <bit>
#include <cstdint>
#include <vector>

namespace ttp::closing {

/// A set of sites that fits two registers.
struct SiteSet {
    static constexpr int capacity = most_sites;

    std::uint64_t low = 0;
    std::uint64_t high = 0;

    static SiteSet of(int site) {
        const std::uint64_t bit = std::uint64_t{1} << (site & 63);
        return site < 64 ? SiteSet{bit, 0} : SiteSet{0, bit};
    }

    bool empty() const { return (low | high) == 0; }
    int size() const { return std::popcount(low) + std::popcount(high); }
    bool has(int site) const { return ((site < 64 ? low : high) >> (site & 63) & 1) != 0; }
    bool meets(SiteSet other) const { return ((low & other.low) | (high & other.high)) != 0; }
    bool is_within(SiteSet other) const { return ((low & ~other.low) | (high & ~other.high)) == 0; }
    std::vector<int> list() const {
        std::vector<int> sites;
        sites.reserve(size());
        for (std::uint64_t rest = low; rest != 0; rest &= rest - 1)
            sites.push_back(std::countr_zero(rest));
        for (std::uint64_t rest = high; rest != 0; rest &= rest - 1)
            sites.push_back(64 + std::countr_zero(rest));
        return sites;
    }

    SiteSet operator|(SiteSet other) const { return {low | other.low, high | other.high}; }
    SiteSet operator&(SiteSet other) const { return {low & other.low, high & other.high}; }
    bool operator==(const SiteSet&) const = default;
};

} // namespace ttp::closing

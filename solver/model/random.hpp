#pragma once

#include <cstdint>
#include <utility>

namespace ttp {

/// SplitMix64. Unlike the standard distributions, it gives the same numbers on every platform.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(seed) {}

    std::uint64_t next() {
        std::uint64_t bits = state_ += 0x9e3779b97f4a7c15U;
        bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9U;
        bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111ebU;
        return bits ^ (bits >> 31U);
    }

    /// From 0 to count − 1, for a positive count below 2³¹.
    int below(std::uint64_t count) { return static_cast<int>(((next() >> 32U) * count) >> 32U); }
    /// From low to high, both included.
    std::int64_t between(std::int64_t low, std::int64_t high) {
        return low + static_cast<std::int64_t>(next() % static_cast<std::uint64_t>(high - low + 1));
    }
    /// At least 0 and below 1.
    double uniform() { return static_cast<double>(next() >> 11U) * 0x1p-53; }
    bool chance(double probability) { return uniform() < probability; }

    template <class Range>
    void shuffle(Range& range) {
        for (auto left = range.size(); left > 1; --left)
            std::swap(range[left - 1], range[below(left)]);
    }

private:
    std::uint64_t state_;
};

} // namespace ttp

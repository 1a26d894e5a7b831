#pragma once

#include "solver/bounds/ball_tree.hpp"

#include <array>
#include <bit>
#include <cstring>
#include <limits>

namespace ttp::bounds {

inline constexpr int lanes = BallTree::leaf_size;
inline constexpr float never = std::numeric_limits<float>::infinity();
inline constexpr float from_start = -1;

/// A value for each site of a block.
using Row = std::array<float, lanes>;

/// From one site to each site of a block.
struct Legs {
    Row length{};
    Row toll{};
};

/// The cheapest way to a stop, and the cheapest that comes from elsewhere.
struct Label {
    float best = never;
    float other = never;
    float from = from_start; ///< a slot, held as a float to share registers with the costs

    float avoiding(int slot) const { return from == static_cast<float>(slot) ? other : best; }
};

/// The labels of a block of sites while ways to them are offered. Compilers do not vectorise this
/// on their own, and it is where the walks spend their time.
class BlockLabels {
public:
    BlockLabels(const Row& slots, const Row& best, const Row& other)
        : slots_(std::bit_cast<Packs>(slots)), best_(std::bit_cast<Packs>(best)),
          other_(std::bit_cast<Packs>(other)) {
        from_.fill(spread(from_start));
    }

    /// Extends the ways to `source` by a leg to each site, except straight back.
    void offer(int source, const Label& label, const Legs& legs, float slowdown) {
        const auto extend = [&](std::size_t pack) {
            const Pack before =
                slots_[pack] == label.from ? spread(label.other) : spread(label.best);
            const Pack cost =
                before + (pack_of(legs.length, pack) * slowdown + pack_of(legs.toll, pack));
            from_[pack] = cost < best_[pack] ? spread(static_cast<float>(source)) : from_[pack];
            other_[pack] = lesser(greater(cost, best_[pack]), other_[pack]);
            best_[pack] = lesser(best_[pack], cost);
        };
        for (std::size_t pack = 0; pack < slots_.size(); pack += 2) {
            extend(pack);
            extend(pack + 1);
        }
    }

    /// A way that costs this much improves no label.
    float dearest_other() const {
        Pack dearest = other_.front();
        for (const Pack& pack : other_)
            dearest = greater(dearest, pack);
        return std::ranges::max(std::bit_cast<std::array<float, width>>(dearest));
    }

    /// The fields of the labels, in Label's order.
    std::array<Row, 3> rows() const {
        return {std::bit_cast<Row>(best_), std::bit_cast<Row>(other_), std::bit_cast<Row>(from_)};
    }

private:
#ifdef __GNUC__
    using Pack = float __attribute__((vector_size(16)));
#else
    using Pack = float;
#endif
    static constexpr std::size_t width = sizeof(Pack) * lanes / sizeof(Row);
    using Packs = std::array<Pack, lanes / width>;

    static Pack pack_of(const Row& row, std::size_t index) {
        Pack pack;
        std::memcpy(&pack, &row[index * width], sizeof pack);
        return pack;
    }
    static Pack spread(float value) { return value - Pack{}; }
    static Pack lesser(Pack a, Pack b) { return a < b ? a : b; }
    static Pack greater(Pack a, Pack b) { return a > b ? a : b; }

    Packs slots_;
    Packs best_;
    Packs other_;
    Packs from_{};
};

} // namespace ttp::bounds

#pragma once

#include "solver/model/types.hpp"

#include <QString>

#include <vector>

namespace ttp::studio {

/// What the map draws for a step of an algorithm or an argument. Colours are indices for
/// Theme::series, and all text is plain.
struct Illustration {
    enum class Role {
        kept,      ///< solid
        candidate, ///< dashed
        dropped,   ///< dashed and faint
        lit,       ///< solid and thick
        faint      ///< solid and faint
    };

    struct Path {
        std::vector<LocationId> stops; ///< joined in this order; a loop repeats its first stop
        Role role = Role::kept;
        int colour = 0;
        bool directed = true; ///< false for the edges of a tree or a matching, which get no arrows
    };

    /// Such as a moat. Beneath the paths, each on top of those before it.
    struct Disc {
        LocationId centre = 0;
        Distance radius = 0; ///< in the instance's units; to scale only where the map is
        int colour = 0;
    };

    /// A word or a figure beside a location.
    struct Tag {
        LocationId location = 0;
        QString text;
        int colour = 0;
    };

    /// An entry of the legend.
    struct Key {
        QString text;
        Role role = Role::kept;
        int colour = 0;
        bool disc = false;
    };

    std::vector<Path> paths;
    std::vector<ItemId> taken;     ///< filled
    std::vector<ItemId> candidate; ///< with a halo
    std::vector<ItemId> remaining; ///< rings; items in no list are out of play
    QString title;                 ///< a few words above the map
    std::vector<Disc> discs;
    std::vector<Tag> tags;
    std::vector<Key> keys; ///< if empty, the legend explains an algorithm's step
    QString halo_key;      ///< with keys: what a halo means, if there are any
};

} // namespace ttp::studio

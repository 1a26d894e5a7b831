#include "solver/search/moves/kick.hpp"

namespace ttp::search {
namespace {

/// A kick reaches a random number of legs or neighbours: enough that the descent does not just undo
/// it, and few enough that the repair stays local.
constexpr struct KickTuning {
    double along_tour_chance = 0.3; ///< else by a random walk over near locations
    int least_reach = 3;
    int reach_along_tour = 50;
    int reach_on_map = 30;
} kick_tuning;

} // namespace

std::array<int, 4> bridge_legs(const ProblemData& data, const Route& route, Random& random) {
    const int count = route.real_legs();
    std::array<int, 4> legs{random.below(count)};
    const bool along_tour = random.chance(kick_tuning.along_tour_chance);
    const int reach =
        kick_tuning.least_reach +
        random.below(along_tour ? kick_tuning.reach_along_tour : kick_tuning.reach_on_map);
    for (int index = 1; index < 4; ++index) {
        int leg = legs[0];
        LocationId walker = route.order[leg];
        if (along_tour)
            leg = (leg + random.below(reach)) % count;
        for (int step = 0; !along_tour && step < reach; ++step) {
            const auto next = data.neighbourhood.of(walker);
            walker = next.empty() ? walker : next[random.below(next.size())].location;
            if (route.visits(walker))
                leg = std::min(route.position[walker], count - 1);
        }
        while (std::find(legs.begin(), legs.begin() + index, leg) != legs.begin() + index)
            leg = (leg + 1) % count;
        legs[index] = leg;
    }
    std::ranges::sort(legs);
    return legs;
}

} // namespace ttp::search

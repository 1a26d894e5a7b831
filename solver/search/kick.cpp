#include "solver/search/kick.hpp"

namespace ttp::search {

std::array<int, 4> bridge_legs(const Ground& ground, const Route& route, Random& random) {
    const int count = route.legs();
    std::array<int, 4> legs{random.below(count)};
    const bool along_tour = random.chance(0.3);
    const int reach = 3 + random.below(along_tour ? 50 : 30);
    for (int index = 1; index < 4; ++index) {
        int leg = legs[0];
        LocationId walker = route.order[leg];
        if (along_tour)
            leg = (leg + random.below(reach)) % count;
        for (int step = 0; !along_tour && step < reach; ++step) {
            const auto next = ground.candidates.of(walker);
            walker = next.empty() ? walker : next[random.below(next.size())].location;
            if (route.visits(walker))
                leg = route.position[walker];
        }
        while (std::find(legs.begin(), legs.begin() + index, leg) != legs.begin() + index)
            leg = (leg + 1) % count;
        legs[index] = leg;
    }
    std::ranges::sort(legs);
    return legs;
}

} // namespace ttp::search

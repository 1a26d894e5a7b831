#include "solver/bounds/relaxation.hpp"

namespace ttp::bounds {
namespace {

/// All pairs. Where the tour also stops without collecting, it may take shortcuts between hauls.
std::vector<Distance> distances_between_hauls(const SiteData& sites) {
    const int count = sites.count();
    std::vector<Distance> table;
    table.reserve(count * count);
    for (int from = 0; from < count; ++from)
        for (int to = 0; to < count; ++to)
            table.push_back(sites.distance(from, to));
    if (sites.items_fixed || !sites.all_visited || !sites.may_have_shortcuts())
        return table;
    for (int via = 0; via < count; ++via)
        for (int from = 0; from < count; ++from) {
            const Distance first_leg = table[from * count + via];
            for (int to = 0; to < count; ++to)
                table[from * count + to] =
                    std::min(table[from * count + to], first_leg + table[via * count + to]);
        }
    return table;
}

} // namespace

Relaxation::Relaxation(const SiteData& sites, int resolution, Time unit)
    : sites(sites), ticks(sites, resolution), unit(unit),
      relief(sites.all_visited && !sites.items_fixed ? sites.model.f(0) : 0),
      distances(distances_between_hauls(sites)) {}

} // namespace ttp::bounds

#include "solver/paper/trace.hpp"

#include <algorithm>
#include <iterator>

namespace ttp::paper {

std::vector<ItemId> Trace::remaining(std::size_t step) const {
    std::vector<ItemId> taken;
    for (std::size_t index = 0; index <= step && index < steps.size(); ++index) {
        const Step& past = steps[index];
        if (past.line == Line::singles_begin)
            taken.clear();
        if (takes_items(past.line))
            taken.insert(taken.end(), past.candidate.items.begin(), past.candidate.items.end());
    }
    std::ranges::sort(taken);
    std::vector<ItemId> free;
    std::ranges::set_difference(items, taken, std::back_inserter(free));
    return free;
}

} // namespace ttp::paper

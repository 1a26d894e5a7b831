#include "solver/paper/effort.hpp"

#include "solver/subroutines/subset_paths.hpp"

namespace ttp::paper {
namespace {

/// How many pieces of a size go into the work, within limits.
std::size_t portions(std::size_t work, std::size_t size, std::size_t least, std::size_t most) {
    return std::clamp(work / std::max<std::size_t>(size, 1), least, most);
}

} // namespace

Effort offset_effort(const Model& model, std::size_t stop_count) {
    const std::size_t size = model.location_count() + model.item_count();
    if (stop_count <= subroutines::largest_exact + 1) // one of them may be the start
        return {portions(1'000'000, size, 2, 128), portions(200'000'000, size, 6, 10'000)};
    const std::size_t guesses = portions(60'000, stop_count + size / 50, 2, 120);
    return {std::max<std::size_t>(guesses / 2, 2), guesses};
}

Effort time_effort(const Model& model, std::size_t item_count) {
    const std::size_t size = model.location_count() + item_count;
    if (item_count <= subroutines::largest_exact)
        return {portions(50'000, size, 1, 128), portions(50'000'000, size, 128, 200'000)};
    const std::size_t guesses = portions(8'000'000, size, 40, 2'560);
    return {portions(20'000, size, 1, 64), guesses};
}

} // namespace ttp::paper

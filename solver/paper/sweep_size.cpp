#include "solver/paper/sweep_size.hpp"

#include "solver/subroutines/subset_paths.hpp"

namespace ttp::paper {
namespace {

/// Work to be shared among pieces whose cost grows with the instance.
struct Portions {
    std::size_t work;
    std::size_t least;
    std::size_t most;

    std::size_t of_size(std::size_t size) const {
        return std::clamp(work / std::max<std::size_t>(size, 1), least, most);
    }
};

/// With exact subroutines one table answers every guess, so guesses are cheap, and a theorem is
/// lost if one is left out. Otherwise each guess runs the subroutines anew.
constexpr struct SweepTuning {
    Portions exact_doubling_starts{1'000'000, 2, 128};
    Portions exact_offsets{200'000'000, 6, 10'000};
    Portions offsets{60'000, 2, 120};
    std::size_t entries_like_a_stop = 50; ///< locations and items that are only evaluated

    Portions exact_time_starts{50'000, 1, 128};
    Portions exact_times{50'000'000, 128, 200'000};
    Portions time_starts{20'000, 1, 64};
    Portions times{8'000'000, 40, 2'560};
} sweep_tuning;

} // namespace

SweepSize offset_sweep_size(const Model& model, std::size_t stop_count) {
    const std::size_t size = model.location_count() + model.item_count();
    if (stop_count <= subroutines::largest_exact + 1) // one of them may be the start
        return {sweep_tuning.exact_doubling_starts.of_size(size),
                sweep_tuning.exact_offsets.of_size(size)};
    const std::size_t guesses =
        sweep_tuning.offsets.of_size(stop_count + size / sweep_tuning.entries_like_a_stop);
    return {std::max<std::size_t>(guesses / 2, 2), guesses};
}

SweepSize time_sweep_size(const Model& model, std::size_t item_count) {
    const std::size_t size = model.location_count() + item_count;
    if (item_count <= subroutines::largest_exact)
        return {sweep_tuning.exact_time_starts.of_size(size),
                sweep_tuning.exact_times.of_size(size)};
    return {sweep_tuning.time_starts.of_size(size), sweep_tuning.times.of_size(size)};
}

} // namespace ttp::paper

#include "solver/exact/subset_table.hpp"

#include <array>
#include <atomic>
#include <bit>

namespace ttp::exact {
namespace {

constexpr double range_nanoseconds = 2e5; ///< long enough to hand to a thread, short enough to stop
constexpr int fewest_bits_for_threads = 5;
constexpr double set_nanoseconds = 100;
constexpr std::size_t column_padding = 72; ///< or all columns would share the same cache lines

std::vector<std::int64_t> all_sums(std::span<const std::int64_t> values) {
    std::vector<std::int64_t> sums(std::size_t{1} << values.size());
    for (Set set = 1; set < sums.size(); ++set)
        sums[set] = sums[set & (set - 1)] + values[std::countr_zero(set)];
    return sums;
}

} // namespace

SubsetSums::SubsetSums(std::span<const std::int64_t> values)
    : split_(static_cast<int>(values.size() / 2)), low_(all_sums(values.first(split_))),
      high_(all_sums(values.subspan(split_))) {}

bool for_each_subset_range(int count, double nanoseconds, const Run& run,
                           const std::function<void(Set, Set)>& fill,
                           const std::function<void(double)>& progress) {
    // Ranges share their high bits. Those with equally many high bits set are independent.
    const int low_bits = std::clamp(std::ilogb(range_nanoseconds / nanoseconds), 0, count);
    const int high_bits = count - low_bits;
    const Run workers = run.on_threads(high_bits < fewest_bits_for_threads ? 1 : run.threads());
    std::vector<std::vector<Set>> layers(high_bits + 1);
    for (Set high = 0; high < only(high_bits); ++high)
        layers[std::popcount(high)].push_back(high);
    std::atomic<bool> stopped = false;
    double done = 0;
    for (const std::vector<Set>& layer : layers) {
        workers.for_each(layer.size(), [&](std::size_t index) {
            if (stopped || run.should_stop())
                stopped = true;
            else
                fill(layer[index] << low_bits, (layer[index] + 1) << low_bits);
        });
        if (stopped)
            return false;
        done += static_cast<double>(layer.size());
        if (progress)
            progress(done / only(high_bits));
    }
    return true;
}

SubsetTable::SubsetTable(const Distances& distances, std::span<const Weight> weights)
    : nodes_(distances.size() - 1), column_(only(nodes_) / 2 + column_padding),
      distances_(static_cast<std::size_t>(distances.size()) * row_width), weight_(weights),
      times_((nodes_ + 2) * column_) {
    for (int from = 0; from <= nodes_; ++from)
        for (int to = 0; to <= nodes_; ++to)
            distances_[from * row_width + to] = distances(from, to);
}

bool SubsetTable::fill(const Rules& rules, const Run& run,
                       const std::function<void(double)>& progress) {
    const auto fill_fitting_width = [&](Set first, Set end) {
        if (nodes_ < 14)
            fill_range<14>(first, end, rules);
        else if (nodes_ < 18)
            fill_range<18>(first, end, rules);
        else if (nodes_ < 20)
            fill_range<20>(first, end, rules);
        else
            fill_range<row_width>(first, end, rules);
    };
    return for_each_subset_range(nodes_, set_nanoseconds, run, fill_fitting_width, progress);
}

template <int width>
void SubsetTable::fill_range(Set first, Set end, const Rules& rules) {
    for (Set set = first; set < end; ++set) {
        const Weight load = weight_(set);
        if (load > rules.room)
            continue;
        const double slowdown = rules.slowdown(load);
        std::array<Time, width> times;
        times.fill(HUGE_VAL);
        for (Set left = set == 0 ? only(nodes_) : set; left != 0; left &= left - 1) {
            const int last = std::countr_zero(left);
            const Time departure = set == 0 ? 0 : arrival(set ^ only(last), last);
            if (departure >= rules.horizon)
                continue;
            // Whole rows of a fixed width vectorise, which beats picking out the nodes left.
            const Distance* row = &distances_[last * row_width];
#ifdef __GNUC__ // unrolled in full only after vectorising, the times stay in registers
#pragma GCC unroll 12
#endif
            for (int node = 0; node < width; ++node) {
                const Time time = departure + slowdown * row[node];
                times[node] = times[node] < time ? times[node] : time;
            }
        }
        for (Set left = first_members(nodes_) & ~set; left != 0; left &= left - 1) {
            const int next = std::countr_zero(left);
            times_[cell(set, next)] = times[next];
        }
        times_[nodes_ * column_ + set] = times[nodes_];
    }
}

std::unique_ptr<SubsetTable> path_lengths(const Distances& distances, const Run& run) {
    auto table =
        std::make_unique<SubsetTable>(distances, std::vector<Weight>(distances.size() - 1));
    if (!table->fill({.slowdown = [](Weight) { return 1.0; }}, run, {}))
        return nullptr;
    return table;
}

} // namespace ttp::exact

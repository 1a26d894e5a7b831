#include "solver/subroutines/orienteering.hpp"
#include "solver/subroutines/subset_paths.hpp"

#include <bit>

namespace ttp::subroutines {
namespace {

/// The locations of the items, each once and without the root.
std::vector<LocationId> stops_of(const OrienteeringTask& task) {
    std::vector<LocationId> stops;
    for (const Item& item : task.items)
        if (item.location != task.root && std::ranges::count(stops, item.location) == 0)
            stops.push_back(item.location);
    return stops;
}

class ExactOrienteering final : public Orienteering {
public:
    ExactOrienteering(const OrienteeringTask& task, const Run& run, TableLog* log)
        : task_(task), log_(log), stops_(stops_of(task)),
          paths_(task.metric, task.root, stops_, SubsetPaths::From::anywhere, run),
          weights_(subset_sums(task.items, &Item::weight)),
          profits_(subset_sums(task.items, &Item::profit)), visited_(weights_.size()),
          budgets_(weights_.size()) {
        for (Subset set = 1; set < visited_.size(); ++set) {
            const auto stop = std::ranges::find(stops_, task.items[std::countr_zero(set)].location);
            visited_[set] = visited_[set & (set - 1)] |
                            (stop == stops_.end() ? 0 : Subset{1} << (stop - stops_.begin()));
            budgets_[set] = static_cast<std::uint32_t>(task.budget_for(length(set)));
        }
    }

    std::vector<HomePath> best_paths(Weight capacity, const std::vector<bool>& taken,
                                     const Run& /*run*/) const override {
        Subset free = free_subset(taken);
        for (std::size_t item = 0; item < task_.items.size(); ++item)
            if (task_.items[item].weight > capacity)
                free &= ~(Subset{1} << item);
        const auto row = [&](Subset set) {
            return TableLog::Row{{}, length(set), weights_[set] <= capacity ? profits_[set] : 0};
        };
        if (log_)
            log_table(
                free, row, [this](Subset set) { return in_travel_order(set); }, *log_);
        std::vector<Subset> best(task_.budgets.size() + 1);
        for (Subset set = free; set != 0; set = (set - 1) & free) {
            Subset& rival = best[budgets_[set]];
            if (weights_[set] <= capacity && profits_[set] >= profits_[rival] &&
                (profits_[set] > profits_[rival] || weights_[set] < weights_[rival]))
                rival = set;
        }
        std::vector<HomePath> paths;
        Profit record = 0;
        for (std::size_t budget = 0; budget < task_.budgets.size(); ++budget)
            if (profits_[best[budget]] > record) {
                record = profits_[best[budget]];
                paths.push_back({in_travel_order(best[budget]), length(best[budget]), budget});
            }
        return paths;
    }

private:
    Distance length(Subset set) const { return paths_.length(visited_[set]); }

    std::vector<int> in_travel_order(Subset set) const {
        std::vector<int> items;
        const auto collect = [&](LocationId location) {
            for (int item = 0; item < task_.items.size(); ++item)
                if ((set >> item & 1U) != 0 && task_.items[item].location == location)
                    items.push_back(item);
        };
        for (const int stop : paths_.order(visited_[set]))
            collect(stops_[stop]);
        collect(task_.root);
        return items;
    }

    OrienteeringTask task_;
    TableLog* log_;
    std::vector<LocationId> stops_;
    SubsetPaths paths_;
    // For each set of items:
    std::vector<Weight> weights_;
    std::vector<Profit> profits_;
    std::vector<Subset> visited_;
    std::vector<std::uint32_t> budgets_;
};

} // namespace

std::unique_ptr<Orienteering> exact_orienteering(const OrienteeringTask& task, const Run& run,
                                                 TableLog* log) {
    return std::make_unique<ExactOrienteering>(task, run, log);
}

} // namespace ttp::subroutines

#include "solver/subroutines/density.hpp"
#include "solver/subroutines/insertion.hpp"
#include "solver/subroutines/orienteering.hpp"
#include "solver/subroutines/stopped.hpp"

#include <map>
#include <numeric>

namespace ttp::subroutines {
namespace {

constexpr struct OrienteeringTuning {
    /// A neighbour counts for half at this part of the way to the root, and nearer ones for more.
    double surroundings_parts = 8;
    std::size_t far_starts = 2; ///< each costs another growth
    std::size_t far_starts_when_large = 1;
    std::size_t large = 1000; ///< items
    int most_misfits = 32; ///< sites in a row with nothing that fits, before the bag counts as full
    double largest_density = 1e19; ///< stands in for that of a weightless item
} orienteering_tuning;

/// The items that are dense enough for one penalty, by site.
struct PenaltyLevel {
    double penalty = 0; ///< the profit that a unit of weight costs
    NeighbourGraph sites;
    std::vector<int> first_item; ///< for each site, and one past the end
    std::vector<int> items;      ///< within a site, densest first

    std::span<const int> items_at(int site) const {
        return {items.data() + first_item[site], items.data() + first_item[site + 1]};
    }
};

PenaltyLevel penalty_level(const OrienteeringTask& task, std::vector<int> items, double penalty) {
    const auto place = [&](int item) {
        return task.items[item].location == task.root ? -1 : task.items[item].location;
    };
    std::ranges::stable_sort(items, {}, place);
    std::vector<LocationId> locations{task.root};
    std::vector<int> first_item{0};
    for (int index = 0; index < items.size(); ++index)
        if (task.items[items[index]].location != locations.back()) {
            locations.push_back(task.items[items[index]].location);
            first_item.push_back(index);
        }
    first_item.push_back(static_cast<int>(items.size()));
    return {penalty, NeighbourGraph(task.metric, std::move(locations)), first_item,
            std::move(items)};
}

/// Far starts that greedy growth from the root would overlook: of each ring of doubling radius
/// the site with the richest surroundings, if no inner ring has a richer one. Richest first.
std::vector<int> far_starts(const NeighbourGraph& sites, std::span<const double> prizes) {
    std::map<int, std::pair<double, int>> rings;
    for (int site = 1; site < sites.size(); ++site) {
        const Distance radius = sites.distance(0, site);
        if (prizes[site] <= 0 || radius <= 0)
            continue;
        double riches = prizes[site];
        for (const auto& [other, distance] : sites.near(site))
            riches += prizes[other] * radius /
                      (radius + orienteering_tuning.surroundings_parts * distance);
        auto& best = rings[std::ilogb(radius)];
        best = std::max(best, {riches, site});
    }
    std::vector<int> starts;
    double record = 0;
    for (const auto& [ring, best] : rings)
        if (best.first > record) {
            record = best.first;
            starts.insert(starts.begin(), best.second);
        }
    return starts;
}

/// One call. Each growth passes through a path of every length, and the best for each budget stays.
class PathContest {
public:
    PathContest(const OrienteeringTask& task, Weight capacity, const std::vector<bool>& taken,
                const Run& run, OrienteeringLog* log)
        : task_(task), capacity_(capacity), taken_(taken), run_(run), log_(log),
          best_(task.budgets.size() + 1) {}

    /// Growth by density can crowd out one heavy item that is worth more than all the rest.
    void enter_single_items() {
        for (int item = 0; item < task_.items.size(); ++item)
            if (is_free(item)) {
                const Item& single = task_.items[item];
                enter({single.profit, task_.metric(single.location, task_.root), alone, item});
            }
    }

    /// Returns whether the level's items overfill the bag, so that a higher penalty may do better.
    bool enter_level(const PenaltyLevel& level, std::size_t most_far_starts) {
        if (log_)
            log_->levels.push_back({level.penalty, level.items});
        std::vector<double> prizes(level.sites.size());
        Weight weight = 0;
        for (int site = 0; site < level.sites.size(); ++site)
            for (const int item : level.items_at(site))
                if (is_free(item)) {
                    weight += task_.items[item].weight;
                    prizes[site] += static_cast<double>(task_.items[item].profit) -
                                    level.penalty * static_cast<double>(task_.items[item].weight);
                }
        grow(level, prizes, {});
        std::vector<int> starts = far_starts(level.sites, prizes);
        starts.resize(std::min(starts.size(), most_far_starts));
        for (const int start : starts)
            grow(level, prizes, {start});
        return weight > capacity_;
    }

    std::vector<HomePath> winners() const {
        std::vector<HomePath> paths;
        Profit record = 0;
        for (std::size_t budget = 0; budget < task_.budgets.size(); ++budget)
            if (const Entry& entry = best_[budget]; entry.profit > record) {
                record = entry.profit;
                paths.push_back({items_of(entry), entry.length, budget});
                if (log_)
                    log_->sources.push_back(entry.growth == alone
                                                ? std::nullopt
                                                : std::optional<std::size_t>(entry.growth));
            }
        return paths;
    }

private:
    static constexpr int alone = -1;

    struct Entry {
        Profit profit = 0;
        Distance length = 0;
        int growth = alone;
        int count = 0; ///< how many items the growth had packed; for an item alone, that item
    };

    using Packed = OrienteeringLog::Packed;

    bool is_free(int item) const { return !taken_[item] && task_.items[item].weight <= capacity_; }

    void enter(const Entry& entry) {
        Entry& best = best_[task_.budget_for(entry.length)];
        if (entry.profit > best.profit)
            best = entry;
    }

    void grow(const PenaltyLevel& level, std::span<const double> prizes, const Route& start) {
        leave_if_stopped(run_);
        Insertion path(level.sites, prizes, start, Insertion::Shape::path);
        std::vector<int> bag;
        std::vector<std::pair<int, int>> ranks_at(level.sites.size());
        Weight room = capacity_;
        Profit profit = 0;
        const auto pack = [&](int site) { // trims the site's items to the capacity
            const auto before = static_cast<int>(bag.size());
            for (const int item : level.items_at(site))
                if (!taken_[item] && task_.items[item].weight <= room) {
                    bag.push_back(item);
                    room -= task_.items[item].weight;
                    profit += task_.items[item].profit;
                }
            ranks_at[site] = {before, static_cast<int>(bag.size())};
            return bag.size() > before;
        };
        std::vector<OrienteeringLog::Stage> stages;
        const auto enter_path = [&] {
            if (log_)
                stages.push_back(
                    {static_cast<int>(bag.size()), path.length(), profit, capacity_ - room});
            enter({profit, path.length(), static_cast<int>(growths_.size()),
                   static_cast<int>(bag.size())});
        };

        for (const int site : start)
            pack(site);
        pack(0);
        enter_path();
        for (int turn = 0, misfits = 0; misfits < orienteering_tuning.most_misfits; ++turn) {
            leave_if_stopped(run_, turn);
            const auto offer = path.next_offer();
            if (!offer)
                break;
            misfits = pack(offer->site) ? 0 : misfits + 1;
            if (misfits == 0) {
                path.accept(*offer);
                enter_path();
            }
        }

        Route route = path.route();
        route.push_back(0);
        std::vector<Packed>& in_travel_order = growths_.emplace_back();
        in_travel_order.reserve(bag.size());
        for (const int site : route)
            for (int rank = ranks_at[site].first; rank < ranks_at[site].second; ++rank)
                in_travel_order.push_back({bag[rank], rank});
        if (log_)
            log_->growths.push_back(
                {log_->levels.size() - 1,
                 start.empty() ? std::nullopt : std::optional(level.sites.location(start.front())),
                 std::move(stages), in_travel_order});
    }

    /// Insertion keeps the order of the sites, so an earlier path is a part of the last one.
    std::vector<int> items_of(const Entry& entry) const {
        if (entry.growth == alone)
            return {entry.count};
        std::vector<int> items;
        items.reserve(entry.count);
        for (const auto& [item, rank] : growths_[entry.growth])
            if (rank < entry.count)
                items.push_back(item);
        return items;
    }

    const OrienteeringTask& task_;
    Weight capacity_;
    const std::vector<bool>& taken_;
    const Run& run_;
    OrienteeringLog* log_;
    std::vector<Entry> best_; ///< for each budget, and a last for paths that fit none
    std::vector<std::vector<Packed>> growths_;
};

class PenalisedOrienteering final : public Orienteering {
public:
    /// Each level keeps the denser half of the items before it.
    PenalisedOrienteering(const OrienteeringTask& task, const Run& run, OrienteeringLog* log)
        : task_(task), log_(log) {
        std::vector<double> density;
        for (const Item& item : task.items)
            density.push_back(item.profit == 0 ? 0 : profit_density(item.profit, item.weight));
        std::vector<int> items(task.items.size());
        std::iota(items.begin(), items.end(), 0);
        std::ranges::stable_sort(items, std::greater(), [&](int item) { return density[item]; });
        for (double penalty = 0; !items.empty(); items.resize(items.size() / 2)) {
            leave_if_stopped(run);
            levels_.push_back(penalty_level(task, items, penalty));
            if (density[items.back()] == density[items.front()])
                break;
            // Half the density at the cut leaves each item at least half its profit.
            penalty =
                std::min(density[items[items.size() / 2]], orienteering_tuning.largest_density) / 2;
        }
    }

    std::vector<HomePath> best_paths(Weight capacity, const std::vector<bool>& taken,
                                     const Run& run) const override {
        PathContest contest(task_, capacity, taken, run, log_);
        contest.enter_single_items();
        const std::size_t starts = task_.items.size() <= orienteering_tuning.large
                                       ? orienteering_tuning.far_starts
                                       : orienteering_tuning.far_starts_when_large;
        for (const PenaltyLevel& level : levels_)
            if (!contest.enter_level(level, starts))
                break;
        return contest.winners();
    }

private:
    OrienteeringTask task_;
    OrienteeringLog* log_;
    std::vector<PenaltyLevel> levels_;
};

} // namespace

std::unique_ptr<Orienteering> penalised_orienteering(const OrienteeringTask& task, const Run& run,
                                                     OrienteeringLog* log) {
    return std::make_unique<PenalisedOrienteering>(task, run, log);
}

} // namespace ttp::subroutines

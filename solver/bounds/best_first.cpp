#include "solver/bounds/best_first.hpp"

#include <bitset>
#include <map>
#include <unordered_map>

namespace ttp::bounds {
namespace {

constexpr struct BestFirstTuning {
    std::size_t most_open = 60'000; ///< dearer branches are forgotten, and cap the bound
    double certainty = 1.002;       ///< covers the rounding that is later taken off the bound
    int steps_per_poll = 16;

    // In about nanoseconds.
    double pop_work = 150;
    double expansion_work = 300;
    double push_work = 50;
    double rejection_work = 10;
} best_first_tuning;

constexpr int at_start = -1;

/// Two beginnings of tours that agree in this have the same futures.
struct Progress {
    std::bitset<most_searched_sites> robbed;
    int site = at_start;
    int ticks = 0;
    Weight load = 0;
    Profit profit = 0;

    bool operator==(const Progress&) const = default;
};

struct ProgressHash {
    std::size_t operator()(const Progress& progress) const {
        return std::hash<decltype(progress.robbed)>()(progress.robbed) + 977 * progress.site +
               1'000'003 * static_cast<std::size_t>(progress.load);
    }
};

class BestFirstSearch {
public:
    BestFirstSearch(const Relaxation& relaxation, const WalkTable& table, const Charges& charges)
        : relaxation_(relaxation), sites_(relaxation.sites), table_(table), charges_(charges) {
        std::vector<Haul> first_hauls(1);
        for (const std::optional<int> site : {sites_.start, sites_.end}) {
            if (!site)
                continue;
            std::vector<Haul>& hauls = sites_.is_robbed_last(*site) ? last_hauls_ : first_hauls;
            hauls = relaxation.ticks.hauls[*site];
            if (!sites_.items_fixed)
                hauls.emplace_back();
        }
        for (const Haul& haul : first_hauls)
            expand({.progress = {.ticks = haul.ticks, .load = haul.weight, .profit = haul.profit}});
    }

    SearchOutcome run(Profit low, Profit high, StageBudget& budget) {
        for (int step = 0; !open_.empty(); ++step) {
            if (step % best_first_tuning.steps_per_poll == 0 &&
                (budget.is_spent() || is_certain(low, high)))
                break;
            std::ranges::pop_heap(open_, std::greater{}, &Branch::cost);
            const Branch branch = open_.back();
            open_.pop_back();
            budget.spend(best_first_tuning.pop_work + expand(follow(branch)));
            if (open_.size() > 2 * most_open)
                forget_dear_branches();
        }
        SearchOutcome outcome{.cost_of_others = cheapest_open()};
        for (const auto& [profit, time] : seen_)
            outcome.seen.push_back({time, profit});
        return outcome;
    }

private:
    static constexpr std::size_t most_open = best_first_tuning.most_open;

    struct Beginning {
        Progress progress;
        double time = 0;
        double paid = 0; ///< fees and tolls
    };
    struct Branch {
        double cost;
        int beginning;
        std::int16_t site;
        std::int16_t haul;
    };

    double cheapest_open() const { return open_.empty() ? forgotten_ : open_.front().cost; }

    bool is_certain(Profit low, Profit high) const {
        const auto best = seen_.lower_bound(high);
        const double others =
            cheapest_open() - charges_.allowance + charges_.reward * static_cast<double>(low);
        return best != seen_.end() && others > best->second * best_first_tuning.certainty;
    }

    void forget_dear_branches() {
        std::ranges::nth_element(open_, open_.begin() + most_open, {}, &Branch::cost);
        forgotten_ = open_[most_open].cost;
        open_.resize(most_open);
        std::ranges::make_heap(open_, std::greater{}, &Branch::cost);
    }

    Distance leg(int from, int to) const {
        return from == at_start ? relaxation_.out(to) : relaxation_.distance(from, to);
    }
    double charge(int from, int to) const {
        return charges_.fee[to] +
               (from == at_start ? 0 : charges_.toll[from * sites_.count() + to]);
    }

    Beginning follow(const Branch& branch) const {
        Beginning next = beginnings_[branch.beginning];
        Progress& progress = next.progress;
        const Haul& haul = relaxation_.ticks.hauls[branch.site][branch.haul];
        next.time += leg(progress.site, branch.site) * relaxation_.slowdown(progress.load);
        next.paid += charge(progress.site, branch.site);
        progress = {progress.robbed.set(branch.site), branch.site, progress.ticks + haul.ticks,
                    progress.load + haul.weight, progress.profit + haul.profit};
        return next;
    }

    bool fits(const Progress& progress, const Haul& haul) const {
        return progress.ticks + haul.ticks <= relaxation_.ticks.last() &&
               progress.load + haul.weight <= sites_.heaviest_load;
    }

    void go_home(const Progress& progress, double time) {
        for (const Haul& haul : last_hauls_) {
            const bool is_whole = progress.ticks + haul.ticks == relaxation_.ticks.last();
            if (!fits(progress, haul) || (sites_.items_fixed && !is_whole))
                continue;
            const Profit profit = progress.profit + haul.profit;
            auto point = seen_.lower_bound(profit);
            if (point != seen_.end() && point->second <= time)
                continue;
            point = seen_.insert_or_assign(point, profit, time);
            while (point != seen_.begin() && std::prev(point)->second >= time)
                seen_.erase(std::prev(point));
        }
    }

    /// Returns the work done.
    double expand(const Beginning& beginning) {
        const auto& [progress, time, paid] = beginning;
        const auto [known, is_new] = fastest_.try_emplace(progress, time);
        if (!is_new && known->second <= time)
            return 0;
        known->second = time;
        const auto index = static_cast<int>(beginnings_.size());
        beginnings_.push_back(beginning);
        const double slowdown = relaxation_.slowdown(progress.load);
        const int here = progress.site;
        go_home(progress,
                time +
                    (here == at_start ? relaxation_.direct() : relaxation_.home(here)) * slowdown);

        double work = best_first_tuning.expansion_work;
        const auto count = static_cast<std::int16_t>(sites_.count());
        for (std::int16_t site = 0; site < count; ++site) {
            if (progress.robbed[site] || sites_.is_an_end(site))
                continue;
            const double arrival = time + paid + leg(here, site) * slowdown + charge(here, site);
            const std::vector<Haul>& hauls = relaxation_.ticks.hauls[site];
            for (std::int16_t haul = 0; haul < hauls.size() && fits(progress, hauls[haul]);
                 ++haul) {
                const auto profit = static_cast<double>(progress.profit + hauls[haul].profit);
                const double cost =
                    arrival - charges_.reward * profit +
                    table_.cost_to_go(progress.ticks + hauls[haul].ticks, site, here);
                work += cost < forgotten_ ? best_first_tuning.push_work
                                          : best_first_tuning.rejection_work;
                if (cost < forgotten_) {
                    open_.push_back({cost, index, site, haul});
                    std::ranges::push_heap(open_, std::greater{}, &Branch::cost);
                }
            }
        }
        return work;
    }

    const Relaxation& relaxation_;
    const SiteData& sites_;
    const WalkTable& table_;
    const Charges& charges_;
    std::vector<Haul> last_hauls_ = std::vector<Haul>(1); ///< at the end
    std::vector<Beginning> beginnings_;
    std::unordered_map<Progress, double, ProgressHash> fastest_;
    std::vector<Branch> open_;    ///< a heap
    double forgotten_ = HUGE_VAL; ///< no branch that was dropped is cheaper
    std::map<Profit, double> seen_;
};

} // namespace

SearchOutcome search_tours(const Relaxation& relaxation, const WalkTable& table,
                           const Charges& charges, Profit low, Profit high, StageBudget budget) {
    return BestFirstSearch(relaxation, table, charges).run(low, high, budget);
}

} // namespace ttp::bounds

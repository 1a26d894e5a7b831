#include "solver/bounds/moats.hpp"

#include <numeric>
#include <queue>
#include <utility>

namespace ttp::bounds {
namespace {

constexpr unsigned moat_events_per_poll = 8192;
/// Groups merge once this share of an edge is left. Merging early is always valid, and ends the
/// halving of what is uncovered.
constexpr double as_good_as_covered = 0.002;

/// All groups that can still pay widen their moats at the same speed, and merge when they touch.
class MoatGrowth {
public:
    MoatGrowth(const std::vector<Edge>& edges, const std::vector<double>& funds,
               const std::vector<Distance>& room)
        : edges_(edges), groups_(funds.size()), group_of_(funds.size()), next_member_(funds.size()),
          offset_(funds.size()), own_width_(funds.size()) {
        std::iota(group_of_.begin(), group_of_.end(), 0);
        std::iota(next_member_.begin(), next_member_.end(), 0);
        for (std::size_t site = 0; site < funds.size(); ++site) {
            groups_[site].funds = funds[site];
            groups_[site].room = room[site];
            last_growth_ = std::max(last_growth_, std::min(funds[site], room[site]));
        }
    }

    /// False if the run stops first.
    bool finish(const Run& run) {
        // No edge is covered before half its length has passed, so edges enter in their order.
        std::size_t fresh = 0;
        for (unsigned events = 1; now_ <= last_growth_; ++events) {
            if (events % moat_events_per_poll == 0 && run.should_stop())
                return false;
            const double entry = fresh < edges_.size() ? edges_[fresh].length / 2 : HUGE_VAL;
            if (!due_.empty() && due_.top().time < entry) {
                const Due due = due_.top();
                due_.pop();
                now_ = due.time;
                inspect(due.edge);
            } else if (fresh < edges_.size() && groups_[group_of_[0]].size < groups_.size()) {
                now_ = entry;
                inspect(static_cast<int>(fresh++));
            } else {
                break;
            }
        }
        if (groups_[group_of_[0]].size < groups_.size())
            now_ = std::max(now_, last_growth_);
        for (const int group : group_of_)
            settle(groups_[group]);
        return true;
    }

    Distance total_width() const { return total_width_; }
    /// Of all moats around a site, once the growth has finished.
    Distance depth(int site) const { return offset_[site] + groups_[group_of_[site]].width; }

    Distance own_width(int site) const {
        return groups_[group_of_[site]].size == 1 ? depth(site) : own_width_[site];
    }

private:
    static constexpr int no_entry = -1;

    struct Group {
        double funds = 0;
        Distance room = 0;
        Distance width = 0;
        double settled_at = 0;
        std::size_t size = 1;
        int first_parked = no_entry;

        double reserve() const { return std::min(funds, room); }
    };
    /// An edge between two resting groups, to be looked at when one of them grows again.
    struct Parked {
        int edge;
        int next;
        int twin; ///< the entry at the other end
    };
    struct Due {
        double time;
        int edge;

        bool operator<(const Due& other) const { return time > other.time; }
    };

    void settle(Group& group) {
        const Distance growth = std::min(now_ - group.settled_at, group.reserve());
        group.settled_at = now_;
        group.funds -= growth;
        group.room -= growth;
        group.width += growth;
        total_width_ += growth;
    }

    void inspect(int index) {
        const auto [from, to, length] = edges_[index];
        if (group_of_[from] == group_of_[to])
            return;
        Group& one = groups_[group_of_[from]];
        Group& other = groups_[group_of_[to]];
        settle(one);
        settle(other);
        const Distance uncovered = length - depth(from) - depth(to);
        if (uncovered <= as_good_as_covered * std::max(length, now_)) {
            merge(group_of_[from], group_of_[to]);
        } else if (one.reserve() > 0 || other.reserve() > 0) {
            due_.push({now_ + uncovered / 2, index});
        } else {
            const auto entry = static_cast<int>(parked_.size());
            parked_.push_back({index, std::exchange(one.first_parked, entry), entry + 1});
            parked_.push_back({index, std::exchange(other.first_parked, entry + 1), entry});
        }
    }

    void merge(int kept, int absorbed) {
        for (const int group : {kept, absorbed})
            if (groups_[group].size == 1)
                own_width_[group] = groups_[group].width;
        if (groups_[kept].size < groups_[absorbed].size)
            std::swap(kept, absorbed);
        Group& group = groups_[kept];
        Group& other = groups_[absorbed];
        for (int site = absorbed; group_of_[site] != kept; site = next_member_[site]) {
            group_of_[site] = kept;
            offset_[site] += other.width - group.width;
        }
        std::swap(next_member_[kept], next_member_[absorbed]);
        group.size += other.size;
        group.funds += other.funds;
        group.room = std::min(group.room, other.room);
        last_growth_ = std::max(last_growth_, now_ + group.reserve());
        wake(other);
        if (group.reserve() > 0)
            wake(group);
    }

    void wake(Group& group) {
        for (int entry = std::exchange(group.first_parked, no_entry); entry != no_entry;
             entry = parked_[entry].next) {
            const int index = parked_[entry].edge;
            parked_[parked_[entry].twin].edge = no_entry;
            if (index != no_entry && group_of_[edges_[index].from] != group_of_[edges_[index].to])
                due_.push({now_, index});
        }
    }

    const std::vector<Edge>& edges_;
    std::vector<Group> groups_;
    std::vector<int> group_of_;
    std::vector<int> next_member_; ///< a ring through each group
    std::vector<Distance> offset_; ///< a site's depth less its group's width
    std::vector<Distance> own_width_;
    std::vector<Parked> parked_;
    std::priority_queue<Due> due_;
    double now_ = 0;
    double last_growth_ = 0; ///< no group grows after this time, unless two merge before it
    Distance total_width_ = 0;
};

} // namespace

Moats::Moats(const SiteData& sites, const NearGraph& graph, std::vector<double> penalty)
    : sites_(sites), penalty_(std::move(penalty)), edges_(graph.edges), room_(sites.count()) {
    const double least = std::ranges::min(penalty_);
    for (int site = 0; site < sites.count(); ++site) {
        penalty_[site] = sites.is_an_end(site) ? 0 : penalty_[site] - least;
        room_[site] = sites.is_an_end(site) ? 0 : graph.horizon[site] / 2 + penalty_[site];
    }
    for (Edge& edge : edges_)
        edge.length += penalty_[edge.from] + penalty_[edge.to];
    if (!std::ranges::is_sorted(edges_, {}, &Edge::length))
        std::ranges::stable_sort(edges_, {}, &Edge::length);
}

std::optional<Excess> Moats::grow(const std::vector<double>& prize, const Run& run,
                                  MoatLayout* layout) const {
    std::vector<double> funds(prize.size());
    for (std::size_t site = 0; site < prize.size(); ++site)
        funds[site] = prize[site] / 2 + penalty_[site];
    MoatGrowth growth(edges_, funds, room_);
    if (!growth.finish(run))
        return std::nullopt;

    // The moats around the free end of a path are crossed only once.
    Distance deepest = 0;
    for (int site = 0; site < sites_.count(); ++site)
        deepest = std::max(deepest, growth.depth(site) - penalty_[site]);
    if (layout) {
        *layout = {.total_width = growth.total_width(), .deepest = deepest};
        for (int site = 0; site < sites_.count(); ++site) {
            layout->depth.push_back(growth.depth(site) - penalty_[site]);
            layout->own_depth.push_back(growth.own_width(site) - penalty_[site]);
            layout->penalties += penalty_[site];
        }
    }
    const double all_funds = std::accumulate(funds.begin(), funds.end(), 0.0);
    const double unspent = 2 * (all_funds * (1 + rounding_margin) - growth.total_width());
    return Excess{unspent + sites_.free_ends(true) * deepest,
                  unspent + sites_.free_ends(false) * deepest};
}

} // namespace ttp::bounds

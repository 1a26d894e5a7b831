#include "solver/subroutines/prize_tree.hpp"

#include "solver/subroutines/spanning_tree.hpp"
#include "solver/subroutines/stopped.hpp"

#include <queue>

namespace ttp::subroutines {
namespace {

/// Something that is due at a time. It is void once its owner has a newer version.
struct Alarm {
    double time = 0;
    int owner = 0;
    int version = 0;

    bool operator<(const Alarm& other) const {
        return time != other.time ? time > other.time : owner > other.owner;
    }
};

/// Moats grow around all clusters until their prizes are spent or they reach the root, and a link
/// that the moats cover joins two clusters. What is left of a link is shared between its two ends,
/// so that a cluster need only watch its own ends (Cole, Hariharan, Lewenstein and Porat).
class Moats {
public:
    Moats(const NeighbourGraph& sites, std::span<const Link> links, std::span<const double> prizes,
          DualCheck check)
        : sites_(sites), links_(links), clusters_(sites.size()), members_(sites.size()),
          link_versions_(links.size()), scale_(check == DualCheck::all_pairs ? 1 : 0) {
        for (int site = 0; site < sites.size(); ++site) {
            members_[site].cluster = site;
            clusters_[site].spent_at = prizes[site];
            clusters_[site].grows = site != 0;
            clusters_[site].ends.reserve(2 * sites.near(site).size());
        }
        for (int end = 0; end < 2 * links.size(); ++end)
            watch(end, links[end / 2].length / 2);
        for (int site = 1; site < sites.size(); ++site)
            schedule(site);
    }

    void grow(const Run& run, MoatLog* log) {
        for (std::size_t turn = 0; !alarms_.empty(); ++turn) {
            leave_if_stopped(run, turn);
            const Alarm alarm = alarms_.top();
            alarms_.pop();
            Cluster& cluster = clusters_[alarm.owner];
            if (alarm.version != cluster.version)
                continue;
            now_ = std::max(now_, alarm.time);
            const std::size_t links = forest_.size();
            const bool is_spent =
                cluster.ends.empty() || cluster.spent_at < cluster.ends.front().time;
            if (is_spent)
                halt(cluster);
            else
                reach(take_end(cluster).owner);
            if (log && (is_spent || forest_.size() > links))
                note(*log, is_spent ? std::optional(alarm.owner) : std::nullopt);
        }
        for (int a = 0; scale_ > 0 && a < sites_.size(); ++a)
            for (int b = 0; b < a; ++b)
                if (members_[a].cluster != members_[b].cluster)
                    fit_dual(a, b);
    }

    const std::vector<Link>& forest() const { return forest_; }
    double dual() const { return dual_; }
    double dual_scale() const { return scale_; }

private:
    /// A cluster has its own clock, which stands still while it does not grow.
    struct Cluster {
        std::vector<Alarm> ends; ///< a heap; link i has the ends 2i and 2i + 1
        double clock = 0;
        double clock_set = 0; ///< the time at which `clock` was right
        double spent_at = 0;
        bool grows = false;
        int size = 1;
        int version = 0;
    };

    struct Member {
        int cluster = 0;
        int next = -1;     ///< in the cluster, whose first member has the cluster's number
        double offset = 0; ///< the width of the moats around the site, less the cluster's clock
    };

    /// Logs the first event, the last, and evenly spaced ones between.
    void note(MoatLog& log, std::optional<int> spent) {
        if (!spent)
            log.forest.push_back(forest_.back());
        const bool is_last = std::ranges::none_of(clusters_, &Cluster::grows);
        const std::size_t count = clusters_.size(); // each may join another, and each may be spent
        const std::size_t stride = count <= most_frames ? 1 : frame_stride(2 * count);
        if (events_++ % stride != 0 && !is_last)
            return;
        MoatLog::Frame frame{.events = events_,
                             .time = now_,
                             .joined = spent ? std::nullopt : std::optional(forest_.back()),
                             .spent = spent.value_or(0),
                             .links = forest_.size(),
                             .total_width = dual_};
        for (int site = 0; site < sites_.size(); ++site) {
            const int cluster = members_[site].cluster;
            frame.total_width += clock(clusters_[site]) - clusters_[site].clock;
            frame.radius.push_back(radius(site));
            frame.status.push_back(cluster == members_[0].cluster ? MoatLog::Status::home
                                   : clusters_[cluster].grows     ? MoatLog::Status::growing
                                                                  : MoatLog::Status::spent);
        }
        log.frames.push_back(std::move(frame));
    }

    int site_at(int end) const { return end % 2 == 0 ? links_[end / 2].a : links_[end / 2].b; }
    int cluster_at(int end) const { return members_[site_at(end)].cluster; }
    double clock(const Cluster& cluster) const {
        return cluster.clock + (cluster.grows ? now_ - cluster.clock_set : 0);
    }
    double radius(int site) const {
        return members_[site].offset + clock(clusters_[members_[site].cluster]);
    }
    bool is_live(const Alarm& end) const {
        return end.version == link_versions_[end.owner / 2] &&
               cluster_at(end.owner) != cluster_at(end.owner ^ 1);
    }

    static void add_end(Cluster& cluster, const Alarm& end) {
        cluster.ends.push_back(end);
        std::push_heap(cluster.ends.begin(), cluster.ends.end());
    }

    static Alarm take_end(Cluster& cluster) {
        std::pop_heap(cluster.ends.begin(), cluster.ends.end());
        const Alarm end = cluster.ends.back();
        cluster.ends.pop_back();
        return end;
    }

    void watch(int end, Distance share) {
        Cluster& cluster = clusters_[cluster_at(end)];
        if (cluster_at(end) != members_[0].cluster)
            add_end(cluster, {clock(cluster) + share, end, link_versions_[end / 2]});
    }

    void schedule(int number) {
        Cluster& cluster = clusters_[number];
        if (!cluster.grows)
            return;
        while (!cluster.ends.empty() && !is_live(cluster.ends.front()))
            take_end(cluster);
        const double due =
            std::min(cluster.spent_at, cluster.ends.empty() ? HUGE_VAL : cluster.ends.front().time);
        alarms_.push({now_ + (due - clock(cluster)), number, ++cluster.version});
    }

    void halt(Cluster& cluster) {
        dual_ += clock(cluster) - cluster.clock;
        cluster.clock = clock(cluster);
        cluster.clock_set = now_;
        cluster.grows = false;
        ++cluster.version;
    }

    /// The moats have covered one end's share of its link.
    void reach(int end) {
        const Link& link = links_[end / 2];
        const Distance left = link.length - radius(link.a) - radius(link.b);
        ++link_versions_[end / 2];
        if (left <= 1e-12 * (link.length + now_)) {
            forest_.push_back(link);
            merge(cluster_at(end), cluster_at(end ^ 1));
            return;
        }
        const Distance other_share = clusters_[cluster_at(end ^ 1)].grows ? left / 2 : 0;
        watch(end, left - other_share);
        watch(end ^ 1, other_share);
        schedule(cluster_at(end));
        schedule(cluster_at(end ^ 1));
    }

    void merge(int kept, int gone) {
        if (clusters_[kept].size < clusters_[gone].size)
            std::swap(kept, gone);
        for (int a = gone; scale_ > 0 && a >= 0; a = members_[a].next)
            for (int b = kept; b >= 0; b = members_[b].next)
                fit_dual(a, b);
        Cluster& large = clusters_[kept];
        Cluster& small = clusters_[gone];
        halt(large);
        halt(small);
        const double shift = large.clock - small.clock;
        for (int site = gone; site >= 0;) {
            const int next = members_[site].next;
            members_[site] = {kept, members_[kept].next, members_[site].offset - shift};
            members_[kept].next = site;
            site = next;
        }
        large.size += small.size;
        large.spent_at += small.spent_at - small.clock;
        large.grows = members_[0].cluster != kept;
        for (const Alarm& end : small.ends)
            if (large.grows && is_live(end))
                add_end(large, {end.time + shift, end.owner, end.version});
        schedule(kept);
    }

    /// For two sites that the moats have kept apart until now.
    void fit_dual(int a, int b) {
        const Distance covered = radius(a) + radius(b);
        if (covered * scale_ > sites_.distance(a, b))
            scale_ = sites_.distance(a, b) / covered;
    }

    const NeighbourGraph& sites_;
    std::span<const Link> links_;
    std::vector<Cluster> clusters_;
    std::vector<Member> members_;
    std::vector<int> link_versions_;
    std::priority_queue<Alarm> alarms_;
    std::vector<Link> forest_;
    double now_ = 0;
    double dual_ = 0;
    double scale_;
    std::size_t events_ = 0; ///< counted only for a log
};

} // namespace

PrizeTree prize_tree(const NeighbourGraph& sites, std::span<const Link> links,
                     std::span<const double> prizes, DualCheck check, const Run& run,
                     MoatLog* log) {
    Moats moats(sites, links, prizes, check);
    moats.grow(run, log);
    RootedTree tree(sites.size(), moats.forest());

    std::vector<double> worth(prizes.begin(), prizes.end()); // of a branch, less its length
    for (auto site = tree.preorder.rbegin(); site != tree.preorder.rend(); ++site) {
        worth[*site] -= sites.distance(*site, tree.parent[*site]);
        worth[tree.parent[*site]] += std::max(0.0, worth[*site]);
    }
    PrizeTree result{.dual = moats.dual(), .dual_scale = moats.dual_scale()};
    for (const int site : tree.preorder) {
        if (worth[tree.parent[site]] < 0)
            worth[site] = -1;
        if (worth[site] >= 0) {
            result.route.push_back(site);
            result.tree_length += sites.distance(site, tree.parent[site]);
        }
    }
    result.parent = std::move(tree.parent);
    return result;
}

} // namespace ttp::subroutines

#include "solver/bounds/layers/circles.hpp"

#include <numeric>
#include <queue>
#include <utility>

namespace ttp::bounds::layers {
namespace {

constexpr struct CircleTuning {
    double least_gain = 0.08; ///< violation × worth, in the cost of a stop
    double least_violation = 0.01;
    double sure_violation = 0.2;
    /// Of an arc that nearly has flow. It draws idle nodes into the sets, which widens their moats.
    float near_flow = 1e-3F;
    double growth = 1.5; ///< of a set, before it is offered again with a like violation
} circle_tuning;

class Agglomeration {
public:
    Agglomeration(const Blend& blend, int first_knot,
                  const std::function<void(std::span<const int>)>& found)
        : found_(found), groups_(blend.nodes->origin()), parent_(groups_.size()),
          next_(groups_.size()), place_(groups_.size(), -1) {
        const Window window{first_knot, blend.knots.count() - 1};
        const auto within = [window](std::span<const float> values) {
            return std::accumulate(values.begin() + window.first, values.end(), 0.0F);
        };
        for (int node = 0; node < groups_.size(); ++node) {
            Group& group = groups_[node];
            group.last = parent_[node] = node;
            group.most_departures = within(blend.departures[node]);
        }
        const double slowdown = blend.slowdowns()[(window.first + window.last) / 2];
        for (std::size_t arc = 0; arc < blend.arcs.size(); ++arc) {
            const auto [from, to, length] = blend.arcs[arc];
            if ((blend.in_use[arc] & window.knots()) == 0 || from >= groups_.size())
                continue;
            const float flow = within(blend.flow[arc]);
            groups_[from].exits += flow;
            if (to >= groups_.size())
                continue;
            for (const auto& [node, other] : {std::pair(from, to), std::pair(to, from)})
                groups_[node].ties.push_back({other, flow, flow + circle_tuning.near_flow,
                                              static_cast<float>(length * slowdown)});
        }
        for (Group& group : groups_)
            for (const Tie& tie : group.ties)
                group.border += tie.pull;
    }

    void finish() {
        for (int node = 0; node < groups_.size(); ++node)
            propose(node);
        while (!proposals_.empty()) {
            const Proposal proposal = proposals_.top();
            proposals_.pop();
            if (!is_unchanged(proposal.node, proposal.size))
                continue;
            if (is_unchanged(proposal.tie.other, proposal.other_size))
                join(proposal.node, proposal.tie);
            propose(proposal.node);
        }
        for (int node = 0; node < groups_.size(); ++node)
            if (parent_[node] == node)
                consider(node, 0);
    }

private:
    struct Tie {
        int other = 0;
        float flow = 0; ///< both ways
        float pull = 0;
        float cost = 0; ///< of its cheapest arc
    };
    struct Group {
        std::vector<Tie> ties;
        float border = 0; ///< the pull of all its ties
        float exits = 0;
        float most_departures = 0;
        float worth = 0;
        int last = 0; ///< of its members, which are listed from its own node on
        int size = 1;
        int offered_size = 1;
        float offered_violation = 0;
    };
    struct Proposal {
        float score = 0;
        int node = 0;
        int size = 0;
        Tie tie;
        int other_size = 0;

        bool operator<(const Proposal& rival) const {
            return std::pair(score, node) < std::pair(rival.score, rival.node);
        }
    };

    bool is_unchanged(int node, int size) const {
        return parent_[node] == node && groups_[node].size == size;
    }

    int find(int node) {
        while (parent_[node] != node)
            node = parent_[node] = parent_[parent_[node]];
        return node;
    }

    /// Sums up the ties to each other group, and queues the strongest.
    void propose(int node) {
        Group& group = groups_[node];
        int kept = 0;
        for (Tie tie : group.ties) {
            tie.other = find(tie.other);
            if (tie.other == node)
                continue;
            if (int& place = place_[tie.other]; place < 0) {
                group.ties[place = kept++] = tie;
            } else {
                Tie& sum = group.ties[place];
                sum = {tie.other, sum.flow + tie.flow, sum.pull + tie.pull,
                       std::min(sum.cost, tie.cost)};
            }
        }
        group.ties.resize(kept);
        group.worth = HUGE_VALF;
        Proposal best;
        for (const Tie& tie : group.ties) {
            place_[tie.other] = -1;
            group.worth = std::min(group.worth, tie.cost);
            const Group& other = groups_[tie.other];
            if (const float score =
                    tie.pull / std::max(std::min(group.border, other.border), tie.pull);
                score > best.score)
                best = {score, node, group.size, tie, other.size};
        }
        if (best.score > 0)
            proposals_.push(best);
    }

    void join(int node, const Tie& tie) {
        Group& one = groups_[node];
        Group& other = groups_[tie.other];
        const float exits = one.exits + other.exits - tie.flow;
        const float most_departures = std::max(one.most_departures, other.most_departures);
        consider(node, most_departures - exits);
        consider(tie.other, most_departures - exits);
        one.exits = exits;
        one.most_departures = most_departures;
        one.border += other.border - 2 * tie.pull;
        if (other.offered_size > one.offered_size) {
            one.offered_size = other.offered_size;
            one.offered_violation = other.offered_violation;
        }
        one.size += other.size;
        next_[std::exchange(one.last, other.last)] = tie.other;
        one.ties.insert(one.ties.end(), other.ties.begin(), other.ties.end());
        parent_[tie.other] = node;
    }

    /// Offers a group that breaks its cut more than it will once it has grown.
    void consider(int node, float violation_after) {
        Group& group = groups_[node];
        const float violation = group.most_departures - group.exits;
        const float least = least_violation(group.worth);
        const bool is_new = group.size >= circle_tuning.growth * group.offered_size ||
                            violation > group.offered_violation + least;
        if (group.size < 3 || violation < least || violation < violation_after || !is_new)
            return;
        members_.clear();
        for (int member = node; members_.size() < group.size; member = next_[member])
            members_.push_back(member);
        found_(members_);
        group.offered_size = group.size;
        group.offered_violation = violation;
    }

    const std::function<void(std::span<const int>)>& found_;
    std::vector<Group> groups_;
    std::vector<int> parent_;
    std::vector<int> next_;
    std::vector<int> place_; ///< of each group, among the ties that are being summed
    std::vector<int> members_;
    std::priority_queue<Proposal> proposals_;
};

} // namespace

float least_violation(double worth) {
    const CircleTuning& tuning = circle_tuning;
    return static_cast<float>(tuning.least_gain /
                              std::clamp(worth, tuning.least_gain / tuning.sure_violation,
                                         tuning.least_gain / tuning.least_violation));
}

void find_circles(const Blend& blend, int first_knot,
                  const std::function<void(std::span<const int>)>& found) {
    Agglomeration(blend, first_knot, found).finish();
}

} // namespace ttp::bounds::layers

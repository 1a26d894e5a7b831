#include "solver/bounds/layers/cuts.hpp"

#include "solver/bounds/layers/circles.hpp"
#include "solver/model/random.hpp"

#include <array>
#include <numeric>

namespace ttp::bounds::layers {
namespace {

constexpr struct CutTuning {
    float widening_bonus = 5e-4F; ///< for each knot: of equal cuts, the widest serves the most
    /// A larger set gets only windows that reach the last knot, which need no climbs.
    std::size_t most_windowed = 30;
    float idle_price = 2e-3F;
    int patience = 2;        ///< turns that a cut may be idle
    int tails = 2;           ///< searched for circles in a turn
    float least_flow = 0.3F; ///< at a knot, for a tail of its own

    // In about nanoseconds.
    double arc_work = 70;
    double member_work = 50;
    double knot_work = 6;
} cut_tuning;

using KnotFlows = std::array<float, Knots::most + 1>;

void add_to(KnotFlows& sums, std::span<const float> values) {
    for (std::size_t knot = 0; knot < values.size(); ++knot)
        sums[knot] += values[knot];
}

std::vector<int> exits_of(const Blend& blend, std::span<const int> members,
                          std::vector<char>& is_member) {
    std::vector<int> exits;
    for (const int member : members)
        is_member[member] = 1;
    for (const int member : members)
        for (const int arc : blend.arcs_from[member])
            if (const int to = blend.arcs[arc].to;
                is_member[to] == 0 && to != blend.nodes->origin())
                exits.push_back(arc);
    for (const int member : members)
        is_member[member] = 0;
    return exits;
}

void drop_idle_cuts(Blend& blend) {
    std::vector<CutFamily>& families = blend.families;
    for (std::size_t index = families.size(); index-- > 0;) {
        CutFamily& family = families[index];
        for (WindowCut& cut : family.cuts)
            cut.idle_turns = std::max(cut.price.value, cut.price.mean) > cut_tuning.idle_price
                                 ? 0
                                 : cut.idle_turns + 1;
        std::erase_if(family.cuts,
                      [](const WindowCut& cut) { return cut.idle_turns > cut_tuning.patience; });
        if (!family.cuts.empty())
            continue;
        blend.family_of[families.back().key] = index;
        blend.family_of.erase(family.key);
        std::swap(family, families.back());
        families.pop_back();
    }
}

class CutFinder {
public:
    CutFinder(Blend& blend, Meter& meter)
        : blend_(blend), meter_(meter), knots_(blend.knots.count()), slowdowns_(blend.slowdowns()),
          is_member_(blend.nodes->count()) {}

    /// Adds the cut on this set that the blend breaks the most, if that is worth a row.
    void offer(std::span<const int> members) {
        if (!meter_.spend((cut_tuning.member_work + cut_tuning.knot_work * knots_) *
                          static_cast<double>(members.size())))
            return;
        std::uint64_t key = 0;
        for (const int member : members)
            key += Random(member).next();
        if (const auto known = blend_.family_of.find(key); known != blend_.family_of.end()) {
            CutFamily& family = blend_.families[known->second];
            add_best_cut(*family.members, family);
            return;
        }
        CutFamily family{.exits = exits_of(blend_, members, is_member_), .key = key};
        add_best_cut(members, family);
        if (family.cuts.empty())
            return;
        std::vector<int> sorted(members.begin(), members.end());
        std::ranges::sort(sorted);
        family.members = std::make_shared<const std::vector<int>>(std::move(sorted));
        blend_.family_of[key] = blend_.families.size();
        blend_.families.push_back(std::move(family));
    }

    /// The two ends of each leg on which flow goes to and fro.
    void offer_pairs() {
        for (std::size_t arc = 0; arc < blend_.arcs.size(); arc += 2) {
            const std::array ends{blend_.arcs[arc].from, blend_.arcs[arc].to};
            if (blend_.in_use[arc] == 0 || blend_.in_use[arc + 1] == 0 ||
                std::max(ends[0], ends[1]) >= blend_.nodes->origin())
                continue;
            float excess = 0;
            for (int knot = 0; knot < knots_; ++knot)
                excess += std::max(0.0F, blend_.flow[arc][knot] + blend_.flow[arc + 1][knot] -
                                             std::min(blend_.departures[ends[0]][knot],
                                                      blend_.departures[ends[1]][knot]));
            if (excess > least_violation(HUGE_VAL))
                offer(ends);
        }
    }

private:
    struct Violation {
        float amount = 0;
        int member = -1;
        Window window;
    };

    void add_best_cut(std::span<const int> members, CutFamily& family) {
        exits_ = climbs_ = {};
        Distance shortest = HUGE_VAL;
        for (const int arc : family.exits) {
            if (blend_.in_use[arc] != 0)
                add_to(exits_, blend_.flow[arc]);
            shortest = std::min(shortest, blend_.arcs[arc].length);
        }
        for (const int member : members)
            add_to(climbs_, blend_.climbs[member]);
        Violation best;
        for (const int member : members)
            raise(best, member, members.size() > cut_tuning.most_windowed);
        if (best.member < 0)
            return;
        float known = 0;
        for (const WindowCut& cut : family.cuts) {
            float amount = -escapes(cut.member, cut.window.last + 1);
            for (int knot = cut.window.first; knot <= cut.window.last; ++knot)
                amount += surplus(cut.member, knot);
            known = std::max(known, amount);
        }
        const std::span<const float> departures = blend_.departures[best.member].subspan(
            best.window.first, best.window.last - best.window.first + 1);
        const auto busiest =
            best.window.first + (std::ranges::max_element(departures) - departures.begin());
        const double worth =
            (family.exits.empty() ? blend_.nodes->usual_leg[best.member] : shortest) *
            slowdowns_[busiest];
        if (best.amount > known + least_violation(worth))
            family.cuts.push_back(
                {.member = best.member, .window = best.window, .worth = static_cast<float>(worth)});
    }

    /// Of departures over exits.
    float surplus(int member, int knot) const {
        return blend_.departures[member][knot] - exits_[knot] + cut_tuning.widening_bonus;
    }
    float escapes(int member, int gap) const {
        return gap < knots_ ? climbs_[gap] - blend_.climbs[member][gap] : 0;
    }

    /// Kadane's algorithm finds the member's best window.
    void raise(Violation& best, int member, bool to_last_knot) const {
        float sum = 0;
        for (int knot = 0, first = 0; knot < knots_; ++knot) {
            if (sum < 0) {
                sum = 0;
                first = knot;
            }
            sum += surplus(member, knot);
            if (const float amount = sum - escapes(member, knot + 1);
                amount > best.amount && (!to_last_knot || knot + 1 == knots_))
                best = {amount, member, {first, knot}};
        }
    }

    Blend& blend_;
    Meter& meter_;
    int knots_;
    std::vector<double> slowdowns_;
    std::vector<char> is_member_;
    KnotFlows exits_{};
    KnotFlows climbs_{};
};

/// The last knot that has flow.
int top_knot(const Blend& blend) {
    KnotFlows flows{};
    for (const int node : blend.nodes->inner)
        add_to(flows, blend.departures[node]);
    int top = blend.knots.count() - 1;
    while (top > 0 && flows[top] < cut_tuning.least_flow)
        --top;
    return top;
}

} // namespace

void renew_cuts(Blend& blend, int turn, Meter& meter) {
    drop_idle_cuts(blend);
    blend.tally();
    CutFinder finder(blend, meter);
    finder.offer_pairs();
    for (const std::vector<int>& cluster : blend.nodes->clusters)
        finder.offer(cluster);
    const int knots = top_knot(blend) + 1;
    const double work = cut_tuning.arc_work * static_cast<double>(blend.arcs.size());
    for (int index = 0; index < std::min(cut_tuning.tails, knots) && meter.spend(work); ++index)
        find_circles(blend, (turn * cut_tuning.tails + index) % knots,
                     [&](std::span<const int> members) { finder.offer(members); });
}

void list_exits(Blend& blend, Meter& meter) {
    std::vector<char> is_member(blend.nodes->count());
    for (CutFamily& family : blend.families)
        if (meter.spend(cut_tuning.member_work * static_cast<double>(family.members->size())))
            family.exits = exits_of(blend, *family.members, is_member);
}

} // namespace ttp::bounds::layers

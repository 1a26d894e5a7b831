#include "solver/exact/label_sweep.hpp"

#include <atomic>
#include <bit>
#include <tuple>
#include <utility>
#include <variant>

namespace ttp::exact {
namespace {

/// Labels that have the same stops left and the same position.
struct LabelGroup {
    Set left = 0;
    std::span<const Label> labels;
};

/// What one task makes of some of a layer's groups.
struct Offspring {
    std::vector<std::vector<Label>> pages; ///< never grown past their capacity, so labels stay put
    std::vector<LabelGroup> groups;
    std::vector<const Label*> closers; ///< labels whose way home may improve the best answers
};

/// What the tasks of a sweep have used. Sums do not depend on the order of the tasks, so neither
/// does the layer in which a sweep runs out.
struct Ledger {
    std::atomic<std::uint64_t> nanoseconds = 0;
    std::atomic<std::size_t> bytes = 0;
    std::atomic<bool> halted = false;
};

/// Extends labels by one stop. For use by one thread.
class Extender {
public:
    Extender(const SweepOrder& order, const SharedState& shared, Ledger& ledger,
             Offspring& offspring)
        : order_(order), problem_(order.problem), shared_(shared), ledger_(ledger),
          offspring_(offspring), closers_(shared.request),
          rivals_(shared.request.kind == ProblemKind::classic ? ProblemKind::classic
                                                              : ProblemKind::pareto,
                  problem_.model.instance().rent),
          enough_(shared.request.kind == ProblemKind::cttp ? shared.request.target_profit
                                                           : shared.profit_ceiling),
          bounds_(order.hurdles.size()), departures_(order.hurdles.size()) {}

    /// The groups are sorted by the stops left.
    void extend(std::span<const LabelGroup> groups) {
        for (auto group = groups.begin(); group != groups.end() && !ledger_.halted;) {
            const Set left = group->left;
            sources_.clear();
            for (; group != groups.end() && group->left == left; ++group)
                add_sources(*group);
            for (Set others = left; others != 0; others &= others - 1) {
                const int stop = std::countr_zero(others);
                travel_to(stop, left ^ only(stop));
                if (!labels_.empty())
                    take_hauls(stop, left ^ only(stop));
            }
        }
        for (const auto& entry : closers_.entries())
            offspring_.closers.push_back(entry.payload);
        settle_account();
    }

private:
    struct Source {
        const Label* label;
        double slowdown;
    };

    /// Sorting more would delay a stop.
    static constexpr std::size_t most_labels_in_a_group = 1 << 17;
    static constexpr std::size_t first_page = 32; ///< pages double, as most tasks make few labels
    static constexpr std::size_t largest_page = 4096;
    /// The ledger is shared by threads.
    static constexpr std::size_t nanoseconds_per_bill = 100'000;
    static constexpr std::size_t steps_per_source = 4;
    static constexpr std::size_t steps_per_leg = 10;
    static constexpr std::size_t step_nanoseconds = 6;
    static constexpr std::size_t sorting_nanoseconds = 70;

    void add_sources(const LabelGroup& group) {
        for (const Label& label : group.labels) {
            sources_.push_back({&label, problem_.model.f(label.weight)});
            if (group.left == 0 || !order_.lengths)
                if (const FrontPoint point = closed_point(problem_, label);
                    shared_.best.wants(point))
                    closers_.offer(point, &label);
        }
        spend(steps_per_source * step_nanoseconds * group.labels.size());
    }

    /// A lower bound on the distance from a stop to the end of the tour.
    Distance distance_ahead(int stop, Set left) const {
        return order_.lengths ? order_.lengths->arrival(left, stop) : 0;
    }

    bool clears_hurdles(const Label& label) const {
        for (std::size_t index = 0; index < bounds_.size(); ++index) {
            const auto& [completion, least_value] = order_.hurdles[index];
            if (label.value(completion->rent()) + completion->bound(bounds_[index], label.weight) <
                least_value)
                return false;
        }
        return true;
    }

    void travel_to(int stop, Set left) {
        labels_.clear();
        for (std::size_t index = 0; index < bounds_.size(); ++index)
            bounds_[index] = order_.hurdles[index].completion->on_arrival(left, stop);
        const Distance ahead = distance_ahead(stop, left);
        for (const auto& [from, slowdown] : sources_) {
            const Time time = from->time + slowdown * problem_.graph.distances(from->site, stop);
            const Label label{from->weight, from->profit, time, from, stop};
            if (time + slowdown * ahead < order_.deadline && clears_hurdles(label))
                add(label);
        }
        spend(step_nanoseconds * (sources_.size() + steps_per_leg));
        drop_dominated();
    }

    void take_hauls(int stop, Set left) {
        arrivals_.swap(labels_);
        labels_.clear();
        for (std::size_t index = 0; index < bounds_.size(); ++index) {
            order_.hurdles[index].completion->on_departure(left, stop, departures_[index]);
            bounds_[index] = departures_[index].data();
            spend(departures_[index].size() * (2 + std::popcount(left)) / 4);
        }
        const Distance ahead = distance_ahead(stop, left);
        const std::vector<Haul>& hauls = problem_.hauls[stop];
        for (auto arrival = arrivals_.begin(); arrival != arrivals_.end() && !ledger_.halted;
             ++arrival) {
            int haul = 0;
            for (; haul < hauls.size() && arrival->weight + hauls[haul].weight <= problem_.heaviest;
                 ++haul) {
                const Label label = arrival->after_taking(hauls[haul], haul);
                if (clears_hurdles(label) &&
                    label.time + problem_.model.f(label.weight) * ahead < order_.deadline)
                    add(label);
            }
            spend(step_nanoseconds * haul);
        }
        drop_dominated();
        store(left);
    }

    void add(const Label& label) {
        labels_.push_back(label);
        if (labels_.size() >= 2 * most_labels_in_a_group)
            drop_dominated();
    }

    void drop_dominated() {
        if (ledger_.halted)
            labels_.clear();
        if (labels_.size() < 2)
            return;
        std::ranges::sort(labels_, [](const Label& a, const Label& b) {
            return std::tie(a.weight, b.profit, a.time) < std::tie(b.weight, a.profit, b.time);
        });
        rivals_.clear();
        auto kept = labels_.begin();
        for (const Label& label : labels_) {
            if (!ledger_.halted && rivals_.offer({label.time, std::min(label.profit, enough_)}, {}))
                *kept++ = label;
            spend(sorting_nanoseconds);
        }
        labels_.erase(kept, labels_.end());
        if (labels_.size() > most_labels_in_a_group * 3 / 2)
            ledger_.halted = true;
    }

    void store(Set left) {
        if (labels_.empty())
            return;
        auto& pages = offspring_.pages;
        if (pages.empty() || pages.back().size() + labels_.size() > page_size_) {
            page_size_ = std::max(labels_.size(), std::min(2 * page_size_, largest_page));
            pages.emplace_back().reserve(page_size_);
            unbilled_bytes_ += page_size_ * sizeof(Label);
        }
        const auto first = pages.back().insert(pages.back().end(), labels_.begin(), labels_.end());
        offspring_.groups.push_back({left, {first, pages.back().end()}});
    }

    void spend(std::size_t nanoseconds) {
        unbilled_nanoseconds_ += nanoseconds;
        if (unbilled_nanoseconds_ > nanoseconds_per_bill)
            settle_account();
    }

    void settle_account() {
        const auto nanoseconds = ledger_.nanoseconds += std::exchange(unbilled_nanoseconds_, 0);
        const auto bytes = ledger_.bytes += std::exchange(unbilled_bytes_, 0);
        if (static_cast<double>(nanoseconds) > order_.most_nanoseconds ||
            bytes > order_.most_bytes || shared_.run.should_stop())
            ledger_.halted = true;
    }

    const SweepOrder& order_;
    const LabelProblem& problem_;
    const SharedState& shared_;
    Ledger& ledger_;
    Offspring& offspring_;
    Frontier<const Label*> closers_;
    Frontier<std::monostate> rivals_;
    Profit enough_; ///< more profit than this is no advantage
    std::vector<Source> sources_;
    std::vector<Label> arrivals_;
    std::vector<Label> labels_;
    std::vector<const float*> bounds_; ///< for each hurdle, at the labels' position
    std::vector<CompletionBounds::Row> departures_;
    std::size_t page_size_ = first_page;
    std::size_t unbilled_nanoseconds_ = 0;
    std::size_t unbilled_bytes_ = 0;
};

/// Cuts a layer into tasks of some hundred labels, keeping those with the same stops left together.
std::vector<std::span<const LabelGroup>> into_tasks(const std::vector<LabelGroup>& layer) {
    constexpr std::size_t labels_per_task = 512;
    std::vector<std::span<const LabelGroup>> tasks;
    auto first = layer.begin();
    std::size_t labels = 0;
    for (auto group = layer.begin(); group != layer.end();) {
        labels += group->labels.size();
        const Set left = group->left;
        if (++group == layer.end() || (labels >= labels_per_task && group->left != left)) {
            tasks.emplace_back(std::exchange(first, group), group);
            labels = 0;
        }
    }
    return tasks;
}

} // namespace

std::optional<double> sweep_labels(const SweepOrder& order, SharedState& shared) {
    auto pages = std::make_shared<std::vector<std::vector<Label>>>(1, first_labels(order.problem));
    std::vector<LabelGroup> layer = {
        {first_members(order.problem.graph.stop_count()), pages->front()}};
    Ledger ledger;
    while (!layer.empty()) {
        const auto tasks = into_tasks(layer);
        std::vector<Offspring> results(tasks.size());
        shared.run.for_each(tasks.size(), [&](std::size_t task) {
            if (!ledger.halted)
                Extender(order, shared, ledger, results[task]).extend(tasks[task]);
        });
        layer.clear();
        for (Offspring& result : results) {
            std::ranges::move(result.pages, std::back_inserter(*pages));
            if (ledger.halted)
                continue;
            layer.insert(layer.end(), result.groups.begin(), result.groups.end());
            for (const Label* last : result.closers)
                shared.best.offer(closed_point(order.problem, *last),
                                  closed_plan(order.problem, *last));
        }
        std::ranges::stable_sort(layer, {}, &LabelGroup::left);
    }
    discard(std::move(pages), ledger.bytes);

    if (ledger.halted)
        return std::nullopt;
    return static_cast<double>(ledger.nanoseconds);
}

} // namespace ttp::exact

#include "solver/exercise/best_packing.hpp"

#include "solver/model/evaluate.hpp"
#include "solver/model/front.hpp"
#include "solver/subroutines/stopped.hpp"

#include <iterator>
#include <map>
#include <tuple>
#include <utility>

namespace ttp::exercise {
namespace {

/// A packing of the items met so far. For the classic objective the profit is part of the cost.
struct PackingLabel {
    Weight weight = 0;
    Profit gain = 0; ///< the profit, as far as the goal needs it
    double cost = 0;
    std::int32_t last_pick = -1;
};

using PackingLabels = std::vector<PackingLabel>;

/// Leaves those that no other beats, by ascending weight. A lighter bag is never slower.
void keep_undominated(PackingLabels& labels) {
    std::ranges::sort(labels, [](const PackingLabel& a, const PackingLabel& b) {
        return std::tie(a.weight, b.gain, a.cost, a.last_pick) <
               std::tie(b.weight, a.gain, b.cost, b.last_pick);
    });
    std::map<Profit, double> staircase; // the least cost for at least this gain
    std::size_t kept = 0;
    for (const PackingLabel& label : labels) {
        auto step = staircase.lower_bound(label.gain);
        if (step != staircase.end() && step->second <= label.cost)
            continue;
        step = staircase.insert_or_assign(step, label.gain, label.cost);
        while (step != staircase.begin() && std::prev(step)->second >= label.cost)
            staircase.erase(std::prev(step));
        labels[kept++] = label;
    }
    labels.resize(kept);
}

/// Of each run of neighbours in weight, keeps the richest and the cheapest.
void thin_labels(PackingLabels& labels, std::size_t most) {
    const std::size_t run_length = 2 * labels.size() / most + 1;
    PackingLabels kept;
    for (std::size_t first = 0; first < labels.size(); first += run_length) {
        const auto run =
            std::span(labels).subspan(first, std::min(run_length, labels.size() - first));
        const auto richest = std::ranges::max_element(run, {}, &PackingLabel::gain);
        const auto cheapest = std::ranges::min_element(run, {}, &PackingLabel::cost);
        kept.push_back(*cheapest);
        if (richest->gain > cheapest->gain)
            kept.push_back(*richest);
    }
    labels = std::move(kept);
}

class TourPacker {
public:
    TourPacker(const Model& model, const Goal& goal, const std::vector<LocationId>& tour,
               std::size_t most_labels)
        : model_(model), goal_(goal), tour_(tour) {
        constexpr std::size_t fewest_per_step = 16;
        constexpr std::size_t fewest_steps = 24; // a longer list is slow to sort
        std::size_t items = 0;
        for (const LocationId stop : std::span(tour).subspan(1))
            for (const ItemId id : model.items_at(stop)) {
                profit_ahead_ += model.item(id).profit;
                ++items;
            }
        most_per_step_ = std::max(most_labels / std::max(items, fewest_steps), fewest_per_step);
    }

    Packings pack(const Run& run) {
        const bool needs_loot =
            !model_.visits_all() && !model_.metric().obeys_triangle_inequality();
        for (std::size_t index = 0; index + 1 < tour_.size(); ++index) {
            if (index > 0 || !model_.start_items_last())
                stop_at(tour_[index], index > 0 && needs_loot, run);
            travel(model_.distance(tour_[index], tour_[index + 1]));
        }
        if (model_.start_items_last())
            stop_at(tour_.front(), false, run);
        return {best(), proven_};
    }

private:
    struct Pick {
        ItemId item = 0;
        std::int32_t before = -1;
    };

    bool is_classic() const { return goal_.kind == ProblemKind::classic; }
    Profit target() const { return goal_.kind == ProblemKind::cttp ? goal_.target_profit : 0; }

    void travel(Distance distance) {
        const double price = is_classic() ? model_.instance().rent : 1;
        for (PackingLabel& label : labels_)
            label.cost += price * distance * model_.f(label.weight);
    }

    void stop_at(LocationId location, bool must_take, const Run& run) {
        const PackingLabels arriving = must_take ? std::exchange(labels_, {}) : PackingLabels();
        for (const ItemId id : model_.items_at(location)) {
            subroutines::leave_if_stopped(run);
            const std::size_t first_new = picks_.size();
            PackingLabels next = labels_;
            extend(labels_, id, next);
            extend(arriving, id, next);
            profit_ahead_ -= model_.item(id).profit;
            std::erase_if(next, [&](const PackingLabel& label) {
                return label.gain + profit_ahead_ < target();
            });
            keep_undominated(next);
            if (next.size() > most_per_step_) {
                thin_labels(next, most_per_step_);
                proven_ = false;
            }
            labels_ = std::move(next);
            forget_unused_picks(first_new);
        }
    }

    void extend(const PackingLabels& labels, ItemId id, PackingLabels& into) {
        const Item& item = model_.item(id);
        for (PackingLabel label : labels) {
            label.weight += item.weight;
            if (label.weight > model_.capacity())
                continue;
            if (is_classic())
                label.cost -= static_cast<double>(item.profit);
            else
                label.gain += item.profit;
            if (goal_.kind == ProblemKind::cttp)
                label.gain = std::min(label.gain, target());
            picks_.push_back({id, label.last_pick});
            label.last_pick = static_cast<std::int32_t>(picks_.size() - 1);
            into.push_back(label);
        }
    }

    void forget_unused_picks(std::size_t first_new) {
        const std::vector<Pick> fresh(picks_.begin() + static_cast<std::ptrdiff_t>(first_new),
                                      picks_.end());
        picks_.resize(first_new);
        for (PackingLabel& label : labels_)
            if (label.last_pick >= static_cast<std::int32_t>(first_new)) {
                picks_.push_back(fresh[label.last_pick - first_new]);
                label.last_pick = static_cast<std::int32_t>(picks_.size() - 1);
            }
    }

    std::vector<Solution> best() const {
        std::vector<FrontPoint> points;
        points.reserve(labels_.size());
        for (const PackingLabel& label : labels_)
            points.push_back({label.cost, label.gain});
        std::vector<Solution> solutions;
        for (const std::size_t index : non_dominated(points)) {
            if (labels_[index].gain < target())
                continue;
            std::vector<ItemId> items;
            for (auto pick = labels_[index].last_pick; pick >= 0; pick = picks_[pick].before)
                items.push_back(picks_[pick].item);
            solutions.push_back(evaluate(model_, tour_, std::move(items)));
        }
        return solutions;
    }

    const Model& model_;
    const Goal& goal_;
    const std::vector<LocationId>& tour_;
    PackingLabels labels_{PackingLabel()};
    std::vector<Pick> picks_;
    Profit profit_ahead_ = 0; ///< of the items still to be met
    std::size_t most_per_step_ = 0;
    bool proven_ = true;
};

} // namespace

Packings best_packings(const Model& model, const Goal& goal, const std::vector<LocationId>& tour,
                       const Run& run, std::size_t most_labels) {
    return TourPacker(model, goal, tour, most_labels).pack(run);
}

} // namespace ttp::exercise

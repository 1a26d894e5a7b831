#include "solver/search/packing/core_packing.hpp"

#include <bit>

namespace ttp::search {
namespace {

constexpr struct CoreTuning {
    // The same core would give the same answer, so chance varies it from call to call.
    double plain_ranking_chance = 0.5;
    double blur = 3; ///< otherwise each gain is stretched by up to this many times itself
    double shuffle_chance = 0.3;   ///< that clashes are settled by lot, not by gain
    double dominance_chance = 0.3; ///< under a target: a longer reach, at the risk of missing it
    std::size_t quarters_by_score = 3; ///< of a narrowed beam; the rest is room for ties
    double least_gain = 1e-12;         ///< of the time; less is rounding

    WorkCost travel_work{4, 1.5};   ///< for each combination, by legs taken one by one
    WorkCost branch_work{20, 14};   ///< by combinations
    WorkCost narrow_work{0, 15};    ///< by combinations
    WorkCost realise_work{200, 9};  ///< by legs
    WorkCost listing_work{0, 16};   ///< by changes
    WorkCost insertion_work{0, 50}; ///< by locations off the tour
} core_tuning;

} // namespace

void CorePacking::choose_core(int size) {
    // Half additions and half removals, so that they can make room for each other.
    const auto removals = std::partition(changes_.begin(), changes_.end(),
                                         [](const Change& change) { return change.profit > 0; });
    const double blur = random_.chance(core_tuning.plain_ranking_chance) ? 0 : core_tuning.blur;
    for (Change& change : changes_)
        change.gain *= 1 + blur * random_.uniform();
    core_.clear();
    const auto take_best = [&](auto first, auto last, std::ptrdiff_t count) {
        const auto end = first + std::min(count, last - first);
        std::partial_sort(first, end, last,
                          [](const Change& a, const Change& b) { return a.gain > b.gain; });
        core_.insert(core_.end(), first, end);
    };
    take_best(changes_.begin(), removals,
              std::max<std::ptrdiff_t>(size / 2, size - (changes_.end() - removals)));
    take_best(removals, changes_.end(), size - std::ssize(core_));
    if (state_.data().chooses_stops)
        separate_core();
    std::ranges::stable_sort(core_, {}, &Change::position);
}

/// Tolls add up only if no two detours share a leg, and a stop that goes has no other change.
void CorePacking::separate_core() {
    const auto clash = [](const Change& a, const Change& b) {
        const auto first_leg = [](const Change& change) {
            return change.position - (change.kind == Change::Kind::drop_stop ? 2 : 1);
        };
        if (a.kind == Change::Kind::flip_item)
            return b.kind == Change::Kind::drop_stop && b.position == a.position + 1;
        return b.kind != Change::Kind::flip_item && first_leg(a) < b.position &&
               first_leg(b) < a.position;
    };
    if (random_.chance(core_tuning.shuffle_chance))
        random_.shuffle(core_);
    else
        std::ranges::stable_sort(core_, std::greater(), &Change::gain);
    auto kept = core_.begin();
    for (const Change& change : core_)
        if (std::none_of(core_.begin(), kept, [&](const Change& other) {
                return clash(change, other) || clash(other, change);
            }))
            *kept++ = change;
    core_.erase(kept, core_.end());
}

void CorePacking::travel(int from, int to) {
    if (from == to)
        return;
    const Time usual = state_.stop(to).time_before - state_.stop(from).time_before;
    for (Combination& combination : beam_)
        combination.time +=
            state_.time_under(from, to, static_cast<double>(combination.weight), 1) - usual;
    effort_.spend(static_cast<double>(beam_.size()) *
                  core_tuning.travel_work(std::min(to - from, State::longest_exact_stretch)));
}

void CorePacking::branch(std::size_t index, const Objective& objective, bool by_dominance) {
    const Change& change = core_[index];
    Weight most = state_.room(); // that can still end within the capacity
    for (std::size_t later = index + 1; later < core_.size(); ++later)
        most -= std::min<Weight>(0, core_[later].weight);

    next_.clear();
    double best_value = -HUGE_VAL;
    const auto keep = [&](const Combination& combination) {
        const double value =
            objective.profit_value * static_cast<double>(combination.profit) - combination.time;
        if (combination.weight <= most && (value > best_value || !by_dominance)) {
            best_value = value;
            next_.push_back(combination);
        }
    };
    auto without = beam_.begin();
    for (const Combination& base : beam_) {
        const Combination with{base.weight + change.weight, base.profit + change.profit,
                               base.time + change.toll, base.chosen | std::uint64_t{1} << index};
        for (; without != beam_.end() && without->weight <= with.weight; ++without)
            keep(*without);
        keep(with);
    }
    std::for_each(without, beam_.end(), keep);
    beam_.swap(next_);
    effort_.spend(core_tuning.branch_work(next_.size()));
}

void CorePacking::narrow(int position, const Objective& objective, std::size_t beam) {
    if (beam_.size() <= beam)
        return;
    const double price = state_.stop(position).price + state_.room_price;
    const auto score = [&](const Combination& combination) {
        return combination.time + price * static_cast<double>(combination.weight) -
               objective.profit_value * static_cast<double>(combination.profit);
    };
    scores_.resize(beam_.size());
    std::ranges::transform(beam_, scores_.begin(), score);
    const auto last =
        scores_.begin() + static_cast<std::ptrdiff_t>(beam * core_tuning.quarters_by_score / 4);
    std::ranges::nth_element(scores_, last);
    std::size_t ties = beam * (4 - core_tuning.quarters_by_score) / 4;
    std::erase_if(beam_, [&](const Combination& combination) {
        if (std::popcount(combination.chosen) <= 1 || score(combination) < *last)
            return false;
        if (score(combination) > *last || ties == 0)
            return true;
        --ties;
        return false;
    });
    effort_.spend(core_tuning.narrow_work(scores_.size()));
}

void CorePacking::realise(const Combination& combination) {
    applied_.clear();
    for (std::size_t index = core_.size(); index-- > 0;)
        if ((combination.chosen >> index & 1U) != 0)
            applied_.push_back(core_[index]);
    apply_changes(state_, applied_);
    archive_.offer(state_);
    effort_.spend(core_tuning.realise_work(state_.legs()));
}

bool CorePacking::improve(const Objective& objective, Size size) {
    list_changes(state_, objective.profit_value, changes_);
    effort_.spend(core_tuning.listing_work(changes_.size()) +
                  core_tuning.insertion_work(std::ssize(state_.data().locations) - state_.legs()));
    choose_core(size.core);

    // A lighter and better combination always wins under a linear objective, but may miss a target.
    const bool by_dominance =
        objective.stiffness == 0 || random_.chance(core_tuning.dominance_chance);
    beam_.assign(1, {});
    int position = core_.empty() ? 0 : core_.front().position;
    for (std::size_t index = 0; index < core_.size(); ++index) {
        travel(std::exchange(position, core_[index].position), core_[index].position);
        branch(index, objective, by_dominance);
        narrow(position, objective, size.beam);
    }
    travel(position, state_.legs());

    const Profit profit = state_.profit();
    const Time time = state_.time();
    const auto cost = [&](const Combination& combination) {
        return objective.cost(profit + combination.profit, time + combination.time);
    };
    const auto wanted = [&](const Combination& combination) {
        return combination.chosen != 0 &&
               archive_.wants(profit + combination.profit, time + combination.time);
    };
    const double enough = objective.cost(state_) - core_tuning.least_gain * time;
    std::erase_if(beam_, [&](const Combination& combination) {
        return !(cost(combination) < enough || wanted(combination));
    });
    if (beam_.empty())
        return false;
    std::ranges::stable_sort(beam_, {}, cost);

    before_ = state_;
    for (auto other = beam_.begin() + 1;
         other != beam_.end() && size.offers > 0 && !effort_.stopped(); ++other) {
        if (wanted(*other)) {
            --size.offers;
            realise(*other);
            state_ = before_;
        }
    }
    realise(beam_.front());
    if (!(objective.cost(state_) < enough)) {
        state_ = before_;
        return false;
    }
    touched_.clear();
    for (const Change& change : applied_) {
        touched_.push_back(before_.route.order[change.position]);
        if (change.kind != Change::Kind::flip_item)
            touched_.insert(
                touched_.end(),
                {change.subject, before_.route.order[std::max(0, change.position - 2)]});
    }
    return true;
}

} // namespace ttp::search

#include "solver/bounds/walk_table.hpp"

#include <utility>

namespace ttp::bounds {
namespace {

constexpr int ticks_per_poll = 64;
// In about nanoseconds.
constexpr double departure_work = 4;
constexpr double choice_work = 3;
constexpr int source_work = 4;

/// Lowers a factor so that products neither overflow nor sink into slow, imprecise subnormals.
float tamed(double factor) {
    return factor < 1e-15 ? 0 : static_cast<float>(std::min(factor, 1e15));
}

} // namespace

WalkTable::WalkTable(const Relaxation& relaxation, const std::vector<int>& order)
    : sites_(relaxation.sites), ticks_(relaxation.ticks), site_in_(order), slot_of_(order.size()),
      blocks_((sites_.count() + lanes - 1) / lanes), slots_(blocks_ * lanes), out_length_(slots_),
      home_length_(slots_), choices_(slots_), arrivals_((ticks_.last() + 1) * slots_),
      departures_(slots_), cheapest_departure_(blocks_) {
    const Distance longest = std::max(std::ranges::max(relaxation.distances), 1e-100);
    for (int slot = 0; slot < sites_.count(); ++slot) {
        slot_of_[order[slot]] = slot;
        out_length_[slot] = tamed(relaxation.out(order[slot]) / longest);
        home_length_[slot] = tamed(relaxation.home(order[slot]) / longest);
    }
    direct_length_ = tamed(relaxation.direct() / longest);
    measure(relaxation, longest);
    // A positive slowdown keeps the infinite length of a missing leg infinite.
    for (const Weight load : ticks_.least_load)
        slowdown_.push_back(std::max(1e-20F, tamed(relaxation.slowdown(load) * longest)));
}

void WalkTable::measure(const Relaxation& relaxation, Distance longest) {
    for (int block = 0; block < blocks_; ++block) {
        for (int source = 0; source < slots_; ++source) {
            Row& row = legs_.emplace_back().length;
            for (int lane = 0; lane < lanes; ++lane) {
                const int target = block * lanes + lane;
                row[lane] =
                    target == source || std::max(source, target) >= sites_.count()
                        ? never
                        : tamed(relaxation.distance(site_in_[source], site_in_[target]) / longest);
            }
            if (source % lanes == 0)
                near_.push_back({source / lanes, never});
            near_.back().gap = std::min(near_.back().gap, std::ranges::min(row));
        }
        std::ranges::stable_sort(std::span(near_).last(blocks_), {}, &NearBlock::gap);
    }
}

void WalkTable::price_legs(const Charges& charges) {
    const int count = sites_.count();
    for (int target = 0; target < count; ++target)
        for (int source = 0; source < count; ++source)
            legs_[target / lanes * slots_ + source].toll[target % lanes] =
                static_cast<float>(charges.toll[site_in_[target] * count + site_in_[source]]);
}

void WalkTable::price_choices(const Charges& charges) {
    first_choices_ = last_choices_ = {{0, 0, 0}};
    for (int slot = 0; slot < sites_.count(); ++slot) {
        const int site = site_in_[slot];
        const bool is_an_end = sites_.is_an_end(site);
        std::vector<Choice>& choices = !is_an_end                    ? choices_[slot]
                                       : sites_.is_robbed_last(site) ? last_choices_
                                                                     : first_choices_;
        if (!is_an_end || sites_.items_fixed)
            choices.clear();
        for (const Haul& haul : ticks_.hauls[site]) {
            const auto profit = static_cast<double>(haul.profit);
            const double cost = charges.fee[site] - charges.reward * profit;
            choices.push_back({haul.ticks, static_cast<float>(cost), profit});
        }
    }
}

Label WalkTable::leaving(int ticks, int slot) const {
    Label label;
    for (const Choice& choice : choices_[slot]) {
        if (choice.ticks > ticks)
            break;
        const Label& arrival = arrivals_[(ticks - choice.ticks) * slots_ + slot];
        const float best = arrival.best + choice.cost;
        const float loser = arrival.from == label.from ? never : std::max(best, label.best);
        label.other = std::min({label.other, arrival.other + choice.cost, loser});
        label.from = best < label.best ? arrival.from : label.from;
        label.best = std::min(label.best, best);
    }
    return label;
}

/// Returns how many sources had to be tried.
int WalkTable::arrive(int ticks, int block) {
    const float slowdown = slowdown_[ticks];
    Row slots;
    Row straight;
    Row unset;
    for (int lane = 0; lane < lanes; ++lane) {
        const int slot = block * lanes + lane;
        slots[lane] = static_cast<float>(slot);
        straight[lane] = setting_out_[ticks].cost + out_length_[slot] * slowdown;
        unset[lane] = slot < sites_.count() ? never : -never;
    }
    BlockLabels labels(slots, straight, unset);
    int tried = 0;
    float of_use_below = never;
    for (const auto& [near, gap] : std::span(near_).subspan(block * blocks_, blocks_)) {
        if (cheapest_departure_[near] + gap * slowdown >= of_use_below)
            continue;
        for (int source = near * lanes; source < (near + 1) * lanes; ++source)
            labels.offer(source, departures_[source], legs_[block * slots_ + source], slowdown);
        tried += lanes;
        of_use_below = labels.dearest_other();
    }
    const auto [best, other, from] = labels.rows();
    for (int lane = 0; lane < lanes; ++lane)
        arrivals_[ticks * slots_ + block * lanes + lane] = {best[lane], other[lane], from[lane]};
    return tried;
}

void WalkTable::go_home(int ticks) {
    End end{setting_out_[ticks].cost + direct_length_ * slowdown_[ticks], -1, ticks};
    for (int slot = 0; slot < sites_.count(); ++slot)
        if (const float cost = departures_[slot].best + home_length_[slot] * slowdown_[ticks];
            cost < end.cost)
            end = {cost, slot, ticks};
    for (const Choice& choice : last_choices_) {
        const int total = ticks + choice.ticks;
        if (total <= ticks_.last() && end.cost + choice.cost < ends_[total].cost)
            ends_[total] = {end.cost + choice.cost, end.slot, ticks, choice.profit};
    }
}

std::optional<double> WalkTable::fill(const Charges& charges, const Run& run) {
    price_legs(charges);
    price_choices(charges);
    setting_out_.assign(slowdown_.size(), {0, never, 0});
    for (const Choice& choice : first_choices_)
        if (choice.ticks <= ticks_.last())
            setting_out_[choice.ticks] = choice;
    return sweep(run);
}

/// A walk in reverse is a walk that starts under the final load and sheds it.
bool WalkTable::fill_backwards(const Charges& charges, int fewest, const Run& run) {
    price_legs(charges);
    price_choices(charges);
    setting_out_.assign(slowdown_.size(), {0, never, 0});
    for (const Choice& choice : last_choices_)
        for (int ticks = std::max(fewest, choice.ticks); ticks <= ticks_.last(); ++ticks) {
            float& cost = setting_out_[ticks_.last() - ticks + choice.ticks].cost;
            cost = std::min(cost, choice.cost);
        }
    const auto turn_round = [this] {
        std::ranges::reverse(slowdown_);
        out_length_.swap(home_length_);
    };
    turn_round();
    const bool finished = sweep(run).has_value();
    turn_round();
    return finished;
}

std::optional<double> WalkTable::sweep(const Run& run) {
    ends_.assign(slowdown_.size(), {});
    double work = 0;
    for (int ticks = 0; ticks <= ticks_.last(); ++ticks) {
        if (ticks % ticks_per_poll == 0 && run.should_stop())
            return std::nullopt;
        std::ranges::fill(cheapest_departure_, never);
        for (int slot = 0; slot < sites_.count(); ++slot) {
            departures_[slot] = leaving(ticks, slot);
            float& cheapest = cheapest_departure_[slot / lanes];
            cheapest = std::min(cheapest, departures_[slot].best);
            work += departure_work + choice_work * static_cast<double>(choices_[slot].size());
        }
        go_home(ticks);
        for (int block = 0; block < blocks_; ++block)
            work += source_work * arrive(ticks, block) + blocks_;
    }
    return work;
}

/// The stop before `slot` on the best way there that does not come from `avoided`; −1 is the start.
int WalkTable::best_source(int ticks, int slot, int avoided) const {
    const auto recorded = static_cast<int>(arrivals_[ticks * slots_ + slot].from);
    if (recorded != avoided)
        return recorded;
    int best = -1;
    float least = setting_out_[ticks].cost + out_length_[slot] * slowdown_[ticks];
    for (int source = 0; source < sites_.count(); ++source) {
        const Legs& legs = legs_[slot / lanes * slots_ + source];
        const float cost = leaving(ticks, source).avoiding(slot) +
                           (legs.length[slot % lanes] * slowdown_[ticks] + legs.toll[slot % lanes]);
        if (source != avoided && cost < least) {
            least = cost;
            best = source;
        }
    }
    return best;
}

Walk WalkTable::walk(int ticks) const {
    const End& end = ends_[ticks];
    Walk walk{.profit = end.profit};
    ticks = end.ticks;
    for (int slot = end.slot, next = slots_; slot >= 0;) {
        const auto cost_of = [&](const Choice& choice) {
            if (choice.ticks > ticks)
                return never;
            return arrivals_[(ticks - choice.ticks) * slots_ + slot].avoiding(next) + choice.cost;
        };
        const Choice choice = std::ranges::min(choices_[slot], {}, cost_of);
        walk.stops.push_back(site_in_[slot]);
        walk.profit += choice.profit;
        ticks -= choice.ticks;
        next = std::exchange(slot, best_source(ticks, slot, next));
    }
    walk.profit += setting_out_[ticks].profit;
    return walk;
}

} // namespace ttp::bounds

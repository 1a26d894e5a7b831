#include "solver/bounds/walk_table.hpp"

#include <utility>

namespace ttp::bounds {
namespace {

/// All pairs. Where the tour also stops without collecting, it may take shortcuts between hauls.
std::vector<Distance> distances_between_hauls(const Sites& sites) {
    const int count = sites.count();
    std::vector<Distance> table;
    table.reserve(count * count);
    for (int from = 0; from < count; ++from)
        for (int to = 0; to < count; ++to)
            table.push_back(sites.distance(from, to));
    if (sites.items_fixed || !sites.all_visited || !sites.may_have_shortcuts())
        return table;
    for (int via = 0; via < count; ++via)
        for (int from = 0; from < count; ++from) {
            const Distance first_leg = table[from * count + via];
            for (int to = 0; to < count; ++to)
                table[from * count + to] =
                    std::min(table[from * count + to], first_leg + table[via * count + to]);
        }
    return table;
}

/// Lowers a factor so that products neither overflow nor sink into slow, imprecise subnormals.
float tamed(double factor) {
    return factor < 1e-15 ? 0 : static_cast<float>(std::min(factor, 1e15));
}

} // namespace

WalkTable::WalkTable(const Sites& sites, const Ticks& ticks, const std::vector<int>& order,
                     double relief, Time unit)
    : sites_(sites), ticks_(ticks), site_in_(order), blocks_((sites.count() + lanes - 1) / lanes),
      slots_(blocks_ * lanes), choices_(slots_), arrivals_((ticks.last() + 1) * slots_),
      departures_(slots_), cheapest_departure_(blocks_) {
    std::vector<Distance> distances = distances_between_hauls(sites);
    const Distance longest = std::max(std::ranges::max(distances), 1e-100);
    for (Distance& distance : distances)
        distance /= longest;
    measure(distances);
    // A positive pace keeps the infinite length of a missing leg infinite.
    for (const Weight load : ticks.least_load)
        pace_.push_back(std::max(1e-20F, tamed((sites.model.f(load) - relief) * longest / unit)));
}

void WalkTable::measure(const std::vector<Distance>& distances) {
    const int count = sites_.count();
    home_length_.assign(slots_, 0);
    for (int slot = 0; slot < count && sites_.start; ++slot)
        home_length_[slot] = tamed(distances[*sites_.start * count + site_in_[slot]]);
    for (int block = 0; block < blocks_; ++block) {
        for (int source = 0; source < slots_; ++source) {
            Row& row = lengths_.emplace_back();
            for (int lane = 0; lane < lanes; ++lane) {
                const int target = block * lanes + lane;
                row[lane] = target == source || std::max(source, target) >= count
                                ? never
                                : tamed(distances[site_in_[source] * count + site_in_[target]]);
            }
            if (source % lanes == 0)
                near_.push_back({source / lanes, never});
            near_.back().gap = std::min(near_.back().gap, std::ranges::min(row));
        }
        std::ranges::stable_sort(std::span(near_).last(blocks_), {}, &NearBlock::gap);
    }
}

void WalkTable::price_choices(const Rewards& rewards) {
    first_choices_ = last_choices_ = {{0, 0, 0}};
    for (int slot = 0; slot < sites_.count(); ++slot) {
        const int site = site_in_[slot];
        const bool is_start = site == sites_.start;
        std::vector<Choice>& choices = !is_start                         ? choices_[slot]
                                       : sites_.model.start_items_last() ? last_choices_
                                                                         : first_choices_;
        if (!is_start || sites_.items_fixed)
            choices.clear();
        for (const Haul& haul : ticks_.hauls[site]) {
            const auto profit = static_cast<double>(haul.profit);
            const double cost = rewards.fee[site] - rewards.per_profit * profit;
            choices.push_back({haul.ticks, static_cast<float>(cost), profit});
        }
    }
    setting_out_.assign(pace_.size(), {0, never, 0});
    for (const Choice& choice : first_choices_)
        if (choice.ticks <= ticks_.last())
            setting_out_[choice.ticks] = choice;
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
    const float pace = pace_[ticks];
    Row slots;
    Row straight;
    Row unset;
    for (int lane = 0; lane < lanes; ++lane) {
        const int slot = block * lanes + lane;
        slots[lane] = static_cast<float>(slot);
        straight[lane] = setting_out_[ticks].cost + home_length_[slot] * pace;
        unset[lane] = slot < sites_.count() ? never : -never;
    }
    BlockLabels labels(slots, straight, unset);
    int tried = 0;
    float of_use_below = never;
    for (const auto& [near, gap] : std::span(near_).subspan(block * blocks_, blocks_)) {
        if (cheapest_departure_[near] + gap * pace >= of_use_below)
            continue;
        for (int source = near * lanes; source < (near + 1) * lanes; ++source)
            labels.offer(source, departures_[source], lengths_[block * slots_ + source], pace);
        tried += lanes;
        of_use_below = labels.dearest_other();
    }
    const auto [best, other, from] = labels.rows();
    for (int lane = 0; lane < lanes; ++lane)
        arrivals_[ticks * slots_ + block * lanes + lane] = {best[lane], other[lane], from[lane]};
    return tried;
}

void WalkTable::go_home(int ticks) {
    End end{setting_out_[ticks].cost, -1, ticks};
    for (int slot = 0; slot < sites_.count(); ++slot)
        if (const float cost = departures_[slot].best + home_length_[slot] * pace_[ticks];
            cost < end.cost)
            end = {cost, slot, ticks};
    for (const Choice& choice : last_choices_) {
        const int total = ticks + choice.ticks;
        if (total <= ticks_.last() && end.cost + choice.cost < ends_[total].cost)
            ends_[total] = {end.cost + choice.cost, end.slot, ticks, choice.profit};
    }
}

std::optional<double> WalkTable::fill(const Rewards& rewards, const Run& run) {
    price_choices(rewards);
    ends_.assign(pace_.size(), {});
    double work = 0;
    for (int ticks = 0; ticks <= ticks_.last(); ++ticks) {
        if (ticks % 64 == 0 && run.should_stop())
            return std::nullopt;
        std::ranges::fill(cheapest_departure_, never);
        for (int slot = 0; slot < sites_.count(); ++slot) {
            departures_[slot] = leaving(ticks, slot);
            float& cheapest = cheapest_departure_[slot / lanes];
            cheapest = std::min(cheapest, departures_[slot].best);
            work += 4 + 3 * static_cast<double>(choices_[slot].size());
        }
        go_home(ticks);
        for (int block = 0; block < blocks_; ++block)
            work += 4 * arrive(ticks, block) + blocks_;
    }
    return work;
}

/// The stop before `slot` on the best way there that does not come from `avoided`; −1 is the start.
int WalkTable::best_source(int ticks, int slot, int avoided) const {
    const auto recorded = static_cast<int>(arrivals_[ticks * slots_ + slot].from);
    if (recorded != avoided)
        return recorded;
    int best = -1;
    float least = setting_out_[ticks].cost + home_length_[slot] * pace_[ticks];
    for (int source = 0; source < sites_.count(); ++source) {
        const float cost = leaving(ticks, source).avoiding(slot) +
                           lengths_[slot / lanes * slots_ + source][slot % lanes] * pace_[ticks];
        if (source != avoided && cost < least) {
            least = cost;
            best = source;
        }
    }
    return best;
}

Walk WalkTable::walk(int ticks) const {
    const End& end = ends_[ticks];
    Walk walk{std::vector<int>(sites_.count()), end.profit};
    ticks = end.ticks;
    for (int slot = end.slot, next = slots_; slot >= 0;) {
        const auto cost_of = [&](const Choice& choice) {
            if (choice.ticks > ticks)
                return never;
            return arrivals_[(ticks - choice.ticks) * slots_ + slot].avoiding(next) + choice.cost;
        };
        const Choice choice = std::ranges::min(choices_[slot], {}, cost_of);
        ++walk.visits[site_in_[slot]];
        walk.profit += choice.profit;
        ticks -= choice.ticks;
        next = std::exchange(slot, best_source(ticks, slot, next));
    }
    walk.profit += setting_out_[ticks].profit;
    return walk;
}

} // namespace ttp::bounds

#include "solver/closing/enumeration.hpp"

#include <cmath>
#include <utility>

namespace ttp::closing {
namespace {

constexpr struct EnumerationTuning {
    std::size_t beginnings_per_poll = 1'024;
    // In about nanoseconds.
    double try_work = 8;
    double keep_work = 120;
    double exit_work = 1;
} enumeration_tuning;

/// How a beginning came about, kept for all of them so that the best path can be read back.
struct Step {
    std::int32_t previous = -1;
    std::int16_t site = -1; ///< none at the start
    std::int16_t haul = 0;
};

struct Beginning {
    SiteSet robbed;
    Weight load = 0;
    Profit profit = 0;
    Time time = 0;
    double paid = 0; ///< fees and tolls, less rewards
    Time bound = 0;
    Step step;
    std::int32_t ticks = 0;
    std::int16_t first = 0; ///< the first stop, where it decides the closing leg

    bool has_same_future(const Beginning& other) const {
        return robbed == other.robbed && step.site == other.step.site && load == other.load &&
               profit == other.profit && ticks == other.ticks && first == other.first;
    }
    std::uint64_t hash() const {
        constexpr std::uint64_t odd = 0x9E3779B97F4A7C15;
        std::uint64_t mixed = robbed.low * odd;
        for (const std::uint64_t part :
             {robbed.high, static_cast<std::uint64_t>(load),
              static_cast<std::uint64_t>(step.site * SiteSet::capacity + first)})
            mixed = (std::rotr(mixed, 29) ^ part) * odd;
        return mixed >> 32;
    }
};

class Enumerator {
public:
    Enumerator(const EnumerationTask& task, const Run& run)
        : task_(task), network_(task.network), run_(run), cutoff_(task.cutoff),
          capacity_(network_.request->model.capacity()) {}

    Enumeration finish() {
        for (const Haul& haul : network_.first_hauls)
            next_.push_back({.load = haul.weight,
                             .profit = haul.profit,
                             .step = {.haul = static_cast<std::int16_t>(next_.size())}});
        while (!next_.empty()) {
            const std::vector<Beginning> layer = std::exchange(next_, {});
            index_next(layer.size());
            ceiling_ = task_.looks_for_paths ? HUGE_VAL : dropped_;
            for (std::size_t index = 0; index < layer.size(); ++index) {
                if (index % enumeration_tuning.beginnings_per_poll == 0 && run_.should_stop())
                    return {std::move(best_), 0, work_};
                if (layer[index].bound < std::min(ceiling_, cutoff_))
                    extend(layer[index]);
            }
            if (next_.size() > task_.width)
                drop_the_least_hopeful();
        }
        return {std::move(best_), std::min(dropped_, cutoff_), work_};
    }

private:
    void extend(const Beginning& from) {
        const auto number = static_cast<std::int32_t>(steps_.size());
        steps_.push_back(from.step);
        go_home(from, number);
        if (from.ticks > task_.scale.last())
            return;
        const int here = from.step.site;
        const double slowdown = network_.slowdown(from.load);
        const SiteSet open = task_.region.arrivals[from.ticks];
        const Charges& charges = task_.charges;
        const double exit_prices = gather_exits(here, from.ticks);
        const auto count = static_cast<std::int16_t>(network_.count());
        for (std::int16_t site = 0; site < count; ++site) {
            if (!open.has(site) || from.robbed.has(site))
                continue;
            work_ += enumeration_tuning.try_work;
            const Time time = from.time + slowdown * (here < 0 ? network_.out[site]
                                                               : network_.distance(here, site));
            double paid = from.paid - exit_prices +
                          (here < 0 ? 0 : charges.toll[here * network_.count() + site]);
            const double limit = std::min(ceiling_, cutoff_);
            const auto onward = task_.rest.arriving(from.ticks, site);
            if (time >= limit || onward.empty() ||
                time + paid + task_.offset + onward.front().cost >= limit)
                continue;
            for (const Charges::Exit& exit : exits_)
                paid += exit.cut.members.has(site) ? exit.price : 0;
            work_ += enumeration_tuning.exit_work * static_cast<double>(exits_.size());
            const double so_far = time + paid + task_.offset;
            const std::vector<Haul>& hauls = network_.hauls[site];
            for (std::int16_t haul = 0;
                 haul < hauls.size() && from.load + hauls[haul].weight <= capacity_; ++haul) {
                const double price =
                    charges.fee[site] - charges.reward * static_cast<double>(hauls[haul].profit);
                const int ticks = task_.scale.after(from.ticks, {site, haul});
                const Time bound = std::max(
                    {from.bound, time, so_far + price + rest_of(ticks, site, from.robbed)});
                if (bound < limit)
                    keep({from.robbed | SiteSet::of(site),
                          from.load + hauls[haul].weight,
                          from.profit + hauls[haul].profit,
                          time,
                          paid + price,
                          bound,
                          {number, site, haul},
                          ticks,
                          here < 0 && network_.closing_slowdown > 0 ? site : from.first});
            }
        }
    }

    /// Lists the exit cuts that a departure may count for, and returns the sum of their prices.
    double gather_exits(int site, int ticks) {
        exits_.clear();
        double prices = 0;
        for (const Charges::Exit& exit : task_.charges.exits)
            if (exit.cut.ticks <= ticks && exit.cut.members.has(site)) {
                exits_.push_back(exit);
                prices += exit.price;
            }
        return prices;
    }

    double rest_of(int ticks, int site, SiteSet robbed) {
        for (const NgTable::Label& label : task_.rest.leaving(ticks, site)) {
            work_ += enumeration_tuning.try_work;
            if (!label.memory.meets(robbed))
                return label.cost;
        }
        return HUGE_VAL;
    }

    void go_home(const Beginning& from, std::int32_t number) {
        const int here = from.step.site;
        if (network_.items_fixed && from.robbed.size() < network_.count())
            return;
        const Time time = here < 0
                              ? network_.slowdown(from.load) * network_.direct
                              : from.time + network_.slowdown(from.load) * network_.home[here] +
                                    network_.closing_time(here, from.first);
        if (time >= cutoff_)
            return;
        const Profit lacking = network_.request->target_profit - from.profit;
        const auto haul = std::ranges::lower_bound(network_.last_hauls, lacking, {}, &Haul::profit);
        if (haul == network_.last_hauls.end() || from.load + haul->weight > capacity_)
            return;
        Path path{.last_haul = static_cast<int>(haul - network_.last_hauls.begin()), .time = time};
        for (; steps_[number].site >= 0; number = steps_[number].previous)
            path.stops.push_back({steps_[number].site, steps_[number].haul});
        path.first_haul = steps_[number].haul;
        std::ranges::reverse(path.stops);
        cutoff_ = time;
        best_ = std::move(path);
    }

    std::int32_t& slot_of(const Beginning& beginning) {
        const std::size_t mask = slots_.size() - 1;
        std::size_t slot = beginning.hash() & mask;
        while (slots_[slot] >= 0 && !next_[slots_[slot]].has_same_future(beginning))
            slot = (slot + 1) & mask;
        return slots_[slot];
    }

    /// What bounds the slower of two beginnings with one future does not bound the faster.
    void keep(const Beginning& beginning) {
        work_ += enumeration_tuning.keep_work;
        if (std::int32_t& slot = slot_of(beginning); slot < 0) {
            slot = static_cast<std::int32_t>(next_.size());
            next_.push_back(beginning);
        } else if (beginning.time < next_[slot].time) {
            next_[slot] = beginning;
        }
        if (next_.size() >= 2 * task_.width) {
            drop_the_least_hopeful();
            index_next(next_.size());
        } else if (2 * next_.size() > slots_.size()) {
            index_next(next_.size());
        }
    }

    void drop_the_least_hopeful() {
        const auto end = next_.begin() + static_cast<std::ptrdiff_t>(task_.width);
        std::ranges::nth_element(next_, end, {}, &Beginning::bound);
        ceiling_ = end->bound;
        dropped_ = std::min(dropped_, ceiling_);
        next_.erase(end, next_.end());
    }

    void index_next(std::size_t expected) {
        slots_.assign(std::bit_ceil(4 * expected + 16), -1);
        for (std::size_t index = 0; index < next_.size(); ++index)
            slot_of(next_[index]) = static_cast<std::int32_t>(index);
    }

    const EnumerationTask& task_;
    const Network& network_;
    const Run& run_;
    Time cutoff_;
    Weight capacity_;
    Time dropped_ = HUGE_VAL; ///< the least bound of a beginning that was given up
    Time ceiling_ = HUGE_VAL; ///< beginnings of this layer with such a bound would be given up
    std::vector<Charges::Exit> exits_;
    std::vector<Step> steps_;
    std::vector<Beginning> next_;
    std::vector<std::int32_t> slots_; ///< a hash table into next_
    std::optional<Path> best_;
    double work_ = 0;
};

} // namespace

Enumeration enumerate(const EnumerationTask& task, const Run& run) {
    return Enumerator(task, run).finish();
}

} // namespace ttp::closing

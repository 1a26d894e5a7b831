#include "solver/closing/ng_table.hpp"

#include <array>
#include <cmath>
#include <functional>
#include <numeric>
#include <utility>

namespace ttp::closing {
namespace {

constexpr struct NgTuning {
    /// Past this many labels at one moment, the last forgets everything and stands for the rest.
    std::size_t most_labels = 48;
    int ticks_per_poll = 32;

    // In about nanoseconds.
    double moment_work = 8;
    double crossing_work = 60;
    double source_work = 3;
    double offer_work = 35;
    double toll_work = 0.7;
} ng_tuning;

double cheapest_join(std::span<const NgTable::Label> before, std::span<const NgTable::Label> after,
                     double limit) {
    for (const NgTable::Label& first : before)
        for (const NgTable::Label& second : after) {
            if (first.cost + second.cost >= limit)
                break;
            if (!first.memory.meets(second.memory))
                return first.cost + second.cost;
        }
    return HUGE_VAL;
}

} // namespace

Region::Region(const Network& network, const Scale& scale, SiteSet sites)
    : arrivals(scale.last() + 2, sites), departures(scale.last() + 2, sites),
      required(network.items_fixed ? sites : SiteSet()), neighbourhoods(network.count()) {
    for (int site = 0; site < network.count(); ++site) {
        // The nearest to begin with; the rest join where walks circle.
        int nearest = site;
        for (int other = 0; other < network.count(); ++other)
            if (other != site && sites.has(other) &&
                (nearest == site ||
                 network.distance(site, other) < network.distance(site, nearest)))
                nearest = other;
        if (nearest != site)
            neighbourhoods[site] = SiteSet::of(nearest);
    }
}

SiteSet Region::sites() const {
    return std::accumulate(departures.begin(), departures.end(), SiteSet(), std::bit_or());
}

NgTable::NgTable(const Network& network, const Scale& scale, Direction direction)
    : network_(network), scale_(scale), count_(network.count()),
      is_forwards_(direction == Direction::forwards), across_((scale.last() + 2) * count_),
      robbed_(across_.size()) {}

std::optional<double> NgTable::fill(const Region& region, const Charges& charges, const Run& run) {
    labels_.clear();
    lists_ = 0;
    best_ = {.cost = scale_.may_end(0) && region.required.empty()
                         ? network_.direct * scale_.slowdown(0)
                         : HUGE_VAL};
    work_ = ng_tuning.moment_work * static_cast<double>(across_.size());
    exits_in_force_ = 0;
    exit_prices_.assign(count_, 0);
    tolls_ = charges.toll;
    const int end = scale_.last() + 1;
    for (int turn = 0; turn <= end; ++turn) {
        if (turn % ng_tuning.ticks_per_poll == 0 && run.should_stop())
            return std::nullopt;
        const int ticks = is_forwards_ ? turn : end - turn;
        const SiteSet may_rob = (is_forwards_ ? region.departures : region.arrivals)[ticks];
        const SiteSet may_cross = (is_forwards_ ? region.arrivals : region.departures)[ticks];
        price_exits(ticks, charges);
        sources_.clear();
        for (int site = 0; site < count_; ++site) {
            Range& range = robbed_[ticks * count_ + site] = {};
            if (may_rob.has(site))
                rob(ticks, site, charges);
            if (range.count == 0)
                continue;
            ++lists_;
            const Label& first = labels_[range.first];
            const double cost = first.cost - (is_forwards_ ? exit_prices_[site] : 0);
            sources_.push_back({cost, first.memory | SiteSet::of(site), site});
            const bool may_end = is_forwards_ ? scale_.may_end(ticks) : ticks == 0;
            if (may_end && cost + end_cost(ticks, site, !is_forwards_) < best_.cost)
                best_ = {.cost = cost + end_cost(ticks, site, !is_forwards_),
                         .previous = range.first};
        }
        if (std::isinf(scale_.slowdown(ticks)))
            sources_.clear();
        std::ranges::sort(sources_, {},
                          [](const Source& source) { return std::pair(source.cost, source.site); });
        for (int site = 0; site < count_; ++site) {
            across_[ticks * count_ + site] = {};
            if (may_cross.has(site))
                cross(ticks, site, region.neighbourhoods[site]);
            lists_ += across_[ticks * count_ + site].count > 0 ? 1 : 0;
        }
    }
    return work_;
}

void NgTable::price_exits(int ticks, const Charges& charges) {
    const auto add = [this](SiteSet set, double price) {
        const std::vector<int> members = set.list();
        for (const int from : members) {
            exit_prices_[from] += price;
            for (const int to : members)
                tolls_[from * count_ + to] += price;
        }
        work_ += ng_tuning.toll_work * static_cast<double>(members.size() * members.size());
    };
    const std::vector<Charges::Exit>& exits = charges.exits;
    for (std::size_t& next = exits_in_force_; next < exits.size() && exits[next].cut.ticks <= ticks;
         ++next)
        add(exits[next].cut.members, exits[next].price);
    for (std::size_t& next = exits_in_force_; next > 0 && exits[next - 1].cut.ticks > ticks; --next)
        add(exits[next - 1].cut.members, -exits[next - 1].price);
}

double NgTable::end_cost(int ticks, int site, bool is_first) const {
    if (!network_.has_end)
        return 0;
    const double slowdown = scale_.slowdown(ticks);
    return std::isinf(slowdown) ? HUGE_VAL
                                : (is_first ? network_.out : network_.home)[site] * slowdown;
}

void NgTable::rob(int ticks, int site, const Charges& charges) {
    offers_.clear();
    const std::vector<Haul>& hauls = network_.hauls[site];
    int lists = 0;
    const auto offer = [&](int from, int haul) {
        const Range range = across_[from * count_ + site];
        const double price =
            charges.fee[site] - charges.reward * static_cast<double>(hauls[haul].profit);
        lists += range.count > 0 ? 1 : 0;
        for (std::int32_t index = range.first; index < range.first + range.count; ++index)
            offers_.push_back({labels_[index].memory, labels_[index].cost + price, index,
                               static_cast<std::int16_t>(site), static_cast<std::int16_t>(haul)});
    };
    for (int haul = 0; haul < hauls.size(); ++haul) {
        if (!is_forwards_ && ticks <= scale_.last())
            offer(scale_.after(ticks, {site, haul}), haul);
        else if (is_forwards_ && (ticks <= scale_.last() || scale_.may_end(ticks)))
            for (auto [from, end] = scale_.before(ticks, {site, haul}); from < end; ++from)
                offer(from, haul);
    }
    Range& range = robbed_[ticks * count_ + site];
    if (lists > 1) {
        range = keep_undominated();
    } else {
        range = {static_cast<std::int32_t>(labels_.size()),
                 static_cast<std::int32_t>(offers_.size())};
        labels_.insert(labels_.end(), offers_.begin(), offers_.end());
    }
}

void NgTable::cross(int ticks, int site, SiteSet neighbourhood) {
    const auto own = static_cast<std::int16_t>(site);
    const double slowdown = scale_.slowdown(ticks);
    const Distance* lengths = &network_.distances[site * count_];
    const double* tolls = &tolls_[site * count_];
    const SiteSet watched = neighbourhood | SiteSet::of(site);

    // The cheapest label that remembers nothing makes all dearer ones useless.
    const bool may_begin = is_forwards_ ? ticks == 0 : scale_.may_end(ticks);
    Label clean{.cost = may_begin ? end_cost(ticks, site, is_forwards_) : HUGE_VAL, .site = own};
    struct Hope {
        double leg;
        int from;
    };
    std::array<Hope, SiteSet::capacity> hopeful;
    int hopes = 0;
    int looked_at = 0;
    for (const Source& source : sources_) {
        if (source.cost >= clean.cost)
            break;
        ++looked_at;
        const double leg = lengths[source.site] * slowdown + tolls[source.site];
        if (source.cost + leg >= clean.cost)
            continue;
        if (!source.memory.meets(watched))
            clean = {{}, source.cost + leg, robbed_[ticks * count_ + source.site].first, own};
        else if (source.site != site)
            hopeful[hopes++] = {leg - (is_forwards_ ? exit_prices_[source.site] : 0), source.site};
    }
    offers_.clear();
    for (const auto& [leg, from] : std::span(hopeful).first(hopes)) {
        const Range range = robbed_[ticks * count_ + from];
        for (std::int32_t index = range.first; index < range.first + range.count; ++index) {
            const Label& label = labels_[index];
            if (label.cost + leg >= clean.cost)
                break;
            if (label.memory.has(site))
                continue;
            const Label next{(label.memory | SiteSet::of(from)) & neighbourhood, label.cost + leg,
                             index, own};
            if (next.memory.empty())
                clean = next;
            else
                offers_.push_back(next);
        }
    }
    if (clean.cost < HUGE_VAL)
        offers_.push_back(clean);
    if (!is_forwards_)
        for (Label& offer : offers_)
            offer.cost -= exit_prices_[site];
    work_ += ng_tuning.crossing_work + ng_tuning.source_work * looked_at;
    across_[ticks * count_ + site] = keep_undominated();
}

/// Takes the cheapest offer and strikes out those that it dominates, until none is left.
NgTable::Range NgTable::keep_undominated() {
    const std::size_t first = labels_.size();
    work_ += ng_tuning.offer_work * static_cast<double>(offers_.size());
    std::size_t left = offers_.size();
    std::size_t cheapest = std::ranges::min_element(offers_, {}, &Label::cost) - offers_.begin();
    while (left > 0) {
        labels_.push_back(offers_[cheapest]);
        if (labels_.size() - first == ng_tuning.most_labels)
            labels_.back().memory = {};
        const SiteSet memory = labels_.back().memory;
        double least = HUGE_VAL;
        std::size_t kept = 0;
        for (std::size_t index = 0; index < left; ++index) {
            const Label offer = offers_[index];
            const bool stays = !memory.is_within(offer.memory);
            offers_[kept] = offer;
            const bool leads = stays && offer.cost < least;
            cheapest = leads ? kept : cheapest;
            least = leads ? offer.cost : least;
            kept += stays ? 1 : 0;
        }
        left = kept;
    }
    return {static_cast<std::int32_t>(first), static_cast<std::int32_t>(labels_.size() - first)};
}

std::vector<Stop> NgTable::walk() const {
    std::vector<Stop> stops;
    for (std::int32_t index = best_.previous; index >= 0; index = labels_[index].previous)
        if (labels_[index].haul >= 0)
            stops.push_back({labels_[index].site, labels_[index].haul});
    std::ranges::reverse(stops);
    return stops;
}

void narrow(Region& region, const NgTable& forwards, const NgTable& backwards, double limit) {
    for (int ticks = 0; ticks < region.arrivals.size(); ++ticks) {
        SiteSet arrivals;
        SiteSet departures;
        for (int site = 0; site < region.neighbourhoods.size(); ++site) {
            if (cheapest_join(forwards.arriving(ticks, site), backwards.arriving(ticks, site),
                              limit) < limit)
                arrivals = arrivals | SiteSet::of(site);
            if (cheapest_join(forwards.leaving(ticks, site), backwards.leaving(ticks, site),
                              limit) < limit)
                departures = departures | SiteSet::of(site);
        }
        region.arrivals[ticks] = arrivals;
        region.departures[ticks] = departures;
    }
}

void forbid_cycles(Region& region, std::span<const Stop> walk, int most_cycles, int largest) {
    std::vector<std::span<const Stop>> cycles;
    std::vector<int> seen_at(region.neighbourhoods.size(), -1);
    for (int index = 0; index < walk.size(); ++index)
        if (const int before = std::exchange(seen_at[walk[index].site], index); before >= 0)
            cycles.push_back(walk.subspan(before, index - before));
    std::ranges::stable_sort(cycles, {}, &std::span<const Stop>::size);
    for (const std::span<const Stop> cycle : cycles) {
        const int site = cycle.front().site;
        const auto has_room = [&](Stop stop) {
            const SiteSet known = region.neighbourhoods[stop.site];
            return known.has(site) || known.size() < largest;
        };
        if (cycle.size() > largest || !std::ranges::all_of(cycle.subspan(1), has_room))
            continue;
        if (most_cycles-- == 0)
            return;
        for (const Stop stop : cycle.subspan(1))
            region.neighbourhoods[stop.site] = region.neighbourhoods[stop.site] | SiteSet::of(site);
    }
}

} // namespace ttp::closing

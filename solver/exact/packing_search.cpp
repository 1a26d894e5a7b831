#include "solver/exact/packing_search.hpp"

#include "solver/exact/hauls.hpp"
#include "solver/exact/router.hpp"

#include <atomic>
#include <bit>
#include <utility>

namespace ttp::exact {
namespace {

constexpr double table_progress = 0.7; ///< the part of the progress bar that filling the table gets
constexpr Set packings_per_poll = 16384;

/// What the subset table decides on: single items, or for wtsp all that a stop holds. A stop
/// without items gets a node too, so that the table bounds the way there.
struct Nodes {
    Nodes(const SiteGraph& graph, const Request& request) : at(graph.stop_count()) {
        const bool is_wtsp = request.kind == ProblemKind::wtsp;
        for (int stop = 0; stop < graph.stop_count(); ++stop) {
            const std::span<const ItemId> held = graph.sites[stop].items;
            if (is_wtsp || held.empty())
                add(request.model, stop, held);
            else
                for (const ItemId& item : held)
                    add(request.model, stop, {&item, 1});
            if (!is_wtsp && held.empty())
                never_packed |= at[stop];
        }
    }

    void add(const Model& model, int stop, std::span<const ItemId> held) {
        at[stop] |= only(count());
        stops.push_back(stop);
        items.push_back(held);
        weights.push_back(0);
        profits.push_back(0);
        for (const ItemId id : held) {
            weights.back() += model.item(id).weight;
            profits.back() += model.item(id).profit;
        }
    }

    int count() const { return static_cast<int>(stops.size()); }

    Distances spread(const Distances& between_sites) const {
        const auto site = [&](int node) {
            return node < count() ? stops[node] : between_sites.size() - 1;
        };
        Distances result(count() + 1);
        for (int from = 0; from <= count(); ++from)
            for (int to = 0; to <= count(); ++to)
                result(from, to) = between_sites(site(from), site(to));
        return result;
    }

    std::vector<Set> at; ///< for each stop
    Set never_packed = 0;
    std::vector<int> stops;
    std::vector<std::span<const ItemId>> items;
    std::vector<Weight> weights;
    std::vector<Profit> profits;
};

class PackingSearch {
public:
    PackingSearch(const SiteGraph& graph, SharedState& shared)
        : graph_(graph), shared_(shared), model_(shared.model),
          is_wtsp_(shared.request.kind == ProblemKind::wtsp),
          passes_empty_stops_(model_.visits_all() && !is_wtsp_), nodes_(graph, shared.request),
          profit_(nodes_.profits),
          loads_(nodes_.spread(passes_empty_stops_ ? graph.distances.with_shortcuts()
                                                   : graph.distances),
                 nodes_.weights),
          map_{graph, model_, nodes_.at, &loads_} {}

    bool search() {
        const std::vector<Haul> first_hauls = hauls_at(graph_.sites.back());
        last_hauls_ = hauls_at(graph_.end);
        if (first_hauls.empty() || last_hauls_.empty())
            return false;
        if (passes_empty_stops_) {
            lengths_ = path_lengths(graph_.distances, shared_.run);
            if (!lengths_)
                return false;
            map_.lengths = lengths_.get();
        }
        rounds_ = static_cast<double>(first_hauls.size());
        for (const Haul& haul : first_hauls) {
            if (!search_with(haul))
                return false;
            ++round_;
        }
        return true;
    }

private:
    std::vector<Haul> hauls_at(const Site& site) const {
        if (!is_wtsp_)
            return best_hauls(model_, site, true);
        Haul all;
        for (const ItemId id : site.items) {
            all.weight += model_.item(id).weight;
            all.profit += model_.item(id).profit;
        }
        return {all};
    }

    void report(double fraction) { shared_.report((round_ + fraction) / rounds_); }

    /// Searches the tours that take this haul before leaving.
    bool search_with(const Haul& first) {
        first_haul_ = first;
        map_.first_load = first.weight;
        room_ = model_.capacity() - first.weight - last_hauls_.front().weight;
        if (passes_empty_stops_) {
            map_.empty_slowdown = model_.f(map_.first_load);
            empty_time_ =
                map_.empty_slowdown * lengths_->round_trip(first_members(graph_.stop_count()));
        }
        const auto added_slowdown = [this](Weight load) {
            return std::max(0.0, model_.f(map_.first_load + load) - map_.empty_slowdown);
        };
        const Time horizon = shared_.best.cutoff(shared_.profit_ceiling) - empty_time_ * just_under;
        if (!loads_.fill({added_slowdown, room_, horizon}, shared_.run,
                         [this](double fraction) { report(table_progress * fraction); }))
            return false;
        if (is_wtsp_)
            return route({first_members(nodes_.count())});
        return route_most_hopeful() && route_the_rest();
    }

    /// Good answers, found first, rule out most other packings.
    bool route_most_hopeful() {
        Frontier<Set> hopeful(shared_.request);
        const bool finished = for_each_open_packing([&](Set packing, FrontPoint bound) {
            hopeful.offer(bound, packing);
            return true;
        });
        std::vector<Set> packings;
        for (const auto& entry : hopeful.entries())
            packings.push_back(entry.payload);
        return finished && route(packings);
    }

    bool route_the_rest() {
        constexpr std::size_t batch = 1024; // routed against the same best answers
        std::vector<Set> packings;
        const bool finished = for_each_open_packing([&](Set packing, FrontPoint /*bound*/) {
            packings.push_back(packing);
            if (packings.size() < batch)
                return true;
            report(table_progress + (1 - table_progress) * packing / only(nodes_.count()));
            return route(std::exchange(packings, {}));
        });
        return finished && route(packings);
    }

    /// Visits the packings whose bound beats the best answers, while `visit` returns true.
    template <class Visitor>
    bool for_each_open_packing(Visitor visit) {
        for (Set packing = 0; packing < only(nodes_.count()); ++packing) {
            if (packing % packings_per_poll == 0 && shared_.run.should_stop())
                return false;
            if ((packing & nodes_.never_packed) != 0 || loads_.weight(packing) > room_)
                continue;
            const FrontPoint bound{empty_time_ + loads_.round_trip(packing), profit_of(packing)};
            if (shared_.best.wants(bound) && !visit(packing, bound))
                return false;
        }
        return true;
    }

    const Haul& last_haul(Set packing) const {
        return last_hauls_.size() == 1
                   ? last_hauls_.front()
                   : richest_within(last_hauls_, model_.capacity() - first_haul_.weight -
                                                     loads_.weight(packing));
    }

    Profit profit_of(Set packing) const {
        return first_haul_.profit + profit_(packing) + last_haul(packing).profit;
    }

    /// The best answers change only between batches, so the threads cannot affect the result.
    bool route(const std::vector<Set>& packings) {
        constexpr std::size_t share = 128; // packings for one task, which share a router's cache
        std::vector<std::optional<Route>> routes(packings.size());
        std::atomic<bool> stopped = false;
        shared_.run.for_each((packings.size() + share - 1) / share, [&](std::size_t task) {
            Router router(map_, shared_.run);
            const std::size_t end = std::min(packings.size(), (task + 1) * share);
            for (std::size_t index = task * share; index < end && !stopped; ++index) {
                const Set packing = packings[index];
                routes[index] = router.fastest(packing, shared_.best.cutoff(profit_of(packing)));
                if (router.stopped())
                    stopped = true;
            }
        });
        for (std::size_t index = 0; index < packings.size(); ++index)
            if (std::optional<Route>& found = routes[index])
                shared_.best.offer({found->time, profit_of(packings[index])},
                                   {std::move(found->tour), items_of(packings[index])});
        return !stopped;
    }

    std::vector<ItemId> items_of(Set packing) const {
        if (is_wtsp_)
            return shared_.request.items;
        std::vector<ItemId> items;
        append_items(graph_.sites.back(), first_haul_, items);
        append_items(graph_.end, last_haul(packing), items);
        for (Set left = packing; left != 0; left &= left - 1)
            items.push_back(nodes_.items[std::countr_zero(left)].front());
        return items;
    }

    const SiteGraph& graph_;
    SharedState& shared_;
    const Model& model_;
    bool is_wtsp_;
    bool passes_empty_stops_; ///< whether tours have stops that their packings do not name
    Nodes nodes_;
    SubsetSums profit_;
    SubsetTable loads_;
    std::unique_ptr<SubsetTable> lengths_;
    RoadMap map_;
    Haul first_haul_;
    std::vector<Haul> last_hauls_;
    Weight room_ = 0;
    Time empty_time_ = 0; ///< of the shortest tour, where `loads_` leaves that out
    double round_ = 0;
    double rounds_ = 1;
};

} // namespace

bool search_packings(const SiteGraph& graph, SharedState& shared) {
    return PackingSearch(graph, shared).search();
}

} // namespace ttp::exact

#include "solver/search/moves/edge_assembly.hpp"

#include <array>

namespace ttp::search {
namespace {

constexpr struct AssemblyTuning {
    std::size_t longest_cycle = 120; ///< legs; a longer one leaves too many subtours to mend well

    WorkCost splitting_work{0, 25}; ///< by legs
    WorkCost subtour_work{100, 40}; ///< by cuts
    WorkCost joining_work{0, 40};   ///< by stops of the subtour
} assembly_tuning;

constexpr LocationId nowhere = -1;
constexpr int no_tip = -1;

/// By location, where the legs lead that only one of two tours has.
using Legs = std::vector<std::array<LocationId, 2>>;

std::array<LocationId, 2> beside(const Route& route, LocationId location) {
    const int position = route.position[location];
    return {route.order[(position == 0 ? route.legs() : position) - 1], route.order[position + 1]};
}

Legs own_legs(const Route& route, const Route& other) {
    Legs legs(route.position.size(), {nowhere, nowhere});
    for (const LocationId location : route.order) {
        legs[location] = beside(route, location);
        for (const LocationId shared : beside(other, location))
            std::ranges::replace(legs[location], shared, nowhere);
    }
    return legs;
}

/// Removes one of the legs at a location, and returns where it led.
LocationId take_leg(Legs& legs, LocationId from, Random& random) {
    const int side = random.below(2);
    const LocationId to = legs[from][legs[from][side] == nowhere ? 1 - side : side];
    if (to != nowhere) {
        std::ranges::replace(legs[from], to, nowhere);
        std::ranges::replace(legs[to], from, nowhere);
    }
    return to;
}

/// A random walk on the legs of each tour in turn, from which a cycle is cut whenever one closes.
std::vector<std::vector<LocationId>> alternating_cycles(const Route& route, const Route& mate,
                                                        Random& random) {
    std::array legs{own_legs(route, mate), own_legs(mate, route)};
    std::vector<std::vector<LocationId>> cycles;
    std::vector<std::array<int, 2>> met(route.position.size(), {-1, -1}); // at even and odd steps
    for (const LocationId first : route.order) {
        std::vector<LocationId> walk;
        for (LocationId here = first; here != nowhere;) {
            const std::size_t odd = walk.size() % 2;
            if (const int from = met[here][odd]; from >= 0) {
                std::vector<LocationId>& cycle =
                    cycles.emplace_back(walk.begin() + from, walk.end());
                std::ranges::rotate(cycle, cycle.begin() + from % 2);
                for (; walk.size() > from; walk.pop_back())
                    met[walk.back()][(walk.size() - 1) % 2] = -1;
            }
            const LocationId next = take_leg(legs[odd], here, random);
            if (next != nowhere) {
                met[here][odd] = static_cast<int>(walk.size());
                walk.push_back(here);
            }
            here = next;
        }
    }
    return cycles;
}

} // namespace

EdgeAssembly::EdgeAssembly(const ProblemData& data, const Route& route, const Route& mate,
                           Effort& effort, Random& random)
    : data_(data), route_(route), effort_(effort), cycles_(alternating_cycles(route, mate, random)),
      partner_(std::size_t{2} * route.legs()), marks_(route.legs() + 1) {
    for (Tip tip = 0; tip < partner_.size(); ++tip)
        partner_[tip] = tip ^ 1;
    random.shuffle(cycles_);
    effort.spend(assembly_tuning.splitting_work(route.legs()));
}

/// No tip if the route has no such leg that may be cut.
EdgeAssembly::Tip EdgeAssembly::tip_towards(LocationId from, LocationId to) const {
    const bool forwards = route_.order[route_.position[from] + 1] == to;
    const int leg = route_.position[forwards ? from : to];
    if (leg >= route_.real_legs() || route_.order[leg + 1] != (forwards ? to : from))
        return no_tip;
    return 2 * leg + (forwards ? 0 : 1);
}

void EdgeAssembly::join(Tip one, Tip other) {
    partner_[one] = other;
    partner_[other] = one;
    for (const int leg : {one / 2, other / 2})
        if (const auto place = std::ranges::lower_bound(cuts_, leg);
            place == cuts_.end() || *place != leg)
            cuts_.insert(place, leg);
}

bool EdgeAssembly::swap_legs(std::span<const LocationId> cycle) {
    for (const int leg : std::exchange(cuts_, {}))
        for (const Tip tip : {2 * leg, 2 * leg + 1})
            partner_[tip] = tip ^ 1;
    for (std::size_t index = 0; index < cycle.size(); index += 2) {
        const std::size_t next = (index + 2) % cycle.size();
        const Tip leaving = tip_towards(cycle[index + 1], cycle[index]);
        const Tip entering = tip_towards(cycle[next], cycle[next + 1]);
        if (leaving == no_tip || entering == no_tip)
            return false;
        join(leaving, entering);
    }
    return true;
}

/// The first leads from the start back to it.
std::vector<std::vector<Piece>> EdgeAssembly::subtours() const {
    const std::size_t count = cuts_.size();
    const auto stretch = [&](std::size_t index) { // before cut `index`
        return Piece{index == 0 ? 0 : cuts_[index - 1] + 1,
                     index == count ? route_.legs() : cuts_[index]};
    };
    std::vector<std::vector<Piece>> all;
    std::vector<bool> seen(count + 1);
    for (std::size_t first = 0; first < count; ++first) {
        if (!seen[first])
            all.emplace_back();
        bool forwards = true;
        for (std::size_t index = first; !seen[index];) {
            seen[index] = true;
            all.back().push_back(forwards ? stretch(index) : stretch(index).backwards());
            if (index == count)
                break;
            const Tip next = partner_[forwards ? 2 * cuts_[index] : 2 * cuts_[index - 1] + 1];
            forwards = next % 2 == 1;
            index = std::ranges::lower_bound(cuts_, next / 2) - cuts_.begin() + (forwards ? 1 : 0);
        }
    }
    effort_.spend(assembly_tuning.subtour_work(count));
    return all;
}

bool EdgeAssembly::join_to_another(std::span<const Piece> subtour) {
    ++mark_;
    std::vector<int> inside;
    for (const Piece piece : subtour)
        for (int position = std::min(piece.first, piece.last);
             position <= std::max(piece.first, piece.last); ++position) {
            marks_[position] = mark_;
            inside.push_back(position % route_.legs());
        }
    const auto tips_at = [&](int position) {
        return std::array{2 * position, 2 * (position == 0 ? route_.legs() : position) - 1};
    };
    Distance least = HUGE_VAL;
    std::array<Tip, 2> best{};
    const auto consider = [&](Tip one, Tip other, Distance apart) {
        const LocationId after_one = location_of(partner_[one]);
        const LocationId after_other = location_of(partner_[other]);
        const Distance longer = apart + data_.distance(after_one, after_other) -
                                data_.distance(location_of(one), after_one) -
                                data_.distance(location_of(other), after_other);
        if (longer < least && std::max(one, other) / 2 < route_.real_legs()) {
            least = longer;
            best = {one, other};
        }
    };
    for (const int here : inside)
        for (const Neighbour& near : data_.neighbourhood.of(route_.order[here]))
            if (const int there = route_.position[near.location]; marks_[there] != mark_)
                for (const Tip one : tips_at(here))
                    for (const Tip other : tips_at(there))
                        consider(one, other, near.distance);
    effort_.spend(assembly_tuning.joining_work(inside.size()));
    if (std::isinf(least))
        return false;
    join(partner_[best[0]], partner_[best[1]]);
    join(best[0], best[1]);
    return true;
}

bool EdgeAssembly::next_child(std::vector<Piece>& pieces) {
    const auto size = [](const std::vector<Piece>& subtour) {
        int stops = 0;
        for (const Piece piece : subtour)
            stops += piece.size();
        return stops;
    };
    while (!cycles_.empty() && !effort_.stopped()) {
        const std::vector<LocationId> cycle = std::move(cycles_.back());
        cycles_.pop_back();
        for (bool whole = cycle.size() <= assembly_tuning.longest_cycle && swap_legs(cycle);
             whole;) {
            std::vector<std::vector<Piece>> parts = subtours();
            if (parts.size() == 1) {
                pieces = std::move(parts.front());
                return true;
            }
            whole = join_to_another(*std::ranges::min_element(parts, {}, size));
        }
    }
    return false;
}

} // namespace ttp::search

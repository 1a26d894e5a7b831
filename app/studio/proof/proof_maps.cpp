#include "app/studio/proof/proof_maps.hpp"

#include "app/studio/proof/proof_sequence.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/argument/symbols.hpp"

#include <algorithm>

namespace ttp::studio {
namespace {

using Ink = Illustration::Role;

/// More would crowd the legend.
constexpr std::size_t most_proof_keys = 6;

void add_keyed_path(Illustration& map, std::vector<LocationId> stops, Ink role, int colour,
                    const QString& key) {
    if (!stops.empty())
        map.paths.push_back({std::move(stops), role, colour});
    const bool is_known = std::ranges::count(map.keys, key, &Illustration::Key::text) > 0;
    if (!key.isEmpty() && !is_known && map.keys.size() < most_proof_keys)
        map.keys.push_back({key, role, colour});
}

/// Faint up to where the load is reached, and lit from there. Returns the tail.
std::vector<LocationId> add_tail(Illustration& map, const Solution& tour, std::span<const Leg> legs,
                                 Weight load, int colour, const QString& key) {
    std::vector<LocationId> tail = argument::tail_stops(legs, load);
    const auto lit_legs = std::max<std::ptrdiff_t>(std::ssize(tail) - 1, 0);
    add_keyed_path(map, {tour.tour.begin(), tour.tour.end() - lit_legs}, Ink::faint, colour, {});
    add_keyed_path(map, tail, Ink::lit, colour, key);
    return tail;
}

/// What lies on the stops of `ahead`, after the first, is yet to be picked up.
void sort_items(Illustration& map, const Model& model, const Solution& tour,
                const std::vector<LocationId>& ahead) {
    std::vector<bool> is_ahead(model.location_count());
    for (std::size_t stop = 1; stop < ahead.size(); ++stop)
        is_ahead[ahead[stop]] = true;
    is_ahead[tour.tour.front()] = model.start_items_last();
    for (const ItemId item : tour.items)
        (is_ahead[model.item(item).location] ? map.remaining : map.taken).push_back(item);
}

void add_loops_from(Illustration& map, const argument::DoublingArgument& proof, std::size_t first,
                    Ink role) {
    const Solution& tour = proof.tour.solution;
    const std::vector<std::string> names = argument::subtour_names(*proof.model, tour);
    for (std::size_t index = first; index < tour.subtours.size(); ++index) {
        std::vector<LocationId> stops{tour.tour.front()};
        std::ranges::copy(tour.subtours[index].stops, std::back_inserter(stops));
        stops.push_back(tour.tour.front());
        // The optimum keeps its colour to itself.
        add_keyed_path(map, std::move(stops), role,
                       role == Ink::lit ? static_cast<int>(index) : own_tour_colour,
                       role == Ink::lit ? names[index].c_str() : "loops of earlier rounds");
    }
}

} // namespace

Illustration tails_map(const argument::DoublingArgument& proof, Weight load) {
    Illustration map;
    const Solution& tour = proof.tour.solution;
    const QString part = load > 0 ? "tail of the " : "";
    const std::vector<LocationId> tail =
        add_tail(map, tour, proof.legs, load, own_tour_colour, part + "paper’s tour");
    if (proof.optimum)
        add_tail(map, *proof.optimum, proof.optimum_legs, load, best_tour_colour, part + "optimum");
    if (load > 0)
        map.keys.push_back({"load below " + format_count(load), Ink::faint, own_tour_colour});
    sort_items(map, *proof.model, tour, tail);
    return map;
}

Illustration loops_left_map(const argument::DoublingArgument& proof,
                            const argument::DoublingArgument::Place& place) {
    Illustration map;
    const Solution& tour = proof.tour.solution;
    add_loops_from(map, proof, place.subtour, Ink::lit);
    std::vector<LocationId> ahead;
    for (const Illustration::Path& path : map.paths)
        ahead.insert(ahead.end(), path.stops.begin(), path.stops.end());
    sort_items(map, *proof.model, tour, ahead);
    return map;
}

Illustration closed_tail_map(const argument::DoublingArgument& proof,
                             const argument::DoublingArgument::Place& place, Weight load) {
    if (!proof.optimum)
        return tails_map(proof, load);
    Illustration map;
    const std::vector<LocationId> tail = argument::tail_stops(proof.optimum_legs, load);
    add_keyed_path(map, tail, Ink::lit, best_tour_colour, "tail of the optimum");
    if (!tail.empty() && tail.front() != tail.back())
        add_keyed_path(map, {tail.back(), tail.front()}, Ink::candidate, best_tour_colour,
                       "way out");
    add_loops_from(map, proof, place.subtour + 1, Ink::kept);
    sort_items(map, *proof.model, *proof.optimum, tail);
    return map;
}

QString rival_name(const argument::TwoTourArgument& proof) {
    return proof.rival.is_optimal ? "best tour π*" : "best known tour π*";
}

Illustration rival_map(const argument::TwoTourArgument& proof) {
    Illustration map{.taken = proof.rival.tour.items};
    add_keyed_path(map, proof.rival.tour.tour, Ink::lit, best_tour_colour, rival_name(proof));
    return map;
}

Illustration cut_map(const argument::TwoTourArgument& proof, bool with_boundary) {
    const argument::Cut& cut = proof.cut;
    Illustration map{.taken = cut.tour.items};
    for (std::size_t leg = 0; leg < cut.legs.size(); ++leg) {
        const int index = cut.interval_of_leg[leg];
        if (leg > 0 && index == cut.interval_of_leg[leg - 1]) {
            map.paths.back().stops.push_back(cut.legs[leg].to);
            continue;
        }
        const argument::Cut::Interval& interval = cut.intervals[std::max(index, 0)];
        add_keyed_path(map, {cut.legs[leg].from, cut.legs[leg].to},
                       index < 0 ? Ink::faint : Ink::lit, std::max(index, 0),
                       index < 0
                           ? "load " + format_count(interval.from)
                           : format_count(interval.from + 1) + "–" + format_count(interval.to));
    }
    for (const auto [item, interval] : cut.boundary) {
        const LocationId location = proof.model->item(item).location;
        map.tags.push_back({location, "past T" + subscript(interval), interval});
        if (with_boundary)
            map.candidate.push_back(item);
    }
    std::ranges::sort(map.candidate);
    if (with_boundary)
        map.halo_key = "in B";
    return map;
}

Illustration beside_rival_map(const argument::TwoTourArgument& proof, const Solution& tour,
                              const QString& name) {
    Illustration map{.taken = tour.items};
    std::ranges::set_difference(proof.rival.tour.items, tour.items,
                                std::back_inserter(map.remaining));
    add_keyed_path(map, tour.tour, Ink::kept, own_tour_colour, name); // first, for the inner lane
    add_keyed_path(map, proof.rival.tour.tour, Ink::faint, best_tour_colour, rival_name(proof));
    return map;
}

} // namespace ttp::studio

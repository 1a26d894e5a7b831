#include "app/studio/diagrams/figures.hpp"
#include "app/studio/diagrams/sketch.hpp"
#include "app/studio/subroutines/call_slides.hpp"
#include "app/studio/theme/text.hpp"

#include <numeric>
#include <utility>

namespace ttp::studio {
namespace {

struct Linkage {
    explicit Linkage(const std::vector<subroutines::Link>& links) {
        for (const auto& [a, b, distance] : links) {
            edges.push_back({a, b, distance});
            length += distance;
        }
    }

    std::vector<Edge> edges;
    Distance length = 0;
};

QString christofides_promise(const Model& model, const subroutines::Round& round) {
    if (!round.is_proven)
        return "On a map this large only near pairs were considered, so the usual factor of 1.5 is "
               "not proven.";
    if (!model.metric().obeys_triangle_inequality())
        return "These distances may make a detour shorter than the direct way, so the usual factor "
               "of 1.5 is not proven.";
    return "The tree is no longer than the shortest round, and the pairs no longer than half of "
           "it. So this is at most 1.5 times the shortest.";
}

} // namespace

std::vector<Slide> christofides_slides(const Instance& instance, const Model& model,
                                       const paper::ChristofidesCall& call) {
    using Role = Sketch::Role;
    const subroutines::ChristofidesLog& log = call.log;
    const Linkage tree(log.tree);
    const Linkage matching(log.matching);
    const Distance walk = tree.length + matching.length;
    Distance shortcut = 0;
    LocationId here = 0;
    for (const LocationId next : log.shortcut)
        shortcut += model.distance(std::exchange(here, next), next);
    shortcut += model.distance(here, 0);

    std::vector<ItemId> items(instance.items.size());
    std::iota(items.begin(), items.end(), 0);
    const Sketch blank = Sketch(instance).in_play(std::move(items));
    const Sketch on_tree = Sketch(blank).edges(tree.edges, Role::kept, ink::structure, "tree");
    std::vector<Illustration::Tag> odd;
    odd.reserve(log.odd.size());
    for (const LocationId location : log.odd)
        odd.push_back({location, "odd", ink::attention});
    const SlideValue tree_value{"tree", format_number(tree.length)};
    const SlideValue odd_value{"odd locations", format_count(std::ssize(log.odd))};
    const SlideValue walk_value{"walk", format_number(walk), "tree + pairs"};
    const SlideValue shortcut_value{"with shortcuts", format_number(shortcut)};
    const QString shortest = call.round.is_proven ? "shortest" : "short";

    return {
        sketched("The round of all locations",
                 QString("Every location must be visited, so the thief first goes round them "
                         "unloaded. Christofides' method finds that round. It begins with a %1 "
                         "tree that joins them all.")
                     .arg(shortest),
                 {{"locations", format_count(model.location_count())}, tree_value}, on_tree),
        sketched(
            "Odd locations",
            "A walk leaves a location as often as it arrives. So it cannot use every edge just "
            "once where an odd number of edges meet. Such locations always come in an even number.",
            {tree_value, odd_value}, Sketch(on_tree).tags(odd)),
        sketched("Pairing them up",
                 QString("The odd locations are joined in pairs, by a %1 set of new edges: a "
                         "matching. Now an even number of edges meet everywhere.")
                     .arg(shortest),
                 {tree_value,
                  odd_value,
                  {"pairs", format_number(matching.length), "their total length"}},
                 Sketch(on_tree).edges(matching.edges, Role::lit, ink::attention, "pair")),
        sketched("One walk over every edge",
                 "Such a network has a closed walk that uses each edge exactly once, called an "
                 "Euler tour. It may pass a location several times.",
                 {walk_value},
                 Sketch(blank)
                     .path(log.euler_walk, Role::kept, ink::structure, "walk")
                     .numbers(log.shortcut)),
        sketched("Shortcuts",
                 "The round skips what it has seen. " + christofides_promise(model, call.round),
                 {walk_value, shortcut_value},
                 Sketch(blank)
                     .edges(tree.edges, Role::faint, ink::structure, "walk")
                     .edges(matching.edges, Role::faint, ink::structure, {})
                     .loop(0, log.shortcut, Role::kept, ink::answer, "round")
                     .numbers(log.shortcut)),
        sketched("The round",
                 "Small exchanges of legs shorten it where they can. The thief follows it from the "
                 "start, and leaves out the locations that a later loop visits anyway.",
                 {shortcut_value, {"round", format_number(call.round.length)}},
                 Sketch(blank).loop(0, {call.round.order.begin() + 1, call.round.order.end()},
                                    Role::lit, ink::answer, "the answer"),
                 bar_figure({{"Walk",
                              {{tree.length, "tree", ink::structure},
                               {matching.length, "pairs", ink::attention}}},
                             {"Round", {{call.round.length, {}, ink::answer}}}}))};
}

} // namespace ttp::studio

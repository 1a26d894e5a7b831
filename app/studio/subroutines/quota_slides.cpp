#include "app/studio/diagrams/figures.hpp"
#include "app/studio/subroutines/call_slides.hpp"
#include "app/studio/subroutines/table_slides.hpp"
#include "app/studio/theme/text.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace ttp::studio {
namespace {

class QuotaStory {
public:
    QuotaStory(const Instance& instance, const Model& model, std::vector<ItemId> free,
               const paper::QuotaTourCall& call)
        : instance_(instance), model_(model), call_(call), log_(call.log),
          blank_(Sketch(instance).in_play(std::move(free))) {}

    std::vector<Slide> tell() {
        ask();
        if (call_.exact)
            look_up();
        if (log_.sites.size() < 2)
            return std::move(slides_);
        if (call_.exact)
            slides_.push_back(scalable_slide(table_limit_text("stop"), within_reach()));
        if (log_.attempts.empty()) {
            span_everything();
        } else {
            grow_tree();
            fit_to_budget();
        }
        conclude();
        return std::move(slides_);
    }

private:
    using Log = subroutines::QuotaTourLog;
    using Role = Sketch::Role;
    using Status = subroutines::MoatLog::Status;

    std::vector<LocationId> places_of(const std::vector<int>& sites) const {
        std::vector<LocationId> places(sites.size());
        std::ranges::transform(sites, places.begin(), [&](int site) { return log_.sites[site]; });
        return places;
    }

    std::vector<LocationId> places_of_stops(const std::vector<int>& stops) const {
        std::vector<LocationId> places(stops.size());
        std::ranges::transform(stops, places.begin(),
                               [&](int stop) { return call_.stops[stop].location; });
        return places;
    }

    QString name_of(int site) const { return place_name(instance_, log_.sites[site]); }

    Edge edge_between(int a, int b) const {
        return {log_.sites[a], log_.sites[b], model_.distance(log_.sites[a], log_.sites[b])};
    }

    std::vector<Edge> edges_of(const Log::Tree& tree) const {
        std::vector<Edge> edges;
        edges.reserve(tree.route.size());
        for (const int site : tree.route)
            edges.push_back(edge_between(tree.parent[site], site));
        return edges;
    }

    std::vector<Edge> forest(std::size_t count) const {
        std::vector<Edge> edges;
        for (const subroutines::Link& link : std::span(log_.moats.forest).first(count))
            edges.push_back(edge_between(link.a, link.b));
        return edges;
    }

    Distance length_of(const Log::Tree& tree) const {
        Distance length = 0;
        for (const Edge& edge : edges_of(tree))
            length += edge.length;
        return length;
    }

    Weight weight_of(const std::vector<int>& sites) const {
        Weight weight = 0;
        for (const int site : sites)
            weight += log_.weights[site];
        return weight;
    }

    Distance loop_length(const std::vector<int>& sites) const {
        Distance length = 0;
        int here = 0;
        for (const int site : sites)
            length += edge_between(std::exchange(here, site), site).length;
        return length + edge_between(here, 0).length;
    }

    std::vector<SlideValue> loop_values(const std::vector<int>& sites) const {
        return {{"budget", format_number(call_.budget)},
                {"length", format_number(loop_length(sites))},
                {"weight", format_count(weight_of(sites))},
                {"stops", format_count(std::ssize(sites))}};
    }

    Sketch with_loop(const std::vector<LocationId>& places, Role role, const QString& key) const {
        return Sketch(blank_).take_at(places).loop(call_.start, places, role, ink::answer, key);
    }

    std::int64_t free_stops() const { return std::ranges::count(call_.taken, false); }
    std::int64_t near_stops() const { return std::ssize(log_.sites) - 1; }

    Sketch within_reach() const {
        if (near_stops() == free_stops())
            return blank_;
        return Sketch(blank_).discs({{call_.start, call_.budget / 2, ink::neutral}},
                                    "half the budget");
    }

    void ask() {
        const QString reach =
            near_stops() == free_stops()
                ? "Each free stop is near enough to be on it, but perhaps not all at once."
                : QString(
                      "To go straight to a stop outside the disc and back is already too far%1.")
                          .arg(near_stops() == 0 ? ", and no free stop lies inside" : "") +
                      scale_warning(instance_);
        slides_.push_back(sketched(
            "The quota tour",
            QString("Algorithm 1 asks for the heaviest loop from %1 that is at most %2 long. ")
                    .arg(name_of(0), format_number(call_.budget)) +
                reach,
            {{"budget", format_number(call_.budget)},
             {"free stops", format_count(free_stops()), "not on an earlier loop"},
             {"within reach", format_count(near_stops()), "at most half the budget away"}},
            within_reach()));
    }

    void look_up() {
        add_table_slides(slides_, call_.table,
                         {"stop",
                          "loop",
                          "weight",
                          call_.budget,
                          {call_.exact->stops, call_.exact->length, call_.exact->weight},
                          [this](const std::vector<int>& stops, Role role, const QString& key) {
                              return with_loop(places_of_stops(stops), role, key);
                          }});
    }

    void span_everything() {
        slides_.push_back(sketched(
            "A tree through everything",
            "The first try is a shortest tree that joins all the stops within reach. Here it leads "
            "to a loop that fits, so nothing has to be left out, and no moats are grown to choose. "
            "Another round may need them.",
            {{"budget", format_number(call_.budget)},
             {"tree", format_number(length_of(log_.spanning_tree))}},
            Sketch(blank_).edges(edges_of(log_.spanning_tree), Role::lit, ink::structure, "tree")));
        walk_around(log_.spanning_tree);
    }

    void grow_tree() {
        const Log::Attempt& attempt = log_.attempts[log_.watched];
        std::vector<Illustration::Tag> prizes;
        prizes.reserve(log_.sites.size());
        for (std::size_t site = 1; site < log_.sites.size(); ++site)
            prizes.push_back(
                {log_.sites[site],
                 format_number(attempt.penalty * static_cast<double>(log_.weights[site])),
                 ink::attention});
        slides_.push_back(sketched(
            "A prize for each stop",
            "A loop around everything within reach came out too long, so stops must be chosen. "
            "Each "
            "gets a prize in proportion to its weight: the length that it is worth building to "
            "reach it. It will spend that prize on a moat, a ring that widens around it.",
            {{"rate", format_number(attempt.penalty), "length for a unit of weight"},
             {"prize", {}, "rate × weight"}},
            within_reach().tags(std::move(prizes), "prize")));
        for (const subroutines::MoatLog::Frame& frame : log_.moats.frames)
            show_moats(frame);

        prune(attempt.tree);
    }

    void prune(const Log::Tree& tree) {
        std::vector<bool> is_kept(instance_.locations.size());
        is_kept[call_.start] = true;
        for (const int site : tree.route)
            is_kept[log_.sites[site]] = true;
        std::vector<Edge> dropped = forest(log_.moats.forest.size());
        std::erase_if(dropped,
                      [&](const Edge& edge) { return is_kept[edge.from] && is_kept[edge.to]; });
        slides_.push_back(sketched(
            "The tree",
            tree.route.empty()
                ? "No moat has anything left to spend, and at this rate no branch is worth its "
                  "length. The tree is the start alone."
                : "No moat is growing any more. What has not reached the start is dropped, and so "
                  "is every branch that is longer than its prizes are worth.",
            {{"tree", format_number(length_of(tree))},
             {"weight", format_count(weight_of(tree.route))},
             {"stops", format_count(std::ssize(tree.route))}},
            Sketch(blank_)
                .take_at(places_of(tree.route))
                .edges(dropped, Role::dropped, ink::neutral, "dropped")
                .edges(edges_of(tree), Role::lit, ink::structure, "tree")));
        if (!tree.route.empty())
            walk_around(tree);
    }

    QString event_text(const subroutines::MoatLog::Frame& frame) const {
        if (!frame.joined)
            return QString(
                       "The group around %1 has spent all its prizes, so its moat stops. Another "
                       "group may still reach it.")
                .arg(name_of(frame.spent));
        const auto [a, b, length] = *frame.joined;
        return QString("The moats now cover the way between %1 and %2, so that edge is built. ")
                   .arg(name_of(a), name_of(b)) +
               (frame.status[a] == Status::home
                    ? "The group is joined to the start, and need not grow any more."
                    : "The two sides become one group, which pools what is left of their prizes.");
    }

    void show_moats(const subroutines::MoatLog::Frame& frame) {
        Sketch sketch = blank_;
        for (const auto& [status, colour, key] :
             {std::tuple(Status::spent, ink::neutral, "spent"),
              std::tuple(Status::home, ink::structure, "joined to the start"),
              std::tuple(Status::growing, ink::attention, "growing")}) {
            std::vector<Illustration::Disc> discs;
            for (std::size_t site = 0; site < log_.sites.size(); ++site)
                if (frame.status[site] == status)
                    discs.push_back({log_.sites[site], frame.radius[site], colour});
            sketch.discs(std::move(discs), key);
        }
        const std::vector<Edge> edges = forest(frame.links);
        const std::size_t older = edges.size() - (frame.joined ? 1 : 0);
        sketch.edges(std::span(edges).first(older), Role::kept, ink::structure, "built")
            .edges(std::span(edges).subspan(older), Role::lit, ink::addition, "new edge");
        const auto count = [](std::size_t number) {
            return format_count(static_cast<std::int64_t>(number));
        };
        slides_.push_back(sketched(
            "Moats grow",
            (frame.events == 1 ? "All moats widen at the same speed. " : "") + event_text(frame),
            {{"event", count(frame.events) + " of " + count(log_.moats.frames.back().events)},
             {"widened for", format_number(frame.time)},
             {"prizes spent", format_number(frame.total_width), "the widths of all moats"},
             {"edges", count(frame.links)}},
            sketch));
    }

    void walk_around(const Log::Tree& tree) {
        std::vector<int> walk{0};
        const auto climb_to = [&](int site) {
            while (walk.back() != site)
                walk.push_back(tree.parent[walk.back()]);
        };
        for (const int site : tree.route) {
            climb_to(tree.parent[site]);
            walk.push_back(site);
        }
        climb_to(0);

        const std::vector<LocationId> places = places_of(tree.route);
        const SlideValue doubled{"walk", format_number(2 * length_of(tree)), "2 × tree"};
        slides_.push_back(sketched("Doubling the tree",
                                   "A tree is no loop. But a walk around it, out and back along "
                                   "every edge, passes all its stops and ends at the start.",
                                   {{"tree", format_number(length_of(tree))}, doubled},
                                   Sketch(blank_)
                                       .take_at(places)
                                       .path(places_of(walk), Role::kept, ink::structure, "walk")
                                       .numbers(places)));
        slides_.push_back(sketched(
            "Shortcuts",
            "The loop skips every stop that it has seen, and goes straight on to the next new one. "
            "Where no detour is shorter than the direct way, that cannot add length.",
            {doubled,
             {"with shortcuts", format_number(loop_length(tree.route))},
             {"budget", format_number(call_.budget)}},
            with_loop(places, Role::kept, "loop")
                .edges(edges_of(tree), Role::faint, ink::structure, "tree")
                .numbers(places)));
    }

    Figure attempts_figure() const {
        QList<QPointF> points;
        for (const Log::Attempt& attempt : log_.attempts)
            points << QPointF(attempt.loop_length,
                              static_cast<double>(weight_of(attempt.tree.route)));
        const QPointF watched = points[static_cast<qsizetype>(log_.watched)];
        std::ranges::sort(points, {}, [](QPointF point) { return point.x(); });
        return diagram_figure({"Length of the loop",
                               "Weight",
                               {{Series::Kind::circles, points, ink::structure, "a rate"}},
                               watched,
                               call_.budget,
                               "budget"});
    }

    void fit_to_budget() {
        const Log::Fitting& winner = log_.cut_won ? log_.cut : log_.grown;
        const Log::Tree nothing;
        const Log::Tree& tree = winner.attempt ? log_.attempts[*winner.attempt].tree
                                : log_.cut_won ? log_.spanning_tree
                                               : nothing;
        const char* origin = tree.route.empty() ? "the start alone"
                             : winner.attempt == log_.watched
                                 ? "the tree just seen"
                                 : "the tree through everything within reach";
        slides_.push_back(sketched(
            "Other rates",
            QString("A higher rate tends to give a larger tree. Of the rates tried, the last on "
                    "either side of the budget is fitted to it, and the heavier result wins. Here "
                    "that comes from %1.")
                .arg(origin),
            {{"rates tried", format_count(std::ssize(log_.attempts))},
             {"short enough", format_number(log_.longest_walk),
              "a little past the budget, as it will be shortened"},
             {"from the smaller", format_count(weight_of(log_.grown.loop)), "weight, once fitted"},
             {"from the larger", format_count(weight_of(log_.cut.loop))}},
            with_loop(places_of(tree.route), Role::kept, "loop"), attempts_figure()));
        if (!tree.route.empty())
            slides_.push_back(sketched("Fitting the budget",
                                       winner.trimmed.size() < tree.route.size()
                                           ? "Small exchanges of legs shorten the loop, and only "
                                             "its heaviest stretch that fits the budget is kept."
                                           : "Small exchanges of legs shorten the loop where they "
                                             "can. It fits the budget with all its stops.",
                                       loop_values(winner.trimmed),
                                       with_loop(places_of(winner.trimmed), Role::kept, "loop")));
    }

    void conclude() {
        const subroutines::QuotaTour& tour = call_.scalable;
        const QString how =
            log_.attempts.empty()
                ? "Small exchanges of legs shorten the loop where they can."
                : "Length to spare goes to the stops that add the most weight for their detour.";
        slides_.push_back(
            sketched("The loop",
                     how + QString(" The result weighs %1.").arg(format_count(tour.weight)) +
                         (call_.exact ? against_exact(tour.weight, call_.exact->weight, "weight")
                          : log_.attempts.empty()
                              ? " It has every stop within reach."
                              : " This method is fast, but does not promise the heaviest loop."),
                     {{"budget", format_number(call_.budget)},
                      {"length", format_number(tour.length)},
                      {"weight", format_count(tour.weight)},
                      {"stops", format_count(std::ssize(tour.stops))}},
                     with_loop(places_of_stops(tour.stops), Role::lit, "the answer")));
    }

    const Instance& instance_;
    const Model& model_;
    const paper::QuotaTourCall& call_;
    const Log& log_;
    const Sketch blank_;
    std::vector<Slide> slides_;
};

} // namespace

std::vector<Slide> quota_tour_slides(const Instance& instance, const Model& model,
                                     std::vector<ItemId> free, const paper::QuotaTourCall& call) {
    return QuotaStory(instance, model, std::move(free), call).tell();
}

} // namespace ttp::studio

#include "app/studio/guarantee/evidence_slides.hpp"

#include "app/studio/diagrams/sketch.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/run/sites.hpp"

#include <algorithm>
#include <cmath>

namespace ttp::studio {
namespace {

Distance total_length(const std::vector<Edge>& edges) {
    Distance length = 0;
    for (const Edge& edge : edges)
        length += edge.length;
    return length;
}

/// The slides for one stretch: the whole tour or, with a load, the tail from that load on.
class EvidenceStory {
public:
    EvidenceStory(std::vector<Slide>& slides, const Instance& instance, const Request& request,
                  const bounds::Explanation& explanation, std::optional<Weight> load)
        : slides_(slides), instance_(instance), explanation_(explanation),
          evidence_(load ? *explanation.tail : *explanation.tour), load_(load),
          stretch_(load ? "tail" : "tour"), end_(request.model.end()),
          blank_(Sketch(instance).in_play(collectable_items(request, Worthless::included))) {}

    void tell() {
        if (evidence_.demand)
            demand(*evidence_.demand);
        std::visit([this](const auto& reason) { show(reason); }, evidence_.reason);
    }

private:
    using Role = Sketch::Role;

    QString unit() const { return evidence_.demand->by_weight ? "weight" : "value"; }

    QString homewards() const { return end_ ? "to the end" : "home"; }

    /// Trees and neighbours bound a round trip.
    QString closing_text() const {
        return end_ ? "Join the end to the start, so that every tour is a round trip; that leg is "
                      "taken off again. "
                    : "";
    }

    /// Ends the values with what they prove.
    std::vector<SlideValue> proving(std::vector<SlideValue> values, QString formula) const {
        if (evidence_.saving > 0) {
            values.push_back({"saving", format_number(evidence_.saving),
                              !end_             ? "by a start that is a shortcut"
                              : instance_.start ? "the leg from the end to the start"
                                                : "the longest leg from the end"});
            formula += " − saving";
        }
        values.push_back({"every " + stretch_ + " ≥", format_number(evidence_.length), formula});
        return values;
    }

    void demand(const bounds::Demand& demand) {
        const QString amount = format_number(demand.amount);
        QString text = load_ ? QString("Take the tail of a tour: its way %1 from the stop where "
                                       "the load reaches %2. ")
                                   .arg(homewards(), format_count(*load_))
                             : QString();
        if (demand.by_weight)
            text += QString("Less than that was picked up before, so the tail must collect a "
                            "weight of at least %1.")
                        .arg(amount);
        else if (demand.price == 0 && !demand.cap)
            text += QString("The tour may skip stops, but it must collect a value of at least %1. "
                            "Here an item's value is simply its profit.")
                        .arg(amount);
        else
            text += QString("Give each item a value, as in the formula. To bring a profit of %1%2, "
                            "the %3 must collect a value of at least %4.")
                        .arg(format_count(explanation_.profit),
                             load_              ? " with so little picked up before"
                             : demand.price > 0 ? " within the capacity"
                                                : "",
                             stretch_, amount);

        std::vector<SlideValue> values{{unit() + " in all", format_number(demand.total)},
                                       {"to collect", amount}};
        if (!demand.by_weight && (demand.price > 0 || demand.cap))
            values.insert(values.begin(),
                          {"value",
                           {},
                           (demand.price > 0 ? "profit − " + format_number(demand.price) +
                                                   " × weight, at least 0"
                                             : QString("profit")) +
                               (demand.cap ? ", at most " + format_number(*demand.cap) + " × weight"
                                           : QString())});
        std::vector<Illustration::Tag> tags;
        for (std::size_t site = 0; site < explanation_.sites.size(); ++site)
            if (evidence_.values[site] > 0)
                tags.push_back({explanation_.sites[site], format_number(evidence_.values[site]),
                                ink::attention});
        slides_.push_back(sketched(QString("What every %1 must collect").arg(stretch_), text,
                                   std::move(values),
                                   Sketch(blank_).tags(std::move(tags), unit() + " at the stop")));
        // With too many figures to draw, the tour says more than a bare map.
        if (slides_.back().illustration->tags.empty())
            slides_.back().illustration.reset();
    }

    void show(const bounds::RadiusEvidence& disc) {
        const LocationId centre = end_.value_or(instance_.start.value_or(disc.rim));
        const bool is_one_way = load_ || evidence_.is_one_way;
        std::vector<SlideValue> values{{"radius", format_number(disc.radius)}};
        QString text = QString(is_one_way ? "Every tour must get from %1 to the end. No way there "
                                            "is shorter than the radius of this disc."
                                          : "Every tour must visit %1, and get back. No way there "
                                            "is shorter than the radius of this disc.")
                           .arg(place_name(instance_, disc.rim));
        if (evidence_.demand) {
            values.push_back({unit() + " inside", format_number(disc.within),
                              "less than " + format_number(evidence_.demand->amount)});
            text = QString("All that lies inside this disc is too little. So the %1 reaches the "
                           "rim or beyond, and must cover the radius %2.")
                       .arg(stretch_, is_one_way ? "to get " + homewards() : "both ways");
        }
        slides_.push_back(sketched(
            "A radius", text + scale_warning(instance_),
            proving(std::move(values), is_one_way ? "radius" : "2 × radius"),
            Sketch(blank_)
                .discs({{centre, disc.radius, ink::structure}}, "disc")
                .path({disc.rim, centre}, Role::candidate, ink::structure, "way " + homewards())));
    }

    void show(const bounds::NeighbourEvidence& near) {
        slides_.push_back(sketched(
            "Nearest neighbours",
            closing_text() +
                "A tour has two legs at every stop, and they are no shorter than the ways to that "
                "stop's two nearest. Adding those up counts each leg from both its ends.",
            proving({{"sum", format_number(total_length(near.legs)), "over all stops"}}, "sum ÷ 2"),
            Sketch(blank_).edges(near.legs, Role::kept, ink::structure, "to a nearest stop")));
    }

    Sketch one_tree(const std::vector<Edge>& edges) const {
        return Sketch(blank_)
            .edges(std::span(edges).first(edges.size() - 1), Role::kept, ink::structure, "tree")
            .edges(std::span(edges).last(1), Role::lit, ink::attention, "one more leg");
    }

    void show(const bounds::TreeEvidence& trees) {
        const Distance plain = total_length(trees.plain);
        const Edge& closing = trees.plain.back();
        const bool tolls_help =
            evidence_.length + evidence_.saving > plain * (1 + bounds::rounding_margin);
        const std::vector<SlideValue> parts{{"tree", format_number(plain - closing.length)},
                                            {"one more leg", format_number(closing.length)}};
        slides_.push_back(sketched(
            "A tree",
            closing_text() +
                QString(
                    "Cut a tour at the longer of its two legs at %1. What is left joins all the "
                    "stops, so it is no shorter than this shortest tree. The leg that was cut is "
                    "no shorter than the second shortest way from there.")
                    .arg(place_name(instance_, closing.from)),
            tolls_help
                ? std::vector<SlideValue>{parts[0], parts[1], {"together", format_number(plain)}}
                : proving(parts, "tree + one more leg"),
            one_tree(trees.plain)));
        constexpr double mere_rounding = 1e-6; // of the length
        const Distance tolls =
            std::abs(trees.adjustment) > mere_rounding * evidence_.length ? trees.adjustment : 0;
        if (tolls_help)
            slides_.push_back(sketched(
                "A tree with tolls",
                "Held and Karp's idea: put a toll on each leg at a stop. A tour has two legs at "
                "every stop, so all tours pay the same, and that is taken off again. Tolls where "
                "the tree branches make it more like a tour, and the bound rises.",
                proving({{"drawn", format_number(total_length(trees.penalised)),
                          "the cheapest once tolls are counted"},
                         {"tolls", format_number(tolls),
                          tolls == 0 ? "it pays just what every tour pays"
                                     : "what it pays beyond a tour"}},
                        "drawn + tolls"),
                one_tree(trees.penalised)));
    }

    void show(const bounds::MoatEvidence& moats) {
        const bounds::MoatLayout& layout = moats.layout;
        const auto discs_of = [this](const std::vector<Distance>& depths, int colour) {
            std::vector<Illustration::Disc> discs;
            discs.reserve(depths.size());
            for (std::size_t site = 0; site < depths.size(); ++site)
                discs.push_back({explanation_.sites[site], depths[site], colour});
            return discs;
        };
        std::vector<SlideValue> values{
            {"widths", format_number(layout.total_width), "of all moats"},
            {"skipped", format_number(moats.skipped),
             format_number(evidence_.demand->slope) + " × the " + unit() + " it may leave"}};
        QString formula = "2 × widths − skipped";
        QString text =
            QString("Rings that do not overlap, called moats, surround the stops and their groups. "
                    "A %1 crosses the moats around its stops twice, in and out. It can avoid "
                    "others only by leaving their %2, which paid for them.")
                .arg(stretch_, unit());
        if (moats.free_ends > 0) {
            values.push_back(
                {"free end", format_number(moats.free_ends), "moats that it starts inside"});
            formula += " − free end";
        }
        if (layout.penalties > 0) {
            values.push_back({"tolls", format_number(2 * layout.penalties)});
            formula += " − tolls";
            text += " Tolls at the stops make room for more width than is drawn.";
        }
        slides_.push_back(
            sketched("Moats", text + scale_warning(instance_), proving(std::move(values), formula),
                     Sketch(blank_)
                         .discs(discs_of(layout.depth, ink::structure), "around a group")
                         .discs(discs_of(layout.own_depth, ink::attention), "around one stop")));
    }

    std::vector<Slide>& slides_;
    const Instance& instance_;
    const bounds::Explanation& explanation_;
    const bounds::Evidence& evidence_;
    std::optional<Weight> load_;
    QString stretch_;
    std::optional<LocationId> end_;
    const Sketch blank_;
};

} // namespace

void add_evidence_slides(std::vector<Slide>& slides, const Instance& instance,
                         const Request& request, const bounds::Explanation& explanation) {
    if (explanation.tour)
        EvidenceStory(slides, instance, request, explanation, std::nullopt).tell();
    if (explanation.tail)
        EvidenceStory(slides, instance, request, explanation, explanation.tail_load).tell();
}

} // namespace ttp::studio

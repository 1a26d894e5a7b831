#include "app/studio/guarantee/guarantee_topic.hpp"

#include "app/studio/diagrams/figures.hpp"
#include "app/studio/diagrams/sketch.hpp"
#include "app/studio/guarantee/claim_slides.hpp"
#include "app/studio/guarantee/evidence_slides.hpp"
#include "app/studio/session/claim.hpp"
#include "app/studio/theme/text.hpp"

#include <algorithm>
#include <cmath>

namespace ttp::studio {
namespace {

/// Whether two figures differ by more than the bounds give up for rounding.
bool is_clearly_above(double high, double low) {
    constexpr double least_difference = 1e-6;
    return high - low > least_difference * std::abs(high);
}

/// The steps of a falling curve, from its ends: it has each height up to that x.
QList<QPointF> steps_up_to(const QList<QPointF>& ends) {
    QList<QPointF> curve;
    for (const QPointF& end : ends)
        curve << QPointF(curve.isEmpty() ? 0 : curve.back().x(), end.y()) << end;
    if (!curve.isEmpty())
        curve << QPointF(curve.back().x(), 0);
    return curve;
}

/// The title and the reason of the slide about a stage that has no picture.
std::pair<QString, QString> words_for(bounds::Source source) {
    using bounds::Source;
    const QString walks = "A table finds the fastest walk, which is like a tour but may rob a stop "
                          "twice, for a fine. Every tour is such a walk.";
    switch (source) {
    case Source::final_loads:
        return {"Case by case",
                "A light bag forces a long tour and a heavy bag a slow one. So the area is "
                "worked out again for each range of final loads, and the least counts."};
    case Source::merged_map:
        return {"A simpler map proves more",
                "Locations that lie close together were merged, and that small map was solved "
                "exactly. Moving within a cluster is free there, so no real tour is faster."};
    case Source::layers:
        return {"Layers prove more",
                "The area lets each load have a tail of its own, but a real thief has one route. "
                "A linear programme stacks copies of the map, one for each of a few loads, and "
                "only a theft leads up to the next. Its thief may split into fractions, and even "
                "so is no faster than the bound."};
    case Source::search:
        return {"A search proves more",
                walks + " Real tours were then tried, the most promising first, until the rest "
                        "could be no faster than the bound."};
    case Source::sum_over_loads:
    case Source::walks: break;
    }
    return {"Walks prove more", walks};
}

/// For a tour that the solver was free to choose.
class GuaranteeStory {
public:
    GuaranteeStory(const Subject& subject, Observer* observer)
        : instance_(*subject.instance), shown_(*subject.shown), solution_(shown_.solution),
          claimed_(claimed_of(shown_)),
          request_(request_for(*shown_.model, shown_.question.goal, options_)),
          run_(Run::stopped_by(observer)) {}

    /// Empty if it was stopped.
    std::vector<Slide> tell() {
        const Result* result = shown_.answer ? &shown_.answer->result : nullptr;
        is_original_ = result && result->certificate && result->model == shown_.model;
        certificate_ = is_original_ ? *result->certificate : bounds::certify(request_, run_);
        if (claimed_ == Claimed::profit && certificate_.within_budget >= certificate_.profit) {
            claim();
            blame_the_bag();
            return run_.should_stop() ? std::vector<Slide>() : std::move(slides_);
        }
        const auto explanation = bounds::explain(request_, certificate_, profit_to_explain(), run_);
        if (!explanation)
            return {};
        explanation_ = *explanation;

        claim();
        if (claimed_ == Claimed::objective)
            turn_objective_into_time();
        if (claimed_ == Claimed::profit)
            turn_profit_into_time();
        if (explanation_.sum > 0) {
            split_time();
            add_evidence_slides(slides_, instance_, request_, explanation_);
            add_up();
        }
        name_the_source();
        return std::move(slides_);
    }

private:
    Profit profit_to_explain() const {
        if (claimed_ == Claimed::objective)
            return certificate_.most_promising.low;
        if (claimed_ == Claimed::profit)
            return *certificate_.within_budget + 1;
        return request_.kind == ProblemKind::cttp ? request_.target_profit : solution_.profit;
    }

    QString rivals() const { return rivals_text(shown_.question.goal, explanation_.profit); }

    /// For a claim that is stronger or weaker than what the following slides prove.
    QString other_proof(bool is_weaker, bool is_stronger) const {
        if (is_weaker && solution_.guarantee == Guarantee::optimal)
            return " The exact method proved that by accounting for every possible tour, which no "
                   "picture shows. The next slides show how far quicker arguments get.";
        if (!is_weaker && !is_stronger)
            return {};
        return is_original_ ? " That bound comes from the exact method's unfinished search. The "
                              "next slides show how far quicker arguments get."
                            : " Its workings were not kept. They have been done again for the next "
                              "slides, with a different result.";
    }

    void claim() {
        const double stated = claimed_bound(shown_);
        Slide slide = claim_slide(shown_);
        if (claimed_ == Claimed::time) {
            slide.caption += other_proof(is_clearly_above(stated, explanation_.bound),
                                         is_clearly_above(explanation_.bound, stated));
        } else {
            const double own = claimed_ == Claimed::objective
                                   ? *certificate_.objective
                                   : static_cast<double>(*certificate_.within_budget);
            slide.caption +=
                other_proof(is_clearly_above(own, stated), is_clearly_above(stated, own));
        }
        slides_.push_back(std::move(slide));
    }

    void blame_the_bag() {
        slides_.push_back(
            {.title = "The bag holds no more",
             .caption = QString("However long a tour takes, the items that fit the bag together "
                                "are worth at most %1. The time plays no part in this bound.")
                            .arg(format_count(*certificate_.profit)),
             .values = {{"capacity", format_count(shown_.model->capacity())},
                        {"profit ≤", format_count(*certificate_.profit)}}});
    }

    void turn_profit_into_time() {
        const Profit most = *certificate_.within_budget;
        QList<QPointF> edge;
        for (const FrontBound& step : certificate_.front)
            edge << QPointF(step.time, static_cast<double>(step.profit));
        slides_.push_back(
            {.title = "More takes too long",
             .caption = QString("For each profit, a least time is proven. From a profit of %1 on, "
                                "that time is past the budget. The next slides show why.")
                            .arg(format_count(most + 1)),
             .values = {{"budget", format_number(request_.max_time)},
                        {"profit ≤", format_count(most), "any more takes too long"}},
             .figure =
                 diagram_figure({.x_title = "Least time",
                                 .y_title = "Profit",
                                 .curves = {{Series::Kind::line, edge, ink::structure}},
                                 .ring = QPointF(request_.max_time, static_cast<double>(most)),
                                 .limit = request_.max_time,
                                 .limit_key = "budget"}),
             .figure_leads = true});
    }

    void turn_objective_into_time() {
        const auto [low, high, time] = certificate_.most_promising;
        const double rent = shown_.question.rent;
        QList<QPointF> ceilings;
        for (const FrontBound& step : certificate_.front)
            ceilings << QPointF(static_cast<double>(step.profit),
                                static_cast<double>(step.profit) - rent * step.time);
        slides_.push_back(
            {.title = "Profit takes time",
             .caption = QString("For each profit, a least time is proven, whose rent comes off the "
                                "objective. The most is left %1. The next slides show why such a "
                                "tour needs a time of %2.")
                            .arg(low == high ? "at a profit of " + format_count(low)
                                             : "between the profits " + format_count(low) +
                                                   " and " + format_count(high),
                                 format_number(time)),
             .values = {{"most profit", format_count(high)},
                        {"least time", format_number(time)},
                        {"rent", format_number(rent)},
                        {"objective ≤", format_number(*certificate_.objective),
                         "most profit − rent × least time"}},
             .figure = diagram_figure(
                 {.x_title = "Profit",
                  .y_title = "Most objective",
                  .curves = {{Series::Kind::line, ceilings, ink::structure}},
                  .ring = QPointF(static_cast<double>(high), *certificate_.objective),
                  .from_zero = false}),
             .figure_leads = true});
    }

    /// The distance that is travelled at each slowdown or worse. The area beneath is the time.
    Diagram area_diagram() const {
        QList<QPointF> proven;
        for (const auto& [load, distance] : explanation_.remaining)
            proven << QPointF(shown_.model->f(load), distance);
        QList<QPointF> travelled;
        // A tour with less profit is not one of those that the bound speaks of.
        if (solution_.profit >= explanation_.profit)
            for (const Leg& leg : shown_.legs)
                travelled << QPointF(leg.slowdown, solution_.distance - leg.distance_before);
        return {"Slowdown f",
                "Distance left",
                {{Series::Kind::area_below, steps_up_to(proven), ink::structure,
                  "proven of every tour"},
                 {Series::Kind::line, steps_up_to(travelled), ink::answer, "this tour"}}};
    }

    Time empty_part() const {
        const RemainingBound& whole = explanation_.remaining.front();
        return shown_.model->f(whole.load) * whole.distance;
    }

    void split_time() {
        const RemainingBound& whole = explanation_.remaining.front();
        slides_.push_back(
            {.title = "What the bound counts",
             .caption =
                 QString(
                     "Time is distance × slowdown, so it is the area under a curve of how far the "
                     "thief still has to go as the bag gets slower. For every %1, the curve lies "
                     "above the shaded one. The next slides show where its heights come from.")
                     .arg(rivals()),
             .values = {{"slowdown at first", format_number(shown_.model->f(whole.load))},
                        {"whole length ≥", format_number(whole.distance)}},
             .figure = diagram_figure(area_diagram()),
             .figure_leads = true});
    }

    void add_up() {
        Diagram diagram = area_diagram();
        if (explanation_.tail)
            diagram.ring =
                QPointF(shown_.model->f(explanation_.tail_load), explanation_.tail->length);
        const QString heights =
            explanation_.tail ? QString("The ring marks the tail just seen. Arguments of the same "
                                        "kinds give a height for %1 in all.")
                                    .arg(counted(std::ssize(explanation_.remaining) - 1, "load"))
                              : QString("Nothing is added here for the load.");
        slides_.push_back(
            {.title = "Adding it up",
             .caption = heights + QString(" The shaded area is %1, so no %2 is faster.")
                                      .arg(format_number(explanation_.sum), rivals()),
             .values = {{"for the length", format_number(empty_part()),
                         "slowdown at first × whole length"},
                        {"for the load", format_number(explanation_.sum - empty_part()),
                         "each rise of f × its tail"},
                        {"area", format_number(explanation_.sum)}},
             .figure = diagram_figure(std::move(diagram)),
             .figure_leads = true});
    }

    void name_the_source() {
        const Time rest = explanation_.bound - explanation_.sum;
        if (!is_clearly_above(explanation_.bound, explanation_.sum))
            return;
        const auto [title, how] = words_for(explanation_.source);
        std::vector<Bar> bars{{"Bound",
                               {{explanation_.sum, "area", ink::structure},
                                {rest, "no picture", ink::structure, true}}}};
        if (claimed_ == Claimed::profit)
            bars.insert(bars.begin(), {"Budget", {{request_.max_time, {}, ink::answer}}});
        if (claimed_ == Claimed::time)
            bars.insert(bars.begin(), {"This tour", {{solution_.time, {}, ink::answer}}});
        slides_.push_back(
            {.title = title,
             .caption = QString("The bound of %1 is more than any picture here proves. ")
                            .arg(format_number(explanation_.bound)) +
                        how,
             .values = {{"area", format_number(explanation_.sum)},
                        {"lower bound", format_number(explanation_.bound)}},
             .figure = bar_figure(std::move(bars))});
    }

    const Instance& instance_;
    const Shown& shown_;
    const Solution& solution_;
    const Claimed claimed_;
    const Options options_;
    const Request request_;
    const Run run_;
    bool is_original_ = false; ///< the certificate is that of the run, and not made again
    bounds::Certificate certificate_;
    bounds::Explanation explanation_;
    std::vector<Slide> slides_;
};

} // namespace

Topic guarantee_topic() {
    return {
        .name = "guarantee",
        .title = "Guarantee",
        .applies =
            [](const Shown& shown) { return claim_of(shown).strength != Claim::Strength::none; },
        .make = [](const Subject& subject, Observer* observer) -> std::shared_ptr<const Sequence> {
            const Shown& shown = *subject.shown;
            std::vector<Slide> slides =
                keeps_tour(shown.question.goal)
                    ? std::vector{claim_slide(shown), locked_tour_slide(shown)}
                    : GuaranteeStory(subject, observer).tell();
            return slides.empty() ? nullptr
                                  : std::make_shared<const SlideList>(subject, std::move(slides));
        },
        .slow = true};
}

} // namespace ttp::studio

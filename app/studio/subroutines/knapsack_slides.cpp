#include "app/studio/diagrams/figures.hpp"
#include "app/studio/subroutines/call_slides.hpp"
#include "app/studio/subroutines/table_slides.hpp"
#include "app/studio/theme/text.hpp"

#include <algorithm>

namespace ttp::studio {
namespace {

class KnapsackStory {
public:
    KnapsackStory(const Instance& instance, const paper::KnapsackCall& call)
        : instance_(instance), call_(call), used_(call.exact ? *call.exact : call.scalable),
          blank_(Sketch(instance).in_play(call.ids)) {}

    std::vector<Slide> tell() {
        ask();
        if (call_.items.empty())
            return std::move(slides_);
        sort();
        for (const Log::Turn& turn : used_.log.turns)
            pack_greedily(turn);
        const bool all_fit = used_.log.ending == Log::Ending::all_fit;
        if (call_.exact && !all_fit) {
            fill_table(*call_.exact, "An exact table");
            conclude(*call_.exact, " No packing that meets the deadlines brings more.");
            slides_.push_back(scalable_slide("An exact table can double with every item.", blank_));
        }
        if (all_fit)
            conclude(used_, " Every item meets its deadline, so at any size no table is needed.");
        else
            approximate();
        return std::move(slides_);
    }

private:
    using Log = subroutines::DeadlineLog;
    using Packing = paper::KnapsackCall::Packing;

    LocationId place_of(int item) const { return instance_.items[call_.ids[item]].location; }
    QString name_of(int item) const {
        return "the item at " + place_name(instance_, place_of(item));
    }
    Weight deadline_of(int item) const { return call_.start_load + call_.items[item].deadline; }

    std::vector<ItemId> ids_of(const std::vector<int>& items) const {
        std::vector<ItemId> ids(items.size());
        std::ranges::transform(items, ids.begin(), [this](int item) { return call_.ids[item]; });
        return ids;
    }

    Item sum_of(const std::vector<int>& bag) const {
        Item sum;
        for (const int item : bag) {
            sum.profit += call_.items[item].profit;
            sum.weight += call_.items[item].weight;
        }
        return sum;
    }

    std::vector<SlideValue> bag_values(const std::vector<int>& bag) const {
        return {{"packed",
                 format_count(std::ssize(bag)) + " of " + format_count(std::ssize(call_.items))},
                {"profit", format_count(sum_of(bag).profit)},
                {"weight", format_count(sum_of(bag).weight)}};
    }

    Sketch with_order(const std::vector<int>& items) const {
        std::vector<LocationId> places(items.size());
        std::ranges::transform(items, places.begin(), [this](int item) { return place_of(item); });
        return Sketch(blank_).numbers(places);
    }

    /// The load under which each item is fetched, against its deadline.
    Figure load_figure(const std::vector<int>& bag) const {
        QList<QPointF> loads;
        QList<QPointF> deadlines;
        Weight load = call_.start_load;
        for (const int item : bag) {
            const auto turn = static_cast<double>(loads.size() + 1);
            loads << QPointF(turn, static_cast<double>(load));
            deadlines << QPointF(turn, static_cast<double>(deadline_of(item)));
            load += call_.items[item].weight;
        }
        return diagram_figure(
            {"Turn",
             "Load",
             {{Series::Kind::circles, deadlines, ink::attention, "deadline"},
              {Series::Kind::line, loads, ink::answer},
              {Series::Kind::circles, loads, ink::answer, "load before the item"}}});
    }

    void ask() {
        std::vector<Illustration::Tag> deadlines;
        deadlines.reserve(call_.items.size());
        for (int item = 0; item < call_.items.size(); ++item)
            deadlines.push_back(
                {place_of(item), "≤ " + format_count(deadline_of(item)), ink::attention});
        slides_.push_back(
            sketched("The deadline knapsack",
                     QString("An item's deadline is the heaviest load under which a trip to fetch "
                             "it is still worth the time. ") +
                         (call_.items.empty()
                              ? "For this guess no item has one, so there is nothing to pack."
                              : "Algorithm 3 asks for the most profitable items, in an order that "
                                "fetches each by its deadline."),
                     {{"items with a deadline", format_count(std::ssize(call_.items))},
                      {"load at first", format_count(call_.start_load)}},
                     Sketch(blank_).tags(std::move(deadlines))));
    }

    void sort() {
        slides_.push_back(
            sketched("One order suffices",
                     "An item's deadline plus its own weight is the most that the bag may weigh "
                     "with it inside. If any order of a set meets the deadlines, then so does the "
                     "order by that sum. So only the set is left to choose.",
                     {{"first", name_of(used_.log.by_due.front())},
                      {"last", name_of(used_.log.by_due.back())}},
                     with_order(used_.log.by_due), load_figure(used_.log.by_due)));
    }

    void pack_greedily(const Log::Turn& turn) {
        const int item = used_.log.by_due[turn.place];
        const QString leaving = turn.evicted.size() == 1
                                    ? name_of(turn.evicted.front())
                                    : counted(std::ssize(turn.evicted), "item");
        std::vector<SlideValue> values = bag_values(turn.bag);
        values.insert(values.begin(),
                      {"turn", format_count(static_cast<std::int64_t>(turn.place) + 1),
                       "deadline " + format_count(deadline_of(item))});
        slides_.push_back(sketched(
            "A quick packing",
            QString("In that order, it is the turn of %1. ").arg(name_of(item)) +
                (turn.evicted.empty() ? "The load is within its deadline, so it goes in."
                                      : QString("The load is past its deadline, so what brings the "
                                                "least profit for its weight has to go: %1.")
                                            .arg(leaving)),
            std::move(values),
            Sketch(blank_).take(ids_of(turn.bag)).halo({call_.ids[item]}, "its turn"),
            load_figure(turn.bag)));
    }

    void fill_table(const Packing& packing, const QString& title) {
        for (const Log::Row& row : packing.log.rows) {
            const int item = packing.log.by_due[row.place];
            QList<QPointF> bags;
            for (const auto& [weight, profit] : row.bags)
                bags << QPointF(static_cast<double>(weight), static_cast<double>(profit));
            const QString idea =
                &row != &packing.log.rows.front() ? ""
                : packing.log.unit == 1
                    ? "A quick packing can miss the best. So a table keeps every bag that no "
                      "lighter one matches in profit. "
                    : "The table keeps every bag that no lighter one matches in rounded profit. ";
            std::vector<SlideValue> values = bag_values(row.richest);
            values.insert(values.begin(),
                          {"bags kept", format_count(static_cast<std::int64_t>(row.bag_count)),
                           "the map has the richest"});
            slides_.push_back(sketched(
                title,
                idea + QString("Each bag that meets the deadline of %1 is now tried with it too.")
                           .arg(name_of(item)),
                std::move(values),
                Sketch(blank_).take(ids_of(row.richest)).halo({call_.ids[item]}, "its turn"),
                diagram_figure({"Weight",
                                "Profit",
                                {{Series::Kind::circles, bags, ink::answer, "a bag"}},
                                bags.back()})));
        }
    }

    void approximate() {
        const Log& log = call_.scalable.log;
        const auto quick = static_cast<double>(sum_of(log.greedy).profit);
        const bool is_rounded = log.ending == Log::Ending::table && log.unit > 1;
        QString verdict = "The quick packing is within the tolerance of that, so it stays.";
        if (log.ending == Log::Ending::too_many_steps)
            verdict = "That leaves room, but a table would take too long here, so the quick "
                      "packing stays.";
        else if (is_rounded)
            verdict = QString("That leaves room, so a table is filled. Profits are rounded down to "
                              "multiples of %1, which keeps it small.")
                          .arg(format_count(log.unit));
        else if (log.ending == Log::Ending::table)
            verdict = "That leaves room. Profits this small cannot be rounded, so the exact table "
                      "is filled.";
        slides_.push_back(sketched(
            "Is the quick packing good enough?",
            QString("Even if items could be cut into pieces, no packing would bring more than %1. ")
                    .arg(format_number(log.ceiling)) +
                verdict,
            {{"quick packing", format_number(quick), "or the best item alone, if that brings more"},
             {"ceiling", format_number(log.ceiling)},
             {"tolerance", format_number(100 * call_.tolerance) + "%"}},
            Sketch(blank_).take(ids_of(log.greedy)),
            bar_figure({{"Quick packing", {{quick, {}, ink::answer}}},
                        {"With pieces", {{log.ceiling, {}, ink::structure, true}}}})));
        if (is_rounded || !call_.exact)
            fill_table(call_.scalable, is_rounded ? "A rounded table" : "An exact table");
        conclude(call_.scalable, call_.exact
                                     ? against_exact(sum_of(call_.scalable.order).profit,
                                                     sum_of(call_.exact->order).profit, "profit")
                                 : log.ending == Log::Ending::too_many_steps
                                     ? " Only the ceiling is known about the best."
                                     : " The best packing is within the tolerance of that.");
    }

    void conclude(const Packing& packing, const QString& standing) {
        slides_.push_back(sketched("The packing",
                                   QString("Fetched in this order, the items bring a profit of %1.")
                                           .arg(format_count(sum_of(packing.order).profit)) +
                                       standing,
                                   bag_values(packing.order),
                                   with_order(packing.order).take(ids_of(packing.order)),
                                   load_figure(packing.order)));
    }

    const Instance& instance_;
    const paper::KnapsackCall& call_;
    const Packing& used_;
    const Sketch blank_;
    std::vector<Slide> slides_;
};

} // namespace

std::vector<Slide> knapsack_slides(const Instance& instance, const paper::KnapsackCall& call) {
    return KnapsackStory(instance, call).tell();
}

} // namespace ttp::studio

#include "app/studio/proof/two_tour_bars.hpp"

#include "app/studio/charts/bars.hpp"
#include "app/studio/proof/proof_sequence.hpp"
#include "app/studio/theme/text.hpp"

namespace ttp::studio {
namespace {

using argument::TwoTourArgument;

// A is in shades of blue and B in shades of red, and grey is what nobody has to pay for.
constexpr int taken_colour = 0;
constexpr int inner_colour = 4;
constexpr int boundary_colour = 1;
constexpr int written_off_colour = 6;

double amount_of(Profit profit) {
    return static_cast<double>(profit);
}

Figure figure_of(std::vector<Bar> bars, std::optional<BarMark> mark = {}) {
    return [bars = std::move(bars), mark = std::move(mark)](
               QPainter& painter, const QRectF& place) { paint_bars(painter, place, bars, mark); };
}

Profit taken_from_intervals(const TwoTourArgument& proof) {
    return proof.cut.inner_profit - proof.ledger.efficient - proof.ledger.inefficient;
}

Bar sorted_profit(const TwoTourArgument& proof, const QString& title) {
    return {title,
            {{amount_of(proof.cut.boundary_profit), "B", boundary_colour},
             {amount_of(proof.cut.inner_profit), "A", inner_colour}}};
}

Bar spending_bar(const QString& title, const Solution& tour,
                 const std::optional<TwoTourArgument::Spending>& spent) {
    if (!spent)
        return {title, {{tour.time, {}, own_tour_colour}}};
    return {title + ", loop by loop",
            {{spent->round, "τ", written_off_colour},
             {spent->before, "before", own_tour_colour},
             {spent->last, "last", boundary_colour}}};
}

} // namespace

Figure boundary_bars(const TwoTourArgument& proof) {
    const argument::Cut& cut = proof.cut;
    Bar travelled{"Profit of π*, as it is picked up"};
    auto boundary = cut.boundary.begin();
    for (int index = 0; index < cut.intervals_reached(); ++index) {
        if (boundary != cut.boundary.end() && boundary->interval == index)
            travelled.pieces.push_back(
                {amount_of(proof.model->item(boundary++->item).profit), "B", boundary_colour});
        travelled.pieces.push_back(
            {amount_of(cut.intervals[index].profit), "A" + subscript(index), inner_colour});
    }
    return figure_of({travelled, sorted_profit(proof, "The same, sorted")});
}

Figure guess_bars(const TwoTourArgument& proof) {
    return figure_of(
        {{"Time of π*", {{proof.rival.tour.time, {}, best_tour_colour}}},
         {"Time of the first tour π¹", {{proof.tours.intervals.time, {}, own_tour_colour}}},
         {"Time of the second tour π²", {{proof.tours.single_items.time, {}, own_tour_colour}}}},
        BarMark{proof.whole_time, "D = " + format_number(proof.whole_time)});
}

Figure payment_bars(const TwoTourArgument& proof, SubtourSource which) {
    const TwoTourArgument::Ledger& ledger = proof.ledger;
    if (which == SubtourSource::intervals)
        return figure_of(
            {{"p(A)",
              {{amount_of(taken_from_intervals(proof)), "taken", taken_colour},
               {amount_of(ledger.efficient), "efficient", inner_colour},
               {amount_of(ledger.inefficient), "inefficient", written_off_colour}}},
             {"What the proof allows",
              {{amount_of(ledger.in_loops), "p(ψ)", taken_colour, true},
               {(3 + proof.delta) * amount_of(ledger.in_loops), "(3 + δ)·p(ψ)", inner_colour, true},
               {proof.guess.target_profit / 3, "P/3", written_off_colour, true}}}});
    return figure_of({{"p(B)",
                       {{amount_of(ledger.efficient_items), "efficient", boundary_colour},
                        {amount_of(ledger.inefficient_items), "inefficient", written_off_colour}}},
                      {"What the proof allows",
                       {{(1 + proof.delta) * amount_of(ledger.in_knapsack), "(1 + δ)·p(σ)",
                         boundary_colour, true},
                        {proof.ninth(), "ninth", written_off_colour, true}}}});
}

Figure ninths_bars(const TwoTourArgument& proof) {
    const TwoTourArgument::Ledger& ledger = proof.ledger;
    const double ninth = proof.ninth();
    return figure_of(
        {{"Room if both tours brought just a ninth",
          {{ninth, "1", written_off_colour, true, "B, inefficient"},
           {(1 + proof.delta) * ninth, "1", boundary_colour, true, "B, efficient"},
           {(3 + proof.delta) * ninth, "3", written_off_colour, true, "A, inefficient"},
           {ninth, "1", taken_colour, true, "A, taken"},
           {(3 + proof.delta) * ninth, "3", inner_colour, true, "A, efficient"}}},
         {"The five parts of π* here",
          {{amount_of(ledger.inefficient_items), "inefficient", written_off_colour},
           {amount_of(ledger.efficient_items), "B, efficient", boundary_colour},
           {amount_of(ledger.inefficient), "inefficient", written_off_colour},
           {amount_of(taken_from_intervals(proof)), "A, taken", taken_colour},
           {amount_of(ledger.efficient), "A, efficient", inner_colour}}}});
}

Figure tipping_bars(const TwoTourArgument& proof) {
    const auto brought = [&](const Solution& tour) {
        return BarPiece{amount_of(tour.profit - proof.guess.start_profit), {}, own_tour_colour};
    };
    return figure_of({{"Profit of the first tour π¹", {brought(proof.tours.intervals)}},
                      {"Profit of the second tour π²", {brought(proof.tours.single_items)}},
                      sorted_profit(proof, "Profit of π*")},
                     BarMark{proof.tipping_profit(), "(2 + δ) ninths", true});
}

Figure time_bars(const TwoTourArgument& proof) {
    const Time guess = proof.whole_time;
    const double slack = 1 + proof.delta;
    return figure_of(
        {spending_bar("π¹", proof.tours.intervals, proof.first_spending),
         {"allowed",
          {{6 * slack * guess, "(6 + 6δ)·D", own_tour_colour, true},
           {3 * slack * guess, "(3 + 3δ)·D", boundary_colour, true}}},
         spending_bar("π²", proof.tours.single_items, proof.second_spending),
         {"allowed",
          {{6 * guess, "6·D", own_tour_colour, true}, {2 * guess, "2·D", boundary_colour, true}}}});
}

Figure answer_bars(const TwoTourArgument& proof) {
    const double factor = 9 + proof.epsilon;
    const Figure profit =
        figure_of({{"Profit asked for", {{amount_of(proof.target), "P", best_tour_colour}}},
                   {"Profit brought", {{amount_of(proof.answer.profit), {}, own_tour_colour}}}},
                  BarMark{amount_of(proof.target) / factor, "promised"});
    const Figure time = figure_of({{"Time of π*", {{proof.rival.tour.time, {}, best_tour_colour}}},
                                   {"Time taken", {{proof.answer.time, {}, own_tour_colour}}}},
                                  BarMark{factor * proof.rival.tour.time, "promised"});
    return [profit, time](QPainter& painter, const QRectF& place) {
        const QRectF upper(place.topLeft(), QSizeF(place.width(), place.height() / 2));
        profit(painter, upper);
        time(painter, upper.translated(0, upper.height()));
    };
}

} // namespace ttp::studio

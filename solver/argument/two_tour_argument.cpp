#include "solver/argument/two_tour_argument.hpp"

#include "solver/paper/reruns.hpp"

#include <algorithm>

namespace ttp::argument {
namespace {

constexpr Premises theorem_needs = TwoTourArgument::ninths_need | full_sweep;

double real(Profit profit) {
    return static_cast<double>(profit);
}

std::string rival_term(const TwoTourArgument& argument) {
    return argument.rival.is_optimal ? "OPT" : "time(π*)";
}

Solution with_start_items(const Model& model, const Solution& tour,
                          const std::vector<ItemId>& start_items) {
    if (model.start_items_last())
        return tour;
    std::vector<ItemId> items = start_items;
    std::ranges::copy_if(tour.items, std::back_inserter(items), [&](ItemId item) {
        return model.item(item).location != tour.tour.front();
    });
    return evaluate(model, tour.tour, std::move(items));
}

/// Definitions 12 and 19, cross-multiplied: a profit is efficient if it pays for its rectangle.
TwoTourArgument::Ledger ledger_of(const TwoTourArgument& argument, const paper::Trace& trace) {
    const Model& model = *argument.model;
    TwoTourArgument::Ledger ledger;
    std::vector<bool> is_in_loop(model.item_count());
    for (const Subtour& loop : argument.tours.intervals.subtours) {
        ledger.in_loops += loop.profit;
        for (const ItemId item : loop.items)
            is_in_loop[item] = true;
    }
    const auto pays = [&](Profit profit, double share, const Cut::Interval& interval) {
        return real(profit) * *argument.guess.time_guess >= share * interval.rectangle();
    };
    for (const Cut::Interval& interval : argument.cut.intervals) {
        Profit left = 0;
        for (const ItemId item : interval.items)
            left += is_in_loop[item] ? 0 : model.item(item).profit;
        const bool is_efficient = pays(left, argument.guess.target_profit / 3, interval);
        (is_efficient ? ledger.efficient : ledger.inefficient) += left;
    }
    for (const auto [item, interval] : argument.cut.boundary) {
        const Profit profit = model.item(item).profit;
        const bool is_efficient = pays(profit, argument.ninth(), argument.cut.intervals[interval]);
        (is_efficient ? ledger.efficient_items : ledger.inefficient_items) += profit;
    }
    for (const paper::Step& step : trace.steps)
        if (step.line == paper::Line::singles_knapsack)
            ledger.in_knapsack = step.candidate.profit;
    return ledger;
}

std::optional<TwoTourArgument::Spending> spending_of(const paper::Trace& trace, paper::Line append,
                                                     const Solution& tour) {
    TwoTourArgument::Spending spending;
    if (!tour.subtours.empty() && tour.subtours.front().source == SubtourSource::empty_round)
        spending.round = tour.subtours.front().time;
    for (const paper::Step& step : trace.steps) {
        if (step.line != append || step.outcome != paper::Outcome::accepted)
            continue;
        if (step.repeats > 1)
            return std::nullopt;
        spending.before = *step.tour_time;
        spending.last = step.candidate.time;
    }
    return spending;
}

const Solution& covering_point(const std::vector<Solution>& front, double least_profit) {
    const auto point = std::ranges::find_if(
        front, [&](const Solution& tour) { return real(tour.profit) >= least_profit; });
    return point == front.end() ? front.back() : *point;
}

} // namespace

SubtourSource TwoTourArgument::relied_on() const {
    return real(cut.boundary_profit) <= tipping_profit() ? SubtourSource::intervals
                                                         : SubtourSource::single_items;
}

Chain TwoTourArgument::rectangle_chain() const {
    Chain chain("rectangles", cut.rectangles(), "Σ 2ⁱ⁻¹·f(T₀)·D*(Tᵢ + 1)");
    if (!model->visits_all())
        return chain.at_most(rival_term(*this), rival.tour.time, "they lie under f (Lemma 10)");
    return chain
        .at_most(rival_term(*this) + " − strip", rival.tour.time - cut.strip(),
                 "they lie under f, above a strip (Lemma 30)")
        .at_most("D − τ/3", *guess.time_guess, "the strip pays for a third of the round τ",
                 short_round);
}

Chain TwoTourArgument::guess_chain() const {
    return Chain(rival_term(*this), rival.tour.time, "the time of π*")
        .at_most("D", whole_time, "the first guess that is large enough")
        .at_most("(1 + δ)·" + rival_term(*this), (1 + delta) * rival.tour.time,
                 "guesses grow by 1 + δ", triangle_inequality | fine_grids);
}

Chain TwoTourArgument::inner_chain() const {
    const double loops = real(ledger.in_loops);
    const double third = guess.target_profit / 3;
    return Chain("p(A)", real(cut.inner_profit), "the profit inside the intervals")
        .at_most("p(ψ) + efficient + inefficient",
                 loops + real(ledger.efficient + ledger.inefficient),
                 "the loops ψ took an item, or left it")
        .at_most("p(ψ) + efficient + P/3", loops + real(ledger.efficient) + third,
                 "the rectangles fit into D (Lemma 14)", short_round)
        .at_most("(4 + δ)·p(ψ) + P/3", (4 + delta) * loops + third,
                 "orienteering loses 3 + δ at most (Lemma 13)",
                 triangle_inequality | exact_subroutines | fine_grids);
}

Chain TwoTourArgument::boundary_chain() const {
    return Chain("p(B)", real(cut.boundary_profit), "efficient + inefficient items")
        .at_most("efficient + P/(9 + 3δ)", real(ledger.efficient_items) + ninth(),
                 "the rectangles fit into D (Lemma 22)", short_round)
        .at_most("(1 + δ)·p(σ) + P/(9 + 3δ)", (1 + delta) * real(ledger.in_knapsack) + ninth(),
                 "those meet their deadlines (Lemma 21)", triangle_inequality | exact_subroutines);
}

std::vector<Chain> TwoTourArgument::profit_chains() const {
    const bool is_first = relied_on() == SubtourSource::intervals;
    const Chain promised("P/(9 + 3δ)", ninth(), "what a guess has to bring");
    Chain chain = promised;
    if (is_first)
        chain
            .at_most("(p(A) − P/3)/(4 + δ)",
                     (real(cut.inner_profit) - guess.target_profit / 3) / (4 + delta),
                     "B holds little, so A has the rest of P",
                     model->start_items_last() ? 0U : full_sweep)
            .at_most("p(ψ)", real(ledger.in_loops), "the loops pay for A (Corollary 15)",
                     ninths_need);
    else
        chain
            .at_most("(p(B) − P/(9 + 3δ))/(1 + δ)",
                     (real(cut.boundary_profit) - ninth()) / (1 + delta), "B holds much")
            .at_most("p(σ)", real(ledger.in_knapsack), "the knapsack pays for B (Lemma 22)",
                     ninths_need);

    const std::string term = is_first ? "p(π¹)" : "p(π²)";
    const Profit brought =
        (is_first ? tours.intervals : tours.single_items).profit - guess.start_profit;
    if (brought == (is_first ? ledger.in_loops : ledger.in_knapsack))
        return {chain.equals(term, real(brought), "all of it joined the tour")};
    return {chain, Chain(promised).at_most(term, real(brought),
                                           is_first ? "its time was well spent (Lemma 16)"
                                                    : "its time was well spent (Lemma 23)")};
}

Chain TwoTourArgument::time_chain(SubtourSource which) const {
    const bool is_first = which == SubtourSource::intervals;
    Chain chain(is_first ? "time(π¹)" : "time(π²)",
                (is_first ? tours.intervals : tours.single_items).time,
                is_first ? "the first tour" : "the second tour");
    if (const std::optional<Spending>& spent = is_first ? first_spending : second_spending)
        chain.at_most(std::string(model->visits_all() ? "τ + " : "") + "before + last loop",
                      spent->round + spent->before + spent->last, "shortcuts lose no time",
                      triangle_inequality);
    if (is_first)
        return chain.at_most("(6 + 3)·(1 + δ)·D", (9 + 9 * delta) * whole_time,
                             "the limit, and one loop more (Lemma 17)",
                             triangle_inequality | fine_grids);
    return chain.at_most("(6 + 2)·D", 8 * whole_time, "the limit, and one trip more (Lemma 24)",
                         triangle_inequality);
}

std::vector<Chain> TwoTourArgument::answer_chains() const {
    const std::string name = is_front ? "point" : "answer";
    Chain profit("P/(9 + ε)", real(target) / (9 + epsilon), "the promised share");
    profit.at_most("p(" + name + ")", real(answer.profit),
                   is_front ? "the fastest point that has it" : "else its guess would not pass",
                   theorem_needs);
    Chain time("time(" + name + ")", answer.time,
               is_front ? "of that point" : "the fastest tour that passed");
    if (!is_front)
        time.at_most("9·(1 + δ)·D", (9 + 9 * delta) * whole_time,
                     "this guess, or an earlier one, passed", theorem_needs);
    time.at_most("(9 + ε)·" + rival_term(*this), (9 + epsilon) * rival.tour.time,
                 "9·(1 + δ)² = 9 + ε (Theorem 2)", theorem_needs);
    return {profit, time};
}

std::optional<TwoTourArgument> argue_two_tours(const Result& result, ProblemKind kind,
                                               Profit target, Rival rival, const Options& options,
                                               Observer* observer) {
    const Model& model = *result.model;
    const std::optional<paper::Rerun> rerun =
        paper::rerun_against(model, options, rival.tour, target, observer);
    if (!rerun)
        return std::nullopt;
    const paper::Trace& trace = rerun->trace;
    const bool is_front = kind != ProblemKind::cttp;
    TwoTourArgument argument{
        .model = result.model,
        .epsilon = options.epsilon,
        .delta = trace.grid_step,
        .is_front = is_front,
        .target = target,
        .cut = cut_at(model, with_start_items(model, rival.tour, rerun->start_items),
                      trace.thresholds),
        .guess = trace.guesses[trace.traced],
        .whole_time = rerun->whole_time,
        .tours = *trace.candidates,
        .first_spending =
            spending_of(trace, paper::Line::intervals_append, trace.candidates->intervals),
        .second_spending =
            spending_of(trace, paper::Line::singles_append, trace.candidates->single_items),
        .answer = covering_point(result.solutions, real(target) / (9 + options.epsilon))};
    argument.rival = std::move(rival);
    argument.ledger = ledger_of(argument, trace);

    // The result vouches for its sweep only together with the other premises.
    const bool is_complete = is_front ? trace.exact_subroutines && !result.stopped &&
                                            result.solutions.size() != options.max_points
                                      : argument.answer.guarantee >= Guarantee::theorem;
    const Time third_of_round = argument.whole_time - *argument.guess.time_guess;
    argument.met = (trace.grid_ratio <= 1 + trace.grid_step ? fine_grids : 0U) |
                   (third_of_round <= argument.cut.strip() ? short_round : 0U) |
                   (model.metric().obeys_triangle_inequality() ? triangle_inequality : 0U) |
                   (trace.exact_subroutines ? exact_subroutines : 0U) | known_optimum |
                   (is_complete ? full_sweep : 0U);
    return argument;
}

} // namespace ttp::argument

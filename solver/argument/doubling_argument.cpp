#include "solver/argument/doubling_argument.hpp"

#include "solver/argument/rival.hpp"
#include "solver/argument/symbols.hpp"
#include "solver/model/number_text.hpp"
#include "solver/paper/reruns.hpp"

#include <cmath>
#include <numbers>
#include <set>

namespace ttp::argument {
namespace {

constexpr Premises lemma_7_needs = triangle_inequality | exact_subroutines | known_optimum;

/// "a + b", or "a + … + z" for more.
std::string sum_text(const std::vector<std::string>& terms) {
    if (terms.size() == 1)
        return terms.front();
    return terms.front() + (terms.size() > 2 ? " + … + " : " + ") + terms.back();
}

std::string best_tail_term(const DoublingArgument& argument) {
    return argument.optimum ? "D*(W)" : "L(W)";
}

Chain own_tail(const DoublingArgument& argument, Weight load) {
    return {"D(W)", argument.tour.tails.at(load), "what the tour has left to go"};
}

/// How many offsets the sweep tried from a start. A long list of guesses is an even sample.
std::size_t offset_count(const paper::Trace& trace, LocationId start) {
    if (trace.guesses.size() == trace.guesses_tried)
        return std::ranges::count(trace.guesses, start, &paper::Guess::start);
    std::set<LocationId> starts;
    for (const paper::Guess& guess : trace.guesses)
        starts.insert(guess.start);
    return trace.guesses_tried / starts.size();
}

DoublingArgument::Tour tour_with_tails(const Model& model, double offset, Solution solution) {
    Tails tails(legs(model, solution.tour, solution.items));
    return {offset, std::move(solution), std::move(tails)};
}

/// The lemmas compare two tours from one start, so a free start is fixed where the tour has it.
std::optional<Solution> optimum_from(const Model& model, const Goal& goal, const Solution& tour,
                                     Observer* observer) {
    constexpr std::size_t most_provable_locations = 24;
    if (tour.tour.size() - 1 > most_provable_locations)
        return std::nullopt;
    Problem problem{model.shared_instance(), goal};
    if (!model.start()) {
        auto fixed = std::make_shared<Instance>(model.instance());
        fixed->start = tour.tour.front();
        problem.instance = std::move(fixed);
    }
    std::optional<Rival> rival = find_rival(problem, observer);
    return rival && rival->is_optimal ? std::optional(std::move(rival->tour)) : std::nullopt;
}

} // namespace

double DoublingArgument::mean_factor() const {
    return (1 + 1 / static_cast<double>(offsets.size())) * 2 * std::numbers::e;
}

std::optional<DoublingArgument::Place> DoublingArgument::place_of(const Tour& which,
                                                                  Weight load) const {
    const std::vector<Subtour>& loops = which.solution.subtours;
    const auto loop = std::ranges::lower_bound(loops, load, {}, &Subtour::interval_to);
    if (loop == loops.end() || !loop->length_budget)
        return std::nullopt;
    return Place{static_cast<std::size_t>(loop - loops.begin()),
                 round_of(*loop->length_budget, unit, base), *loop->length_budget};
}

double DoublingArgument::overshoot(const Tour& which, Weight load) const {
    const double rounds = which.offset - (std::log(2 * best.at(load)) - std::log(unit));
    return std::exp(rounds - std::floor(rounds));
}

Chain DoublingArgument::upper_chain(Weight load) const {
    Chain chain = own_tail(*this, load);
    const std::optional<Place> place = place_of(tour, load);
    if (!place)
        return chain;
    std::vector<std::string> length_terms;
    std::vector<std::string> budget_terms;
    Distance lengths = 0;
    Distance budgets = 0;
    for (const Subtour& loop : std::span(tour.solution.subtours).subspan(place->subtour)) {
        if (!loop.length_budget)
            continue;
        const int round = round_of(*loop.length_budget, unit, base);
        length_terms.push_back("ℓ(" + indexed("ψ", round) + ")");
        budget_terms.push_back(indexed("b", round));
        lengths += loop.length;
        budgets += *loop.length_budget;
    }
    return chain
        .at_most(sum_text(length_terms), lengths, "only these loops are left", triangle_inequality)
        .at_most(sum_text(budget_terms), budgets, "each loop keeps to its budget")
        .at_most((base == 2 ? "2·" : "e/(e−1)·") + budget_terms.front(),
                 base / (base - 1) * place->budget, "a geometric sum (Lemma 8)");
}

Chain DoublingArgument::lower_chain(Weight load) const {
    const Place place = *place_of(tour, load);
    Chain chain(indexed("b", place.round - 1), place.budget / base, "the budget one round earlier");
    const std::vector<LocationId> tail = tail_stops(optimum_legs, load);
    if (tail.empty())
        return chain.at_most("2·" + best_tail_term(*this), 2 * best.at(load),
                             "else that round took more (Lemma 7)", lemma_7_needs);
    return chain
        .at_most("way out + D*(W)", model->distance(tail.back(), tail.front()) + best.at(load),
                 "else that round would take this loop", lemma_7_needs)
        .at_most("2·D*(W)", 2 * best.at(load), "the way out is no longer (Lemma 7)",
                 triangle_inequality);
}

Chain DoublingArgument::whole_chain(Weight load) const {
    const std::string envelope = (base == 2 ? "8·" : "2e²/(e−1)·") + best_tail_term(*this);
    const std::optional<Place> place = place_of(tour, load);
    if (!place)
        return own_tail(*this, load)
            .at_most(envelope, factor() * best.at(load), "the rest lies on the start",
                     triangle_inequality);
    return upper_chain(load)
        .equals((base == 2 ? "4·" : "e²/(e−1)·") + indexed("b", place->round - 1),
                factor() / 2 * (place->budget / base),
                base == 2 ? "budgets double" : "budgets grow by e")
        .at_most(envelope, factor() * best.at(load), "that budget was too small (Lemma 7)",
                 lemma_7_needs);
}

Chain DoublingArgument::mean_chain(Weight load) const {
    Distance budgets = 0;
    for (const Tour& other : offsets)
        if (const std::optional<Place> place = place_of(other, load))
            budgets += place->budget / static_cast<double>(offsets.size());
    const std::string count = std::to_string(offsets.size());
    const std::string tail = best_tail_term(*this);
    return Chain("mean D(W)", mean.at(load), "over all offsets")
        .at_most("e/(e−1)·mean b", base / (base - 1) * budgets, "a geometric sum (Lemma 28)",
                 triangle_inequality)
        .at_most("(1 + 1/" + count + ")·2e·" + tail, mean_factor() * best.at(load),
                 "b overshoots by about e−1 (Theorem 29)", lemma_7_needs)
        .at_most("(2e + ε)·" + tail, (2 * base + epsilon) * best.at(load),
                 "there are enough offsets", full_sweep);
}

Chain DoublingArgument::time_chain() const {
    Chain chain("time", tour.solution.time, "Σ D(W)·Δf(W)");
    if (is_averaged()) {
        Time fastest = HUGE_VAL;
        for (const Tour& other : offsets)
            fastest = std::min(fastest, other.solution.time);
        chain = Chain("least time", fastest, "of the best offset");
        chain.at_most("mean time", mean.time(*model), "Σ mean D(W)·Δf(W)");
    }
    const std::string least_term = optimum ? "OPT" : "Σ L(W)·Δf(W)";
    const Time least = best.time(*model);
    if (const auto lag = largest_lag(is_averaged() ? mean : tour.tails, best).ratio) {
        constexpr double hundredths = 100; // rounded up, so that the term is what it says
        const double ratio = std::ceil(*lag * hundredths * (1 - 1e-12)) / hundredths;
        const double promised = is_averaged() ? 2 * base + epsilon : factor();
        if (ratio <= promised || *lag > promised)
            chain.at_most(number_text(ratio) + "·" + least_term, ratio * least,
                          is_averaged() ? "the largest ratio at any W (Lemma 26)"
                                        : "the largest ratio at any W (Lemma 4)");
    }
    if (is_averaged())
        return chain.at_most("(2e + ε)·" + least_term, (2 * base + epsilon) * least,
                             "the paper’s factor (Theorem 1)", lemma_7_needs | full_sweep);
    return chain.at_most("8·" + least_term, factor() * least, "the paper’s factor (Theorem 9)",
                         lemma_7_needs);
}

std::optional<DoublingArgument> argue_doubling(const Result& result, const paper::Trace& trace,
                                               const Goal& goal, const Options& options,
                                               Observer* observer) {
    const Model& model = *result.model;
    const paper::Guess& guess = trace.guesses[trace.traced];
    DoublingArgument argument{.model = result.model,
                              .base = trace.base,
                              .epsilon = options.epsilon,
                              .unit = trace.unit_length,
                              .tour =
                                  tour_with_tails(model, guess.offset.value_or(0), trace.solution),
                              .legs = legs(model, trace.solution.tour, trace.solution.items),
                              .optimum = optimum_from(model, goal, trace.solution, observer)};
    if (argument.optimum) {
        argument.optimum_legs = legs(model, argument.optimum->tour, argument.optimum->items);
        argument.best = Tails(argument.optimum_legs);
    } else {
        argument.best = Tails(result.remaining_bound);
    }

    const std::size_t count =
        options.base == DoublingBase::e ? offset_count(trace, guess.start) : 0;
    if (count > 0) {
        std::vector<Tails> all;
        for (Solution& tour :
             paper::tours_of_offsets(model, goal, options, guess.start, count, observer)) {
            const double offset = static_cast<double>(all.size()) / static_cast<double>(count);
            argument.offsets.push_back(tour_with_tails(model, offset, std::move(tour)));
            all.push_back(argument.offsets.back().tails);
        }
        argument.mean = Tails::mean_of(all);
    }
    if (observer && observer->stop_requested())
        return std::nullopt;

    const bool has_enough_offsets =
        count == 0 || static_cast<double>(count) >= 2 * std::numbers::e / options.epsilon;
    argument.met = (model.metric().obeys_triangle_inequality() ? triangle_inequality : 0U) |
                   (trace.exact_subroutines ? exact_subroutines : 0U) |
                   (argument.optimum ? known_optimum : 0U) | (has_enough_offsets ? full_sweep : 0U);
    return argument;
}

} // namespace ttp::argument

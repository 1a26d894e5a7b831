#include "app/studio/steps/narration.hpp"

#include "app/studio/steps/pseudocode.hpp"
#include "app/studio/steps/step_values.hpp"
#include "app/studio/subtours/subtour_wording.hpp"
#include "app/studio/theme/text.hpp"

namespace ttp::studio {
namespace {

using paper::Line;
using paper::Outcome;

class Narrator {
public:
    Narrator(const Instance& instance, const paper::Trace& trace, std::size_t index)
        : instance_(instance), trace_(trace), step_(trace.steps[index]), loop_(step_.candidate),
          guess_(trace.guesses[trace.traced]) {}

    QString doubling() const {
        switch (step_.line) {
        case Line::doubling_begin:
            if (is_in_base_e(trace_))
                return QString("The thief looks for short loops first. Budgets grow by e ≈ 2.72, "
                               "and the offset λ = %1 shifts them all by that part of a round. One "
                               "offset can be unlucky, so the method tries several.")
                    .arg(format_number(guess_.offset.value_or(0)));
            return QString("Nothing is planned yet, so the thief looks for short loops first, "
                           "with %1 to choose from.")
                .arg(counted(static_cast<std::int64_t>(step_.remaining_count), "item"));
        case Line::doubling_quota:
            if (step_.outcome == Outcome::empty)
                return QString("No loop to a free item fits a budget of %1, so the budget grows.")
                    .arg(budget());
            return QString(
                       "Within a budget of %1, the heaviest loop found, %2, visits %3 and picks up "
                       "a weight of %4.")
                .arg(budget(), loop_symbol(step_), stops(), format_count(loop_.weight));
        case Line::doubling_remove:
            return QString("The loop %1 is set aside for later, %2.")
                .arg(named_stops(), step_.remaining_count == 0
                                        ? "and with that every item has its loop"
                                        : "so the longer loops need not carry its items");
        case Line::doubling_append:
            if (!loop_.length_budget)
                return "What lies on the start is picked up last, when there is no way left to go.";
            return QString("The loop %1 joins the tour, because no loop still waiting had a "
                           "larger budget and long ways are best walked light.")
                .arg(named_stops());
        default:
            return QString("The thief goes straight from each loop to the next, and the whole tour "
                           "takes %1.")
                .arg(format_number(trace_.solution.time));
        }
    }

    QString intervals() const {
        switch (step_.line) {
        case Line::intervals_begin:
            if (instance_.visit == Visit::all)
                return guess_beside_round();
            if (!step_.threshold)
                return "If the best tour takes no time at all, only what lies on the start counts.";
            return QString("If the best tour took %1, a loop would have to bring %2 of profit per "
                           "unit of time; right or wrong, this guess passes if its tour brings %3.")
                .arg(format_number(guess_.time_guess.value_or(0)), threshold(),
                     format_number(guess_.least_profit));
        case Line::intervals_open:
            if (loop_.interval_from == loop_.interval_to)
                return QString("The thief slows down so sharply after a load of %1 that this "
                               "interval has no room for more weight.")
                    .arg(format_count(loop_.interval_from));
            return QString("Above a load of %1 and up to %2 the pace changes by at most a factor "
                           "of two, so one loop may pick up a weight of %3 in any order.")
                .arg(format_count(loop_.interval_from), format_count(loop_.interval_to),
                     format_count(loop_.interval_to - loop_.interval_from));
        case Line::intervals_try: return tried_path();
        case Line::intervals_take:
            if (step_.outcome == Outcome::empty)
                return "No path met the threshold, so this interval gets no loop.";
            return QString("The loop %1 is kept for this interval, because no other that met "
                           "the threshold brings more than its %2.")
                .arg(named_stops(), format_count(loop_.profit));
        case Line::intervals_append: return appended("loop");
        default: return finished("first", &paper::Candidates::intervals);
        }
    }

    QString single_items() const {
        switch (step_.line) {
        case Line::singles_begin:
            if (!step_.threshold)
                return "All items are free again, but this guess leaves no time for any trip.";
            return QString("All items are free again, and a trip for a single one is worth making "
                           "if it brings at least %1 of profit per unit of time.")
                .arg(threshold());
        case Line::singles_deadline: return deadline();
        case Line::singles_knapsack:
            if (loop_.profit == 0)
                return "No item of any value has a deadline, so there is nothing to pack.";
            return QString("The richest packing found that reaches each item by its deadline "
                           "visits %1, for a profit of %2.")
                .arg(stops(), format_count(loop_.profit));
        case Line::singles_append: return appended("trip");
        default: return finished("second", &paper::Candidates::single_items);
        }
    }

    QString choice() const {
        QString verdict = trace_.candidates ? verdict_text(*trace_.candidates) : QString();
        verdict.chop(1);
        const QString least = format_number(guess_.least_profit);
        switch (guess_.outcome) {
        case paper::GuessOutcome::too_little_profit:
            return verdict + "; but that is less than the " + least +
                   " needed, so the guess fails.";
        case paper::GuessOutcome::slower:
            return verdict + "; that reaches the " + least +
                   " needed, but another guess does at least as well.";
        case paper::GuessOutcome::won: break;
        }
        return verdict + "; that reaches the " + least +
               " needed, and this guess makes the answer.";
    }

private:
    QString stops() const {
        return step_.abridged ? "many stops" : stops_text(instance_, loop_.stops);
    }
    QString named_stops() const { return loop_symbol(step_) + " to " + stops(); }
    QString budget() const { return format_number(loop_.length_budget.value_or(0)); }
    QString threshold() const { return rate_text(step_.threshold.value_or(0)); }

    /// Where every location must be visited, D is not the whole time of the best tour.
    QString guess_beside_round() const {
        if (!step_.threshold)
            return "This guess leaves no time beyond a third of the empty-handed round, so only "
                   "what lies on the start counts.";
        return QString("If the best tour's time, less a third of the empty-handed round, is "
                       "guessed at %1, a loop must bring at least %2 of profit per unit of time.")
            .arg(format_number(guess_.time_guess.value_or(0)), threshold());
    }

    QString tried_path() const {
        if (step_.outcome == Outcome::empty)
            return QString("With a length budget of %1, no free item is both near enough and "
                           "light enough.")
                .arg(budget());
        const QString found =
            QString("With a budget of %1, the richest path found visits %2").arg(budget(), stops());
        if (step_.outcome == Outcome::inefficient)
            return found + QString(", but %1 of profit per unit of time is below the threshold.")
                               .arg(efficiency_text(loop_));
        return found + "; it meets the threshold and is the best so far.";
    }

    QString deadline() const {
        const QString item = "The item at " + stops();
        switch (step_.outcome) {
        case Outcome::too_heavy: return item + " is left out, because it does not fit in the bag.";
        case Outcome::inefficient:
            return item + " is left out, because its profit does not pay for the trip even with "
                          "the lightest bag.";
        case Outcome::over_time:
            return item + " is left out, because the trip alone takes too long for this guess.";
        default: break;
        }
        return item + QString(" is worth a trip while the bag holds at most %1, so that is its "
                              "deadline.")
                          .arg(format_count(step_.deadline.value_or(0)));
    }

    QString appended(const QString& noun) const {
        const bool joins = step_.outcome == Outcome::accepted;
        return QString(joins ? "The %1 %2 joins the tour, because the time so far, %3, is "
                               "within the limit of %4."
                             : "The %1 %2 is dropped, because the time so far, %3, has used up "
                               "the limit of %4.")
            .arg(noun, named_stops(), format_number(step_.tour_time.value_or(0)),
                 format_number(step_.time_limit.value_or(0)));
    }

    QString finished(const QString& ordinal, Solution paper::Candidates::*which) const {
        const Solution& tour = trace_.candidates ? (*trace_.candidates).*which : trace_.solution;
        if (tour.items.empty())
            return "The " + ordinal + " tour collects nothing, because no loop was kept for it.";
        return QString("Going straight from each loop to the next, the %1 tour brings a profit of "
                       "%2 in a time of %3.")
            .arg(ordinal, format_count(tour.profit), format_number(tour.time));
    }

    const Instance& instance_;
    const paper::Trace& trace_;
    const paper::Step& step_;
    const Subtour& loop_;
    const paper::Guess& guess_;
};

} // namespace

QString narrate(const Instance& instance, const paper::Trace& trace, std::size_t step) {
    const Narrator narrator(instance, trace, step);
    switch (paper::algorithm_of(trace.steps[step].line)) {
    case paper::Algorithm::doubling: return narrator.doubling();
    case paper::Algorithm::intervals: return narrator.intervals();
    case paper::Algorithm::single_items: return narrator.single_items();
    case paper::Algorithm::choice: break;
    }
    return narrator.choice();
}

} // namespace ttp::studio

#include "app/studio/steps/step_values.hpp"

#include "app/studio/steps/pseudocode.hpp"
#include "app/studio/subtours/subtour_wording.hpp"
#include "app/studio/theme/text.hpp"

namespace ttp::studio {
namespace {

using Values = std::vector<SlideValue>;

QString superscript(int number) {
    QString digits = QString::number(number);
    for (QChar& digit : digits)
        digit = QStringLiteral("⁰¹²³⁴⁵⁶⁷⁸⁹").at(digit.digitValue());
    return digits;
}

class StepReader {
public:
    StepReader(const Instance& instance, const paper::Trace& trace, std::size_t index)
        : trace_(trace), step_(trace.steps[index]), loop_(step_.candidate),
          guess_(trace.guesses[trace.traced]), name_(loop_symbol(step_)),
          has_round_(instance.visit == Visit::all) {}

    Values values() const {
        using enum paper::Line;
        switch (step_.line) {
        case doubling_begin: return budgets();
        case doubling_quota:
        case doubling_remove: return quota_tour();
        case intervals_begin:
        case singles_begin: return limits();
        case intervals_open: return interval();
        case intervals_try: return path("ψ′");
        case intervals_take: return path(name_);
        case singles_deadline: return deadline();
        case singles_knapsack: return {weight(loop_, "σ"), profit(loop_, "σ")};
        case doubling_append:
        case intervals_append:
        case singles_append: return appended();
        case intervals_return:
            return haul(trace_.candidates ? trace_.candidates->intervals : trace_.solution, "π¹");
        case singles_return:
            return haul(trace_.candidates ? trace_.candidates->single_items : trace_.solution,
                        "π²");
        case doubling_return: return haul(trace_.solution, "π");
        case choose_tour: break;
        }
        Values chosen =
            haul(trace_.solution, guess_.source == SubtourSource::intervals ? "π¹" : "π²");
        chosen.push_back({"Profit needed", format_number(guess_.least_profit),
                          guess_.start_profit > 0 ? "P ÷ (9+3δ), with the start’s" : "P ÷ (9+3δ)"});
        return chosen;
    }

private:
    template <class Tour>
    static SlideValue weight(const Tour& tour, const QString& symbol) {
        return {"Weight", format_count(tour.weight), "w(" + symbol + ")"};
    }
    template <class Tour>
    static SlideValue profit(const Tour& tour, const QString& symbol) {
        return {"Profit", format_count(tour.profit), "p(" + symbol + ")"};
    }
    static Values haul(const Solution& tour, const QString& symbol) {
        return {weight(tour, symbol),
                profit(tour, symbol),
                {"Time", format_number(tour.time), "cost(" + symbol + ") = Σ d·f(W)"}};
    }

    /// Where every location must be visited, the thresholds leave room for the empty round.
    QString time_guess() const { return has_round_ ? "D′" : "D"; }
    SlideValue weight_left() const {
        return {"Weight left", format_count(step_.remaining_weight), "w(R)"};
    }
    SlideValue time_limit() const {
        const bool is_first = paper::algorithm_of(step_.line) == paper::Algorithm::intervals;
        return {"Time limit", format_number(step_.time_limit.value_or(0)),
                (is_first ? "(6+6δ)·" : "6·") + time_guess()};
    }
    SlideValue threshold() const {
        const bool is_first = paper::algorithm_of(step_.line) == paper::Algorithm::intervals;
        return {"Threshold", step_.threshold ? rate_text(*step_.threshold) : "∞",
                is_first ? "t₁ = P ÷ (9+3δ) ÷ time limit" : "1/t₂ = P ÷ (9+3δ) ÷ time limit"};
    }

    SlideValue offset() const {
        return {"Offset λ", format_number(guess_.offset.value_or(0)),
                "multiplies each budget by e^λ"};
    }

    Values budgets() const {
        Values list{{"Unit", format_number(trace_.unit_length), "from r to the nearest stop"},
                    {"Base", format_number(trace_.base),
                     is_in_base_e(trace_) ? "e, from budget to budget" : "from budget to budget"}};
        if (is_in_base_e(trace_))
            list.push_back(offset());
        list.push_back(weight_left());
        return list;
    }

    Values quota_tour() const {
        const QString power = is_in_base_e(trace_)
                                  ? QString("e^(%1 + %2)")
                                        .arg(step_.round)
                                        .arg(format_number(guess_.offset.value_or(0)))
                                  : "2" + superscript(step_.round);
        return {is_in_base_e(trace_) ? offset()
                                     : SlideValue{"Round", format_count(step_.round), "s"},
                {"Budget", format_number(loop_.length_budget.value_or(0)),
                 "b" + subscript(step_.round) + " = " + format_number(trace_.unit_length) + " × " +
                     power},
                {"Length", format_number(loop_.length), "ℓ(" + name_ + ")"},
                {"Weight", format_count(loop_.weight),
                 "w" + subscript(step_.round) + " = w(" + name_ + ")"},
                weight_left()};
    }

    Values limits() const {
        return {{"Time guess", format_number(guess_.time_guess.value_or(0)),
                 has_round_ ? "D′ = D − τ/3" : "D, for the best time"},
                {"Target", format_number(guess_.target_profit), "P"},
                {"Slack δ", QString::number(trace_.grid_step, 'g', 3), "√(1 + ε/9) − 1"},
                time_limit(),
                threshold()};
    }

    QString thresholds(const QString& between) const {
        return "T" + subscript(step_.round) + between + "T" + subscript(step_.round + 1);
    }

    Values interval() const {
        return {{"Interval", interval_text(loop_), thresholds(" to ")},
                {"Longest budget", format_number(loop_.length_budget.value_or(0)),
                 "about D ÷ (2" + superscript(step_.round) + "·f(T₀))"},
                {"Profit left", format_count(step_.remaining_profit),
                 "p(V ∖ P" + subscript(step_.round) + ")"}};
    }

    Values path(const QString& symbol) const {
        const SlideValue budget{"Budget", format_number(loop_.length_budget.value_or(0)),
                                "unit × (1+δ)ʲ, or coarser"};
        if (step_.outcome == paper::Outcome::empty)
            return {{"Interval", interval_text(loop_), thresholds(" to ")}, budget, threshold()};
        return {budget,
                {"Length", format_number(loop_.length), "from its first stop to r"},
                {"Weight", format_count(loop_.weight),
                 "w(" + symbol + "), within " + interval_text(loop_)},
                {"Efficiency", efficiency_text(loop_),
                 "p ÷ cost = " + format_count(loop_.profit) + " ÷ " + format_number(loop_.time)},
                threshold()};
    }

    Values deadline() const {
        return {weight(loop_, "v"),
                profit(loop_, "v"),
                {"Time", format_number(loop_.time),
                 "cost((r, v, r), " + format_count(loop_.interval_from) + ")"},
                {"Time allowed", format_number(step_.time_limit.value_or(0)), "min(p(v)·t₂, 2·D)"},
                {"Deadline", step_.deadline ? format_count(*step_.deadline) : "none",
                 "s(v), the last load in time"}};
    }

    Values appended() const {
        Values list{weight(loop_, name_),
                    profit(loop_, name_),
                    {"Time", format_number(loop_.time), "cost(" + name_ + ") under its load"},
                    {"Time so far", format_number(step_.tour_time.value_or(0)),
                     (step_.time_limit ? "cost(π) before " : "cost(π) with ") + name_}};
        if (step_.time_limit)
            list.push_back(time_limit());
        return list;
    }

    const paper::Trace& trace_;
    const paper::Step& step_;
    const Subtour& loop_;
    const paper::Guess& guess_;
    QString name_;
    bool has_round_;
};

} // namespace

std::vector<SlideValue> step_values(const Instance& instance, const paper::Trace& trace,
                                    std::size_t step) {
    Values values = StepReader(instance, trace, step).values();
    if (const std::size_t repeats = trace.steps[step].repeats; repeats > 1)
        values.push_back({"Stands for", counted(static_cast<std::int64_t>(repeats), "turn"),
                          "figures are of the first"});
    return values;
}

QString loop_symbol(const paper::Step& step) {
    if (step.line == paper::Line::singles_append)
        return "σ" + subscript(step.round + 1);
    if (step.line == paper::Line::doubling_append && !step.candidate.length_budget)
        return "r";
    return "ψ" + subscript(step.round);
}

} // namespace ttp::studio

#include "app/studio/proof/doubling_proof.hpp"

#include "app/studio/charts/bars.hpp"
#include "app/studio/proof/doubling_figures.hpp"
#include "app/studio/proof/proof_maps.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/argument/symbols.hpp"

namespace ttp::studio {
namespace {

QString of_round(const char* symbol, int round) {
    return QString::fromStdString(argument::indexed(symbol, round));
}

class DoublingProof : public ProofSequence {
public:
    DoublingProof(const Subject& about, argument::DoublingArgument argued)
        : ProofSequence(about, argued.met),
          proof_(std::make_shared<const argument::DoublingArgument>(std::move(argued))) {
        loads_.push_back(telling_load());
        for (const Make make : {&DoublingProof::tails, &DoublingProof::loops_left,
                                &DoublingProof::round_before, &DoublingProof::together})
            pages_.push_back({make});
        if (proof_->is_averaged())
            pages_.insert(pages_.end(), {{&DoublingProof::offsets}, {&DoublingProof::average}});
        else
            add_other_loads();
        pages_.push_back({&DoublingProof::time});
    }

    std::size_t size() const override { return pages_.size(); }
    ProofStep step(std::size_t index) const override {
        return (this->*pages_[index].make)(loads_[pages_[index].load]);
    }
    Weight heaviest_load() const override { return proof_->tour.solution.weight; }
    void choose_load(std::size_t index, Weight load) const override {
        loads_[pages_[index].load] = std::clamp<Weight>(load, 0, heaviest_load());
    }

private:
    using Make = ProofStep (DoublingProof::*)(Weight) const;
    using Place = argument::DoublingArgument::Place;
    struct Page {
        Make make;
        std::size_t load = 0; ///< an index into loads_
    };

    const std::vector<Subtour>& loops() const { return proof_->tour.solution.subtours; }
    std::optional<Place> place_of(Weight load) const {
        return proof_->place_of(proof_->tour, load);
    }
    QString best_tail() const { return proof_->optimum ? "D*(W)" : "L(W)"; }

    /// Where the tour lags most, unless that tail is too short to be seen on the map, or takes
    /// nothing to be picked up.
    Weight telling_load() const {
        constexpr double least_visible_share = 0.1;
        const argument::Tails& own = proof_->tour.tails;
        Weight visible = 0;
        for (const auto& [load, distance] : own.steps())
            if (distance >= least_visible_share * own.at(0))
                visible = load;
        const Weight lagging = std::min(argument::largest_lag(own, proof_->best).load, visible);
        return std::min(std::max(lagging, proof_->legs.front().load + 1), heaviest_load());
    }

    /// For those who cannot drag, as on the stage: a load in the first and in the last other loop.
    void add_other_loads() {
        const std::optional<Place> usual = place_of(loads_.front());
        std::vector<Weight> others;
        for (const Subtour& loop : loops())
            if (loop.length_budget && loop.weight > 0 &&
                (!usual || &loop != &loops()[usual->subtour]))
                others.push_back(loop.interval_from + (loop.weight + 1) / 2);
        if (others.size() > 2)
            others.erase(others.begin() + 1, others.end() - 1);
        for (const Weight load : others) {
            pages_.push_back({&DoublingProof::another_load, loads_.size()});
            loads_.push_back(load);
        }
    }

    ProofStep on_chart(Weight load, Envelope envelope) const {
        const auto chart = [proof = proof_, load, envelope](QPainter& painter,
                                                            const QRectF& place) {
            return paint_tails(painter, place, *proof, load, envelope);
        };
        return {.map = tails_map(*proof_, load),
                .figure = chart,
                .figure_leads = envelope != Envelope::none,
                .load = load,
                .load_axis = chart};
    }

    ProofStep on_the_start(const QString& title, Weight load) const {
        ProofStep step = on_chart(load, Envelope::none);
        step.title = title;
        step.caption = QString("The bag reaches a load of %1 only back on the start, with no way "
                               "left to go. There is nothing to bound, so try a smaller W.")
                           .arg(format_count(load));
        step.chains = {proof_->whole_chain(load)};
        return step;
    }

    ProofStep tails(Weight load) const {
        ProofStep step = on_chart(load, Envelope::none);
        step.title = "What is left to go";
        step.caption = "Pick a load W. A tour’s tail is what it travels once its bag holds W or "
                       "more, and D(W) is the length of that tail. If no tail is much longer than "
                       "the best tour’s, the time is not much longer either.";
        if (!proof_->optimum)
            step.caption += " The best tour is not known here, so a lower bound L(W) stands in.";
        else if (!proof_->model->start())
            step.caption += " The best tour is the best from this start; the method tries others.";
        const Distance own = proof_->tour.tails.at(load);
        const Distance best = proof_->best.at(load);
        step.values = {
            {"Load W", format_count(load), "of " + format_count(heaviest_load()) + " in all"},
            {"D(W)", format_number(own), "the tail of the paper’s tour"},
            {best_tail(), format_number(best),
             proof_->optimum ? "the tail of the optimum" : "no tour has a shorter tail"}};
        if (best > 0)
            step.values.push_back({"Ratio", format_number(own / best), "D(W) ÷ " + best_tail()});
        return step;
    }

    ProofStep loops_left(Weight load) const {
        const QString title = "Only the shorter loops are left";
        const std::optional<Place> place = place_of(load);
        if (!place)
            return on_the_start(title, load);
        Bar lengths{"The loops that are left"};
        Bar budgets{"Their budgets"};
        for (auto index = static_cast<int>(place->subtour); index < std::ssize(loops()); ++index)
            if (const Subtour& loop = loops()[index]; loop.length_budget) {
                const int round =
                    argument::round_of(*loop.length_budget, proof_->unit, proof_->base);
                lengths.pieces.push_back({loop.length, of_round("ψ", round), index});
                budgets.pieces.push_back({*loop.length_budget, of_round("b", round), index, true});
            }
        const argument::Chain chain = proof_->upper_chain(load);
        const BarMark sum{chain.links().back().value, chain.links().back().term.c_str()};
        return {.title = title,
                .caption =
                    QString("The bag reaches %1 on the loop %2, whose length was limited by "
                            "the budget %3. After it come only loops of earlier rounds, and "
                            "%4")
                        .arg(format_count(load), of_round("ψ", place->round),
                             of_round("b", place->round),
                             proof_->is_averaged()
                                 ? "budgets that shrink by e ≈ 2.72 add up to less than e/(e−1) "
                                   "≈ 1.58 times the first. That holds for any offset λ, which "
                                   "multiplies all budgets by e to the power λ."
                                 : "budgets that halve add up to less than twice the first."),
                .chains = {chain},
                .map = loops_left_map(*proof_, *place),
                .figure =
                    [lengths, budgets, sum](QPainter& painter, const QRectF& box) {
                        paint_bars(painter, box, {lengths, budgets}, sum);
                    },
                .load = load};
    }

    QString why_the_round_fell_short(const Place& place, Weight load) const {
        const QString budget = of_round("b", place.round - 1);
        if (place.budget / proof_->base < 2 * proof_->unit)
            return QString("There is no earlier round to look at: a budget of %1 would not even "
                           "reach the nearest stop and return. But any tail must come back from "
                           "some stop.")
                .arg(budget);
        if (load <= proof_->legs.front().load)
            return QString(
                       "At this load the tail is the whole tour. The round before, with the "
                       "budget %1, left some stop unvisited, so no whole tour fits that budget.")
                .arg(budget);
        return QString(
                   "Close the best tour’s tail into a loop, which at most doubles it. That loop "
                   "holds more weight than all rounds up to the budget %1 collected. They take "
                   "the heaviest loop that fits, so this one did not fit.")
            .arg(budget);
    }

    ProofStep round_before(Weight load) const {
        const QString title = "The best tail cannot be short";
        const std::optional<Place> place = place_of(load);
        if (!place)
            return on_the_start(title, load);
        const Weight before = std::max(load - 1, proof_->legs.front().load);
        const Bar tail{"Weight on any tail, at least",
                       {{static_cast<double>(heaviest_load() - before), "not yet picked up",
                         best_tour_colour}}};
        Bar taken{"Weight taken before " + of_round("ψ", place->round) + " was found"};
        const std::vector<std::string> names =
            argument::subtour_names(*proof_->model, proof_->tour.solution);
        for (auto index = static_cast<int>(place->subtour) + 1; index < std::ssize(loops());
             ++index)
            taken.pieces.push_back({static_cast<double>(loops()[index].weight),
                                    names[index].c_str(), own_tour_colour});
        return {.title = title,
                .caption = why_the_round_fell_short(*place, load),
                .chains = {proof_->lower_chain(load)},
                .map = closed_tail_map(*proof_, *place, load),
                .figure =
                    [tail, taken](QPainter& painter, const QRectF& box) {
                        paint_bars(painter, box, {tail, taken});
                    },
                .load = load};
    }

    ProofStep together(Weight load) const {
        ProofStep step = on_chart(load, Envelope::single);
        step.chains = {proof_->whole_chain(load)};
        if (proof_->is_averaged()) {
            step.title = "One offset alone gives 8.6";
            step.caption =
                "The sum of the budgets costs e/(e−1), the step to the round before "
                "costs e, and closing the tail costs 2. That makes 8.6, worse than the 8 "
                "of doubling. The 2e is no promise for a single offset.";
        } else {
            step.title = "Together: 2 · 2 · 2 = 8";
            step.caption = "One 2 pays for the sum of the budgets, one for the step to the round "
                           "before, and one for closing the tail into a loop. The dashed envelope "
                           "is 8·" +
                           best_tail() + ", and the argument keeps D(W) under it.";
        }
        return step;
    }

    ProofStep another_load(Weight load) const {
        ProofStep step = together(load);
        step.title = "The same at a load of " + format_count(load);
        if (const std::optional<Place> place = place_of(load))
            step.caption = QString("Nothing depended on the choice of W. This load is reached on "
                                   "the loop %1, so the chain runs through %2 and %3, and again it "
                                   "ends at 8·%4.")
                               .arg(of_round("ψ", place->round), of_round("b", place->round),
                                    of_round("b", place->round - 1), best_tail());
        step.figure_leads = false;
        return step;
    }

    ProofStep offsets(Weight load) const {
        ProofStep step = average(load);
        step.title = "Offsets spread the bad luck";
        step.caption =
            QString(
                "The worst case is a budget that just misses 2·%1, so that the next "
                "overshoots e times. Each offset λ shifts the budgets, so most offsets are luckier "
                "than that. Over evenly spaced offsets, the overshoot averages about e−1.")
                .arg(best_tail());
        if (proof_->best.at(load) == 0)
            return step;
        double sum = 0;
        for (const argument::DoublingArgument::Tour& tour : proof_->offsets)
            sum += proof_->overshoot(tour, load);
        const auto count = std::ssize(proof_->offsets);
        step.chains.clear();
        step.load_axis = nullptr;
        step.values = {
            {"2·" + best_tail(), format_number(2 * proof_->best.at(load)),
             "the budget that has to be reached"},
            {"Offsets", format_count(count), "evenly spaced, from 0 to below 1"},
            {"Mean overshoot", format_number(sum / static_cast<double>(count)),
             "of the first budget that reaches it"},
            {"e − 1", format_number(proof_->base - 1), "the same over all λ from 0 to 1"}};
        step.figure = [proof = proof_, load](QPainter& painter, const QRectF& box) {
            paint_offsets(painter, box, *proof, load);
        };
        return step;
    }

    ProofStep average(Weight load) const {
        ProofStep step = on_chart(load, Envelope::mean);
        step.title = "On average: 2 · e/(e−1) · (e−1) = 2e";
        step.caption = "Each thin staircase belongs to one offset, and b is the budget of the loop "
                       "on which it reaches W. Only their mean is promised to keep under the "
                       "envelope, at 2e ≈ 5.44 and a little more because the offsets are few.";
        step.chains = {proof_->mean_chain(load)};
        return step;
    }

    ProofStep time(Weight /*load*/) const {
        QString caption = "Drawn over the slowdown f(W), the area under a staircase is the tour’s "
                          "time. A staircase that is nowhere more than c times as high has at most "
                          "c times the area, whatever f is.";
        if (proof_->is_averaged())
            caption += " The method keeps the fastest offset, which is no slower than the mean.";
        if (!proof_->optimum)
            caption += " The area under L(W) is at most the optimum.";
        return {.title = "From distance to time",
                .caption = caption,
                .chains = {proof_->time_chain()},
                .map = tails_map(*proof_, 0),
                .figure =
                    [proof = proof_](QPainter& painter, const QRectF& place) {
                        paint_time_areas(painter, place, *proof);
                    },
                .figure_leads = true};
    }

    std::shared_ptr<const argument::DoublingArgument> proof_;
    std::vector<Page> pages_;
    mutable std::vector<Weight> loads_;
};

} // namespace

std::shared_ptr<const ProofSequence> doubling_proof(const Subject& subject,
                                                    argument::DoublingArgument proof) {
    return std::make_shared<const DoublingProof>(subject, std::move(proof));
}

} // namespace ttp::studio

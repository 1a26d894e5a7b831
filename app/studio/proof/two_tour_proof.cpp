#include "app/studio/proof/two_tour_proof.hpp"

#include "app/studio/proof/cut_figures.hpp"
#include "app/studio/proof/proof_maps.hpp"
#include "app/studio/proof/two_tour_bars.hpp"
#include "app/studio/theme/text.hpp"

namespace ttp::studio {
namespace {

class TwoTourProof : public ProofSequence {
public:
    TwoTourProof(const Subject& about, argument::TwoTourArgument argued)
        : ProofSequence(about, argued.met),
          proof_(std::make_shared<const argument::TwoTourArgument>(std::move(argued))) {
        using Self = TwoTourProof;
        if (proof_->has_profit_to_share())
            pages_ = {&Self::claim,      &Self::cut,   &Self::boundary, &Self::guess,
                      &Self::rectangles, &Self::first, &Self::second,   &Self::ninths,
                      &Self::reliance,   &Self::time,  &Self::answer};
        else
            pages_ = {&Self::nothing_to_prove};
    }

    std::size_t size() const override { return pages_.size(); }
    ProofStep step(std::size_t index) const override { return (this->*pages_[index])(); }

private:
    Illustration map_of(SubtourSource which) const {
        return which == SubtourSource::intervals
                   ? beside_rival_map(*proof_, proof_->tours.intervals, "first tour π¹")
                   : beside_rival_map(*proof_, proof_->tours.single_items, "second tour π²");
    }

    Figure cut_figure(bool with_rectangles) const {
        return [proof = proof_, with_rectangles](QPainter& painter, const QRectF& place) {
            paint_cut(painter, place, proof->cut, with_rectangles);
        };
    }

    ProofStep nothing_to_prove() const {
        return {.title = "Nothing to prove",
                .caption =
                    QString("The %1 for a profit of %2 collects nothing of value on its way, "
                            "so there is no tour to cut into intervals. Ask for more profit "
                            "to see the argument.")
                        .arg(rival_name(*proof_), format_count(proof_->target)),
                .map = rival_map(*proof_)};
    }

    ProofStep claim() const {
        const argument::TwoTourArgument& proof = *proof_;
        QString caption =
            QString("The paper promises about a ninth of the profit P, in about nine "
                    "times the time of the best tour for all of P. The proof takes the "
                    "%1 apart, at the loads T₁, T₂, … where f doubles.")
                .arg(rival_name(proof));
        if (!proof.rival.is_optimal)
            caption += " It is not proven optimal, so what follows compares with it alone.";
        return {.title = "A ninth of the profit in nine times the time",
                .caption = caption,
                .values = {{"P", format_count(proof.target),
                            proof.is_front ? "the profit of this point" : "the profit asked for"},
                           {proof.rival.is_optimal ? "OPT" : "time(π*)",
                            format_number(proof.rival.tour.time), "the time of π*"},
                           {"ε", format_number(proof.epsilon), "the factors are 9 + ε"},
                           {"δ", QString::number(proof.delta, 'g', 3),
                            "√(1 + ε/9) − 1, the slack of each part"},
                           {"A ninth", format_number(proof.guess.least_profit),
                            "short for P/(9 + 3δ)"}},
                .map = rival_map(proof),
                .figure = [proof = proof_](QPainter& painter, const QRectF& place) {
                    paint_doublings(painter, place, *proof->model, proof->cut);
                }};
    }

    ProofStep cut() const {
        constexpr int most_listed = 6;
        ProofStep step{.title = "Cut the tour where f doubles",
                       .caption =
                           "Between two thresholds the pace changes by at most a factor of "
                           "two, so the order of the items there hardly matters. Each colour "
                           "is the part of π* that is travelled within one such interval of "
                           "loads.",
                       .map = cut_map(*proof_, false),
                       .figure = cut_figure(false)};
        const std::vector<argument::Cut::Interval>& intervals = proof_->cut.intervals;
        step.values.push_back(
            {"T₀", format_count(intervals.front().from), "the load on setting out"});
        for (int index = 1; index < std::min(proof_->cut.intervals_reached(), most_listed); ++index)
            step.values.push_back(
                {"T" + subscript(index), format_count(intervals[index].from),
                 "the last load with f below " + format_number(intervals[index].pace)});
        return step;
    }

    ProofStep boundary() const {
        const argument::Cut& parts = proof_->cut;
        return {.title = "The boundary items B",
                .caption =
                    "An item that lifts the load past a threshold belongs to no interval, and "
                    "may be as heavy as it likes. These items form B, and all the others A. "
                    "Each kind gets its own algorithm, which is why there are two tours.",
                .values = {{"p(B)", format_count(parts.boundary_profit),
                            counted(std::ssize(parts.boundary), "item") + " across a threshold"},
                           {"p(A)", format_count(parts.inner_profit),
                            "the items inside the intervals"}},
                .map = cut_map(*proof_, true),
                .figure = boundary_bars(*proof_)};
    }

    ProofStep guess() const {
        const argument::TwoTourArgument& proof = *proof_;
        QString caption =
            "The method does not know the time of π*, so it tries growing guesses D. "
            "The proof speaks of one: the first that is large enough. Both algorithms "
            "have been run here with that guess, which need not be the one that won.";
        if (proof.model->visits_all())
            caption += " As every location must be visited, both tours begin with an empty-handed "
                       "round τ, and their limits use D − τ/3.";
        if (proof.guess.start_profit > 0)
            caption += QString(" It takes %1 of profit on the start, so from here on P is the %2 "
                               "that are left to find.")
                           .arg(format_count(proof.guess.start_profit),
                                format_number(proof.guess.target_profit));
        return {.title = "The guess D",
                .caption = caption,
                .chains = {proof.guess_chain()},
                .map = map_of(proof.tours.winner),
                .figure = guess_bars(proof)};
    }

    ProofStep rectangles() const {
        return {.title = "Rectangles under f",
                .caption = "The time of π* is the area under f. Each threshold that it passes puts "
                           "a rectangle under the curve, as wide as the way that is left. All of "
                           "them together fit into D. So the parts of π* that bring little profit "
                           "for their rectangle, the inefficient ones, bring little in all.",
                .chains = {proof_->rectangle_chain()},
                .map = cut_map(*proof_, false),
                .figure = cut_figure(true),
                .figure_leads = true};
    }

    ProofStep first() const {
        return {.title = "The first tour pays for A",
                .caption =
                    "Algorithm 2 finds a loop ψ for each interval. An interval is efficient if the "
                    "profit left in it is at least P/(3·D) times its rectangle. That profit lies "
                    "on a path that the algorithm could have chosen, and its search for paths, "
                    "orienteering, gets about a third of any such profit or more.",
                .chains = {proof_->inner_chain()},
                .map = map_of(SubtourSource::intervals),
                .figure = payment_bars(*proof_, SubtourSource::intervals)};
    }

    ProofStep second() const {
        return {.title = "The second tour pays for B",
                .caption =
                    "Algorithm 3 fetches items one at a time, and a knapsack σ chooses them. "
                    "An item of B is efficient if its profit is at least a ninth of P/D times its "
                    "rectangle. Such an item is worth a trip of its own, so the knapsack could "
                    "have packed them all.",
                .chains = {proof_->boundary_chain()},
                .map = map_of(SubtourSource::single_items),
                .figure = payment_bars(*proof_, SubtourSource::single_items)};
    }

    ProofStep ninths() const {
        const argument::TwoTourArgument::Ledger& ledger = proof_->ledger;
        const Profit taken = proof_->cut.inner_profit - ledger.efficient - ledger.inefficient;
        return {
            .title = "Nine in profit: 1 + 1 + 3 + 1 + 3",
            .caption = "The profit of π* falls into five parts. If both tours brought less than "
                       "a ninth of P, the proof would leave the parts less than 1, 1, 3, 1 and "
                       "3 ninths, which is less than P in all. But π* has P, so one tour brings "
                       "its ninth.",
            .values = {{"B, inefficient", format_count(ledger.inefficient_items), "1: written off"},
                       {"B, efficient", format_count(ledger.efficient_items), "1: the second tour"},
                       {"A, inefficient", format_count(ledger.inefficient), "3: written off"},
                       {"A, taken", format_count(taken), "1: the first tour"},
                       {"A, efficient", format_count(ledger.efficient), "3: lost in orienteering"}},
            .assumes = argument::TwoTourArgument::ninths_need,
            .map = cut_map(*proof_, true),
            .figure = ninths_bars(*proof_),
            .figure_leads = true};
    }

    ProofStep reliance() const {
        const argument::TwoTourArgument& proof = *proof_;
        const SubtourSource relied_on = proof.relied_on();
        const bool is_first = relied_on == SubtourSource::intervals;
        return {.title = is_first ? "Here the proof relies on the first tour"
                                  : "Here the proof relies on the second tour",
                .caption =
                    QString("B holds %1, which is %2 the %3 at which the argument tips: about two "
                            "ninths of P. So it is the %4 that has to bring a ninth. The method "
                            "knows nothing of B, and takes the better tour, %5 the %6.")
                        .arg(format_count(proof.cut.boundary_profit),
                             is_first ? "no more than" : "more than",
                             format_number(proof.tipping_profit()),
                             candidate_label(relied_on).toLower(),
                             proof.tours.winner == relied_on ? "here also" : "which here is",
                             candidate_label(proof.tours.winner).toLower()),
                .chains = proof.profit_chains(),
                .map = map_of(relied_on),
                .figure = tipping_bars(proof)};
    }

    ProofStep time() const {
        return {.title = "Nine in time: 6 + 3",
                .caption = "Both algorithms stop adding loops once the time is past about 6·D. The "
                           "loop that takes them past it costs at most 1·D on its way out and 2·D "
                           "on its way back, as f may double. A single item’s trip is limited to "
                           "2·D.",
                .chains = {proof_->time_chain(SubtourSource::intervals),
                           proof_->time_chain(SubtourSource::single_items)},
                .map = map_of(proof_->tours.winner),
                .figure = time_bars(*proof_),
                .figure_leads = true};
    }

    ProofStep answer() const {
        const argument::TwoTourArgument& proof = *proof_;
        return {.title = proof.is_front ? "From that guess to the front"
                                        : "From that guess to the answer",
                .caption = proof.is_front
                               ? "The front keeps the best tours of all guesses, so some point has "
                                 "the promised share of π*’s profit within the promised time. That "
                                 "is a claim on the whole front. The theorem promises nothing for "
                                 "the point that you picked."
                               : "Of all guesses that bring their share, the method returns "
                                 "the fastest tour. That is why its answer often has little profit "
                                 "and is quicker than π*, which has to bring all of P.",
                .chains = proof.answer_chains(),
                .map = beside_rival_map(proof, proof.answer,
                                        proof.is_front ? "the point that covers it" : "the answer"),
                .figure = answer_bars(proof)};
    }

    std::shared_ptr<const argument::TwoTourArgument> proof_;
    std::vector<ProofStep (TwoTourProof::*)() const> pages_;
};

} // namespace

std::shared_ptr<const ProofSequence> two_tour_proof(const Subject& subject,
                                                    argument::TwoTourArgument proof) {
    return std::make_shared<const TwoTourProof>(subject, std::move(proof));
}

} // namespace ttp::studio

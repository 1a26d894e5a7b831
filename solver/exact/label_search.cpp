#include "solver/exact/label_search.hpp"

#include "solver/exact/label_sweep.hpp"

#include <deque>

// Every problem is bounded through profit − rent · time. Classic has its own rent. For the other
// problems, the rent is the slope of the front in a band of profits: a tour that improves on the
// best answers in the band lies above some corner of their staircase, so its value is at least
// that of the lowest corner. Any rent is valid, and a well-chosen one leaves few labels.

namespace ttp::exact {
namespace {

/// These only decide how soon a proof ends. Any values give the same optimum.
constexpr struct LabelTuning {
    std::size_t most_search_bytes = 3'200'000'000;
    std::size_t most_completion_bytes = 1'200'000'000;

    int finest_grid = 1024;
    int refinement = 4; ///< from one grid to the next
    // Sweeps may take about as long as the finer grid that would replace them.
    double spare_nanoseconds = 3e5;
    double sweeps_per_fill = 2;
    // A band is split if the gap below its summit is at least this part of the gap above.
    double split_parts = 2;
    double split_parts_on_finest_grid = 4; ///< where no other remedy is left
    int deepest_split = 40;
    double side_rent = 3; ///< the factor to the rents that cut off tours beside the band

    // The gap from the ceiling down to a sweep's level. Labels multiply with it.
    double first_gap = 0.6;    ///< of the way to the best known tour
    double least_gap = 1e-5;   ///< of the ceiling
    double last_stretch = 1.3; ///< a goal within this many gaps is swept for at once
    double gap_growth = 1.4;
    double flat_cost = 1.2; ///< a sweep that cost less than this times the last was too timid
    double timid_gap_growth = 3;

    double least_delay = 1e-3; ///< of a band's time, so that its rent stays finite
    double price_part = 0.75;  ///< of the greedy packing's last ratio
} label_tuning;

/// Profits whose fastest tours are yet to be proven, between two known tours.
struct Band {
    Profit low = 0;
    Profit high = 0;
    FrontPoint poorer;
    FrontPoint richer;
    int points = CompletionBounds::lanes; ///< of the grid to try
    int depth = 0;                        ///< the splits that led to it
};

std::vector<Item> items_of(const SiteGraph& graph, const Model& model) {
    std::vector<Item> items;
    for (int site = 0; site <= graph.home() + 1; ++site)
        for (const ItemId id : (site > graph.home() ? graph.end : graph.sites[site]).items)
            items.push_back(model.item(id));
    return items;
}

/// No packing is heavier than this. Where weights are alike, the count of items that fit rules out
/// the last part of the capacity, which the grid's blends would otherwise use.
Weight heaviest_load(const SiteGraph& graph, const Model& model) {
    std::vector<Weight> weights;
    for (const Item& item : items_of(graph, model))
        weights.push_back(item.weight);
    std::ranges::sort(weights);
    Weight lightest = 0;
    Weight heaviest = 0;
    for (std::size_t count = 0; count < weights.size(); ++count) {
        lightest += weights[count];
        if (lightest > model.capacity())
            break;
        heaviest += weights[weights.size() - 1 - count];
    }
    return std::min(heaviest, model.capacity());
}

class LabelSearch {
public:
    LabelSearch(const LabelProblem& problem, const SubsetTable* lengths, SharedState& shared)
        : problem_(problem), lengths_(lengths), shared_(shared), kind_(shared.request.kind) {
        while (finest_ > CompletionBounds::lanes &&
               (CompletionBounds::bytes(problem.graph.stop_count(), finest_) >
                    label_tuning.most_completion_bytes ||
                finest_ / 2 > problem.heaviest))
            finest_ /= 2;
        by_ratio_ = items_of(problem.graph, problem.model);
        std::ranges::stable_sort(by_ratio_, std::greater(), ratio);
    }

    bool search() {
        Band whole{0, shared_.profit_ceiling, shared_.poorest, shared_.richest};
        if (kind_ == ProblemKind::cttp)
            whole.low = whole.high = shared_.request.target_profit;
        open_ = {whole};
        while (!open_.empty()) {
            Band band = open_.back();
            open_.pop_back();
            if (kind_ == ProblemKind::pareto) {
                band.poorer = shared_.best.first_with(band.poorer.profit)->point;
                band.richer = shared_.best.first_with(band.richer.profit)->point;
            }
            if (kind_ == ProblemKind::budget)
                band.low = band.high = shared_.best.entries().front().point.profit;
            if (!attempt(band))
                return false;
        }
        return true;
    }

private:
    static double ratio(const Item& item) {
        return static_cast<double>(item.profit) / (static_cast<double>(item.weight) + 0.5);
    }

    /// Proves the band, or else opens narrower bands or a finer grid in its place. Sweeps may take
    /// about as long as those would. Returns false if the search cannot go on.
    bool attempt(Band band) {
        CompletionBounds completion(problem_, rent_for(band), price_for(band), band.points);
        if (!completion.fill(shared_.run))
            return false;
        const double rent = completion.rent();
        const double ceiling = value_ceiling(problem_, completion);
        lower_objective_ceiling(ceiling);
        const FrontPoint dived = dive(problem_, completion, shared_);
        if (prove(band, {&completion}, value_of(summit(dived, rent), rent),
                  label_tuning.spare_nanoseconds +
                      label_tuning.sweeps_per_fill * completion.nanoseconds()))
            return true;
        if (shared_.run.should_stop())
            return false;

        // The labels multiply with the gap from the ceiling down to the band's ends. A finer grid
        // narrows its part above the summit, and a split its part below.
        const FrontPoint top = summit(dived, rent);
        const double above = ceiling - value_of(top, rent);
        const double below = value_of(top, rent) -
                             std::max(value_of(band.poorer, rent), value_of(band.richer, rent));
        const double parts = band.points < finest_ ? label_tuning.split_parts
                                                   : label_tuning.split_parts_on_finest_grid;
        if (can_split(band, top) && below > 0 && below > above / parts) {
            split(band, top);
            return true;
        }
        if (band.points == finest_)
            return prove_at_any_cost(band, completion, value_of(top, rent));
        band.points = std::min(finest_, label_tuning.refinement * band.points);
        open_.push_back(band);
        return true;
    }

    bool can_split(const Band& band, FrontPoint middle) const {
        if (kind_ == ProblemKind::pareto)
            return middle.profit > band.poorer.profit && middle.profit < band.richer.profit;
        return kind_ != ProblemKind::classic && band.depth < label_tuning.deepest_split;
    }

    void split(const Band& band, FrontPoint middle) {
        if (kind_ == ProblemKind::budget) {
            Band& half = open_.emplace_back(band);
            (shared_.request.allows(middle.profit, middle.time) ? half.poorer : half.richer) =
                middle;
            ++half.depth;
            return;
        }
        if (band.high > middle.profit)
            open_.push_back({std::max(band.low, middle.profit + 1), band.high, middle, band.richer,
                             band.points, band.depth + 1});
        if (band.low <= middle.profit)
            open_.push_back({band.low, std::min(band.high, middle.profit), band.poorer, middle,
                             band.points, band.depth + 1});
    }

    /// One rent lets through tours far to either side of the band. Coarse bounds at a lower and
    /// a higher rent cut those off.
    bool prove_at_any_cost(const Band& band, const CompletionBounds& completion,
                           double known_value) {
        std::vector<const CompletionBounds*> completions = {&completion};
        std::deque<CompletionBounds> sides;
        if (kind_ != ProblemKind::classic)
            for (const double factor : {1 / label_tuning.side_rent, label_tuning.side_rent}) {
                sides.emplace_back(
                    problem_, factor * completion.rent(), price_for(band),
                    std::max(CompletionBounds::lanes, band.points / label_tuning.refinement));
                if (!sides.back().fill(shared_.run))
                    return false;
                completions.push_back(&sides.back());
            }
        return prove(band, completions, known_value, HUGE_VAL);
    }

    /// Sweeps for ever lower values. The early sweeps are cheap, and the tours that they find raise
    /// the value that the last one must go down to.
    bool prove(const Band& band, const std::vector<const CompletionBounds*>& completions,
               double known_value, double nanoseconds) {
        const double rent = completions.front()->rent();
        const double ceiling = value_ceiling(problem_, *completions.front());
        double level = ceiling;
        double gap = std::max(label_tuning.first_gap * (ceiling - known_value),
                              label_tuning.least_gap * (1 + std::abs(ceiling)));
        double last_spent = 0;
        for (double goal = lowest_corner(band, rent); level > goal;
             goal = lowest_corner(band, rent)) {
            report(band, (ceiling - level) / (ceiling - goal));
            level = std::isinf(goal) || ceiling - goal < label_tuning.last_stretch * gap
                        ? goal
                        : ceiling - gap;
            const auto spent =
                sweep_labels(order_for(band, completions, level, nanoseconds), shared_);
            if (!spent)
                return false;
            lower_objective_ceiling(level);
            nanoseconds -= *spent;
            gap *= *spent < label_tuning.flat_cost * last_spent ? label_tuning.timid_gap_growth
                                                                : label_tuning.gap_growth;
            last_spent = *spent;
        }
        return true;
    }

    /// Asks for the improvements in the band that have at least this value at the first rent.
    SweepOrder order_for(const Band& band, const std::vector<const CompletionBounds*>& completions,
                         double level, double nanoseconds) const {
        SweepOrder order{
            problem_,
            lengths_,
            {},
            shared_.best.cutoff(kind_ == ProblemKind::budget ? shared_.profit_ceiling : band.high),
            nanoseconds,
            label_tuning.most_search_bytes};
        const bool seeks_time = completions.size() > 1 && kind_ == ProblemKind::cttp;
        if (seeks_time) // profit past the target earns no time
            order.deadline =
                std::min(order.deadline,
                         (1 + 1e-9) * (static_cast<double>(band.high) * (1 + 1e-12) - level) /
                             completions.front()->rent());
        for (const CompletionBounds* completion : completions) {
            const double rent = completion->rent();
            const double least = completion == completions.front() ? level
                                 : seeks_time ? value_of({order.deadline, band.high}, rent)
                                              : lowest_corner(band, rent);
            order.hurdles.push_back({completion, least});
            order.most_bytes -= completion->bytes();
        }
        return order;
    }

    /// Every tour that improves on the best answers in the band has more value than this.
    double lowest_corner(const Band& band, double rent) const {
        const Frontier<Plan>& best = shared_.best;
        const auto corner = [&](Profit profit) {
            return value_of({best.cutoff(profit), profit}, rent);
        };
        if (kind_ == ProblemKind::classic)
            return corner(best.entries().front().point.profit);
        if (const Profit most = best.entries().front().point.profit; kind_ == ProblemKind::budget)
            return std::min(corner(most), corner(most + 1));
        double lowest = corner(band.low);
        for (const auto& [point, plan] : best.entries())
            if (point.profit >= band.low && point.profit < band.high)
                lowest = std::min(lowest, corner(point.profit + 1));
        return lowest;
    }

    /// The known tour with the most value.
    FrontPoint summit(FrontPoint top, double rent) const {
        for (const auto& [point, plan] : shared_.best.entries())
            if (value_of(point, rent) > value_of(top, rent))
                top = point;
        return top;
    }

    double rent_for(const Band& band) const {
        if (kind_ == ProblemKind::classic)
            return problem_.model.instance().rent;
        const auto gain = static_cast<double>(band.richer.profit - band.poorer.profit);
        const Time delay = std::max(band.richer.time - band.poorer.time,
                                    label_tuning.least_delay * band.richer.time);
        return delay > 1e-150 ? std::max(1.0, gain) / delay : 1;
    }

    /// A little under the ratio of the last item that a greedy packing of like profit takes.
    double price_for(const Band& band) const {
        Profit missing = kind_ == ProblemKind::classic ? shared_.best.entries().front().point.profit
                                                       : band.low + (band.high - band.low) / 2;
        for (const Item& item : by_ratio_) {
            missing -= item.profit;
            if (missing < 0)
                return label_tuning.price_part * ratio(item);
        }
        return 0;
    }

    void lower_objective_ceiling(double value) {
        shared_.objective_ceiling = std::min(shared_.objective_ceiling, value);
    }

    void report(const Band& band, double fraction) {
        if (kind_ == ProblemKind::pareto)
            fraction = (static_cast<double>(band.low) +
                        fraction * static_cast<double>(band.high - band.low)) /
                       static_cast<double>(shared_.profit_ceiling + 1);
        progress_ = std::max(progress_, fraction);
        shared_.report(progress_);
    }

    const LabelProblem& problem_;
    const SubsetTable* lengths_;
    SharedState& shared_;
    ProblemKind kind_;
    int finest_ = label_tuning.finest_grid;
    std::vector<Item> by_ratio_;
    std::vector<Band> open_;
    double progress_ = 0;
};

} // namespace

bool search_labels(const SiteGraph& graph, SharedState& shared) {
    const Model& model = shared.model;
    LabelProblem problem{
        graph, model, {}, heaviest_load(graph, model), best_hauls(model, graph.end, true)};
    if (problem.last_hauls.empty())
        return false;
    for (int site = 0; site <= graph.home(); ++site) {
        const bool may_take_nothing = model.visits_all() || site == graph.home();
        problem.hauls.push_back(best_hauls(model, graph.sites[site], may_take_nothing));
        if (problem.hauls.back().empty() || shared.run.should_stop())
            return false;
    }
    std::unique_ptr<SubsetTable> lengths;
    if (model.visits_all()) {
        lengths = path_lengths(graph.distances.transposed(), shared.run);
        if (!lengths)
            return false;
    }
    return LabelSearch(problem, lengths.get(), shared).search();
}

} // namespace ttp::exact

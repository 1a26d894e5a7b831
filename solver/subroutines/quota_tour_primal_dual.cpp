#include "solver/subroutines/insertion.hpp"
#include "solver/subroutines/quota_tour.hpp"
#include "solver/subroutines/shorten.hpp"
#include "solver/subroutines/spanning_tree.hpp"
#include "solver/subroutines/stopped.hpp"

#include <numeric>

namespace ttp::subroutines {
namespace {

/// About how much longer a walk around a tree is than the same loop once it is shortened.
constexpr double unshortened = 1.2;

/// Fitting a loop to the budget makes up for a rough penalty, so few are tried.
constexpr struct PenaltyTuning {
    int tries = 6;
    int tries_when_large = 4;
    int large = 1000; ///< sites
} penalty_tuning;

/// The search for one budget, over the sites that it can reach.
class PenaltySearch {
public:
    PenaltySearch(const NeighbourGraph& sites, std::span<const double> weights, Distance budget,
                  const Run& run, QuotaTourLog* log)
        : sites_(sites), weights_(weights), budget_(budget), run_(run), log_(log),
          total_(std::accumulate(weights.begin(), weights.end(), 0.0)), weight_bound_(total_) {}

    Route heaviest_loop(DualCheck check) {
        const std::vector<Link> tree = spanning_tree(sites_, run_);
        RootedTree rooted(sites_.size(), tree);
        if (log_)
            log_->spanning_tree = {rooted.preorder, rooted.parent};
        too_long_ = std::move(rooted.preorder);
        Distance tree_length = 0;
        for (const Link& link : tree)
            tree_length += link.length;
        if (tree_length <= budget_) {
            too_long_ = shortened(sites_, too_long_, run_);
            if (sites_.loop_length(too_long_) <= budget_)
                return too_long_;
        }
        std::vector<Link> links = sites_.links();
        for (const Link& link : tree) // near pairs alone may leave clusters apart
            if (std::ranges::count(sites_.near(link.a), link.b, &NeighbourGraph::Near::site) == 0)
                links.push_back(link);
        bracket_budget(links, std::max(tree_length, budget_) / total_, check);

        // No penalty need give a tree of just the right size, so both neighbours are fitted to it.
        Route grown = fitted(short_enough_, log_ ? &log_->grown : nullptr);
        Route cut = fitted(too_long_, log_ ? &log_->cut : nullptr);
        const bool cut_won = weight_of(cut) > weight_of(grown);
        if (log_)
            log_moats(links, cut_won);
        return cut_won ? cut : grown;
    }

    double weight_bound() const { return weight_bound_; }

private:
    /// Finds the trees on either side of the budget. A penalty is the price of a unit of weight.
    void bracket_budget(std::span<const Link> links, double penalty, DualCheck check) {
        const int tries = sites_.size() <= penalty_tuning.large ? penalty_tuning.tries
                                                                : penalty_tuning.tries_when_large;
        double low = 0;
        double high = HUGE_VAL;
        for (int attempt = 0; attempt < tries; ++attempt) {
            leave_if_stopped(run_);
            PrizeTree tree = prize_tree(sites_, links, prizes_at(penalty), check, run_);
            if (tree.dual_scale > 0) {
                const double forgone = tree.dual * (1 - 1e-9) - budget_ / (2 * tree.dual_scale);
                weight_bound_ = std::min(weight_bound_, total_ - forgone / penalty);
            }
            const Distance length = sites_.loop_length(tree.route);
            const bool fits = length <= unshortened * budget_;
            if (log_) {
                (fits ? log_->grown : log_->cut).attempt = log_->attempts.size();
                log_->attempts.push_back({penalty, {tree.route, tree.parent}, length, fits});
            }
            (fits ? short_enough_ : too_long_) = std::move(tree.route);
            (fits ? low : high) = penalty;
            const double leap = 2 << attempt;
            penalty = low == 0           ? high / leap
                      : high == HUGE_VAL ? low * leap
                                         : std::sqrt(low) * std::sqrt(high);
        }
    }

    std::vector<double> prizes_at(double penalty) const {
        std::vector<double> prizes(weights_.size());
        std::ranges::transform(weights_, prizes.begin(),
                               [=](double weight) { return penalty * weight; });
        return prizes;
    }

    /// Grows one attempt's moats again, since a log of every attempt would be large.
    void log_moats(std::span<const Link> links, bool cut_won) const {
        log_->cut_won = cut_won;
        log_->longest_walk = unshortened * budget_;
        log_->watched = log_->attempts.size() - 1;
        for (const bool of_cut : {!cut_won, cut_won})
            if (const auto attempt = (of_cut ? log_->cut : log_->grown).attempt;
                attempt && !log_->attempts[*attempt].tree.route.empty())
                log_->watched = *attempt;
        prize_tree(sites_, links, prizes_at(log_->attempts[log_->watched].penalty), DualCheck::none,
                   run_, &log_->moats);
    }

    Route fitted(const Route& route, QuotaTourLog::Fitting* log) const {
        const Route trimmed = heaviest_stretch(
            shortened(sites_, heaviest_stretch(route, unshortened * budget_), run_), budget_);
        Route loop = shortened(sites_, filled(shortened(sites_, filled(trimmed), run_)), run_);
        if (log)
            *log = {log->attempt, trimmed, loop};
        return loop;
    }

    /// The heaviest run of consecutive sites that makes a loop of at most the length.
    Route heaviest_stretch(const Route& route, Distance length) const {
        std::vector<Distance> along(route.size());
        for (std::size_t index = 1; index < route.size(); ++index)
            along[index] = along[index - 1] + sites_.distance(route[index - 1], route[index]);
        const auto loop_length = [&](int first, int last) {
            return sites_.distance(0, route[first]) + (along[last] - along[first]) +
                   sites_.distance(route[last], 0);
        };
        std::span<const int> best;
        double best_weight = 0;
        double weight = 0;
        for (int first = 0, last = 0; last < route.size(); ++last) {
            weight += weights_[route[last]];
            while (first <= last && loop_length(first, last) > length)
                weight -= weights_[route[first++]];
            if (weight >= best_weight && first <= last) {
                best_weight = weight;
                best = std::span(route).subspan(first, last + 1 - first);
            }
        }
        return {best.begin(), best.end()};
    }

    Route filled(const Route& loop) const {
        Insertion insertion(sites_, weights_, loop, Insertion::Shape::loop);
        for (std::size_t turn = 0; const auto offer = insertion.next_offer(); ++turn) {
            leave_if_stopped(run_, turn);
            if (insertion.length() + offer->added_length <= budget_)
                insertion.accept(*offer);
        }
        return insertion.route();
    }

    double weight_of(const Route& route) const {
        double weight = 0;
        for (const int site : route)
            weight += weights_[site];
        return weight;
    }

    const NeighbourGraph& sites_;
    std::span<const double> weights_;
    Distance budget_;
    const Run& run_;
    QuotaTourLog* log_;
    double total_;
    double weight_bound_;
    Route short_enough_;
    Route too_long_;
};

class PrimalDualQuotaTours final : public QuotaTours {
public:
    PrimalDualQuotaTours(const Metric& metric, LocationId root, std::span<const Item> stops,
                         DualCheck check, QuotaTourLog* log)
        : metric_(metric), root_(root), stops_(stops.begin(), stops.end()), check_(check),
          log_(log) {}

    QuotaTour heaviest_within(Distance budget, const std::vector<bool>& taken,
                              const Run& run) const override {
        const double weightless = 1 / static_cast<double>(stops_.size() + 1);
        std::vector<int> stop_at{-1};
        std::vector<LocationId> locations{root_};
        std::vector<double> weights{0};
        Weight reachable = 0;
        for (int stop = 0; stop < stops_.size(); ++stop)
            if (!taken[stop] && 2 * metric_(root_, stops_[stop].location) <= budget) {
                stop_at.push_back(stop);
                locations.push_back(stops_[stop].location);
                weights.push_back(std::max(static_cast<double>(stops_[stop].weight), weightless));
                reachable += stops_[stop].weight;
            }
        if (log_) {
            log_->sites = locations;
            for (const int stop : stop_at)
                log_->weights.push_back(stop < 0 ? 0 : stops_[stop].weight);
        }
        const NeighbourGraph sites(metric_, std::move(locations));
        PenaltySearch search(sites, weights, budget, run, log_);
        const Route loop = search.heaviest_loop(check_);

        QuotaTour tour{.length = sites.loop_length(loop)};
        for (const int site : loop) {
            tour.stops.push_back(stop_at[site]);
            tour.weight += stops_[stop_at[site]].weight;
        }
        if (check_ == DualCheck::all_pairs) {
            const double rounding = 1e-12 * static_cast<double>(reachable);
            tour.weight_bound =
                std::min(reachable, static_cast<Weight>(search.weight_bound() + rounding));
        }
        return tour;
    }

private:
    const Metric& metric_;
    LocationId root_;
    std::vector<Item> stops_;
    DualCheck check_;
    QuotaTourLog* log_;
};

} // namespace

std::unique_ptr<QuotaTours> primal_dual_quota_tours(const Metric& metric, LocationId root,
                                                    std::span<const Item> stops, DualCheck check,
                                                    QuotaTourLog* log) {
    return std::make_unique<PrimalDualQuotaTours>(metric, root, stops, check, log);
}

} // namespace ttp::subroutines

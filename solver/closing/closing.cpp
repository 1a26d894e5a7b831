#include "solver/closing/closing.hpp"

#include "solver/closing/branch.hpp"
#include "solver/model/number_text.hpp"

#include <map>

namespace ttp::closing {
namespace {

constexpr struct ClosingTuning {
    double ticks_per_site = 3;
    int fewest_ticks = 96;
    int most_ticks = 6'000;
    double most_cells = 2e6; ///< ticks × hauls
    int widening_ticks = 2;  ///< for each even one, since most of their moments soon close
    double worthwhile_shrinking = 0.7; ///< of the heaviest load, for a new scale
    /// A scale that hides this share of a tour's time is refined before any work is spent on it.
    double gross_error = 0.15;
    int most_first_ticks = 1200;
    /// The scale is refined while it hides more than this share of the gap.
    double tolerated_error = 0.3;

    // Steps; the first and the last step; the enumeration's share; whether it looks for paths.
    Ascent opening{80, 0.22, 0.07, 0.1, true};
    Ascent root{50, 0.6, 0.1, 0.6, true};
    Ascent child{30, 0.6, 0.1, 0.6, false};
    /// The root is worked on until a round closes less than this share of its gap.
    double least_gain = 0.06;
    double shortest_stride = 0.05; ///< above it, an ascent that overshot is tried again
    // More labels at each moment make a step slower and its bound higher, so they come gradually.
    double first_crowding = 3;
    double crowding_growth = 1.5;
    double most_crowding = 14;
    std::size_t most_bytes = std::size_t{1} << 30; ///< of open branches
    double equal_times = 1e-12;                    ///< a bound this close to a time proves it
} closing_tuning;

/// Under a budget, it looks for one tour that is richer than the best, and ends if it finds one.
class Closer {
public:
    Closer(const Network& network, Gap gap, const Limits& limits, const Run& run)
        : network_(network), gap_(std::move(gap)), work_left_(limits.work), run_(run),
          base_(network.relief * limits.round_length), good_path_(network.path_of(gap_.best)),
          cutoff_((has_budget() ? network.request->too_late() : gap_.best.time) - base_) {
        for (int site = 0; site < network.count(); ++site) {
            sites_ = sites_ | SiteSet::of(site);
            heaviest_ += network.hauls[site].back().weight;
            haul_count_ += static_cast<double>(network.hauls[site].size());
        }
        heaviest_ = std::min(heaviest_, network.request->model.capacity());
        resolution_ = std::max(closing_tuning.fewest_ticks,
                               static_cast<int>(closing_tuning.ticks_per_site * network.count()));
    }

    Gap finish() {
        if (typical_time() <= 0 || cutoff_ <= 0)
            conclude(std::min(cutoff_, 0.0), HUGE_VAL); // only stops without a haul take any time
        else if (std::optional<Branch> root = work_on_root())
            branch_and_bound(std::move(*root));
        return std::move(gap_);
    }

    double work_left() const { return work_left_; }

private:
    bool has_budget() const { return gap_.most_profit.has_value(); }
    Time typical_time() const { return has_budget() ? cutoff_ : network_.time_of(good_path_); }
    bool is_over() const {
        return work_left_ <= 0 || is_settled_ || found_richer_ || run_.should_stop();
    }

    void allow_more_labels() {
        crowding_ =
            std::min(crowding_ * closing_tuning.crowding_growth, closing_tuning.most_crowding);
    }

    Ascent affordable(Ascent ascent) const {
        ascent.most_work = work_left_ / (1 + ascent.enumeration_share);
        ascent.most_crowding = crowding_;
        return ascent;
    }

    /// Makes a scale for the sites and loads that are still in question.
    Branch begin_afresh(Duals duals, Time bound) {
        for (;;) {
            bounders_.clear();
            scale_ = finest_scale();
            for (int thread = 0; thread < 2; ++thread)
                bounders_.emplace_back(network_, *scale_);
            Region region(network_, *scale_, sites_);
            if (!network_.items_fixed)
                work_left_ -= bounders_.front().narrow_plainly(region, cutoff_, run_);
            const bool shrinks = shrink_to(region);
            const bool refines = !shrinks &&
                                 hidden_by(*scale_) > closing_tuning.gross_error * cutoff_ &&
                                 can_refine_to(closing_tuning.most_first_ticks);
            resolution_ *= refines ? 2 : 1;
            if (!(shrinks || refines) || run_.should_stop())
                return {std::move(region), std::move(duals), bound};
        }
    }

    /// The kind of scale that hides the least of the good path's time.
    Scale finest_scale() const {
        Scale even = Scale::even(network_, sites_, heaviest_, resolution_);
        if (network_.items_fixed || even.is_exact())
            return even;
        Scale widening = Scale::widening(network_, sites_, heaviest_,
                                         closing_tuning.widening_ticks * resolution_);
        const Time hidden = hidden_by(even);
        const double advantage =
            hidden > closing_tuning.gross_error * cutoff_ ? 1 : closing_tuning.widening_ticks;
        return advantage * hidden_by(widening) < hidden ? std::move(widening) : std::move(even);
    }

    Time hidden_by(const Scale& scale) const {
        return std::max(network_.time_of(good_path_) - scale.time_of(network_, good_path_), 0.0);
    }

    /// Whether so much has been ruled out that a new scale would be much finer.
    bool shrink_to(const Region& region) {
        if (network_.items_fixed)
            return false;
        int ticks = scale_->last();
        while (ticks > 0 && (network_.has_end ? region.departures : region.arrivals)[ticks].empty())
            --ticks;
        const Weight before = std::exchange(heaviest_, scale_->heaviest_within(ticks));
        sites_ = region.sites();
        const bool shrinks = !scale_->is_exact() &&
                             static_cast<double>(heaviest_) <
                                 closing_tuning.worthwhile_shrinking * static_cast<double>(before);
        if (!shrinks)
            heaviest_ = before;
        return shrinks;
    }

    bool can_refine_to(int most_ticks) const {
        const int finer = 2 * std::max(scale_->last(), resolution_);
        return !scale_->is_exact() && finer <= most_ticks &&
               finer * haul_count_ <= closing_tuning.most_cells;
    }

    bool needs_finer_scale(const Branch& root, double round_work) const {
        return hidden_by(*scale_) >
                   closing_tuning.tolerated_error * (cutoff_ - root.relaxed_bound) &&
               can_refine_to(closing_tuning.most_ticks) && work_left_ > 4 * round_work;
    }

    std::optional<Branch> work_on_root() {
        Branch root = begin_afresh(Duals(network_, good_path_, typical_time()), 0);
        for (int round = 0; !is_over(); ++round) {
            const Time before = root.relaxed_bound;
            const double stride = root.stride;
            const Enumeration found = bounders_.front().raise(
                root, affordable(round == 0 ? closing_tuning.opening : closing_tuning.root),
                cutoff_, run_);
            take(found);
            conclude(root.bound, root.most_surplus);
            if (is_over())
                break;
            allow_more_labels();
            const bool shrinks = shrink_to(root.region);
            const bool refines = !shrinks && needs_finer_scale(root, found.work);
            resolution_ *= refines ? 2 : 1;
            if (shrinks || refines) {
                Branch old = std::move(root);
                root = begin_afresh(std::move(old.duals), old.bound);
                root.relaxed_bound = old.relaxed_bound;
                root.most_surplus = old.most_surplus;
                root.region.neighbourhoods = std::move(old.region.neighbourhoods);
            } else if (round > 0 &&
                       (root.stride >= stride || root.stride < closing_tuning.shortest_stride) &&
                       root.relaxed_bound - before <
                           closing_tuning.least_gain * (cutoff_ - before)) {
                return root;
            }
        }
        return std::nullopt;
    }

    /// The branch with the least bound first. Its two halves are worked on side by side.
    void branch_and_bound(Branch root) {
        const std::size_t count = network_.count();
        const std::size_t bytes =
            2 * sizeof(SiteSet) * root.region.arrivals.size() + 16 * count * count;
        std::multimap<Time, Branch> open;
        Time given_up = HUGE_VAL; // the least bound of a branch that cannot be split
        open.emplace(root.bound, std::move(root));
        while (!is_over() && open.size() * bytes < closing_tuning.most_bytes) {
            const Branch branch = std::move(open.extract(open.begin()).mapped());
            if (branch.split_site < 0) {
                given_up = branch.bound;
            } else {
                std::array<Branch, 2> halves = split(branch);
                std::array<Enumeration, 2> found;
                run_.for_each(2, [&](std::size_t half) {
                    found.at(half) = bounders_[half].raise(
                        halves.at(half), affordable(closing_tuning.child), cutoff_, run_);
                });
                work_left_ += std::min(found[0].work, found[1].work); // they ran side by side
                allow_more_labels();
                for (std::size_t half = 0; half < 2; ++half) {
                    take(found.at(half));
                    open.emplace(halves.at(half).bound, std::move(halves.at(half)));
                }
            }
            open.erase(open.lower_bound(cutoff_), open.end());
            double surplus = given_up < HUGE_VAL ? branch.most_surplus : 0;
            if (has_budget())
                for (const auto& [bound, other] : open)
                    surplus = std::max(surplus, other.most_surplus);
            conclude(std::min(given_up, open.empty() ? cutoff_ : open.begin()->first), surplus);
            if (open.empty() || given_up < HUGE_VAL)
                return;
        }
    }

    void take(const Enumeration& found) {
        work_left_ -= found.work;
        if (!found.best || found.best->time >= cutoff_)
            return;
        found_richer_ = has_budget();
        if (!has_budget())
            cutoff_ = found.best->time;
        good_path_ = found.best->stops;
        std::optional<Solution> tour = network_.solution_of(*found.best);
        if (tour && (has_budget() ? network_.request->allows(tour->profit, tour->time) &&
                                        tour->profit > gap_.best.profit
                                  : tour->time < gap_.best.time)) {
            gap_.best = std::move(*tour);
            run_.report({gap_.best});
        }
    }

    /// No path that is still in question is faster than `least`, or passes the target by more.
    void conclude(Time least, double surplus) {
        is_settled_ = least >= cutoff_ && !found_richer_;
        if (has_budget())
            lower_most_profit(
                is_settled_ ? -1 : std::max(surplus, 0.0) * (1 + closing_tuning.equal_times));
        else
            raise_bound(least);
        is_settled_ |= gap_.is_closed();
        report();
    }

    void lower_most_profit(double surplus) {
        const Profit target = network_.request->target_profit;
        if (surplus < static_cast<double>(*gap_.most_profit - target))
            gap_.most_profit = std::max(target + static_cast<Profit>(surplus), gap_.best.profit);
    }

    void raise_bound(Time least) {
        const Time bound = base_ + std::min(least, cutoff_);
        if (bound >= gap_.best.time * (1 - closing_tuning.equal_times))
            gap_.bound = gap_.best.time;
        else
            gap_.bound = std::max(gap_.bound, bound * (1 - closing_tuning.equal_times));
    }

    void report() {
        const auto [larger, smaller] =
            has_budget() ? std::pair<double, double>(*gap_.most_profit, gap_.best.profit)
                         : std::pair(gap_.best.time, gap_.bound);
        const double share = smaller > 0 ? larger / smaller - 1 : 1;
        first_share_ = std::max(first_share_, share);
        run_.report_progress("Closing the gap, now " + number_text(std::ceil(1e4 * share) / 100) +
                                 "%",
                             first_share_ > 0 ? 1 - share / first_share_ : 1);
        if (const double bound = has_budget() ? larger : smaller;
            bound != std::exchange(reported_, bound))
            run_.report_bound({.stage = "branch and bound",
                               .time_bound = has_budget() ? std::nullopt : std::optional(bound),
                               .profit_bound = gap_.most_profit});
    }

    const Network& network_;
    Gap gap_;
    double work_left_;
    const Run& run_;
    Time base_; ///< what the network's relief leaves out
    std::vector<Stop> good_path_;
    Time cutoff_; ///< only faster paths matter
    SiteSet sites_;
    Weight heaviest_ = 0;
    double haul_count_ = 0;
    double crowding_ = closing_tuning.first_crowding;
    int resolution_ = 0;
    std::optional<Scale> scale_;
    std::vector<Bounder> bounders_;
    bool is_settled_ = false;
    bool found_richer_ = false;
    double first_share_ = 0;
    Time reported_ = 0;
};

std::optional<Network> network_for(const Request& request) {
    if (request.kind == ProblemKind::pareto || request.kind == ProblemKind::classic)
        return std::nullopt;
    std::optional<Network> network = Network::of(request);
    if (network && network->count() == 0)
        return std::nullopt;
    return network;
}

} // namespace

Reach reach_of(const Request& request) {
    const std::optional<Network> network = network_for(request);
    if (!network)
        return Reach::none;
    const bool closes_directly =
        network->has_end || (network->closing_slowdown > 0 && request.model.start_items_last());
    return network->relief == 0 && closes_directly ? Reach::proof : Reach::bound;
}

Gap narrow_gap(const Request& request, Gap gap, const Limits& limits, const Run& run) {
    Request question = request;
    const std::optional<Network> network = network_for(question);
    if (!network)
        return gap;
    for (Limits left = limits; !gap.is_closed();) {
        if (gap.most_profit)
            question.target_profit = gap.best.profit + 1;
        Closer closer(*network, std::move(gap), left, run);
        gap = closer.finish();
        left.work = closer.work_left();
        if (!gap.most_profit || gap.best.profit < question.target_profit)
            break;
    }
    return gap;
}

} // namespace ttp::closing

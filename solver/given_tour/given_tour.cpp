#include "solver/given_tour/given_tour.hpp"

#include "solver/given_tour/sweep.hpp"
#include "solver/model/error.hpp"
#include "solver/model/evaluate.hpp"

#include <deque>
#include <numeric>

namespace ttp::given_tour {
namespace {

/// These only decide how soon a proof ends.
constexpr struct PackerTuning {
    std::size_t first_width = 32;
    std::size_t widening = 6;
    Profit centre_parts = 4; ///< a band's prices aim within one of this many parts of its middle
    /// A band is split while its ends are this many times as far from the ceiling as its middle.
    double lopsided = 1.5;
    double report_pause = 0.2; ///< seconds; a report evaluates every solution
    std::size_t reported_points = 100;
} packer_tuning;

/// Profits whose best packings are yet to be proven.
struct ProfitBand {
    Profit low = 0;
    Profit high = 0;
    std::size_t width = packer_tuning.first_width;
};

/// No packing has more profit − rent · time.
struct ValueCeiling {
    double rent = 0;
    double value = 0;
};

class Packer {
public:
    Packer(const Request& request, const Course& course, double work, const Run& run)
        : request_(request), course_(course), run_(run), allowance_(work), pricer_(course),
          best_(request) {}

    void offer(std::vector<ItemId> items) try {
        Solution solution = evaluate(course_.model, course_.tour, std::move(items));
        best_.offer({solution.time, solution.profit},
                    {std::make_shared<const std::vector<ItemId>>(std::move(solution.items))});
    } catch (const Error&) {
        return; // a start from before an edit
    }

    Outcome finish() {
        most_profit_ = std::min(course_.total_profit, whole_below(prices_at(0).ceiling));
        report();
        const bool proven = request_.kind == ProblemKind::pareto ? find_front() : find_best();
        Outcome outcome{{solutions(most_points(proven)), proven}};
        outcome.certificate = certificate(outcome.answer.solutions);
        return outcome;
    }

private:
    static Profit whole_below(double value) {
        return static_cast<Profit>(std::clamp(value, 0.0, 8e18));
    }

    bool is_over() const { return run_.should_stop() || work_ + pricer_.work() >= allowance_; }

    Prices recorded(Prices prices) {
        ceilings_.push_back({prices.rent, prices.ceiling});
        return prices;
    }
    Prices prices_at(double rent) { return recorded(pricer_.at(rent, run_)); }

    /// Every packing that improves on the best ones in the band has at least this value.
    double lowest_corner(ProfitBand band, double rent) const {
        const auto corner = [&](Profit profit) {
            const Time cutoff = best_.cutoff(profit);
            return std::isinf(cutoff) ? -HUGE_VAL : exact::value_of({cutoff, profit}, rent);
        };
        double lowest = corner(band.low);
        for (auto entry = best_.first_with(band.low);
             entry != best_.entries().end() && entry->point.profit < band.high; ++entry)
            lowest = std::min(lowest, corner(entry->point.profit + 1));
        return lowest;
    }

    /// The profits at which a single answer could improve.
    ProfitBand band_of_best(std::size_t width) const {
        if (request_.kind == ProblemKind::cttp)
            return {request_.target_profit, request_.target_profit, width};
        const Profit profit = best_.entries().front().point.profit;
        return {profit, request_.kind == ProblemKind::budget ? profit + 1 : profit, width};
    }

    SweepOutcome sweep_band(ProfitBand band, const Prices& prices) {
        const bool is_classic = request_.kind == ProblemKind::classic;
        const SweepOutcome outcome =
            sweep({.course = course_,
                   .prices = prices,
                   .least_value = lowest_corner(band, prices.rent),
                   .least_profit = is_classic ? 0 : band.low,
                   .deadline = best_.cutoff(is_classic ? most_profit_ : band.high),
                   .only_value = is_classic && prices.rent > 0,
                   .enough = request_.kind == ProblemKind::cttp ? band.high : most_profit_,
                   .width = band.width},
                  best_, run_);
        work_ += outcome.work;
        report();
        return outcome;
    }

    bool settles(const SweepOutcome& outcome, ProfitBand band, double rent) const {
        return outcome.lost_value == -HUGE_VAL || outcome.lost_value < lowest_corner(band, rent);
    }

    /// Ever wider sweeps. What the narrow ones find leaves the wide ones less to keep.
    bool find_best() {
        const auto is_past = [this](const Prices& prices) {
            return request_.kind == ProblemKind::cttp
                       ? prices.profit >= static_cast<double>(request_.target_profit)
                       : prices.time > request_.max_time;
        };
        const Prices prices = request_.kind == ProblemKind::classic
                                  ? prices_at(course_.model.instance().rent)
                                  : recorded(pricer_.where(
                                        is_past, [](const Prices&) { return false; }, run_));
        improvements_ = {prices.rent, prices.ceiling};
        for (std::size_t width = packer_tuning.first_width;; width *= packer_tuning.widening) {
            const SweepOutcome outcome = sweep_band(band_of_best(width), prices);
            if (settles(outcome, band_of_best(width), prices.rent))
                return true;
            improvements_.value = std::min(improvements_.value, outcome.lost_value);
            if (!outcome.has_room || is_over())
                return false;
        }
    }

    /// Breadth first, so that a front that is cut short is equally good everywhere.
    bool find_front() {
        bool proven = true;
        for (std::deque<ProfitBand> open{{0, most_profit_}}; !open.empty(); open.pop_front()) {
            if (is_over())
                return false;
            ProfitBand band = open.front();
            const Profit middle = std::midpoint(band.low, band.high);
            const auto off_centre = [middle](const Prices& prices) {
                return prices.profit - static_cast<double>(middle);
            };
            const Profit tolerance = (band.high - band.low) / packer_tuning.centre_parts;
            const Prices prices =
                recorded(pricer_.where([&](const Prices& found) { return off_centre(found) > 0; },
                                       [&](const Prices& found) {
                                           return std::abs(off_centre(found)) <=
                                                  static_cast<double>(tolerance);
                                       },
                                       run_));
            const SweepOutcome outcome = sweep_band(band, prices);
            if (settles(outcome, band, prices.rent))
                continue;
            const auto gap = [&](ProfitBand part) {
                return prices.ceiling - lowest_corner(part, prices.rent);
            };
            if (band.low < band.high &&
                gap(band) > packer_tuning.lopsided * gap({middle, middle})) {
                open.push_back({band.low, middle, band.width});
                open.push_back({middle + 1, band.high, band.width});
            } else if (outcome.has_room) {
                open.push_back({band.low, band.high, band.width * packer_tuning.widening});
            } else {
                proven = false;
            }
        }
        return proven;
    }

    /// A front that is proven and whole gives its own bounds, so it is thinned later.
    std::size_t most_points(bool proven) const {
        return proven ? SIZE_MAX
                      : request_.options.max_points.value_or(packer_tuning.reported_points);
    }

    std::vector<Solution> solutions(std::size_t count) const {
        std::vector<FrontPoint> points;
        for (const auto& entry : best_.entries())
            points.push_back(entry.point);
        std::vector<Solution> found;
        if (!points.empty())
            for (const std::size_t index : representatives(points, std::min(count, points.size())))
                found.push_back(
                    evaluate(course_.model, course_.tour, best_.entries()[index].payload.items()));
        return found;
    }

    void report() {
        run_.report_progress("Packing along the tour", -1);
        if (!run_.is_watched() || reported_ == best_.improvements() ||
            run_.seconds_elapsed() < next_report_)
            return;
        const double began = run_.seconds_elapsed();
        run_.report(solutions(packer_tuning.reported_points));
        reported_ = best_.improvements();
        constexpr double pause_per_report_time = 10;
        next_report_ = run_.seconds_elapsed() +
                       std::max(packer_tuning.report_pause,
                                pause_per_report_time * (run_.seconds_elapsed() - began));
    }

    static Time time_by(ValueCeiling ceiling, Profit profit) {
        return ceiling.rent > 0 ? (static_cast<double>(profit) - ceiling.value) / ceiling.rent : 0;
    }

    bounds::Certificate certificate(const std::vector<Solution>& found) const {
        bounds::Certificate proven{.profit = most_profit_};
        const Time fastest = evaluate(course_.model, course_.tour, course_.lightest).time;
        std::vector<Profit> profits{0, request_.target_profit};
        for (const Solution& solution : found)
            profits.push_back(solution.profit);
        std::ranges::sort(profits);
        for (const Profit profit : profits) {
            Time time = fastest;
            for (const ValueCeiling ceiling : ceilings_)
                time = std::max(time, time_by(ceiling, profit));
            if (proven.front.empty() || time > proven.front.back().time)
                proven.front.push_back({profit, time});
        }
        if (found.empty())
            return proven;
        const Solution& best = found.front();
        if (request_.kind == ProblemKind::cttp)
            proven.request_time =
                std::min(best.time, std::max(proven.time_for(request_.target_profit),
                                             time_by(improvements_, request_.target_profit)));
        if (request_.kind == ProblemKind::classic)
            proven.objective = std::max(objective(best, improvements_.rent), improvements_.value);
        if (request_.kind == ProblemKind::budget)
            proven.within_budget = std::clamp(
                whole_below(improvements_.value + improvements_.rent * request_.too_late()),
                best.profit, most_profit_);
        return proven;
    }

    const Request& request_;
    const Course& course_;
    const Run& run_;
    double allowance_;
    double work_ = 0;
    Pricer pricer_;
    BestPackings best_;
    Profit most_profit_ = 0;
    std::vector<ValueCeiling> ceilings_;
    ValueCeiling improvements_; ///< of the packings that beat the single best one
    std::size_t reported_ = 0;
    double next_report_ = 0;
};

} // namespace

Outcome pack(const Request& request, const Course& course,
             std::span<const std::vector<ItemId>> starts, double work, const Run& run) {
    Packer packer(request, course, work, run);
    packer.offer(course.lightest);
    for (const std::vector<ItemId>& items : starts)
        packer.offer(items);
    return packer.finish();
}

} // namespace ttp::given_tour

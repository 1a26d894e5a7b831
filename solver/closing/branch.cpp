#include "solver/closing/branch.hpp"

#include <cmath>
#include <numeric>
#include <utility>

namespace ttp::closing {
namespace {

constexpr struct BranchTuning {
    int steps_per_narrowing = 16;
    int cycles_per_step = 2;
    int early_steps = 3; ///< an ascent whose best comes sooner has overshot
    double shortening = 0.3;
    double lengthening = 1.3;
    int largest_neighbourhood = 16;
    double work_per_step = 40'000; ///< for the duals, in about nanoseconds
    double work_per_step_and_pair = 20;
    double work_per_beginning = 500; ///< and stop, from which an enumeration's width follows
    std::size_t narrowest = 50;
    std::size_t widest = 1'000'000;
    double settling_share = 0.25; ///< of an ascent, after which its walks count towards a split
    double fewest_stops = 3;      ///< that a gap is shared among
} branch_tuning;

} // namespace

/// How much the walks of an ascent differ in whether and when they rob each site.
class Bounder::Disagreement {
public:
    explicit Disagreement(int count) : sites_(count) {}

    void add(std::span<const Stop> walk, const Network& network, const Scale& scale) {
        walks_ += 1;
        int ticks = 0;
        SiteSet seen;
        for (const Stop stop : walk) {
            const int before = std::exchange(ticks, scale.after(ticks, stop));
            Tally& tally = sites_[stop.site];
            tally.walks += seen.has(stop.site) ? 0 : 1;
            tally.moments.push_back(ticks);
            tally.ticks = std::max(tally.ticks, ticks - before);
            tally.profit = static_cast<double>(network.hauls[stop.site][stop.haul].profit);
            seen = seen | SiteSet::of(stop.site);
        }
        last_ticks_ = std::max(last_ticks_, ticks);
    }

    void choose_split(Branch& branch, const Network& network) {
        const auto target =
            static_cast<double>(std::max<Profit>(network.request->target_profit, 1));
        double best = 0;
        branch.split_site = -1;
        const auto consider = [&](double score, int site, int ticks) {
            if (score > best) {
                best = score;
                branch.split_site = site;
                branch.split_ticks = ticks;
            }
        };
        for (int site = 0; site < sites_.size(); ++site) {
            Tally& tally = sites_[site];
            if (tally.moments.empty())
                continue;
            const double share = tally.walks / walks_;
            if (!branch.region.required.has(site))
                consider(std::min(share, 1 - share) * std::min(tally.profit / target, 1.0), site,
                         0);
            std::ranges::sort(tally.moments);
            const auto count = static_cast<double>(tally.moments.size());
            const double mean =
                std::accumulate(tally.moments.begin(), tally.moments.end(), 0.0) / count;
            double deviation = 0;
            for (const int moment : tally.moments)
                deviation += std::abs(moment - mean) / count;
            const double size =
                std::min(1.0, (tally.ticks + 1.0 * last_ticks_ / network.count()) / last_ticks_);
            if (tally.moments.front() < tally.moments.back())
                consider(share * size * deviation / last_ticks_, site, static_cast<int>(mean));
        }
        if (branch.split_site < 0)
            choose_any_split(branch);
    }

private:
    struct Tally {
        double walks = 0;
        std::vector<int> moments;
        int ticks = 0;
        double profit = 0;
    };

    /// The walks agree, so the site with the widest span of moments is halved.
    void choose_any_split(Branch& branch) const {
        const std::vector<SiteSet>& departures = branch.region.departures;
        int widest = -1;
        for (int site = 0; site < sites_.size(); ++site) {
            const auto is_open = [site](SiteSet open) { return open.has(site); };
            const auto first =
                static_cast<int>(std::ranges::find_if(departures, is_open) - departures.begin());
            const auto last =
                static_cast<int>(departures.rend() -
                                 std::find_if(departures.rbegin(), departures.rend(), is_open)) -
                1;
            const bool in_doubt =
                last > first || (last == first && !branch.region.required.has(site));
            if (in_doubt && last - first > widest) {
                widest = last - first;
                branch.split_site = site;
                branch.split_ticks = last > first ? std::midpoint(first, last) : 0;
            }
        }
    }

    std::vector<Tally> sites_;
    double walks_ = 0;
    int last_ticks_ = 1;
};

Bounder::Bounder(const Network& network, const Scale& scale)
    : network_(network), scale_(scale), forwards_(network, scale, NgTable::Direction::forwards),
      backwards_(network, scale, NgTable::Direction::backwards), exit_finder_(network, scale) {}

double Bounder::narrow_plainly(Region& region, Time cutoff, const Run& run) {
    const Charges none(network_.count());
    const auto there = forwards_.fill(region, none, run);
    const auto back = backwards_.fill(region, none, run);
    if (!there || !back)
        return 0;
    narrow(region, forwards_, backwards_, cutoff * (1 + 1e-12));
    return *there + *back;
}

Enumeration Bounder::raise(Branch& branch, const Ascent& ascent, Time cutoff, const Run& run) {
    Region& region = branch.region;
    branch.duals.recount_exits(exit_finder_);
    exit_finder_.forget_walks();
    Duals trial = branch.duals;
    Disagreement disagreement(network_.count());
    Time best = -HUGE_VAL;
    double work = 0;
    int best_step = 0;
    double stops = 1;
    const auto settle = [&] {
        return Enumeration{.bound = branch.bound = std::min(branch.bound, cutoff), .work = work};
    };
    // Fills a table, and raises the bound. False if the branch is settled or the run has stopped.
    const auto fill = [&](NgTable& table, const Duals& duals, const Charges& charges) {
        const std::optional<double> spent = table.fill(region, charges, run);
        work += spent.value_or(0);
        if (!spent)
            return false;
        const Time time = duals.time_for(charges, table.least_cost());
        branch.bound = std::max(branch.bound, time);
        if (charges.reward > 0)
            branch.most_surplus = std::min(branch.most_surplus, (cutoff - time) / charges.reward);
        return branch.bound < cutoff;
    };
    const auto close_moments = [&](const Duals& duals, const Charges& charges) {
        if (!fill(backwards_, duals, charges))
            return false;
        narrow(region, forwards_, backwards_, duals.cost_for(charges, cutoff));
        if (!region.required.is_within(region.sites()))
            branch.bound = cutoff;
        return branch.bound < cutoff;
    };

    for (int step = 0, narrowed_at = 0; step < ascent.steps && work < ascent.most_work; ++step) {
        const Charges charges = trial.charges();
        if (!fill(forwards_, trial, charges))
            return settle();
        const std::vector<Stop> walk = forwards_.walk();
        const Time time = trial.time_for(charges, forwards_.least_cost());
        if (time > best) {
            best = time;
            best_step = step;
            branch.duals = trial;
            if (step - narrowed_at >= branch_tuning.steps_per_narrowing && time > 0) {
                narrowed_at = step;
                if (!close_moments(trial, charges))
                    return settle();
            }
        }
        const double progress = std::min(
            std::max(static_cast<double>(step) / ascent.steps, work / ascent.most_work), 1.0);
        if (progress >= branch_tuning.settling_share)
            disagreement.add(walk, network_, scale_);
        stops += (std::max<double>(walk.size(), branch_tuning.fewest_stops) - stops) / (step + 1);
        const Time gap = cutoff - std::max({best, branch.relaxed_bound, 0.0});
        trial.adjust(walk, region.required,
                     branch.stride * ascent.first_step *
                         std::pow(ascent.last_step / ascent.first_step, progress) * gap / stops,
                     exit_finder_);
        if (forwards_.crowding() < ascent.most_crowding)
            forbid_cycles(region, walk, branch_tuning.cycles_per_step,
                          branch_tuning.largest_neighbourhood);
        work += branch_tuning.work_per_step +
                branch_tuning.work_per_step_and_pair * network_.count() * network_.count();
    }

    branch.stride = best_step < branch_tuning.early_steps
                        ? branch.stride * branch_tuning.shortening
                        : std::min(branch.stride * branch_tuning.lengthening, 1.0);
    const Charges charges = branch.duals.charges();
    if (!fill(forwards_, branch.duals, charges) || !close_moments(branch.duals, charges))
        return settle();
    branch.relaxed_bound =
        std::min(branch.duals.time_for(charges, forwards_.least_cost()), branch.bound);
    const auto width = static_cast<std::size_t>(ascent.enumeration_share * work / stops /
                                                branch_tuning.work_per_beginning);
    Enumeration found = enumerate(
        {network_, scale_, region, backwards_, charges, branch.duals.time_for(charges, 0), cutoff,
         std::clamp(width, branch_tuning.narrowest, branch_tuning.widest), ascent.looks_for_paths},
        run);
    found.bound = branch.bound = std::max(branch.bound, found.bound);
    found.work += work;
    disagreement.choose_split(branch, network_);
    return found;
}

std::array<Branch, 2> split(const Branch& branch) {
    std::array<Branch, 2> halves{branch, branch};
    const SiteSet site = SiteSet::of(branch.split_site);
    const SiteSet others{~site.low, ~site.high};
    // The first half robs the site by that count or not at all, and the second later.
    for (int ticks = 0; ticks < branch.region.departures.size(); ++ticks) {
        SiteSet& open = halves.at(ticks > branch.split_ticks ? 0 : 1).region.departures[ticks];
        open = open & others;
    }
    halves[1].region.required = halves[1].region.required | site;
    return halves;
}

} // namespace ttp::closing

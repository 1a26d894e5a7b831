#include "solver/bounds/explanation.hpp"

#include "solver/bounds/proof.hpp"
#include "solver/model/neighbours.hpp"

#include <algorithm>

namespace ttp::bounds {
namespace {

/// Finds the evidence again from what a proof has kept of it.
class Witness {
public:
    Witness(const SiteData& sites, const Proof& proof, const Run& run)
        : sites_(sites), proof_(proof), run_(run) {}

    std::optional<Evidence> for_all_sites() const {
        if (proof_.length_through_all <= 0)
            return std::nullopt;
        Evidence evidence{.length = proof_.length_through_all, .saving = proof_.saving};
        const Distance proven = (evidence.length + evidence.saving) * (1 - rounding_margin);
        const int farthest = sites_.nearest_home_first.back();
        if (2 * sites_.home[farthest] >= proven)
            evidence.reason = RadiusEvidence{sites_.home[farthest], sites_.locations[farthest]};
        else if (!proof_.held_karp.tree.empty() && proof_.held_karp.length >= proven)
            evidence.reason = trees();
        else
            evidence.reason = nearest_legs();
        return evidence;
    }

    Evidence for_one_way() const {
        const int from = sites_.all_visited ? sites_.nearest_home_first.back() : *sites_.start;
        return {.length = proof_.one_way,
                .reason = RadiusEvidence{proof_.one_way, sites_.locations[from]},
                .is_one_way = true};
    }

    /// By the strongest of the quotas, for a tail if a load comes before it.
    std::optional<Evidence> for_quotas(const std::vector<Quota>& quotas, const Tours& tours,
                                       std::optional<Weight> load_before) const {
        const auto length_by = [&](const Quota& quota) {
            return quota.least_length(tours, load_before.value_or(0));
        };
        const auto best = std::ranges::max_element(quotas, {}, length_by);
        if (best == quotas.end() || length_by(*best) <= 0)
            return std::nullopt;
        Evidence evidence{length_by(*best), best->demand(tours, load_before.value_or(0)),
                          best->site_values(sites_)};
        evidence.is_one_way = !load_before && sites_.is_open();
        if (evidence.demand->by_radius >= evidence.demand->by_moats())
            evidence.reason =
                disc(evidence,
                     load_before || evidence.is_one_way ? evidence.length : evidence.length / 2);
        else
            evidence.reason = moats(evidence, load_before.has_value());
        return evidence;
    }

private:
    Edge between_locations(const Edge& edge) const {
        return {sites_.locations[edge.from], sites_.locations[edge.to], edge.length};
    }

    TreeEvidence trees() const {
        const TourLength& found = proof_.held_karp;
        TreeEvidence evidence{.adjustment = found.length};
        for (const Edge& edge : found.plain_tree)
            evidence.plain.push_back(between_locations(edge));
        for (const Edge& edge : found.tree) {
            evidence.penalised.push_back(between_locations(edge));
            evidence.adjustment -= edge.length;
        }
        return evidence;
    }

    NeighbourEvidence nearest_legs() const {
        const Neighbours nearest(sites_.model.metric(), sites_.locations, 2);
        NeighbourEvidence evidence;
        for (int site = 0; site < sites_.count(); ++site)
            for (const int other : {nearest.of(site).front(), nearest.of(site).back()})
                evidence.legs.push_back(
                    between_locations({site, other, sites_.distance(site, other)}));
        return evidence;
    }

    RadiusEvidence disc(const Evidence& evidence, Distance radius) const {
        RadiusEvidence found{.radius = radius};
        for (const int site : sites_.nearest_home_first) {
            found.rim = sites_.locations[site];
            if (sites_.home[site] >= radius)
                break;
            found.within += evidence.values[site];
        }
        return found;
    }

    /// The proof keeps only the line that a growth gave, so both kinds are grown to see which it
    /// was.
    MoatEvidence moats(const Evidence& evidence, bool is_tail) const {
        const Demand& demand = *evidence.demand;
        std::vector<double> prizes = evidence.values;
        for (double& prize : prizes)
            prize *= demand.slope;
        MoatEvidence found{.skipped = demand.slope * (demand.total - demand.amount)};
        const auto graph = BallTree(sites_, run_).near_graph(proof_.neighbours);
        double least_error = HUGE_VAL;
        for (const auto& penalty :
             {std::vector<double>(sites_.count()), proof_.held_karp.penalty}) {
            if (!graph || penalty.empty())
                continue;
            MoatLayout layout;
            const auto excess = Moats(sites_, *graph, penalty).grow(prizes, run_, &layout);
            if (!excess)
                break;
            const double error =
                std::abs((is_tail ? excess->of_path : excess->of_tour) - demand.excess);
            if (error < least_error) {
                least_error = error;
                found.layout = std::move(layout);
            }
        }
        found.free_ends = sites_.free_ends(is_tail) * found.layout.deepest;
        return found;
    }

    const SiteData& sites_;
    const Proof& proof_;
    const Run& run_;
};

/// A step of the front may have more to say than the profit itself.
Profit profit_that_proves(const Certificate& certificate, Profit profit) {
    if (certificate.front.empty())
        return 0;
    if (certificate.proof->least_time(profit) >= certificate.time_for(profit))
        return profit;
    return std::prev(std::ranges::upper_bound(certificate.front, profit, {}, &FrontBound::profit))
        ->profit;
}

/// Of stages that prove the same, the simplest.
Source source_of(const Proof& proof, const Explanation& explanation) {
    if (explanation.sum >= explanation.bound)
        return Source::sum_over_loads;
    for (const Tangent& tangent : proof.tangents)
        if (tangent.profit <= explanation.profit &&
            tangent.at(explanation.profit) >= explanation.bound)
            return tangent.source;
    for (const SearchedTours& search : proof.searches)
        if (search.least_time(explanation.profit) >= explanation.bound)
            return search.others.source;
    return Source::search;
}

std::optional<Weight> weightiest_load(const Model& model,
                                      std::span<const RemainingBound> remaining) {
    std::optional<Weight> best;
    Time most = 0;
    for (const auto& [load, distance] : remaining.subspan(1))
        if (const Time time = distance * (model.f(load) - model.f(remaining.front().load));
            time > 0 && time >= most) {
            most = time;
            best = load;
        }
    return best;
}

} // namespace

std::optional<Explanation> explain(const Request& request, const Certificate& certificate,
                                   Profit profit, const Run& run) {
    const Proof& proof = *certificate.proof;
    const SiteData sites(request, run);
    Explanation explanation{.profit = profit_that_proves(certificate, profit),
                            .sites = sites.locations};
    const Tours tours = proof.reaching(explanation.profit);
    explanation.bound = proof.least_time(explanation.profit);
    explanation.sum = proof.sum_over_loads(tours);
    explanation.source = source_of(proof, explanation);
    explanation.remaining = proof.least_remaining(tours);

    const Witness witness(sites, proof, run);
    explanation.tour = sites.all_visited ? witness.for_all_sites()
                                         : witness.for_quotas(proof.tours, tours, std::nullopt);
    if (proof.one_way > 0 && (!explanation.tour || proof.one_way >= explanation.tour->length))
        explanation.tour = witness.for_one_way();
    if (const auto load = weightiest_load(request.model, explanation.remaining)) {
        explanation.tail = witness.for_quotas(proof.tails, tours, *load - 1);
        explanation.tail_load = *load;
    }
    return run.should_stop() ? std::nullopt : std::optional(std::move(explanation));
}

} // namespace ttp::bounds

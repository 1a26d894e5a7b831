#include "solver/bounds/stages.hpp"
#include "solver/bounds/tightening.hpp"
#include "solver/exact/exact.hpp"
#include "solver/model/evaluate.hpp"
#include "tests/solver/bounds/cases.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

#include <atomic>

namespace ttp::test {

/// No bound may pass the optimum, whichever stages ran and however far they got.
class ValidityTest : public QObject {
    Q_OBJECT

    using Certifier = std::function<bounds::Certificate(const Request&)>;

    struct StopAfter : Observer {
        explicit StopAfter(int polls) : left(polls) {}
        bool stop_requested() const override { return left-- <= 0; }
        mutable std::atomic<int> left;
    };

    static Certifier following(const bounds::Stages& stages) {
        return [stages](const Request& request) {
            return bounds::certify(request, bounds::SiteData(request, {}), stages, {});
        };
    }

    /// Checks D(W) on a random tour for the items, which are the request's or reach its profit.
    static bool remaining_holds(const Model& model, const std::vector<ItemId>& items,
                                const bounds::Certificate& certificate, Random& random) {
        const LocationId start = model.start().value_or(random.below(model.location_count()));
        std::vector<LocationId> tour;
        for (LocationId id = 0; id < model.location_count(); ++id) {
            const auto lies_here = [&](ItemId item) { return model.item(item).location == id; };
            if (id != start && id != model.end() &&
                (model.visits_all() || std::ranges::any_of(items, lies_here)))
                tour.push_back(id);
        }
        random.shuffle(tour);
        tour.insert(tour.begin(), start);
        tour.push_back(model.end_from(start));
        const std::vector<Leg> travelled = legs(model, tour, items);
        return std::ranges::all_of(certificate.remaining, [&](const RemainingBound& bound) {
            Distance distance = 0;
            for (const Leg& leg : travelled)
                distance += leg.load >= bound.load ? leg.distance : 0;
            return bound.distance <= distance;
        });
    }

    static QString wtsp_fault(const Instance& instance, const Certifier& certify, Random& random) {
        std::vector<ItemId> items;
        for (ItemId id = 0; id < instance.items.size(); ++id)
            if (random.chance(0.85))
                items.push_back(id);
        const Case wtsp(instance, {.kind = ProblemKind::wtsp, .items = items});
        const bounds::Certificate certificate = certify(wtsp.request);
        if (!(certificate.request_time <= fastest_tour(wtsp.model, items)))
            return "wtsp";
        return remaining_holds(wtsp.model, items, certificate, random) ? "" : "wtsp D(W)";
    }

    static QString cttp_fault(const Instance& instance, const Certifier& certify, Random& random) {
        const Model model(share(instance));
        std::vector<ItemId> items;
        Item sum;
        for (ItemId id = 0; id < model.item_count(); ++id)
            if (random.chance(0.8) && sum.weight + model.item(id).weight <= model.capacity()) {
                items.push_back(id);
                sum = {0, sum.profit + model.item(id).profit, sum.weight + model.item(id).weight};
            }
        const Case cttp(instance, {ProblemKind::cttp, sum.profit});
        const bounds::Certificate certificate = certify(cttp.request);
        if (!(certificate.request_time <= least_time(true_front(model), sum.profit)))
            return "cttp";
        return remaining_holds(model, items, certificate, random) ? "" : "cttp D(W)";
    }

    static QString front_fault(const Instance& instance, const Certifier& certify) {
        const Case classic(instance, {ProblemKind::classic});
        const bounds::Certificate certificate = certify(classic.request);
        const std::vector<FrontPoint> front = true_front(classic.model);
        for (const auto& [time, profit] : front)
            if (!(certificate.time_for(profit) <= time))
                return "front";
        for (const auto& [profit, time] : certificate.front)
            if (profit <= front.back().profit && !(time <= least_time(front, profit)))
                return "staircase";
        return certificate.objective >= best_objective(front, instance.rent) ? "" : "objective";
    }

    static QString budget_fault(const Instance& instance, const Certifier& certify,
                                Random& random) {
        const std::vector<FrontPoint> front = true_front(Model(share(instance)));
        const Time time = some_budget(front, random);
        const Case budget(instance, {.kind = ProblemKind::budget, .max_time = time});
        return certify(budget.request).within_budget >= most_profit(front, time) ? "" : "budget";
    }

    static void check(int cases, const Certifier& certify) {
        const int scale = std::max(1, qEnvironmentVariableIntValue("TTP_MORE_CASES"));
        for (int seed = 0; seed < cases * scale; ++seed) {
            Random random(seed * 7919 + cases);
            const Instance instance = sometimes_with_end(awkward_instance(random, 6, 6), random);
            QString faults = wtsp_fault(instance, certify, random);
            faults += cttp_fault(instance, certify, random);
            faults += seed % 2 == 0 ? front_fault(instance, certify)
                                    : budget_fault(instance, certify, random);
            QVERIFY2(faults.isEmpty(), qPrintable(QString("seed %1: ").arg(seed) + faults));
        }
    }

private slots:
    void the_quick_bounds_alone() { check(1000, following({.levels = 16})); }

    void held_karp_alone() { check(1001, following({.tree_steps = 30})); }

    void moats_on_all_edges() {
        check(500,
              following({.levels = 32, .neighbours = 9, .tree_steps = 20, .moat_growths = 150}));
    }

    void moats_on_few_edges() {
        check(501,
              following({.levels = 32, .neighbours = 2, .tree_steps = 5, .moat_growths = 150}));
    }

    void moats_before_any_tree() {
        check(300, following({.levels = 32, .neighbours = 2, .early_growths = 100}));
    }

    void final_loads_split() {
        check(302,
              following({.levels = 16, .neighbours = 9, .moat_growths = 90, .load_splits = 40}));
    }

    void walks_on_a_fine_scale() { check(200, following({.walks = {100, 1.5e6}})); }

    void a_search_cut_short() {
        check(601, following({.walks = {30, 3e5, 1e3}, .walk_targets = 3}));
    }

    void a_whole_search() { check(602, following({.walks = {30, 3e5, 1e7}})); }

    void walks_on_a_coarse_scale() {
        check(252, following({.walks = {5, 1e6}, .walk_targets = 2}));
    }

    void layers_alone() { check(403, following({.neighbours = 2, .layers = {.rounds = 60}})); }

    void layers_far_from_converged() {
        check(604, following({.layers = {.rounds = 4, .targets = 3}}));
    }

    void layers_stopped_at_any_point() {
        Random random(2);
        check(105, [&](const Request& request) {
            StopAfter observer(random.below(1U << random.below(8)));
            return bounds::certify(request, bounds::SiteData(request, {}),
                                   {.layers = {.rounds = 40}}, Run(&observer, nullptr, 1));
        });
    }

    /// The time that the cases are held against is far too long, so that none closes by it.
    void cases_of_the_layers() {
        check(96, [](const Request& request) {
            bounds::Certificate certificate = following({})(request);
            if (request.kind == ProblemKind::wtsp || request.kind == ProblemKind::cttp) {
                const Time optimum = exact::solve(request, {}, {}).solutions.front().time;
                certificate.request_time =
                    bounds::least_time_by_cases(request, certificate, 3 * optimum, 1e7, {});
            }
            return certificate;
        });
    }

    void every_stage_together() {
        check(30, [](const Request& request) { return bounds::certify(request, {}); });
    }

    void a_run_stopped_at_any_point() {
        Random random(1);
        check(203, [&](const Request& request) {
            StopAfter observer(random.below(1U << random.below(10)));
            return bounds::certify(request, Run(&observer, nullptr, 1));
        });
    }

    void a_run_with_a_deadline() {
        check(100,
              [](const Request& request) { return bounds::certify(request, Run().within(1e-3)); });
    }
};

TTP_TEST(ValidityTest)

} // namespace ttp::test

#include "validity_test.moc"

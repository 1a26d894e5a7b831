#include "solver/closing/branch.hpp"
#include "solver/closing/closing.hpp"
#include "solver/model/evaluate.hpp"
#include "solver/search/search.hpp"
#include "solver/solve.hpp"
#include "solver/subroutines/knapsack.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::test {

/// Branch and bound against the exact solver, which is itself checked against brute force.
/// TTP_MORE_CASES multiplies the number of cases.
class ClosingTest : public QObject {
    Q_OBJECT

    static int cases(int usual) {
        return usual * std::max(1, qEnvironmentVariableIntValue("TTP_MORE_CASES"));
    }

    /// Weights over four orders of magnitude, so that no scale is exact.
    static Instance spread_instance(Random& random, int locations) {
        Instance instance = plain_instance(random, locations, random.chance(0.3) ? 2 : 1);
        for (Item& item : instance.items)
            item.weight = static_cast<Weight>(std::pow(10, random.between(0, 400) / 100.0));
        constexpr std::array formulas{"W+1", "1+W^2", "1000^(W/wmax)", "W<wmax/3?1:100",
                                      "1+sqrt(W)"};
        instance.slowdown = {.kind = SlowdownKind::formula,
                             .formula = formulas.at(random.below(formulas.size()))};
        instance.capacity.reset();
        if (random.chance(0.3))
            instance.start.reset();
        return instance;
    }

    struct Case {
        Case(Instance instance, Random& random)
            : shared(share(sometimes_with_end(std::move(instance), random))) {
            goal.kind = random.chance(0.4) ? ProblemKind::wtsp : ProblemKind::cttp;
            if (goal.kind == ProblemKind::cttp)
                goal.target_profit = random.between(0, largest_profit(Model(shared)));
            exact = solve({shared, goal}, {.method = Method::exact, .threads = 1});
            const Model& model = *exact.model;
            request.emplace(request_for(model, goal, options));
            const auto packing = subroutines::best_packing(model.items(), model.capacity(), {});
            poor = search::best_of(*request, search::first_answer(*request, packing.items)).front();
        }

        Time optimum() const { return exact.solutions.front().time; }

        std::shared_ptr<const Instance> shared;
        Goal goal;
        Options options;
        Result exact;
        std::optional<Request> request;
        Solution poor;
    };

    static void check(const Case& given, double work) {
        const closing::Gap gap = closing::narrow_gap(*given.request, {given.poor, 0}, {work}, {});
        QVERIFY2(gap.bound <= given.optimum() * (1 + 1e-11),
                 qPrintable(QString("%1 above %2").arg(gap.bound).arg(given.optimum())));
        QVERIFY(gap.best.time <= given.poor.time && gap.best.profit >= given.goal.target_profit);
        QCOMPARE(evaluate(*given.exact.model, gap.best.tour, gap.best.items).time, gap.best.time);
        if (std::isinf(work) && closing::reach_of(*given.request) == closing::Reach::proof)
            QVERIFY(gap.is_closed());
    }

    /// Splits and raises with almost no enumeration, so that the walks themselves are on trial.
    static void check_walks(const Case& given, bool widening, Random& random) {
        using namespace closing;
        const std::optional<Network> network = Network::of(*given.request);
        if (!network || network->relief > 0 || (widening && network->items_fixed))
            return;
        const std::vector<Stop> best = network->path_of(given.exact.solutions.front());
        const Time time = network->time_of(best);
        if (time <= 0)
            return;
        SiteSet sites;
        for (int site = 0; site < network->count(); ++site)
            sites = sites | SiteSet::of(site);
        const Weight heaviest = given.exact.model->capacity();
        const Scale scale = (widening ? Scale::widening : Scale::even)(
            *network, sites, heaviest, static_cast<int>(random.between(8, 60)));
        QVERIFY(scale.time_of(*network, best) <= time * (1 + 1e-11));
        Bounder bounder(*network, scale);
        std::vector<Branch> open{{Region(*network, scale, sites), Duals(*network, best, time)}};
        for (int depth = 0; depth < 3; ++depth) {
            std::vector<Branch> next;
            Time least = HUGE_VAL;
            for (Branch& branch : open) {
                bounder.raise(branch, {20, 0.6, 0.1}, 1.02 * given.optimum(), {});
                least = std::min(least, branch.bound);
                if (branch.bound < 1.02 * given.optimum() && branch.split_site >= 0)
                    std::ranges::move(split(branch), std::back_inserter(next));
                else
                    next.push_back(branch);
            }
            QVERIFY(least <= given.optimum() * (1 + 1e-11));
            open = std::move(next);
        }
    }

    /// Tries every set of sites, on both kinds of scale.
    static void check_exits(const Case& given, const Solution& tour, Random& random, int& binding) {
        using namespace closing;
        const std::optional<Network> network = Network::of(*given.request);
        if (!network || network->count() == 0)
            return;
        const SiteSet all{(std::uint64_t{1} << network->count()) - 1};
        for (const bool widening : {false, !network->items_fixed}) {
            const Scale scale = (widening ? Scale::widening : Scale::even)(
                *network, all, given.exact.model->capacity(),
                static_cast<int>(random.between(8, 200)));
            ExitFinder finder(*network, scale);
            const std::span<const Departure> departures = finder.add_walk(network->path_of(tour));
            for (SiteSet set{1}; set.low <= all.low; ++set.low) {
                const ExitCut cut{set, finder.least_ticks(set)};
                binding += cut.ticks > 1 ? 1 : 0;
                QVERIFY(cut.ticks == 0 ||
                        std::ranges::any_of(departures, [&](const Departure& departure) {
                            return departure.counts_for(cut);
                        }));
            }
            QVERIFY(finder.broken_cuts(0).empty());
        }
    }

private slots:
    void finds_and_proves_the_optimum_under_every_rule() {
        for (int seed = 0; seed < cases(200) && !QTest::currentTestFailed(); ++seed) {
            Random random(seed);
            const Case given(awkward_instance(random, 8, 10), random);
            check(given, HUGE_VAL);
            if (QTest::currentTestFailed())
                qInfo("seed %d", seed);
        }
    }

    void finds_and_bounds_the_most_profit_within_a_budget() {
        for (int seed = 0; seed < cases(120); ++seed) {
            Random random(seed);
            const auto instance = share(sometimes_with_end(
                seed % 15 == 0 ? spread_instance(random, 9) : awkward_instance(random, 8, 10),
                random));
            const Result whole = solve({instance, {}}, {.method = Method::exact, .threads = 1});
            std::vector<FrontPoint> front;
            front.reserve(whole.solutions.size());
            for (const Solution& point : whole.solutions)
                front.push_back({point.time, point.profit});
            const Options options;
            const Request request{.model = *whole.model,
                                  .options = options,
                                  .kind = ProblemKind::budget,
                                  .max_time = some_budget(front, random)};
            const Profit most = most_profit(front, request.max_time);
            const double work = seed % 4 == 0 ? 1 : HUGE_VAL;
            const closing::Gap gap = closing::narrow_gap(
                request, {whole.solutions.front(), 0, front.back().profit}, {work}, {});
            const bool proves =
                std::isinf(work) && closing::reach_of(request) == closing::Reach::proof;
            QVERIFY2(gap.most_profit >= most && request.allows(0, gap.best.time) &&
                         (!proves || gap.is_closed()),
                     qPrintable(QString("seed %1").arg(seed)));
        }
    }

    void never_passes_the_optimum_when_weights_are_rounded() {
        for (int seed = 0; seed < cases(8) && !QTest::currentTestFailed(); ++seed) {
            Random random(seed);
            const Case given(spread_instance(random, 11), random);
            check(given, seed % 2 == 0 ? HUGE_VAL : 1);
            if (QTest::currentTestFailed())
                qInfo("seed %d", seed);
        }
    }

    void some_branch_always_holds_the_optimum() {
        for (int seed = 0; seed < cases(36) && !QTest::currentTestFailed(); ++seed) {
            Random random(seed);
            const Case given(seed % 3 == 0 ? spread_instance(random, 11)
                                           : awkward_instance(random, 9, 10),
                             random);
            check_walks(given, seed % 2 == 0, random);
            if (QTest::currentTestFailed())
                qInfo("seed %d", seed);
        }
    }

    void every_path_with_the_profit_meets_every_exit_cut() {
        int binding = 0;
        for (int seed = 0; seed < cases(30) && !QTest::currentTestFailed(); ++seed) {
            Random random(seed);
            const Case given(seed % 2 == 0 ? spread_instance(random, 8)
                                           : awkward_instance(random, 8, 10),
                             random);
            for (const Solution& tour : {given.exact.solutions.front(), given.poor})
                check_exits(given, tour, random, binding);
            if (QTest::currentTestFailed())
                qInfo("seed %d", seed);
        }
        QVERIFY(binding > 1'000);
    }

    void exact_goes_past_its_tables_alike_on_any_threads() {
        Random random(5);
        Instance instance = plain_instance(random, 30);
        for (Item& item : instance.items)
            item.weight = 1;
        instance.slowdown = {.kind = SlowdownKind::affine};
        const Problem problem{share(instance), {.kind = ProblemKind::wtsp}};
        const Solution one =
            solve(problem, {.method = Method::exact, .threads = 1}).solutions.front();
        QCOMPARE(one.guarantee, Guarantee::optimal);
        QVERIFY(solve(problem, {.method = Method::exact, .threads = 2}).solutions.front() == one);
    }

    void a_proof_that_is_cut_short_keeps_its_tour_and_its_bound() {
        Random random(6);
        const Result result =
            solve({share(plain_instance(random, 120)), {.kind = ProblemKind::wtsp}},
                  {.method = Method::exact, .time_limit = 0.3});
        const Solution& tour = result.solutions.front();
        QVERIFY(result.stopped && tour.guarantee != Guarantee::optimal);
        QVERIFY(tour.lower_bound > 0 && tour.lower_bound < tour.time);
    }
};

TTP_TEST(ClosingTest)

} // namespace ttp::test

#include "closing_test.moc"

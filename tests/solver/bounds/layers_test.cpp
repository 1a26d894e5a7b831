#include "solver/bounds/explanation.hpp"
#include "solver/bounds/layers/knots.hpp"
#include "solver/bounds/stages.hpp"
#include "solver/bounds/tightening.hpp"
#include "solver/exact/exact.hpp"
#include "solver/model/evaluate.hpp"
#include "solver/search/drivers/polisher.hpp"
#include "solver/search/drivers/repair.hpp"
#include "tests/solver/bounds/cases.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

#include <numeric>

namespace ttp::test {

/// The layers on more locations than brute force can take.
class LayersTest : public QObject {
    Q_OBJECT

    static bounds::Certificate by_layers(const Request& request, int rounds) {
        const bounds::Stages stages{.levels = 16, .neighbours = 5, .layers = {.rounds = rounds}};
        return bounds::certify(request, bounds::SiteData(request, {}), stages, {});
    }

    static Time optimum_of(const Request& request) {
        return exact::solve(request, {}, {}).solutions.front().time;
    }

    static Profit all_profit(const Instance& instance) {
        return std::accumulate(instance.items.begin(), instance.items.end(), Profit{0},
                               [](Profit sum, const Item& item) { return sum + item.profit; });
    }

    static int scaled(int cases) {
        return cases * std::max(1, qEnvironmentVariableIntValue("TTP_MORE_CASES"));
    }

private slots:
    void the_line_through_the_knots_never_passes_f_data() {
        QTest::addColumn<QString>("f");
        for (const char* f :
             {"1+W^2", "1+sqrt(W)", "1000^(W/wmax)", "W<wmax/3?1:100", "1+floor(W/37)", "5"})
            QTest::newRow(f) << f;
    }

    void the_line_through_the_knots_never_passes_f() {
        QFETCH(QString, f);
        const Weight last = 30'011; // more loads than are sampled
        const Model model(share(on_a_line({{1, last, last}}, f.toStdString())));
        Random random(1);
        bounds::layers::Knots knots(model, 7, last);
        for (int added = 0; added < 40; ++added) {
            for (Weight load = 7; load <= last; ++load) {
                const auto [gap, across] = knots.place(static_cast<double>(load));
                QVERIFY(std::lerp(knots.slowdowns()[gap - 1], knots.slowdowns()[gap], across) <=
                        model.f(load) * (1 + 1e-12));
            }
            const auto loss = knots.loss(1 + random.below(knots.count() - 1));
            knots.add(loss && random.chance(0.5) ? loss->best_split : random.uniform() * last);
        }
        QVERIFY(knots.count() <= bounds::layers::Knots::most);
    }

    void no_bound_passes_an_exact_answer() {
        for (int seed = 0; seed < scaled(60); ++seed) {
            Random random(seed);
            const Instance instance = sometimes_with_end(awkward_instance(random, 14, 18), random);
            const Case front(instance, {});
            if (exact::estimated_seconds(front.request) > 0.3)
                continue;
            const std::vector<Solution> optima = exact::solve(front.request, {}, {}).solutions;
            const Solution& aimed_at = optima[random.below(optima.size())];
            const Case cttp(instance, {ProblemKind::cttp, aimed_at.profit});
            const bounds::Certificate certificate = by_layers(cttp.request, 60);
            for (const Solution& best : optima)
                QVERIFY2(certificate.time_for(best.profit) <= best.time,
                         qPrintable(QString::number(seed)));
            QVERIFY2(bounds::least_time_by_cases(cttp.request, certificate, 2 * aimed_at.time, 4e7,
                                                 {}) <= aimed_at.time,
                     qPrintable(QString::number(seed)));
        }
    }

    void they_come_close_on_a_plain_map() {
        Random random(2);
        for (const Visit visit : {Visit::collected, Visit::all}) {
            Instance instance = plain_instance(random, 17);
            instance.visit = visit;
            instance.capacity.reset();
            for (const Goal& goal :
                 {Goal{ProblemKind::wtsp}, Goal{ProblemKind::cttp, all_profit(instance) * 3 / 4}}) {
                const Case some(instance, goal);
                const Time optimum = optimum_of(some.request);
                const Time bound = by_layers(some.request, 150).request_time;
                QVERIFY(bound <= optimum);
                QVERIFY2(optimum <= 1.08 * bound, qPrintable(QString::number(optimum / bound)));
            }
        }
    }

    void cases_see_that_half_a_rich_item_cannot_be_taken() {
        const Case cttp(on_a_line({{1, 1, 1}, {2, 1, 1}, {100, 1, 1000}}, "W + 1"),
                        {ProblemKind::cttp, 100});
        const Time optimum = optimum_of(cttp.request);
        const Time bound =
            bounds::least_time_by_cases(cttp.request, by_layers(cttp.request, 1), optimum, 1e8, {});
        QVERIFY(bound <= optimum && optimum <= 1.01 * bound);
    }

    void cases_count_the_way_back_to_a_free_start() {
        Instance instance = on_a_line({{10, 1, 1}, {20, 1, 1}, {30, 1, 1}, {40, 1, 1}}, "1");
        instance.start.reset();
        const Case wtsp(instance, {ProblemKind::wtsp});
        const Time bound =
            bounds::least_time_by_cases(wtsp.request, by_layers(wtsp.request, 1), 60, 1e8, {});
        QVERIFY(59 <= bound && bound <= 60);
    }

    void a_polished_sketch_is_the_optimum() {
        for (int seed = 0; seed < 12; ++seed) {
            Random random(seed);
            Instance instance = plain_instance(random, 12);
            instance.visit = seed % 2 == 0 ? Visit::all : Visit::collected;
            instance.capacity.reset();
            if (seed % 3 == 0)
                instance.start.reset();
            const Case cttp(instance, {ProblemKind::cttp, all_profit(instance) / 2});
            std::vector<ItemId> everything(instance.items.size());
            std::iota(everything.begin(), everything.end(), 0);
            search::Polisher polisher(cttp.request, search::repair(cttp.request, {}, everything),
                                      {});
            const Time bound = bounds::least_time_by_cases(
                cttp.request, by_layers(cttp.request, 1), polisher.best().time, 1e8, {},
                [&](const bounds::Sketch& sketch, double /*work*/) {
                    polisher.polish(sketch.tour, sketch.items, sketch.profit_value, 1e-3);
                    return polisher.best().time;
                });
            QVERIFY(polisher.best().profit >= cttp.request.target_profit);
            QCOMPARE(polisher.best().time, optimum_of(cttp.request));
            QVERIFY(bound <= polisher.best().time);
        }
    }

    void any_sketch_leaves_a_valid_answer() {
        for (int seed = 0; seed < scaled(150); ++seed) {
            Random random(seed);
            const Instance instance = sometimes_with_end(awkward_instance(random, 8, 8), random);
            const Goal goal = seed % 2 == 0
                                  ? Goal{ProblemKind::cttp,
                                         random.between(0, largest_profit(Model(share(instance))))}
                                  : Goal{.kind = ProblemKind::wtsp};
            const Case some(instance, goal);
            const Solution optimum = exact::solve(some.request, {}, {}).solutions.front();
            search::Polisher polisher(some.request, optimum, {});
            const Time bound = bounds::least_time_by_cases(
                some.request, by_layers(some.request, 1), 2 * optimum.time, 5e6, {},
                [&](const bounds::Sketch& sketch, double /*work*/) {
                    polisher.polish(sketch.tour, sketch.items, sketch.profit_value, 1e-4);
                    return 2 * optimum.time;
                });
            QCOMPARE(polisher.best().time, optimum.time);
            QVERIFY2(bound <= optimum.time, qPrintable(QString::number(seed)));
        }
    }

    void they_tighten_the_classic_objective_and_say_so() {
        Random random(4);
        Instance instance = plain_instance(random, 16);
        instance.visit = Visit::all;
        instance.rent = 0.5;
        const Case classic(instance, {ProblemKind::classic});
        const double best =
            objective(exact::solve(classic.request, {}, {}).solutions.front(), instance.rent);
        const bounds::Certificate certificate = by_layers(classic.request, 100);
        QVERIFY(best <= certificate.objective);
        QVERIFY(certificate.objective < by_layers(classic.request, 0).objective);
        const auto [low, high, time] = certificate.most_promising;
        QVERIFY(time <= certificate.time_for(low));
        QVERIFY(std::abs(static_cast<double>(high) - instance.rent * time -
                         *certificate.objective) < 1e-3);
        QCOMPARE(bounds::explain(classic.request, certificate, low, {})->source,
                 bounds::Source::layers);
    }

    void the_cases_of_a_front_pass_none_of_its_optima() {
        int raised = 0;
        for (int seed = 0; seed < scaled(60); ++seed) {
            Random random(seed);
            const Case front(sometimes_with_end(awkward_instance(random, 9, 10), random), {});
            const std::vector<Solution> optima = exact::solve(front.request, {}, {}).solutions;
            std::vector<Solution> slower = optima;
            for (Solution& point : slower)
                point.time *= 1.5;
            const bounds::Certificate before = by_layers(front.request, 0);
            bounds::Certificate after = before;
            bounds::tighten_front(after, front.request, slower, 3e7, Run(nullptr, nullptr, 2));
            for (const Solution& best : optima) {
                QVERIFY2(after.time_for(best.profit) <= best.time,
                         qPrintable(QString::number(seed)));
                raised += after.time_for(best.profit) > before.time_for(best.profit) ? 1 : 0;
            }
        }
        QVERIFY(raised > 60);
    }

    void a_large_map_leaves_a_sketch_that_is_nearly_a_good_tour() {
        Random random(5);
        const Instance instance = plain_instance(random, 150);
        const Case cttp(instance, {ProblemKind::cttp, all_profit(instance) / 4});
        const bounds::Certificate certificate = by_layers(cttp.request, 60);
        const bounds::Sketch sketch = certificate.proof->sketch.value();
        const Solution rounded = search::repair(cttp.request, sketch.tour, sketch.items);
        QVERIFY(rounded.profit >= cttp.request.target_profit);
        search::Polisher polisher(cttp.request, rounded, {});
        polisher.polish(sketch.tour, sketch.items, sketch.profit_value, 0.05);
        QVERIFY(polisher.best().time <= 1.25 * certificate.request_time);
    }

    void the_same_request_gives_the_same_bound() {
        Random random(3);
        const Instance instance = plain_instance(random, 150, 2);
        const Case cttp(instance, {ProblemKind::cttp, all_profit(instance) / 4});
        const auto bound = [&] {
            return bounds::certify(cttp.request, {}, {.layer_work = 1e8}).request_time;
        };
        const Time first = bound();
        QCOMPARE(bound(), first);
        QVERIFY(first > 1.1 * bounds::certify(cttp.request, {}, {.layer_work = 0}).request_time);
    }
};

TTP_TEST(LayersTest)

} // namespace ttp::test

#include "layers_test.moc"

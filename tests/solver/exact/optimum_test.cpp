#include "solver/exact/label_search.hpp"
#include "solver/exact/packing_search.hpp"
#include "tests/solver/exact/cases.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

#include <map>

namespace ttp::test {
namespace {

using SearchFunction = bool (*)(const exact::SiteGraph&, exact::SharedState&);

/// What one of the two searches finds, whether or not solve would choose it.
std::vector<Solution> found_by(SearchFunction search, const ExactCase& task,
                               std::vector<Solution> incumbents = {}) {
    const Run run;
    const Model& model = *task.model;
    exact::SharedState shared(task.request, run, std::move(incumbents));
    const auto sites = exact::useful_sites(task.request);
    for (LocationId start = 0; start < model.location_count(); ++start)
        if (model.start().value_or(start) == start && !search({model, sites, start}, shared))
            return {};
    return shared.solutions();
}

/// The front by a dynamic programme with no bounds, which keeps the least time for every set of
/// locations, position, weight and profit. The start is location 0 and holds no items.
std::vector<FrontPoint> unpruned_front(const Model& model) {
    using Times = std::map<std::pair<Weight, Profit>, Time>;
    const auto lower = [](Times& times, Weight weight, Profit profit, Time time) {
        Time& known = times.try_emplace({weight, profit}, time).first->second;
        known = std::min(known, time);
    };
    std::map<std::pair<unsigned, LocationId>, Times> states = {{{1, 0}, {{{0, 0}, 0}}}};
    std::vector<FrontPoint> ends;
    for (auto& [state, times] : states) {
        const auto [seen, here] = state;
        for (const ItemId id : model.items_at(here))
            for (const auto& [bag, time] : Times(times))
                if (const Item& item = model.item(id); bag.first + item.weight <= model.capacity())
                    lower(times, bag.first + item.weight, bag.second + item.profit, time);
        for (LocationId next = 0; next < model.location_count(); ++next)
            for (const auto& [bag, time] : times) {
                const Time then = time + model.distance(here, next) * model.f(bag.first);
                if ((seen >> next & 1U) == 0)
                    lower(states[{seen | 1U << next, next}], bag.first, bag.second, then);
                else if (next == 0 &&
                         (!model.visits_all() || seen + 1 == 1U << model.location_count()))
                    ends.push_back({then, bag.second});
            }
    }
    std::vector<FrontPoint> front;
    for (const std::size_t index : non_dominated(ends))
        front.push_back(ends[index]);
    return front;
}

} // namespace

class OptimumTest : public QObject {
    Q_OBJECT

    /// Checks a search on the problems that choose items.
    static bool matches(SearchFunction search, const Instance& instance,
                        const std::vector<FrontPoint>& front, Random& random) {
        const ExactCase budget(
            instance, {.kind = ProblemKind::budget, .max_time = some_budget(front, random)});
        const auto fastest = found_by(search, {instance, {ProblemKind::cttp}});
        return budget.is_answered_by(found_by(search, budget, fastest), front) &&
               std::ranges::all_of(problems_with_choice, [&](ProblemKind kind) {
                   const ExactCase task(instance, {kind, random.between(0, front.back().profit)});
                   return task.is_answered_by(found_by(search, task), front);
               });
    }

private slots:
    void finds_the_front_of_figure_one() {
        const auto answer = ExactCase(figure_one(), {ProblemKind::pareto}).solve();
        QVERIFY(answer.proven);
        QCOMPARE(least_time(points_of(answer.solutions), 3), 15.0);
        QCOMPARE(least_time(points_of(answer.solutions), 6), 40.0);
    }

    void wtsp_equals_brute_force() {
        for (int seed = 0; seed < 400; ++seed) {
            Random random(seed);
            const Instance instance = sometimes_with_end(awkward_instance(random, 8, 10), random);
            std::vector<ItemId> items;
            for (ItemId id = 0; id < instance.items.size(); ++id)
                if (random.chance(0.8))
                    items.push_back(id);
            const ExactCase task(instance, {.kind = ProblemKind::wtsp, .items = items});
            const auto answer = task.solve();
            QVERIFY(answer.proven);
            QCOMPARE(answer.solutions.at(0).items, items);
            QVERIFY2(about_equal(answer.solutions[0].time, fastest_tour(*task.model, items)),
                     qPrintable(QString::number(seed)));
        }
    }

    void both_searches_equal_brute_force() {
        for (int seed = 0; seed < 1200; ++seed) {
            Random random(seed);
            Instance instance = sometimes_with_end(awkward_instance(random, 6, 7), random);
            if (seed % 10 == 0)
                instance.rent = 0;
            const auto front = true_front(Model(share(instance)));
            QVERIFY2(matches(exact::search_packings, instance, front, random),
                     qPrintable(QString::number(seed)));
            QVERIFY2(matches(exact::search_labels, instance, front, random),
                     qPrintable(QString::number(seed)));
        }
    }

    void the_searches_agree_past_the_reach_of_brute_force() {
        for (int seed = 0; seed < 80; ++seed) {
            Random random(seed);
            const Instance instance = sometimes_with_end(awkward_instance(random, 10, 15), random);
            const ExactCase whole(instance, {ProblemKind::pareto});
            const auto front = points_of(found_by(exact::search_packings, whole));
            QVERIFY2(matches(exact::search_labels, instance, front, random),
                     qPrintable(QString::number(seed)));
        }
    }

    void many_items_equal_a_programme_without_bounds() {
        for (int seed = 0; seed < 4; ++seed) {
            Random random(seed);
            Instance instance = plain_instance(random, 5, 7);
            for (Item& item : instance.items)
                item = {item.location, 1 + item.profit / 16, 3 * (1 + item.weight / 16)};
            instance.capacity = random.between(60, 200);
            instance.visit = seed % 2 == 0 ? Visit::all : Visit::collected;
            instance.slowdown = awkward_instance(random, 1, 0).slowdown;
            instance.rent = 0.2 * random.uniform();
            const auto front = unpruned_front(Model(share(instance)));
            QVERIFY2(matches(exact::search_labels, instance, front, random),
                     qPrintable(QString::number(seed)));
        }
    }

    void incumbents_do_not_change_the_optimum() {
        for (int seed = 0; seed < 100; ++seed) {
            Random random(seed);
            const Instance instance = awkward_instance(random, 7, 30);
            const auto whole = ExactCase(instance, {ProblemKind::pareto}).solve();
            const auto front = points_of(whole.solutions);
            for (const ProblemKind kind : problems_with_choice) {
                const ExactCase task(instance, {kind, random.between(0, front.back().profit)});
                std::vector<Solution> some = whole.solutions;
                std::erase_if(some, [&](const Solution&) { return random.chance(0.5); });
                const auto answer = exact::solve(task.request, Run(), some);
                QVERIFY(answer.proven);
                QVERIFY2(task.is_answered_by(answer.solutions, front),
                         qPrintable(QString::number(seed)));
            }
        }
    }

    void a_worthless_item_can_buy_a_shortcut() {
        const Instance instance{
            .locations = {{}, {}, {}},
            .items = {{1, 5, 1}, {2, 0, 1}},
            .metric = {.kind = MetricKind::matrix, .matrix = {0, 10, 1, 10, 0, 1, 1, 1, 0}},
            .slowdown = {.kind = SlowdownKind::constant}};
        const auto answer = ExactCase(instance, {ProblemKind::cttp, 5}).solve();
        QCOMPARE(answer.solutions.at(0).time, 12.0);
        QCOMPARE(answer.solutions[0].items.size(), 2);
    }

    void threads_do_not_change_the_answer() {
        for (const auto& [locations, items_each] : {std::pair{15, 1}, std::pair{10, 3}})
            for (const ProblemKind kind : problems_with_choice) {
                Random random(locations);
                Instance instance = plain_instance(random, locations, items_each);
                instance.visit = Visit::all;
                const ExactCase task(instance, {kind, 400});
                QVERIFY(task.solve(1).solutions == task.solve(3).solutions);
            }
    }
};

TTP_TEST(OptimumTest)

} // namespace ttp::test

#include "optimum_test.moc"

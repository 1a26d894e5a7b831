#include "solver/model/theorem_factor.hpp"
#include "solver/paper/starts.hpp"
#include "solver/paper/trace.hpp"
#include "tests/solver/paper/ask.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::test {

/// The paper's factors against brute force, under every rule of the appendices.
class TheoremsTest : public QObject {
    Q_OBJECT

    static bool is_within(double factor, const Solution& tour, const FrontPoint& best) {
        return at_most(static_cast<double>(best.profit),
                       factor * static_cast<double>(tour.profit)) &&
               at_most(tour.time, factor * best.time);
    }

    static bool covers(double factor, const std::vector<Solution>& front, const FrontPoint& best) {
        return std::ranges::any_of(
            front, [&](const Solution& tour) { return is_within(factor, tour, best); });
    }

    static Guarantee expected_guarantee(const Model& model) {
        return model.metric().obeys_triangle_inequality() ? Guarantee::theorem : Guarantee::none;
    }

    /// Up to four locations on a line, each with many copies of one item.
    static Instance clusters(Random& random) {
        Instance instance = on_a_line({}, random.chance(0.5) ? "1 + 30 * (W / wmax)^2" : "1");
        Weight total = 0;
        for (LocationId id = 1; id <= 4; ++id) {
            instance.locations.push_back(
                {{(random.chance(0.5) ? 1 : -1) * std::exp(6 * random.uniform()), 0}});
            const Item item{id, random.between(1, 9), random.between(1, 9)};
            instance.items.insert(instance.items.end(), 12, item);
            total += 12 * item.weight;
        }
        instance.capacity = random.between(total / 4, total);
        return instance;
    }

    /// Tries every count of copies from each cluster, as one item.
    static std::vector<FrontPoint> front_of_clusters(const Model& model) {
        std::vector<FrontPoint> points;
        for (int counts = 0; counts < 13 * 13 * 13 * 13; ++counts) {
            std::vector<ItemId> items;
            Item sum;
            for (int cluster = 0, rest = counts; cluster < 4; ++cluster, rest /= 13)
                for (int copy = 0; copy < rest % 13; ++copy) {
                    items.push_back(12 * cluster + copy);
                    sum.profit += model.item(items.back()).profit;
                    sum.weight += model.item(items.back()).weight;
                }
            if (sum.weight <= model.capacity() && counts % 7 == 0) // a sample is quicker
                points.push_back({fastest_tour(model, items), sum.profit});
        }
        std::vector<FrontPoint> front;
        for (const std::size_t index : non_dominated(points))
            front.push_back(points[index]);
        return front;
    }

private slots:
    void wtsp_keeps_its_factor() {
        Random random(1);
        for (int trial = 0; trial < 1500; ++trial) {
            const Instance instance = awkward_instance(random, 7, 9);
            Goal goal{.kind = ProblemKind::wtsp, .items = std::vector<ItemId>()};
            for (ItemId id = 0; id < instance.items.size(); ++id)
                if (random.chance(0.85))
                    goal.items->push_back(id);
            const Options options{.epsilon = trial % 3 == 0 ? 0.1 : 1,
                                  .base = trial % 2 == 0 ? DoublingBase::two : DoublingBase::e};
            const Asked asked(instance, goal, options);
            QVERIFY(asked.is_valid());
            QCOMPARE(asked.tour().items, *goal.items);
            QCOMPARE(asked.tour().guarantee, expected_guarantee(*asked.model));
            if (asked.tour().guarantee == Guarantee::theorem)
                QVERIFY(at_most(asked.tour().time, theorem_factor(goal.kind, options) *
                                                       fastest_tour(*asked.model, *goal.items)));
        }
    }

    void cttp_keeps_its_factors() {
        Random random(2);
        for (int trial = 0; trial < 700; ++trial) {
            const Instance instance = awkward_instance(random, 5, 7);
            const std::vector<FrontPoint> front = true_front(Model(share(instance)));
            const Profit target = trial % 2 == 0 ? front[random.below(front.size())].profit
                                                 : random.between(0, front.back().profit);
            const Options options{.epsilon = trial % 10 == 0 ? 0.2 : 1};
            const double factor = theorem_factor(ProblemKind::cttp, options);
            const Asked asked(instance, profit_of(target), options);
            QVERIFY(asked.is_valid());
            QCOMPARE(asked.tour().guarantee, expected_guarantee(*asked.model));
            const bool is_proven = asked.tour().guarantee == Guarantee::theorem;
            QVERIFY(is_within(factor, asked.tour(),
                              {is_proven ? least_time(front, target) : HUGE_VAL, target}));
        }
    }

    void the_front_covers_the_true_one() {
        Random random(3);
        for (int trial = 0; trial < 300; ++trial) {
            const Asked asked(awkward_instance(random, 5, 7), whole_front);
            QVERIFY(asked.is_valid());
            const bool is_proven = asked.model->metric().obeys_triangle_inequality();
            QCOMPARE(asked.answer.notes.size(), is_proven ? 1 : 0);
            QCOMPARE(asked.tour().guarantee, Guarantee::none);
            for (const FrontPoint& best : true_front(*asked.model))
                QVERIFY(!is_proven || covers(10, asked.answer.solutions, best));
        }
    }

    /// The two lemmas behind the theorem, which the choice of the fastest tour could hide.
    void each_guess_is_fast_and_passes_from_the_optimum_on() {
        Random random(4);
        for (int trial = 0; trial < 400; ++trial) {
            Instance instance = awkward_instance(random, 5, 7);
            instance.start = 0;
            instance.start_items = StartItems::last;
            const Model model(share(instance));
            if (!model.metric().obeys_triangle_inequality())
                continue;
            const FrontPoint best = true_front(model).back();
            // With so few locations Christofides' round is the shortest, or at most 1.5 times it.
            const Time round = model.visits_all() ? fastest_tour(model, {}) : 0;
            const auto trace =
                Asked(instance, profit_of(best.profit), {.keep_trace = true}).answer.trace;
            for (const paper::Guess& guess : trace->guesses) {
                QVERIFY(at_most(guess.time,
                                9 * (1 + trace->grid_step) * (*guess.time_guess + round / 2)));
                if (*guess.time_guess + round / 3 >= best.time)
                    QVERIFY(guess.outcome != paper::GuessOutcome::too_little_profit);
            }
        }
    }

    void clusters_of_identical_items_give_a_ninth() {
        Random random(5);
        for (int trial = 0; trial < 20; ++trial) {
            const Instance instance = clusters(random);
            const Asked asked(instance, whole_front);
            const std::vector<FrontPoint> front = front_of_clusters(*asked.model);
            for (const FrontPoint& best : front)
                QVERIFY(covers(10, asked.answer.solutions, best));
            for (const FrontPoint& best : {front[front.size() / 2], front.back()})
                QVERIFY(is_within(10, Asked(instance, profit_of(best.profit)).tour(), best));
        }
    }

    void sixteen_items_are_exact_and_one_of_them_is_not_enough() {
        std::vector<LineItem> items(16, {3, 1, 1});
        const Asked cluster(on_a_line(items, "2^W"), profit_of(16));
        QCOMPARE(cluster.tour().guarantee, Guarantee::theorem);
        QVERIFY(cluster.tour().profit >= 2);
        QCOMPARE(Asked(on_a_line(items, "1"), all_items).tour().guarantee, Guarantee::theorem);

        items.push_back({5, 1, 1});
        QCOMPARE(Asked(on_a_line(items, "1"), profit_of(16)).tour().guarantee, Guarantee::none);
        QCOMPARE(Asked(on_a_line(items, "1"), all_items).tour().guarantee, Guarantee::none);
    }

    void the_start_family_has_a_share_of_every_set() {
        Random random(6);
        for (int trial = 0; trial < 300; ++trial) {
            Instance instance = awkward_instance(random, 1, 10);
            instance.start_items = StartItems::first;
            const Model model(share(instance));
            const paper::StartFamily family =
                paper::start_family(model, 0, trial % 2 == 0 ? 1 : 100);
            std::vector<Solution> members;
            members.reserve(family.sets.size());
            for (const auto& set : family.sets)
                members.push_back(evaluate(model, {0, 0}, set));
            for (unsigned set = 0; set < 1U << model.item_count(); ++set) {
                Item sum;
                for (ItemId id = 0; id < model.item_count(); ++id)
                    if ((set >> id & 1U) != 0) {
                        sum.weight += model.item(id).weight;
                        sum.profit += model.item(id).profit;
                    }
                QVERIFY(sum.weight > model.capacity() ||
                        std::ranges::any_of(members, [&](const Solution& member) {
                            return member.weight <= sum.weight &&
                                   static_cast<Profit>(family.credit) * member.profit >= sum.profit;
                        }));
            }
        }
    }
};

TTP_TEST(TheoremsTest)

} // namespace ttp::test

#include "theorems_test.moc"

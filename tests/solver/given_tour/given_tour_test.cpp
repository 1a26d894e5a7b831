#include "solver/model/evaluate.hpp"
#include "solver/run/sites.hpp"
#include "solver/solve.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::test {

class GivenTourTest : public QObject {
    Q_OBJECT

    /// Under Visit::collected it leaves out some locations, and those without items.
    static std::vector<LocationId> some_tour(const Model& model, Random& random) {
        std::vector<ItemId> items;
        for (ItemId id = 0; id < model.item_count(); ++id)
            if (random.chance(0.7))
                items.push_back(id);
        std::vector<LocationId> tour = unordered_tour(
            model, items, model.start().value_or(random.below(model.location_count())));
        std::vector<LocationId> stops(tour.begin() + 1, tour.end() - 1);
        random.shuffle(stops);
        std::ranges::copy(stops, tour.begin() + 1);
        return tour;
    }

    /// Has the evaluator judge every set of items. Empty if none is valid.
    static std::vector<FrontPoint> front_along(const Model& model,
                                               const std::vector<LocationId>& tour) {
        const std::vector<ItemId> met = items_along(model, tour);
        std::vector<FrontPoint> points;
        for (unsigned set = 0; set < 1U << met.size(); ++set) {
            std::vector<ItemId> items;
            Weight weight = 0;
            for (std::size_t index = 0; index < met.size(); ++index)
                if ((set >> index & 1U) != 0) {
                    items.push_back(met[index]);
                    weight += model.item(met[index]).weight;
                }
            const auto is_robbed = [&](LocationId stop) {
                return std::ranges::any_of(
                    items, [&](ItemId id) { return model.item(id).location == stop; });
            };
            if (weight > model.capacity() ||
                (model.forbids_empty_stops() &&
                 !std::all_of(tour.begin() + 1, tour.end() - 1, is_robbed)))
                continue;
            const Solution solution = evaluate(model, tour, items);
            points.push_back({solution.time, solution.profit});
        }
        std::vector<FrontPoint> front;
        for (const std::size_t index : non_dominated(points))
            front.push_back(points[index]);
        return front;
    }

    static bool is_best(const Result& result, const Goal& goal,
                        const std::vector<FrontPoint>& front) {
        const Solution& first = result.solutions.front();
        const double rent = result.model->instance().rent;
        const auto is_matched = [&](FrontPoint point) {
            return std::ranges::any_of(result.solutions, [&](const Solution& solution) {
                return solution.profit >= point.profit && at_most(solution.time, point.time);
            });
        };
        if (goal.kind == ProblemKind::cttp)
            return is_matched({least_time(front, goal.target_profit), goal.target_profit});
        if (goal.kind == ProblemKind::budget)
            return first.profit == most_profit(front, goal.max_time);
        if (goal.kind == ProblemKind::classic)
            return at_most(best_objective(front, rent) + rent * first.time,
                           static_cast<double>(first.profit) + 1e-12 * rent * first.time);
        return std::ranges::all_of(front, is_matched);
    }

    static bool claims_hold(const Result& result, const Goal& goal,
                            const std::vector<FrontPoint>& front) {
        const auto holds = [&](const Solution& solution) {
            const Profit asked =
                goal.kind == ProblemKind::cttp ? goal.target_profit : solution.profit;
            return solution.tour == goal.tour && solution.profit >= asked &&
                   at_most(solution.lower_bound.value(), least_time(front, asked)) &&
                   (goal.kind != ProblemKind::budget ||
                    (solution.time <= longest_within(goal.max_time) &&
                     solution.profit_bound >= most_profit(front, goal.max_time)));
        };
        const auto is_below = [&](FrontBound step) {
            return step.profit > front.back().profit ||
                   at_most(step.time, least_time(front, step.profit));
        };
        return std::ranges::all_of(result.solutions, holds) &&
               std::ranges::all_of(result.front_bound, is_below) &&
               (goal.kind != ProblemKind::classic ||
                at_most(best_objective(front, result.model->instance().rent),
                        result.objective_bound.value())) &&
               (result.solutions.front().guarantee != Guarantee::optimal ||
                is_best(result, goal, front));
    }

    static Goal some_goal(int turn, const std::vector<LocationId>& tour,
                          const std::vector<FrontPoint>& front, Random& random) {
        return {.kind = static_cast<ProblemKind>(1 + turn % 4),
                .target_profit = random.between(0, front.back().profit),
                .max_time = some_budget(front, random),
                .tour = tour};
    }

    static std::optional<Error> refusal(const Goal& goal, Method method = Method::exact) {
        try {
            solve({share(figure_one()), goal}, {.method = method});
        } catch (const Error& error) {
            return error;
        }
        return std::nullopt;
    }

private slots:
    void equals_brute_force_under_every_rule() {
        for (int seed = 0; seed < 600; ++seed) {
            Random random(seed);
            Instance given = sometimes_with_end(awkward_instance(random, 7, 9), random);
            given.rent *= seed % 11 == 0 ? 0 : 1;
            const auto instance = share(given);
            const Model model(instance);
            const std::vector<LocationId> tour = some_tour(model, random);
            const std::vector<FrontPoint> front = front_along(model, tour);
            if (front.empty())
                continue;
            const Goal goal = some_goal(seed, tour, front, random);
            const Result result = solve({instance, goal}, {.method = Method::exact});
            QVERIFY2(result.solutions.front().guarantee == Guarantee::optimal &&
                         claims_hold(result, goal, front),
                     qPrintable(QString::number(seed)));
        }
    }

    /// Profits that follow the weights leave the prices little to tell apart.
    void a_sweep_that_is_too_narrow_claims_only_what_is_true() {
        int unproven = 0;
        for (int seed = 0; seed < 12; ++seed) {
            Random random(seed);
            Instance given = plain_instance(random, 7, 5);
            for (Item& item : given.items)
                item.profit = item.weight + 10;
            given.visit = Visit::all;
            given.slowdown = awkward_instance(random, 1, 0).slowdown;
            given.rent = 0.3;
            const auto instance = share(given);
            const std::vector<LocationId> tour = some_tour(Model(instance), random);
            std::vector<FrontPoint> front;
            for (const Solution& point :
                 solve({instance, {.tour = tour}}, {.method = Method::exact}).solutions)
                front.push_back({point.time, point.profit});
            for (int turn = 0; turn < 4; ++turn) {
                const Goal goal = some_goal(turn, tour, front, random);
                const Result hurried = solve({instance, goal}, {.iterations = 0});
                unproven += hurried.solutions.front().guarantee == Guarantee::optimal ? 0 : 1;
                QVERIFY2(
                    claims_hold(hurried, goal, front) &&
                        (turn == 1 ||
                         is_best(solve({instance, goal}, {.method = Method::exact}), goal, front)),
                    qPrintable(QString("%1, %2").arg(seed).arg(turn)));
            }
        }
        QVERIFY(unproven > 15);
    }

    void refusals_name_the_setting() {
        const std::vector<LocationId> tour{0, 1, 2, 0};
        QCOMPARE(refusal({.tour = std::vector<LocationId>{0, 9, 0}})->setting(), Setting::tour);
        QCOMPARE(refusal({.tour = std::vector<LocationId>()})->setting(), Setting::tour);
        QCOMPARE(refusal({.tour = tour}, Method::paper)->setting(), Setting::method);
        QCOMPARE(refusal({.kind = ProblemKind::cttp, .target_profit = 4, .tour = tour})->kind(),
                 ErrorKind::no_solution);
        const Error late =
            refusal({.kind = ProblemKind::budget, .max_time = 7, .tour = tour}).value();
        QCOMPARE(late.kind(), ErrorKind::no_solution);
        QVERIFY(std::string(late.what()).starts_with("the given tour does not end"));
        QVERIFY(std::string(late.what()).ends_with("the least time is 8"));
    }
};

TTP_TEST(GivenTourTest)

} // namespace ttp::test

#include "given_tour_test.moc"

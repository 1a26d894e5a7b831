#include "solver/search/drivers/short_tour.hpp"
#include "solver/search/moves/contacts.hpp"
#include "solver/search/moves/edge_assembly.hpp"
#include "solver/search/moves/length_judge.hpp"
#include "solver/search/moves/load_judge.hpp"
#include "solver/search/moves/local_search.hpp"
#include "solver/search/moves/price_judge.hpp"

#include "solver/model/evaluate.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

#include <set>

namespace ttp::test {
namespace {

/// A random tour through every location of a plain instance, with every item taken.
struct LoadedTour {
    LoadedTour(Random& random, int locations)
        : model(share(plain_instance(random, locations)), {.kind = ProblemKind::wtsp}),
          request{model, options, ProblemKind::wtsp, 0, required_items(model.instance(), {})},
          data(request, {}), state(data, shuffled(random), request.items) {}

    std::vector<LocationId> shuffled(Random& random) const {
        std::vector<LocationId> tour(data.locations.begin() + 1, data.locations.end());
        random.shuffle(tour);
        tour.insert(tour.begin(), 0);
        tour.push_back(0);
        return tour;
    }

    Options options;
    Model model;
    Request request;
    search::ProblemData data;
    search::State state;
    search::Effort effort{{}, HUGE_VAL, true};
};

search::Move random_move(Random& random, int legs) {
    std::array cuts{random.below(legs), random.below(legs), random.below(legs)};
    std::ranges::sort(cuts);
    return {cuts[0], cuts[1], cuts[2], random.chance(0.5), random.chance(0.5), random.chance(0.5)};
}

using Tour = std::vector<LocationId>;

Tour joined(const search::Route& route, std::span<const search::Piece> pieces) {
    Tour tour;
    for (const search::Piece piece : pieces)
        for (int step = 0; step < piece.size(); ++step)
            tour.push_back(route.order[piece.first + step * piece.step()]);
    return tour;
}

bool reorders(const Tour& tour, const search::Route& route) {
    return std::ranges::is_permutation(tour, route.order) && tour.front() == route.order.front() &&
           tour.back() == route.order.back() &&
           (!route.is_open || tour[route.real_legs()] == route.end());
}

std::set<std::pair<LocationId, LocationId>> legs_of(const Tour& tour) {
    std::set<std::pair<LocationId, LocationId>> legs;
    for (std::size_t leg = 0; leg + 1 < tour.size(); ++leg)
        legs.insert(std::minmax(tour[leg], tour[leg + 1]));
    return legs;
}

/// A random route from location 0, in odd rounds to another end.
search::Route random_route(const LoadedTour& loaded, int round, Random& random) {
    Tour tour = loaded.shuffled(random);
    if (round % 2 == 1) {
        std::erase(tour, 1);
        tour.back() = 1;
    }
    return {tour, loaded.model.location_count()};
}

} // namespace

class MovesTest : public QObject {
    Q_OBJECT

private slots:
    void a_trial_matches_moves_on_an_array() {
        Random random(1);
        for (int round = 0; round < 300; ++round) {
            LoadedTour loaded(random, 3 + random.below(20));
            search::Route& route = loaded.state.route;
            search::Route twin = route;
            search::Trial trial(route);
            std::vector<LocationId> expected = route.order;
            for (int moves = 1 + random.below(6); moves > 0; --moves) {
                const search::Move move = random_move(random, route.legs());
                const auto after = [&](int leg) { return expected.begin() + leg + 1; };
                if (move.reverse_early)
                    std::reverse(after(move.a), after(move.b));
                if (move.reverse_late)
                    std::reverse(after(move.b), after(move.c));
                if (move.swap)
                    std::rotate(after(move.a), after(move.b), after(move.c));
                trial.apply(move);
            }
            for (int rank = 0; rank < route.legs(); ++rank) {
                const auto spot = trial.spot(expected[rank]);
                QCOMPARE(spot.rank, rank);
                QCOMPARE(spot.after, expected[rank + 1]);
                QCOMPARE(spot.before, expected[(rank == 0 ? route.legs() : rank) - 1]);
            }
            search::Trial replayed(twin);
            QCOMPARE(replayed.adopt(trial.exchange()), !trial.unchanged());
            replayed.commit();
            trial.commit();
            QCOMPARE(route.order, expected);
            QVERIFY(about_equal(length_of(loaded.data, twin), length_of(loaded.data, route)));
        }
    }

    void a_kick_changes_the_length_as_predicted() {
        Random random(2);
        LoadedTour loaded(random, 80);
        search::LengthJudge judge;
        search::LocalSearch tours(loaded.data, loaded.state.route, judge, loaded.effort);
        tours.calibrate(10, 10);
        const Distance at_first = length_of(loaded.data, loaded.state.route);
        for (int kick = 0; kick < 300; ++kick) {
            const Distance before = length_of(loaded.data, loaded.state.route);
            const double change = tours.kick(random).value_or(0);
            tours.commit();
            QVERIFY(about_equal(length_of(loaded.data, loaded.state.route), before + change));
        }
        QVERIFY(length_of(loaded.data, loaded.state.route) < at_first / 3);
    }

    void the_load_judge_agrees_with_the_evaluator_on_short_tours() {
        Random random(3);
        for (int round = 0; round < 300; ++round) {
            LoadedTour loaded(random, 3 + random.below(8));
            search::Trial trial(loaded.state.route);
            trial.apply(random_move(random, loaded.state.legs()));
            const search::Move move = random_move(random, loaded.state.legs());
            const Time predicted =
                loaded.state.time() + search::LoadJudge(loaded.state).change(trial, move, 0);
            trial.apply(move);
            trial.commit();
            QVERIFY(about_equal(
                predicted,
                evaluate(loaded.model, loaded.state.route.order, loaded.request.items).time));
        }
    }

    void the_price_judge_sums_the_cost_of_each_stop() {
        Random random(4);
        for (int round = 0; round < 100; ++round) {
            LoadedTour loaded(random, 3 + random.below(120));
            const auto& order = loaded.state.route.order;
            search::PriceJudge judge(loaded.state);
            judge.reprice(random.chance(0.5) ? std::optional(random.uniform()) : std::nullopt);
            const auto cost = [&] {
                double sum = 0;
                for (int leg = 0; leg < loaded.state.legs(); ++leg)
                    sum += loaded.data.distance(order[leg], order[leg + 1]) *
                               (judge.slowdown_at(leg) + judge.slowdown_at(leg + 1)) / 2 +
                           judge.carrying(order[leg], leg);
                return sum;
            };
            search::Trial trial(loaded.state.route);
            for (int moves = 0; moves < 4; ++moves) {
                const search::Move move = random_move(random, loaded.state.legs());
                const double predicted = cost() + judge.change(trial, move, 0);
                trial.apply(move);
                judge.committed(trial.commit());
                QVERIFY(about_equal(predicted, cost()));
            }
        }
    }

    void contacts_give_tours_that_can_be_turned() {
        Random random(6);
        int drawn = 0;
        for (int round = 0; round < 60; ++round) {
            LoadedTour loaded(random, 4 + random.below(90));
            const search::Route route = random_route(loaded, round, random);
            const search::Contacts contacts(loaded.data, route, loaded.effort, random);
            std::vector<search::Piece> pieces;
            std::vector<search::Piece> turned;
            for (int draw = 0; draw < 30; ++draw) {
                if (!contacts.draw(random, pieces))
                    continue;
                ++drawn;
                Tour tour = joined(route, pieces);
                QVERIFY(reorders(tour, route));
                if (route.is_open)
                    continue;
                search::turn(pieces, turned);
                std::ranges::reverse(tour);
                QCOMPARE(joined(route, turned), tour);
            }
        }
        QVERIFY(drawn > 300);
    }

    void a_child_is_a_tour_with_legs_of_the_mate() {
        Random random(7);
        int children = 0;
        int nearer = 0;
        for (int round = 0; round < 200; ++round) {
            LoadedTour loaded(random, 4 + random.below(40));
            const search::Route route = random_route(loaded, round, random);
            const search::Route mate = random_route(loaded, round, random);
            const auto shared = [legs = legs_of(mate.order)](const Tour& tour) {
                return std::ranges::count_if(legs_of(tour),
                                             [&](const auto& leg) { return legs.contains(leg); });
            };
            search::EdgeAssembly assembly(loaded.data, route, mate, loaded.effort, random);
            std::vector<search::Piece> pieces;
            for (; assembly.next_child(pieces); ++children) {
                QVERIFY(reorders(joined(route, pieces), route));
                nearer += shared(joined(route, pieces)) > shared(route.order) ? 1 : 0;
            }
            QVERIFY(!search::EdgeAssembly(loaded.data, route, route, loaded.effort, random)
                         .next_child(pieces));
        }
        QVERIFY(children > 200);
        QVERIFY(nearer > children * 3 / 4); // joining subtours can take the new legs out again
    }

    void the_slowdown_table_follows_every_f() {
        Random random(5);
        for (int round = 0; round < 100; ++round) {
            const Model model(share(awkward_instance(random, 3, 8)));
            const search::SlowdownTable slowdown(model);
            for (int probe = 0; probe < 200; ++probe) {
                const Weight load =
                    probe == 0 ? model.capacity() : random.between(0, model.capacity());
                QVERIFY(std::abs(slowdown(static_cast<double>(load)) / model.f(load) - 1) < 1e-4);
            }
        }
    }

    void the_slowdown_table_follows_steps_finer_than_its_cells() {
        const Model model(share(on_a_line({{1, 20'000, 1}}, "1 + floor(W / 2)")));
        const search::SlowdownTable slowdown(model);
        for (Weight load = 0; load < 2'000; ++load)
            QCOMPARE(slowdown(static_cast<double>(load)), model.f(load));
    }
};

TTP_TEST(MovesTest)

} // namespace ttp::test

#include "moves_test.moc"

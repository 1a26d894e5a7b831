#include "solver/exercise/hints.hpp"
#include "solver/exercise/verdict.hpp"
#include "solver/solve.hpp"
#include "tests/solver/exercise/homework.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::test {

class VerdictTest : public QObject {
    Q_OBJECT

    static std::string said(const io::Document& document, const Solution& attempt) {
        const auto key = key_of(document);
        const auto [headline, reason] = verdict_on(key, grade_attempt(key, attempt));
        return headline + ": " + reason;
    }

    const Solution best_{{0, 2, 1, 0}, {0, 1}};
    const Solution backwards_{{0, 1, 2, 0}, {0, 1}};

private slots:
    void the_key_is_the_optimum() {
        Random random(1);
        for (int round = 0; round < 60; ++round) {
            io::Document document{awkward_instance(random, 5, 6)};
            const Model model(share(document.instance));
            document.goal = {round % 2 == 0 ? ProblemKind::cttp : ProblemKind::classic,
                             largest_profit(model) / 2};
            const auto key = key_of(document);
            const auto front = true_front(model);
            const double rent = document.instance.rent;
            QVERIFY(key.proven && grade_attempt(key, key.best[0]).ratio == 1);
            QVERIFY(
                round % 2 == 0
                    ? about_equal(key.best[0].time, least_time(front, document.goal.target_profit))
                    : about_equal(objective(key.best[0], rent), best_objective(front, rent)));
            QVERIFY(!hints_for(key).empty());
        }
    }

    void it_says_why() {
        TTP_SAYS(said(homework(), best_),
                 "Solved: You take a time of 12, and nobody can do better");
        TTP_SAYS(said(homework(), backwards_), "24, which is 100% more than the best");
        TTP_SAYS(said(homework(), backwards_), "faster the other way round");
        TTP_SAYS(said(homework(), {{0, 1, 0}, {0}}), "5 is 5 short of 10");
        TTP_SAYS(said(homework(), {{0, 3, 1, 2, 0}, {0, 1, 2}}), "more than the capacity");
        TTP_SAYS(said(homework(), {{0, 3, 0}, {2}}), "other items. Your route is longer");
        TTP_SAYS(said(homework(), {{0, 3, 2, 1, 0}, {0, 1}}), "right items");
        TTP_SAYS(said(homework(), {{0, 2, 3, 0}, {1, 2}}), "more than you need");
        TTP_SAYS(said(homework({.tolerance = 1}), backwards_), "close enough");
        TTP_SAYS(said(homework({.tolerance = 0.99}), backwards_), "Not solved");

        io::Document document = homework();
        document.goal = {ProblemKind::wtsp};
        TTP_SAYS(said(document, best_), "leaves the item at Away behind");
        document.goal = {ProblemKind::classic};
        document.instance.rent = 0.25;
        TTP_SAYS(said(document, {{0, 2, 1, 0}, {1}}), "walk past an item");
        document.goal = {ProblemKind::pareto};
        TTP_SAYS(said(document, {{0, 1, 0}, {0}}), "Solved");
        TTP_SAYS(said(document, {{0, 0}, {}}), "no profit");
    }

    void a_loss_has_a_ratio_above_one() {
        io::Document document = homework();
        document.goal = {ProblemKind::classic};
        document.instance.rent = 100;
        for (const Visit visit : {Visit::collected, Visit::all}) { // the best is 0, or below it
            document.instance.visit = visit;
            const auto key = key_of(document);
            const auto light = grade_attempt(key, {{0, 3, 2, 1, 0}, {0}}).ratio;
            QVERIFY(light > 1 && light < grade_attempt(key, {{0, 3, 2, 1, 0}, {0, 2}}).ratio);
        }
    }

    void what_is_hidden_is_not_told() {
        QVERIFY(said(homework({.shows_gap = false}), backwards_).find('%') == std::string::npos);
        for (const Solution& attempt : {best_, backwards_})
            TTP_SAYS(said(homework({.shows_verdict = false}), attempt), "Ready to hand in");
        TTP_SAYS(said(homework({.shows_verdict = false}), {{0, 1, 0}, {0}}), "short");
        QVERIFY(hints_for(key_of(homework({.offers_hints = false}))).empty());
        TTP_SAYS(hints_for(key_of(homework())).at(2), "leaves the item at Away");
    }

    void a_packing_keeps_to_its_tour() {
        io::Document document =
            homework({.kind = exercise::Kind::packing, .tour = backwards_.tour});
        TTP_SAYS(said(document, backwards_), "Solved");
        TTP_SAYS(said(document, best_), "not the given one");
        document.goal.target_profit = 11;
        TTP_SAYS(refusal_of([&] { key_of(document); }), "along the given tour, no packing");
        document.exercise->tour = {1, 2, 1};
        TTP_SAYS(refusal_of([&] { key_of(document); }),
                 "in the given tour, location 1 is the start");
    }

    void the_students_file_holds_no_answer() {
        io::Document document = homework();
        document.runs = {{.solutions = {best_}, .is_answer = true}};
        document.attempt = best_;
        const io::Exercise terms{.tour = best_.tour, .work = {.name = "x", .hints = 1}};
        QVERIFY(exercise::students_copy(document, terms) == homework());
    }
};

TTP_TEST(VerdictTest)

} // namespace ttp::test

#include "verdict_test.moc"

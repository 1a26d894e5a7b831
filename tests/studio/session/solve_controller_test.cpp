#include "app/studio/session/solve_controller.hpp"

#include "app/studio/window/summary.hpp"
#include "solver/solve.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QSemaphore>
#include <QSignalSpy>
#include <QTest>

namespace ttp::test {

class SolveControllerTest : public QObject {
    Q_OBJECT

    /// A solver that reports a fixed tour, and then waits to be let go, deaf to any stop.
    struct Gate {
        QSemaphore open;
        std::atomic<int> returned = 0;
        std::atomic<bool> was_stopped = false;
    };

    static studio::SolveController::Solver behind(const std::shared_ptr<Gate>& gate) {
        return [gate](const Problem& problem, const Options&, Observer* observer) {
            const auto model = std::make_shared<const Model>(problem.instance, problem.goal);
            Result result{.solutions = {evaluate(*model, {0, 3, 0}, {2})}, .model = model};
            observer->on_improvement(result);
            gate->open.tryAcquire(1, 20'000);
            gate->was_stopped = observer->stop_requested();
            result.solutions[0].guarantee = Guarantee::optimal;
            ++gate->returned;
            return result;
        };
    }

    struct Rig {
        explicit Rig(studio::SolveController::Solver solver, Instance instance = figure_one())
            : controller(session, std::move(solver)) {
            controller.set_live(false);
            session.document().replace({std::move(instance)});
        }
        studio::Session session;
        studio::SolveController controller;
    };

private slots:
    void stop_keeps_the_best_so_far() {
        const auto gate = std::make_shared<Gate>();
        Rig rig(behind(gate));
        rig.controller.solve();
        QTRY_VERIFY(rig.session.shown());
        QVERIFY(!rig.session.answers().latest()->finished);
        rig.controller.stop();
        gate->open.release();
        QTRY_VERIFY(!rig.session.answers().is_solving());
        QVERIFY(gate->was_stopped);
        QVERIFY(rig.session.answers().latest()->finished);
        QCOMPARE(rig.session.shown()->solution.time, 40.0);
    }

    void a_result_for_an_older_instance_is_never_current() {
        const auto gate = std::make_shared<Gate>();
        Rig rig(behind(gate));
        rig.controller.solve();
        QTRY_VERIFY(rig.session.shown());
        rig.session.document().set_items({2}, {{3, 6, 5}});
        QVERIFY(!rig.session.answers().is_solving());
        gate->open.release();
        QTRY_COMPARE(gate->returned.load(), 1);
        QTest::qWait(30);
        QVERIFY(gate->was_stopped);
        QVERIFY(rig.session.shown()->stale);
        QVERIFY(!rig.session.answers().latest()->finished);
        QVERIFY(studio::summarise(rig.session).verdict.contains("out of date"));
        rig.session.document().undo_stack().undo();
        QVERIFY(!rig.session.shown()->stale);
    }

    void deleting_opening_or_quitting_during_a_run_is_safe() {
        const auto gate = std::make_shared<Gate>();
        auto rig = std::make_unique<Rig>(behind(gate));
        rig->controller.solve();
        QTRY_VERIFY(rig->session.shown());
        rig->session.document().remove({3}, {});
        QVERIFY(!rig->session.shown());
        rig->session.document().replace({figure_one()});
        rig->controller.solve();
        rig.reset();
        gate->open.release(2);
        QTRY_COMPARE(gate->returned.load(), 2);
        QVERIFY(gate->was_stopped);
    }

    void a_failure_is_a_message() {
        Rig rig(
            [](const Problem&, const Options&, Observer*) -> Result { throw std::bad_alloc(); });
        QSignalSpy messages(&rig.session, &studio::Session::message_posted);
        rig.controller.solve();
        QTRY_COMPARE(messages.size(), 1);
        QVERIFY(messages[0][0].toString().contains("not enough memory"));
        QVERIFY(!rig.session.answers().is_solving());
    }

    void the_next_run_starts_from_the_renumbered_tour() {
        const auto starts = std::make_shared<std::vector<Solution>>();
        Rig rig([starts](const Problem& problem, const Options& options, Observer* observer) {
            *starts = options.warm_start;
            return solve(problem, options, observer);
        });
        rig.session.document().set_goal({ProblemKind::wtsp, 0, std::vector{2}});
        rig.controller.solve();
        QTRY_VERIFY(!rig.session.answers().is_solving());
        rig.session.document().remove({1}, {});
        rig.controller.solve();
        QTRY_VERIFY(!rig.session.answers().is_solving());
        QCOMPARE(starts->size(), 1);
        QCOMPARE(starts->front().tour, (std::vector{0, 2, 0}));
        QCOMPARE(starts->front().items, std::vector{1});
    }

    void live_shows_true_figures_at_every_move_of_a_drag() {
        Random random(4);
        Rig rig(solve, plain_instance(random, 12));
        studio::Document& document = rig.session.document();
        document.set_goal({ProblemKind::wtsp});
        rig.controller.set_live(true);
        QTRY_VERIFY_WITH_TIMEOUT(!rig.session.answers().is_solving(), 30'000);
        for (int step = 0; step < 20; ++step) {
            document.move_locations({5}, {{50.0 * step, 100}});
            QTest::qWait(5);
            QVERIFY(!rig.session.shown()->stale);
            const Solution& shown = rig.session.shown()->solution;
            QCOMPARE(shown.time, evaluate(*rig.session.model(), shown.tour, shown.items).time);
        }
        QTRY_VERIFY_WITH_TIMEOUT(!rig.session.answers().is_solving(), 30'000);
        QVERIFY(rig.session.answers().latest()->finished && !rig.session.answers().is_stale());

        document.replace({plain_instance(random, 1'000)});
        QVERIFY(!rig.controller.is_live());
        document.replace({figure_one()});
        QVERIFY(rig.controller.is_live());
    }

    void overlays_leave_the_answer_alone() {
        Rig rig(solve);
        emit rig.session.overlay_requested(Method::exact);
        QTRY_VERIFY(!rig.session.answers().is_solving());
        QCOMPARE(rig.session.answers().overlays().at(0).points.back().profit, 9);
        QVERIFY(!rig.session.answers().latest());
        rig.session.document().set_start(1);
        QVERIFY(rig.session.answers().overlays().empty());
    }
};

TTP_TEST(SolveControllerTest)

} // namespace ttp::test

#include "solve_controller_test.moc"

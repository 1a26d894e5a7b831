#include "app/studio/convergence/convergence.hpp"
#include "app/studio/slides/slide_part.hpp"
#include "solver/solve.hpp"
#include "tests/studio/inside/slide_checks.hpp"
#include "tests/studio/support/mouse.hpp"
#include "tests/studio/support/one_truth.hpp"
#include "tests/studio/support/user.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

namespace ttp::test {

class SearchReplayTest : public QObject {
    Q_OBJECT

    using History = studio::SearchHistory;

    static Result report(double seconds, std::size_t tours, std::size_t stops) {
        Result result{.seconds = seconds};
        for (std::size_t tour = 1; tour <= tours; ++tour)
            result.solutions.push_back({.tour = std::vector<LocationId>(stops),
                                        .profit = static_cast<Profit>(tour),
                                        .time = static_cast<double>(tour) / seconds});
        return result;
    }

    static void count_rounds(const Studio& studio) {
        Options options = studio.document().options();
        options.iterations = 20;
        studio.document().set_options(options);
    }

private slots:
    void a_history_stays_within_its_limits() {
        for (const auto& [tours, stops] : {std::pair(1, 10), {1, 200'000}, {50, 10'000}}) {
            History history;
            for (int second = 1; second <= 100; ++second)
                for (int repeat = 0; repeat < 2; ++repeat)
                    history.add(report(second, tours, stops), {});
            std::size_t entries = 0;
            for (const auto& moment : history.moments()) {
                QCOMPARE(moment->points.size(), tours);
                QCOMPARE(moment->solutions.back().profit, tours);
                entries += moment->solutions.size() * stops;
            }
            QVERIFY(entries <= History::most_entries &&
                    history.moments().size() <= History::most_moments);
            QCOMPARE(history.moments().size() + history.dropped(), 100);
            QCOMPARE(history.moments().front()->seconds, 1);
            QCOMPARE(history.moments().back()->seconds, 100);
            QCOMPARE(history.up_to(report(50.5, tours, stops), {}).moments().back()->seconds, 50.5);
        }
    }

    void a_front_is_measured_by_its_mean_time() {
        const Result result{.solutions = {{.profit = 0, .time = 0},
                                          {.profit = 1, .time = 4},
                                          {.profit = 4, .time = 8}},
                            .front_bound = {{0, 1}, {2, 3}, {4, 7}, {5, 100}}};
        const studio::Convergence plot(
            {result, {}, {}, true, std::make_shared<const History>(History().up_to(result, {}))});
        QCOMPARE(plot.best().front().y(), (4 + 8 + 8 + 8) / 4.0);
        QCOMPARE(plot.bounds().front().value, (1 + 3 + 3 + 7) / 4.0);
    }

    void a_close_up_keeps_early_answers_at_its_edge() {
        History history;
        Result result{.solutions = {{}}};
        for (const Time time : {1000, 120, 110}) {
            result.solutions.front().time = time;
            result.seconds += 1;
            history.add(result, {});
        }
        result.solutions.front().lower_bound = 100;
        const studio::Convergence plot({result,
                                        {.goal = {ProblemKind::wtsp}},
                                        {},
                                        true,
                                        std::make_shared<const History>(history)});
        QCOMPARE(plot.view(0).dots.front().y(), 1000);
        QCOMPARE(plot.view(2).dots.front().y(), 140);
        QCOMPARE(plot.view(2).dots[1].y(), 120);
    }

    void every_problem_is_replayed_with_its_bound_on_the_right_side() {
        for (const Goal& goal : {Goal{ProblemKind::wtsp}, Goal{ProblemKind::cttp, 300},
                                 Goal{ProblemKind::pareto}, Goal{ProblemKind::classic}}) {
            Random random(6);
            const Studio studio(plain_instance(random, 28), goal);
            count_rounds(studio);
            QVERIFY(studio.solve());
            const auto answer = studio.session().shown()->answer;
            const Solution final = studio.session().shown()->solution;
            const studio::Convergence plot(*answer);
            QVERIFY(plot.best().size() >= 2 && plot.bounds().size() >= 2);
            const double sign = goal.kind == ProblemKind::classic ? -1 : 1;
            for (const QPointF& best : plot.best())
                QVERIFY(sign * plot.bounds().back().value <= sign * best.y());

            studio.action("Search").trigger();
            const studio::SlideShow& slides = studio.session().slides();
            QCOMPARE(flaw_in(*slides.sequence()), "");
            QCOMPARE(studio.session().shown()->solution, final);
            QVERIFY(slides.slide()->compared_with);
            while (slides.position() > 0) {
                press_keys(studio, "F7");
                const Solution& shown = studio.session().shown()->solution;
                QVERIFY(std::ranges::count(answer->history->moments()[slides.position()]->points,
                                           shown.time, &FrontPoint::time) == 1);
                QVERIFY(!shown.lower_bound);
                QCOMPARE(disagreement(studio), "");
            }
            click_button(studio, "Leave the Explanation");
            QCOMPARE(studio.session().shown()->solution, final);
        }
    }

    void a_click_on_a_point_shows_its_tour() {
        Random random(6);
        const Studio studio(plain_instance(random, 40), {ProblemKind::wtsp});
        count_rounds(studio);
        QVERIFY(studio.solve());
        const Time first =
            studio.session().shown()->answer->history->moments().front()->points.front().time;
        studio.action("Search").trigger();
        QTest::qWait(0);
        const auto parts = studio.window().findChildren<studio::SlidePart*>();
        QWidget& figure = **std::ranges::find_if(parts, [](const QWidget* part) {
            return part->isVisible() && part->accessibleName() == "Figure";
        });

        // The first answer is the slowest and the earliest, so it is near the upper left corner.
        const studio::SlideShow& slides = studio.session().slides();
        Mouse(figure).click(QPointF(figure.width() - 2, 2));
        QCOMPARE(slides.position() + 1, slides.sequence()->size());
        for (int x = 20; x < figure.width() && slides.position() > 0; x += 20)
            for (const int y : {25, 50})
                Mouse(figure).click(QPointF(x, y));
        QCOMPARE(studio.session().shown()->solution.time, first);
        QVERIFY(status_text(studio).contains("After"));
    }
};

TTP_TEST(SearchReplayTest)

} // namespace ttp::test

#include "search_replay_test.moc"

#include "app/studio/subroutines/subroutine_slides.hpp"

#include "app/studio/theme/text.hpp"
#include "solver/paper/trace.hpp"
#include "solver/solve.hpp"
#include "tests/studio/inside/slide_checks.hpp"
#include "tests/studio/support/one_truth.hpp"
#include "tests/studio/support/user.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::test {

class SubroutineSlidesTest : public QObject {
    Q_OBJECT

    static std::size_t first_step(const studio::Shown& shown, paper::Line line) {
        const std::vector<paper::Step>& steps = shown.trace->steps;
        return std::ranges::find_if(steps,
                                    [&](const paper::Step& step) {
                                        return step.line == line &&
                                               step.outcome == paper::Outcome::accepted;
                                    }) -
               steps.begin();
    }

    /// The items of the answer that the algorithm went on with.
    static std::vector<ItemId> answer_in(const studio::Sequence& slides, const QString& name) {
        const QStringList titles = titles_of(slides);
        const QString title = name == "the deadline knapsack"     ? "The packing"
                              : titles.contains("An exact table") ? "An exact table"
                                                                  : titles.back();
        return titles.contains(title) ? slide_titled(slides, title).illustration->taken
                                      : std::vector<ItemId>();
    }

private slots:
    void every_call_ends_in_the_candidate_of_its_step() {
        QSet<QString> seen;
        for (int seed = 0; seed < 90; ++seed) {
            Random random(seed);
            const Instance instance =
                seed % 5 == 0 ? plain_instance(random, 22) : awkward_instance(random, 8, 8);
            const Goal goal = seed % 2 == 0
                                  ? Goal{ProblemKind::wtsp}
                                  : Goal{ProblemKind::cttp, largest_profit(Model(share(instance)))};
            const studio::Subject subject = solved_subject(instance, goal,
                                                           {.method = Method::paper,
                                                            .epsilon = seed % 3 == 0 ? 0.5 : 8,
                                                            .threads = 1,
                                                            .keep_trace = true});
            const std::vector<paper::Step>& steps = subject.shown->trace->steps;
            for (std::size_t step = 0; step < steps.size(); ++step) {
                const QString name = studio::subroutine_at(*subject.shown, step);
                const auto slides = studio::subroutine_slides(subject, step);
                QCOMPARE(slides != nullptr, !name.isEmpty());
                if (!slides)
                    continue;
                QCOMPARE(flaw_in(*slides), "");
                for (const QString& title : titles_of(*slides))
                    seen << title;
                std::vector<ItemId> items = steps[step].candidate.items;
                std::ranges::sort(items);
                if (!items.empty() && name != "the round of all locations")
                    QCOMPARE(answer_in(*slides, name), items);
            }
        }
        for (const char* title :
             {"Moats grow", "Doubling the tree", "Shortcuts", "A tree through everything",
              "And at any size?", "The path grows", "A quick packing",
              "Is the quick packing good enough?", "Pairing them up"})
            QVERIFY2(seen.contains(title), title);
    }

    void only_a_small_instance_speaks_of_its_table() {
        for (const int locations : {9, 30}) {
            Random random(2);
            const studio::Subject subject =
                solved_subject(plain_instance(random, locations), {ProblemKind::wtsp},
                               {.method = Method::paper, .keep_trace = true});
            const QStringList titles = titles_of(*studio::subroutine_slides(
                subject, first_step(*subject.shown, paper::Line::doubling_quota)));
            QCOMPARE(titles.contains("An exact table"), locations == 9);
            QCOMPARE(titles.contains("And at any size?"), locations == 9);
            QCOMPARE(titles.back(), "The loop");
        }
    }

    void a_step_is_opened_and_left_on_the_stage() {
        Random random(2);
        const Studio studio(plain_instance(random, 30), {ProblemKind::wtsp}, Method::paper);
        QVERIFY(studio.solve());
        studio::SlideShow& slides = studio.session().slides();
        press_keys(studio, "Alt+8");
        const std::size_t step = first_step(*studio.session().shown(), paper::Line::doubling_quota);
        while (slides.position() < step)
            press_keys(studio, "F8");
        press_keys(studio, "Shift+F5");
        press_keys(studio, "Return");
        QTRY_VERIFY(slides.is_inside());
        QCOMPARE(slides.slide()->title, "The quota tour");

        press_keys(studio, "End");
        QCOMPARE(
            value_named(*slides.slide(), "weight"),
            studio::format_count(studio.session().shown()->trace->steps[step].candidate.weight));
        QCOMPARE(disagreement(studio), "");
        press_keys(studio, "Space");
        QVERIFY(!slides.is_inside());
        QCOMPARE(slides.position(), step);
    }

    void a_user_who_has_moved_on_is_not_taken_inside() {
        const Studio studio(figure_one(), {ProblemKind::wtsp}, Method::paper);
        QVERIFY(studio.solve());
        studio::SlideShow& slides = studio.session().slides();
        const std::size_t step = first_step(*studio.session().shown(), paper::Line::doubling_quota);
        slides.open("steps", step);
        studio::step_into_subroutine(studio.session(), step);
        slides.go_to(0);
        QVERIFY(studio.settle());
        QTRY_VERIFY(!QGuiApplication::overrideCursor());
        QVERIFY(!slides.is_inside());
    }
};

TTP_TEST(SubroutineSlidesTest)

} // namespace ttp::test

#include "subroutine_slides_test.moc"

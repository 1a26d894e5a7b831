#include "app/studio/guarantee/guarantee_topic.hpp"

#include "app/studio/theme/text.hpp"
#include "app/studio/window/status_line.hpp"
#include "solver/solve.hpp"
#include "tests/studio/inside/slide_checks.hpp"
#include "tests/studio/support/mouse.hpp"
#include "tests/studio/support/one_truth.hpp"
#include "tests/studio/support/user.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

namespace ttp::test {

class GuaranteeSlidesTest : public QObject {
    Q_OBJECT

    static double number_in(const studio::Slide& slide, const QString& name) {
        return value_named(slide, name).remove(',').toDouble();
    }

    /// Clicks along the status line until the guarantee is hit.
    static void click_guarantee(const Studio& studio) {
        auto& status = studio.find<studio::StatusLine>();
        for (int x = 0; x < status.width() && studio.session().slides().topic().isEmpty(); x += 20)
            Mouse(status).click(QPointF(x, status.height() / 2.0));
    }

private slots:
    void no_picture_claims_more_than_is_true() {
        constexpr double display_rounding = 1.005;
        QSet<QString> seen;
        for (int seed = 0; seed < 180; ++seed) {
            Random random(seed);
            Instance instance = awkward_instance(random, 6, 6);
            if (seed >= 120)
                instance = with_random_end(instance, random);
            Goal goal{static_cast<ProblemKind>(seed % 4)};
            if (goal.kind == ProblemKind::cttp)
                goal.target_profit = random.between(0, largest_profit(Model(share(instance))));
            const studio::Subject subject =
                solved_subject(instance, goal,
                               {.method = seed % 3 == 0 ? Method::exact : Method::paper,
                                .epsilon = 8,
                                .threads = 1});
            const auto slides = studio::guarantee_topic().make(subject, nullptr);
            QCOMPARE(flaw_in(*slides), "");
            const QStringList titles = titles_of(*slides);
            for (const QString& title : titles)
                seen << title;
            if (!titles.contains("Adding it up") || goal.kind == ProblemKind::classic)
                continue;

            const studio::Shown& shown = *subject.shown;
            const Time best =
                goal.kind == ProblemKind::wtsp
                    ? fastest_tour(*shown.model, shown.solution.items)
                    : least_time(true_front(*shown.model), goal.kind == ProblemKind::cttp
                                                               ? goal.target_profit
                                                               : shown.solution.profit);
            const double area = number_in(slide_titled(*slides, "Adding it up"), "area");
            QVERIFY(area <= display_rounding * best);
            // Whatever the area does not prove is put down to something that has no picture.
            if (number_in(slides->slide(0), "lower bound") > display_rounding * area)
                QVERIFY(
                    slides->slide(0).caption.contains("no picture shows") ||
                    slides->slide(slides->size() - 1).caption.contains("more than any picture"));
        }
        for (const char* title : {"A radius", "A tree", "A tree with tolls", "Moats",
                                  "Profit takes time", "A search proves more"})
            QVERIFY2(seen.contains(title), title);
    }

    void a_bound_on_the_profit_is_true_and_rests_on_a_time_past_the_budget() {
        QSet<QString> seen;
        for (int seed = 0; seed < 60; ++seed) {
            Random random(seed);
            const Instance instance = with_random_end(awkward_instance(random, 6, 6), random);
            const std::vector<FrontPoint> front = true_front(Model(share(instance)));
            const Time budget = 1.01 * front[random.below(front.size())].time;
            const auto slides = studio::guarantee_topic().make(
                solved_subject(instance, {.kind = ProblemKind::budget, .max_time = budget},
                               {.method = seed % 3 == 0 ? Method::exact : Method::paper,
                                .epsilon = 8,
                                .threads = 1}),
                nullptr);
            QCOMPARE(flaw_in(*slides), "");
            const auto most = static_cast<double>(most_profit(front, budget));
            QVERIFY(number_in(slides->slide(0), "upper bound") >= most);
            QVERIFY(number_in(slides->slide(1), "profit ≤") >= most);
            seen << slides->slide(1).title;
            if (slides->slide(1).title == "More takes too long")
                QVERIFY(slides->size() > 2);
        }
        QCOMPARE(seen, QSet<QString>({"More takes too long", "The bag holds no more"}));
    }

    void a_bound_from_the_layers_is_put_down_to_them() {
        Random random(1);
        const studio::Subject subject =
            solved_subject(plain_instance(random, 140), {ProblemKind::cttp, 2'000},
                           {.iterations = 300, .threads = 1});
        const auto slides = studio::guarantee_topic().make(subject, nullptr);
        QCOMPARE(flaw_in(*slides), "");
        const studio::Slide last = slides->slide(slides->size() - 1);
        QCOMPARE(last.title, "Layers prove more");
        QVERIFY(number_in(last, "lower bound") > number_in(last, "area"));
    }

    void the_way_to_a_separate_end_counts_once() {
        Instance instance = on_a_line({{4, 0, 1}, {10, 0, 1}}, "1");
        instance.end = 2;
        const auto slides = studio::guarantee_topic().make(
            solved_subject(instance, {ProblemKind::pareto}, {.method = Method::paper}), nullptr);
        const studio::Slide disc = slide_titled(*slides, "A radius");
        QCOMPARE(disc.values.back().value, "10");
        QCOMPARE(disc.illustration->discs.front().centre, 2);
        QVERIFY(disc.caption.contains("to the end") && !disc.caption.contains("both ways"));
    }

    void along_a_locked_tour_only_packings_are_rivals() {
        for (const ProblemKind kind :
             {ProblemKind::cttp, ProblemKind::pareto, ProblemKind::classic, ProblemKind::budget}) {
            const Goal goal{.kind = kind,
                            .target_profit = kind == ProblemKind::cttp ? 3 : 0,
                            .max_time = 40,
                            .tour = std::vector{0, 2, 1, 0}};
            const auto slides =
                studio::guarantee_topic().make(solved_subject(figure_one(), goal, {}), nullptr);
            QCOMPARE(flaw_in(*slides), "");
            QVERIFY(slides->slide(0).caption.contains("no packing along this tour"));
            QCOMPARE(titles_of(*slides).mid(1), {"Only along this tour"});
        }
    }

    void a_click_on_the_guarantee_explains_its_very_numbers() {
        Random random(4);
        const Studio studio(plain_instance(random, 20), {ProblemKind::wtsp}, Method::paper);
        QVERIFY(studio.solve());
        const Solution solution = studio.session().shown()->solution;
        click_guarantee(studio);
        const studio::SlideShow& slides = studio.session().slides();
        QTRY_VERIFY(slides.slide());
        QVERIFY(status_text(studio).contains(slides.slide()->title, Qt::CaseInsensitive));
        QCOMPARE(value_named(*slides.slide(), "lower bound"),
                 studio::format_number(*solution.lower_bound));

        press_keys(studio, "F8");
        press_keys(studio, "F8");
        QCOMPARE(slides.slide()->title, "A tree");
        QCOMPARE(slides.slide()->illustration->paths.size(), 20);
        QCOMPARE(disagreement(studio), "");
        click_button(studio, "Leave the Explanation");
        QVERIFY(!slides.slide());
        QCOMPARE(studio.session().shown()->solution, solution);
    }

    void a_bound_that_was_not_kept_is_worked_out_again() {
        Random random(4);
        const studio::Subject solved = solved_subject(
            plain_instance(random, 20), {ProblemKind::wtsp}, {.method = Method::paper});
        studio::Shown kept = *solved.shown;
        kept.origin = studio::Origin::run;
        kept.answer.reset();
        const auto caption = [&] {
            return studio::guarantee_topic()
                .make({std::make_shared<const studio::Shown>(kept), solved.instance}, nullptr)
                ->slide(0)
                .caption;
        };
        QVERIFY(!caption().contains("different result"));
        *kept.solution.lower_bound /= 2;
        QVERIFY(caption().contains("different result"));
    }
};

TTP_TEST(GuaranteeSlidesTest)

} // namespace ttp::test

#include "guarantee_test.moc"

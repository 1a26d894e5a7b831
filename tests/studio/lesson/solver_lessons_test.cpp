#include "app/studio/guarantee/guarantee_topic.hpp"
#include "solver/bounds/explanation.hpp"
#include "solver/model/evaluate.hpp"
#include "tests/studio/inside/slide_checks.hpp"
#include "tests/studio/lesson/claims.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QLineF>
#include <QRegularExpression>
#include <QTest>

#include <cmath>

namespace ttp::test {

class SolverLessonsTest : public QObject {
    Q_OBJECT

    static bounds::Explanation explanation_of(const Claims& lesson) {
        const Result result = lesson.solved();
        const io::Document& document = lesson.document;
        return bounds::explain(request_for(*result.model, document.goal, document.options),
                               *result.certificate, document.goal.target_profit, {})
            .value();
    }

    /// The title of the slide that the link with these words opens.
    static QString slide_behind(const Claims& lesson, const QString& words) {
        const io::Document& document = lesson.document;
        const QRegularExpression link(R"(\[)" + words + R"([^\]]*\]\([^)]*guarantee;step=(\d+)\))");
        const int step = link.match(QString::fromStdString(document.notes)).captured(1).toInt();
        const studio::Subject subject =
            solved_subject(document.instance, document.goal, document.options);
        return titles_of(*studio::guarantee_topic().make(subject, nullptr)).value(step - 1);
    }

    static double shown_factor(const Solution& solution) {
        return std::ceil(100 * solution.time / *solution.lower_bound) / 100;
    }

    static std::vector<Solution> two_opt_neighbours(const Model& model, const Solution& solution) {
        std::vector<Solution> neighbours;
        for (int first = 1; first + 1 < solution.tour.size(); ++first)
            for (int last = first + 1; last + 1 < solution.tour.size(); ++last) {
                std::vector<LocationId> tour = solution.tour;
                std::reverse(tour.begin() + first, tour.begin() + last + 1);
                neighbours.push_back(evaluate(model, tour, solution.items));
            }
        return neighbours;
    }

    static int crossings(const Instance& instance, const std::vector<LocationId>& tour) {
        const auto leg = [&](std::size_t index) {
            const Point from = instance.locations[tour[index]].position;
            const Point to = instance.locations[tour[index + 1]].position;
            return QLineF(from.x, from.y, to.x, to.y);
        };
        int count = 0;
        for (std::size_t a = 0; a + 1 < tour.size(); ++a)
            for (std::size_t b = a + 2; b + (a == 0 ? 2 : 1) < tour.size(); ++b)
                count += leg(a).intersects(leg(b), nullptr) == QLineF::BoundedIntersection ? 1 : 0;
        return count;
    }

private slots:
    void lower_bounds() {
        Claims lesson("13-lower-bounds");
        const Solution tour = lesson.answer();
        const bounds::Explanation why = explanation_of(lesson);
        lesson.says("on the map takes %1.", tour.time);

        const std::vector<Edge>& plain = std::get<bounds::TreeEvidence>(why.tour->reason).plain;
        Distance length = 0;
        for (const Edge& edge : plain)
            length += edge.length;
        lesson.says("it is %1 long.", length - plain.back().length);
        lesson.says("which makes %1.", length);
        lesson.says("on the length to %1.", why.tour->length);

        const auto& disc = std::get<bounds::RadiusEvidence>(why.tail->reason);
        QCOMPARE(disc.rim, lesson.location("Anvil"));
        lesson.says("Take the load %1. The items weigh %2 in all,", why.tail_load, tour.weight);
        lesson.says("collect at least %1.", why.tail->demand->amount);
        lesson.says("weigh only %1.", disc.within);
        lesson.says("distance of at least %1.", disc.radius);
        lesson.says("takes less than %1.", why.sum);
        lesson.says("reaches %1. So our tour takes at most %2 times", *tour.lower_bound,
                    shown_factor(tour));
        for (const auto& [words, title] : {std::pair("Here it is", "A tree"),
                                           {"tolls change", "A tree with tolls"},
                                           {"Draw a disc", "A radius"},
                                           {"add up", "Adding it up"},
                                           {"goes further", "A search proves more"}})
            QCOMPARE(slide_behind(lesson, words), title);

        lesson.follow("Solve exactly");
        QVERIFY(lesson.answer().time < 1.000001 * why.bound);
        lesson.says("best tour takes %1,", lesson.answer().time);
        lesson.follow("Ask for a profit");
        QCOMPARE(slide_behind(lesson, "Ask for a profit"), "Moats");
        lesson.says("a profit of %1.", lesson.document.goal.target_profit);
        lesson.says("at least %1 long.", explanation_of(lesson).tour->length);
        QCOMPARE(lesson.problems().join("; "), "");
    }

    void local_search() {
        Claims lesson("14-local-search");
        const Instance& instance = lesson.document.instance;
        const Model model(share(instance));
        const Solution crossed = lesson.kept_run();
        const Solution& saved = lesson.document.runs.at(1).solutions.at(0);
        const Solution stuck = evaluate(model, saved.tour, saved.items);
        QCOMPARE(crossings(instance, crossed.tour), 1);
        QCOMPARE(crossings(instance, stuck.tour), 0);
        lesson.says("these %1 houses", instance.items.size());
        lesson.says("and takes %1.", crossed.time);
        lesson.says("result takes %1.", stuck.time);

        const std::vector<Solution> neighbours = two_opt_neighbours(model, stuck);
        QCOMPARE(std::ranges::count(neighbours, crossed), 1);
        QVERIFY(std::ranges::min(neighbours, {}, &Solution::time).time >= stuck.time);
        lesson.says("There are %1 ways", neighbours.size());

        const Solution found = lesson.answer();
        QVERIFY(found.time < stuck.time);
        lesson.says("finds a time of %1.", found.time);
        lesson.says("at most %1 times", shown_factor(found));
        lesson.follow("Try other random choices");
        QCOMPARE(lesson.answer().time, found.time);
        QCOMPARE(lesson.problems().join("; "), "");
    }

    void one_half_at_a_time() {
        Claims lesson("15-one-half-at-a-time");
        const Claims opening = lesson;
        const double rent = lesson.document.instance.rent;
        const ItemId lamp = lesson.location("Lamp") - 1;
        const ItemId clock = lesson.location("Clock") - 1;
        const Solution first = lesson.answer();
        lesson.says("rent of %1 for", rent);
        lesson.says("leaves %1 after", objective(first, rent));
        Claims unloaded = lesson;
        unloaded.document.goal = {.kind = ProblemKind::wtsp, .items = std::vector<ItemId>()};
        QCOMPARE(unloaded.answer().distance, first.distance);

        lesson.follow("Keep those items");
        const Solution routed = lesson.answer();
        QCOMPARE(routed.items, first.items);
        lesson.says("from %1 to %2, which leaves %3.", first.time, routed.time,
                    objective(routed, rent));
        lesson.follow("Lock that tour");
        const Solution stuck = lesson.answer();
        QCOMPARE(stuck.tour, routed.tour);
        QCOMPARE(stuck.tour.rbegin()[1], lesson.location("Lamp"));
        QVERIFY(std::ranges::count(stuck.items, lamp) > std::ranges::count(first.items, lamp));
        lesson.says("That leaves %1.", objective(stuck, rent));
        lesson.follow("Find the fastest tour once more");
        QCOMPARE(lesson.answer().items, stuck.items);
        QCOMPARE(lesson.answer().tour, stuck.tour);

        lesson.follow("Choose both together");
        const Solution best = lesson.answer();
        lesson.says("and %1 is left", objective(best, rent));
        QVERIFY(objective(best, rent) > objective(stuck, rent));
        QCOMPARE(best.tour.rbegin()[1], lesson.location("Clock"));
        for (const Solution& earlier : {first, stuck}) {
            QCOMPARE(earlier.tour[1], lesson.location("Clock"));
            QVERIFY(std::ranges::count(best.items, clock) >
                    std::ranges::count(earlier.items, clock));
        }

        lesson.follow("Start again");
        QCOMPARE(lesson.document.goal.tour, opening.document.goal.tour);
        std::ranges::reverse(*lesson.document.goal.tour);
        QVERIFY(objective(lesson.answer(), rent) > objective(stuck, rent));
        QCOMPARE(lesson.problems().join("; "), "");
    }
};

TTP_TEST(SolverLessonsTest)

} // namespace ttp::test

#include "solver_lessons_test.moc"

#include "solver/io/solutions.hpp"

#include "solver/model/evaluate.hpp"
#include "tests/solver/io/samples.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::test {

class SolutionsTest : public QObject {
    Q_OBJECT

    static std::shared_ptr<const Model> model_of(Instance instance) {
        return std::make_shared<const Model>(share(std::move(instance)));
    }
    static io::Imported imported(std::string text) {
        return io::parse_solutions(std::move(text), "file",
                                   model_of(instance_in(sample("harbour.ttp"))));
    }
    static std::string public_file(const QString& path) {
        return io::read_file(public_data(path).toStdString());
    }
    /// The cells of each row below the header.
    static QList<QStringList> public_table(const QString& path) {
        QList<QStringList> rows;
        for (const QString& line :
             QString::fromStdString(public_file(path)).trimmed().split('\n').mid(1))
            rows += line.trimmed().split(',');
        return rows;
    }

    static Solution random_solution(const Model& model, Random& random) {
        std::vector<ItemId> items;
        Weight room = model.capacity();
        std::vector<bool> needed(model.location_count(), model.visits_all());
        for (ItemId id = 0; id < model.item_count(); ++id)
            if (model.item(id).weight <= room && random.chance(0.5)) {
                items.push_back(id);
                room -= model.item(id).weight;
                needed[model.item(id).location] = true;
            }
        const LocationId start = model.start().value_or(0);
        std::vector<LocationId> tour;
        for (LocationId id = 0; id < model.location_count(); ++id)
            if (needed[id] && id != start)
                tour.push_back(id);
        random.shuffle(tour);
        tour.insert(tour.begin(), start);
        tour.push_back(start);
        return evaluate(model, tour, items);
    }

private slots:
    void reads_each_way_of_writing_one_solution() {
        for (const char* text :
             {"[1,4,3,2]\n[1,3]\n", "tour: [1, 4,\n3, 2, 1] items: [3, 1]", "[0,3,2,1]\n[0,2]",
              "[1,4,3,2]\n[1,0,1]", "1 4 3 2\r\n1 0 1\r\n\r\n", "My best\n0 3 2 1 0\n1 0 1",
              "1,4,3,2\n1,0,1\n", R"({"tour": [1, 4, 3, 2, 1], "items": [1, 3]})",
              "Tour;Items\n1 4 3 2;1 3\n", "stop,location,items\n1,1,\n2,4,3\n3,3,\n4,2,1\n"}) {
            const io::Judged judged = imported(text).solutions.at(0);
            QVERIFY2(judged.valid(), text);
            QVERIFY2((judged.solution.tour == std::vector{0, 3, 2, 1, 0}), text);
            QVERIFY2((judged.solution.items == std::vector{0, 2}), text);
        }
    }

    void items_that_seem_misplaced_get_a_note() {
        TTP_COMPARE_PART(joined(imported(R"({"tour": [1, 4, 3, 2], "loot": [1, 0, 1]})").notes),
                         "collects nothing");
        TTP_COMPARE_PART(joined(imported("location,items\n1,\n4,1\n3,\n2,3\n").notes),
                         "Item 1 is listed at location 4, but lies at location 2");
        QCOMPARE(joined(imported("location,items\n0,\n3,2\n2,\n1,0\n").notes).count("is listed"),
                 0);
    }

    void reads_each_way_of_writing_a_bare_tour() {
        for (const std::string& text : std::vector<std::string>{
                 sample("harbour.tour"), "TOUR_SECTION:\n3 2 1 4 -1",
                 "DIMENSION 4\nTOUR_SECTION 0 3 2 1 0", "1\n4\n3\n2\n", "1 4 3 2 1"})
            QVERIFY2((imported(text).solutions.at(0).solution.tour == std::vector{0, 3, 2, 1, 0}),
                     text.c_str());
    }

    void an_invalid_solution_keeps_its_tour_and_gets_a_reason() {
        const auto solutions = imported("[1,4,3,2] [1,2] [1,9,2] [7] [1,2,3,4] []").solutions;
        QCOMPARE(solutions[0].fault, "the items weigh 1800, more than the capacity of 1500");
        QCOMPARE(solutions[0].solution.tour.size(), 5);
        QCOMPARE(solutions[0].solution.profit, 1290);
        QCOMPARE(solutions[1].fault, "location 9 does not exist");
        QVERIFY((solutions[1].solution.tour == std::vector{0, 1, 0}));
        QVERIFY(solutions[1].solution.items.empty());
        QVERIFY(solutions[2].valid());
    }

    void a_wtsp_answer_raises_the_capacity() {
        const auto judged =
            imported(
                R"({"problem": "wtsp", "solutions": [{"tour": [1, 2, 3, 4, 1], "items": [1, 2, 3]}]})")
                .solutions[0];
        QVERIFY(judged.valid());
        QCOMPARE(judged.model->capacity(), 1812);
    }

    void names_line_and_cause() {
        for (const auto& [text, message] :
             {std::pair{"1 2 3 4\n0 1\n",
                        "file:2: the packing plan has 2 entries, but the instance has 3"},
              {"1 2 3 4\n0 0 1\n\n1 2", "file:4: the last tour has no packing plan"},
              {"[1,2,3,4]\n[1,", "file:2: the list is never closed"},
              {"[1,2,3,4] []\n[1,2,3,4]", "file:2: the tour has no list of items"},
              {"[1,2,x,4] []", "file:1: the value is \"x\""},
              {"DIMENSION: 4\nTOUR_SECTION\n1\n2\n",
               "file:4: found 2 stops, but DIMENSION on line 1 says 4"},
              {"48.5 0\n", "file:1: this is a front"},
              {"{\"locations\": []}", "file: the file holds no solution"}})
            TTP_COMPARE_PART(refusal_of([text = text] { imported(text); }), message);
    }

    void reads_fronts() {
        for (const char* text : {"48.5 0\n52.25 1245.0\n", "time profit\n48,5 0\n52,25 1245",
                                 "48.5,0\n52.25,-1245", "Profit;Time\n0;48,5\n1.245;52,25\n"}) {
            const auto front = io::parse_front(text, "file");
            QCOMPARE(front.size(), 2);
            QCOMPARE(front[1].time, 52.25);
            QCOMPARE(front[1].profit, 1245);
        }
        TTP_COMPARE_PART(refusal_of([] { io::parse_front("1 2\n3\n", "file"); }),
                         "file:2: expected a time");
    }

    void every_format_reads_back() {
        using enum io::SolutionFormat;
        Random random(3);
        for (int round = 0; round < 200; ++round) {
            const auto model = model_of(awkward_instance(random, 6, 7));
            const std::vector written{random_solution(*model, random),
                                      random_solution(*model, random)};
            for (const auto format : {json, plans, lists, tour, tour_csv, front_csv}) {
                const std::string text = io::format_solutions(written, *model, format).text;
                const auto read = io::parse_solutions(text, "file", model).solutions;
                QCOMPARE(read.size(), format == tour_csv ? 1 : 2);
                for (std::size_t index = 0; index < read.size(); ++index)
                    QVERIFY2(format == tour ? read[index].solution.tour == written[index].tour
                                            : read[index].solution == written[index],
                             text.c_str());
            }
            for (const auto format : {json, objectives, front_csv}) {
                const auto read =
                    io::parse_front(io::format_solutions(written, *model, format).text, "file");
                QVERIFY(read.at(1).time == written[1].time && read[1].profit == written[1].profit);
            }
        }
    }

    void reproduces_the_competition_example() {
        TTP_NEEDS_PUBLIC_DATA();
        const auto model = model_of(instance_in(public_file("gecco19/test-example-n4.txt")));
        const auto read =
            io::parse_solutions(public_file("gecco19/test-example-n4.x"), "x", model).solutions;
        const auto front = io::parse_front(public_file("gecco19/test-example-n4.f"), "f");
        QCOMPARE(read.size(), 8);
        for (std::size_t index = 0; index < read.size(); ++index) {
            QCOMPARE(read[index].solution.time, front.at(index).time);
            QCOMPARE(read[index].solution.profit, front[index].profit);
        }
    }

    void reproduces_the_published_optima() {
        TTP_NEEDS_PUBLIC_DATA();
        const auto rows = public_table("exact/optima.csv");
        QCOMPARE(rows.size(), 100);
        for (const QStringList& row : rows) {
            const auto model = model_of(instance_in(public_file("exact/" + row[0])));
            const QString lists = '[' + row[3] + "] [" + row[4] + ']';
            const io::Judged judged =
                io::parse_solutions(lists.toStdString(), "file", model).solutions.at(0);
            QCOMPARE(judged.fault, "");
            QVERIFY2(
                about_equal(objective(judged.solution, model->instance().rent), row[1].toDouble()),
                qPrintable(row[0]));
        }
    }

    void reproduces_the_tsplib_lengths() {
        TTP_NEEDS_PUBLIC_DATA();
        const auto rows = public_table("tsplib/lengths.csv");
        QVERIFY(!rows.empty());
        for (const QStringList& row : rows) {
            const auto model = model_of(instance_in(public_file("tsplib/" + row[0] + ".tsp")));
            const auto read =
                io::parse_solutions(public_file("tsplib/" + row[0] + ".opt.tour"), "file", model);
            QCOMPARE(read.solutions.at(0).fault, "");
            QCOMPARE(read.solutions[0].solution.distance, row[1].toDouble());
        }
    }
};

TTP_TEST(SolutionsTest)

} // namespace ttp::test

#include "solutions_test.moc"

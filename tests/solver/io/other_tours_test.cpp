#include "solver/io/solutions.hpp"
#include "solver/io/text/numbers.hpp"
#include "tests/solver/io/samples.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::test {

/// Solutions as other programs write them, for five locations.
class OtherToursTest : public QObject {
    Q_OBJECT

    static std::shared_ptr<const Model> model_with(int items) {
        Instance instance{.locations = std::vector<Location>(5), .visit = Visit::all};
        for (int item = 0; item < items; ++item)
            instance.items.push_back({1 + item % 4, 1, 1});
        return std::make_shared<const Model>(share(instance));
    }

    /// Each solution as "tour/items", and then the text, to show which case failed.
    static QString read(const std::string& text, int items) {
        QStringList solutions;
        const QString refusal = refusal_of([&] {
            for (const io::Judged& judged :
                 io::parse_solutions(text, "file", model_with(items)).solutions)
                solutions += (io::id_list(judged.solution.tour, "") + '/' +
                              io::id_list(judged.solution.items, "") + judged.fault)
                                 .c_str();
        });
        return solutions.join(' ') + refusal + '\n' + text.c_str();
    }

    static QString notes_for(const std::string& text, int items) {
        return joined(io::parse_solutions(text, "file", model_with(items)).notes);
    }

private slots:
    void one_tour() {
        for (const int items : {0, 3, 5, 8})
            for (const char* text :
                 {"5 5\n0 2 30\n2 1 40\n1 4 30\n4 3 9\n3 0 40\n",
                  "5 5\n0 2 1.5\n0 3 4\n1 2 4\n1 4 3\n3 4 9\n",
                  "1 3\n3 2\n2 5\n5 4\n4 1\n",
                  "5\n0 2 1 \n4 3 \n",
                  "5\n0 2 1 4 3\n",
                  "5\n1\n3\n2\n5\n4\n",
                  "7542\n0\n2\n1\n4\n3\n",
                  "140.5\n1 3 2 5 4\n",
                  "5\n4\n1\n3\n2\n",
                  "5\n4\n1\n3\n2\n5\n",
                  "1 3 2\n5 4\n",
                  "1 4 3 0 2",
                  "2,5,4,1,3,2\n",
                  "[0, 2, 1, 4, 3, 0]",
                  "(1, 3, 2, 5, 4)\n",
                  "[0 2 1\n 4 3]\n",
                  "1 -> 3 -> 2 -> 5 -> 4 -> 1\n",
                  "1-3-2-5-4\n",
                  "1 3 2 5 4 -1\nEOF\n",
                  "1 3 2 5 4\nLength: 140\n",
                  "Tour length: 140\nBest tour: 1 3 2 5 4\nTime: 0.5 s\n",
                  "route = [np.int64(0), np.int64(2), np.int64(1), np.int64(4), np.int64(3)]\n",
                  "Path\n0\n2\n1\n4\n3\n0\n",
                  "tour\n1\n3\n2\n5\n4\n",
                  "order,city\n1,1\n2,3\n3,2\n4,5\n5,4\n",
                  "cost,best_route\n140,1-3-2-5-4\n",
                  "[[1, 3, 2, 5, 4]]",
                  R"({"route": "1 3 2 5 4", "time": "2 s"})",
                  R"({"version": 3, "problem": "yard", "result": {"solution": [0, 2, 1, 4, 3]}})"})
                QCOMPARE(read(text, items), QString("132541/\n") + text);
        TTP_COMPARE_PART(notes_for("3 2 5 4 1", 3), "turned to begin at the start");
        TTP_COMPARE_PART(read("[3, 2, 5, 4, 1] [2]", 3), "location 1 is the start");
    }

    void a_tour_is_not_taken_for_items() {
        for (const int items : {0, 3, 5, 8})
            for (
                const char* text :
                {"1 2 3 4 5\n1 3 2 5 4\n", "0,1,2,3,4,0\n0,2,1,4,3,0\n",
                 "[1,2,3,4,5]\n[1,3,2,5,4]\n", "[[0,1,2,3,4], [0,2,1,4,3]]",
                 "tour,length\n\"[1, 2, 3, 4, 5]\",140\n\"[1, 3, 2, 5, 4]\",180\n",
                 "run;route\n1;[1, 2, 3, 4, 5]\n2;[1, 3, 2, 5, 4]\n",
                 "tour,length\n[1, 2, 3, 4, 5],1\n[1, 3, 2, 5, 4],2\n",
                 R"({"tours": [[1, 2, 3, 4, 5], [1, 3, 2, 5, 4]]})",
                 R"({"runs": [{"best": {"tour": [1, 2, 3, 4, 5]}}, {"best": {"tour": [1, 3, 2, 5, 4]}}]})"})
                QCOMPARE(read(text, items), QString("123451/ 132541/\n") + text);
        for (const char* text :
             {"tour: [1,3,2,5,4]\ntour: [1,2,3,4,5]\n", "tour\n\"[1,3,2,5,4]\"\n\"[1,2,3,4,5]\"\n",
              "tour,n\n\"[1,3,2,5,4]\",5\n\"[1,2,3,4,5]\",5\n"})
            QCOMPARE(read(text, 8), QString("132541/ 123451/\n") + text);
        const std::string doubtful = "[1,3,2,5,4]\n[1,2,3,4,5]\n";
        TTP_COMPARE_PART(read(doubtful, 8), "132541/12345\n");
        TTP_COMPARE_PART(notes_for(doubtful, 8), "line 2 was read as the items");
    }

    void titles_decide_what_a_list_is() {
        for (const char* text :
             {"picking_plan,tour\n\"[0, 1, 1]\",\"[1, 3, 2, 5, 4]\"\n",
              "items;tour\n[2, 3];[1, 3, 2, 5, 4]\n", "tour,packing\n[0 2 1 4 3],[0. 1. 1.]\n",
              "tour,packing plan\n1 3 2 5 4,\"[False, True, True]\"\n",
              "tour,items,packing_plan\n1 3 2 5 4,2,0 1 1\n", "tour,items\n1 3 2 5 4,0 1 1\n",
              "TSP Tour: [1, 3, 2, 5, 4]\nPacking Plan: [2, 3]\nProfit: 2\n",
              "items = [2, 3]\ntour = [1, 3, 2, 5, 4]\n", "Tour:\n1 3 2\n5 4\nItems:\n2 3\n",
              "Tour: [1, 3, 2, 5, 4]\nLoot: [2, 3]\n", "[0, 1, 1]\n[1, 3, 2, 5, 4]\n",
              R"({"solution": {"items": [2, 3], "tour": [1, 3, 2, 5, 4, 1]}})",
              R"([{"route": [0, 2, 1, 4, 3], "picking_plan": [false, true, true]}])",
              R"({"tours": [[1, 3, 2, 5, 4]], "packing": [[0, 1, 1]]})"})
            QCOMPARE(read(text, 3), QString("132541/23\n") + text);
        TTP_COMPARE_PART(notes_for("tour,loot\n[1 3 2 5 4],[2 3]\n", 3),
                         "The lists under \"loot\" were not used");
    }

    void look_alikes_keep_their_meaning() {
        TTP_COMPARE_PART(read(R"({"tour": [1, 3, 2, 5, 4], "items": [1, 1]})", 2),
                         "item 1 is collected twice");
        const QString stays_at_five = read("5 5\n0 0 0\n5 1 2\n0 1 1\n", 3);
        QVERIFY2(stays_at_five.contains("5125/23"), qPrintable(stays_at_five));
    }

    void a_refusal_says_what_is_wrong() {
        for (const auto& [text, message] :
             {std::pair{"5 5\n0 2 30\n2 1 40\n1 4 30\n",
                        "file:4: found 3 edges, but line 1 says 5"},
              {"5 5\n0 1 3\n1 2 3\n2 0 3\n3 4 3\n4 3 3\n", "do not form one tour"},
              {"5\n0 2 1\n", "found 3 stops, but line 1 says 5"},
              {"tour,packing_plan\n1 3 2 5 4,0 0 1\n", "file:2: the packing plan has 3 entries"},
              {"Tour: [1, 3, 2,\n", "never closed"},
              {R"({"tour": [1, 3, 2, 5, 4], "items": [{"id": 1}]})",
               "expected a number for \"items\""},
              {"x,y\n0,0\n3,4\n", "a table of locations"},
              {"run,best\nfirst,\"[1, 3, 2, 5, 4]\"\n", "a column titled tour"}})
            TTP_COMPARE_PART(read(text, 4), message);
    }

    void a_tour_file_closes_its_section() {
        const std::vector<Solution> tours{{.tour = {0, 1, 2, 3, 4, 0}}};
        const std::string text =
            io::format_solutions(tours, *model_with(0), io::SolutionFormat::tour).text;
        QVERIFY(text.ends_with("\n5\n-1\n-1\nEOF\n"));
    }
};

TTP_TEST(OtherToursTest)

} // namespace ttp::test

#include "other_tours_test.moc"

#include "tests/cli/workspace.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::test {

/// In crossing.thop the way from 1 to 5 takes 12. With item 1 it takes 19.286 for a profit of 30,
/// with item 2 it takes 16.25 for 20, and with both 23.571.
class BudgetFlagsTest : public QObject {
    Q_OBJECT

    static QJsonArray tour_of(const Outcome& outcome) {
        return outcome.solution()["tour"].toArray();
    }

private slots:
    void a_thop_file_gives_the_time_and_the_end() {
        Workspace here;
        const Outcome best = here.run("solve budget crossing.thop --json --output a.thop.sol");
        QCOMPARE(tour_of(best), (QJsonArray{1, 2, 5}));
        QCOMPARE(best.json()["max_time"], 20.5);
        QCOMPARE(best.json()["profit_bound"], 30);
        QCOMPARE(best.json()["notes"].toArray(), QJsonArray());
        QCOMPARE(here.read("a.thop.sol"), "[2]\n[1]\n");
        QCOMPARE(tour_of(here.run("solve budget crossing.thop --json --max-time 17")),
                 (QJsonArray{1, 3, 5}));
        QCOMPARE(tour_of(here.run("solve budget crossing.thop --json --end start")),
                 (QJsonArray{1, 2, 1}));
        QVERIFY(here.run("solve budget crossing.thop").output.contains("the most possible profit"));
        QVERIFY(here.run("solve pareto crossing.thop").errors.contains("MAX TIME was ignored"));
    }

    void refusals_name_their_cause() {
        Workspace here;
        here.write("twice.sol", "[1, 2, 2, 4]");
        here.write("typo.thop", here.read("crossing.thop").replace("MAX TIME", "MAXTIME"));
        for (const auto& [line, code, cause] :
             {std::tuple{"solve budget harbour.ttp", 2, "--max-time"},
              {"solve budget typo.thop", 2, "typo.thop has no MAX TIME"},
              {"solve budget harbour.ttp --max-time -1", 2, "not negative"},
              {"solve budget crossing.thop --max-time 11", 3, "least time is 12"},
              {"solve wtsp harbour.ttp --end 9", 1, "--end: the end must be"},
              {"solve classic harbour.ttp --tour gone.sol", 1, "--tour: gone.sol"},
              {"solve classic harbour.ttp --tour twice.sol", 1, "location 2"},
              {"solve classic harbour.ttp --tour harbour.tour --method paper", 2, "paper"},
              {"convert harbour.ttp a.thop", 2, "--max-time"}}) {
            const Outcome outcome = here.run(line);
            QVERIFY2(outcome.code == code && outcome.errors.contains(cause),
                     qPrintable(line + ('\n' + outcome.errors)));
        }
    }

    void eval_keeps_to_the_budget() {
        Workspace here;
        here.write("slow.sol", "[2,3]\n[1,2]\n");
        const Outcome slow = here.run("eval crossing.thop slow.sol --json");
        QCOMPARE(slow.code, 1);
        QVERIFY(slow.solution()["fault"].toString().contains("time budget of 20.5"));
        QCOMPARE(here.run("eval crossing.thop slow.sol --max-time 24").code, 0);
        QCOMPARE(here.run("eval crossing.thop slow.sol --max-time none").code, 0);
        QCOMPARE(here.run("eval harbour.ttp harbour.sol --max-time 1").code, 1);
    }

    void a_given_tour_is_kept_and_saved() {
        Workspace here;
        here.write("way.sol", "[3, 2]");
        const Outcome half = here.run(
            "solve cttp crossing.thop --tour way.sol --profit 50% --json --output a.ttp.json");
        QCOMPARE(half.json()["target_profit"], 25);
        QCOMPARE(tour_of(half), (QJsonArray{1, 3, 2, 5}));
        QCOMPARE(half.solution()["items"].toArray(), QJsonArray{1});
        const Outcome again = here.run("solve classic a.ttp.json");
        QVERIFY(again.errors.contains("given in the document"));
        QVERIFY(again.output.contains("1 3 2 5") && again.output.contains("along this tour"));
        QCOMPARE(tour_of(here.run("solve cttp a.ttp.json --tour none --json")),
                 (QJsonArray{1, 2, 5}));
        QVERIFY(here.run("solve wtsp harbour.ttp --tour gone").errors.contains("was ignored"));
    }

    void a_round_trip_becomes_orienteering() {
        Workspace here;
        const QString rules = " --max-time 40 --visit collected ";
        QVERIFY(here.run("convert harbour.ttp" + rules + "a.thop").errors.contains("copy of"));
        const Outcome direct = here.run("solve budget harbour.ttp --json" + rules);
        QVERIFY(direct.solution()["profit"].toInt() > 0);
        QCOMPARE(here.run("solve budget a.thop --json").solution()["profit"],
                 direct.solution()["profit"]);
    }
};

TTP_TEST(BudgetFlagsTest)

} // namespace ttp::test

#include "budget_test.moc"

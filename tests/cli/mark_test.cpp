#include "tests/cli/workspace.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::test {

class MarkTest : public QObject {
    Q_OBJECT

    /// The fastest way to a profit of 10 is 1 3 2, in a time of 12; the other way round takes 24.
    static QString document(const QString& more = {}) {
        return R"({"locations": [[0, 0], [1, 0], [3, 0]], "f": "W + 1",
                   "items": [{"location": 2, "profit": 5, "weight": 3},
                             {"location": 3, "profit": 5, "weight": 1}],
                   "goal": {"problem": "cttp", "profit": 10})" +
               more + '}';
    }

private slots:
    void a_row_for_each_hand_in_in_the_order_given() {
        Workspace here;
        here.write("set.json", document());
        here.write("good.json",
                   document(R"(, "attempt": {"tour": [1, 3, 2, 1], "items": [1, 2]})"));
        here.write("slow.sol", "[1, 2, 3]\n[1, 2]\n");
        here.write("short.sol", "[1, 2]\n[1]\n");
        QCOMPARE(here.run("solve cttp set.json --output solved.ttp.json").code, 0);
        const Outcome outcome = here.run("mark set.json slow.sol good.json short.sol "
                                         "solved.ttp.json gone --json --output marks.csv");
        QCOMPARE(outcome.code, 0);
        QStringList rows;
        for (const auto& value : outcome.json()["marks"].toArray()) {
            const QJsonObject mark = value.toObject();
            rows << QString("%1 %2%3 %4 %5")
                        .arg(mark["file"].toString())
                        .arg(int{mark["valid"].toBool()})
                        .arg(int{mark["meets_goal"].toBool()})
                        .arg(mark["ratio"].toDouble(-1))
                        .arg(mark["fault"].toString("-").left(25));
        }
        QCOMPARE(rows, (QStringList{"slow.sol 11 2 -", "good.json 11 1 -",
                                    "short.sol 10 -1 the profit of 5 is 5 shor",
                                    "solved.ttp.json 00 -1 the file holds no attempt",
                                    "gone 00 -1 the file cannot be read: "}));
        QVERIFY(here.read("marks.csv").startsWith("file,valid,meets_goal,ratio,fault,"));
        QCOMPARE(here.read("marks.csv").count('\n'), 6);
        QVERIFY(here.run("mark set.json good.json slow.sol").output.contains("Solved: 1 of 2"));
    }

    void only_the_lecturers_mistakes_are_errors() {
        Workspace here;
        here.write("set.json", document());
        here.write("slow.sol", "[1, 2, 3]\n[1, 2]\n");
        here.write("beyond.json", document().replace(R"("profit": 10)", R"("profit": 11)"));
        QCOMPARE(here.run("mark set.json").code, 2);
        QCOMPARE(here.run("mark gone.json slow.sol").code, 1);
        QCOMPARE(here.run("mark harbour.csv slow.sol").code, 1);
        QCOMPARE(here.run("mark beyond.json slow.sol").code, 3);
        QCOMPARE(here.run("mark set.json slow.sol --output slow.sol").code, 2);
        QVERIFY(here.read("slow.sol").startsWith('['));
    }
};

TTP_TEST(MarkTest)

} // namespace ttp::test

#include "mark_test.moc"

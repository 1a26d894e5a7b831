#include "tests/cli/workspace.hpp"
#include "tests/support/suite.hpp"

#include <QRegularExpression>
#include <QTest>

namespace ttp::test {

/// Small inputs of the kinds that people bring, through the whole program.
class CasesTest : public QObject {
    Q_OBJECT

    Workspace ttp_;

    static QString notes_in(const Outcome& outcome) {
        return outcome.json()["notes"].toVariant().toStringList().join('\n');
    }

    /// `ttp` stands for the program.
    Outcome in_shell(const QString& script) {
        return ttp_.run_program("/bin/sh",
                                {"-c", "ttp() { \"$0\" \"$@\"; }; " + script, TTP_PROGRAM});
    }

private slots:
    void gives_the_right_figures_data() {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<QString>("figures");
        QTest::addColumn<QString>("note");
        const auto row = [](const char* arguments, const char* figures, const char* note = "") {
            QTest::newRow(arguments) << arguments << figures << note;
        };
        row("solve wtsp half-full.json --f \"2*W/wmax>=1 ? 10 : 1\"", "time 11");
        row("solve wtsp half-full.json --f 1+floor(2*W/wmax) --method paper", "time 3");
        row("solve cttp half-full.json --f 1+floor(2*W/wmax) --profit 1 --method exact",
            "lower_bound 3");
        row("solve wtsp half-full.json --f 1/(0.9-0.9*W/wmax) --capacity 50", "time 56.667",
            "lowered from 50 to 49");
        row("solve wtsp no-items.csv", "time 0", "--visit all");
        row("solve pareto no-items.csv", "time 0", "--visit all");
        row("solve wtsp no-header.csv --visit all", "time 140", "taken as x, y");
        row("solve wtsp no-header-ids.txt --visit all", "time 140", "taken as index, x, y");
        row("solve wtsp no-header-ids.txt --visit all --columns id,lon,lat", "distance 14775");
        row("solve wtsp points.json --visit all", "time 140");
        row("solve wtsp matrix.csv --visit all", "time 140");
        row("solve wtsp lat-lon.csv", "distance 244.63");
        row("solve wtsp tsplib.xml", "time 12");
        row("solve wtsp line12.tsp.gz", "time 220");
        row("solve wtsp unit-square.tsp", "distance 0",
            "erases their distances. --metric euclidean keeps them");
        row("solve wtsp not-degrees.tsp", "profit 0", "700 is no longitude");
        row("solve wtsp decimal-degrees.csv --metric geo --visit all", "distance 76",
            "--metric great_circle");
        row("solve wtsp decimal-degrees.csv --metric great_circle --visit all", "distance 44.478",
            "x was read as the latitude");
        row("eval yard6.ttp two-tours.csv", "time 140 180");
        row("eval yard.ttp plan-first.csv", "time 172.73");
        row("eval yard.ttp nested.json", "time 172.73");
        row("eval yard.ttp linkern.tour", "time 140");
        row("eval line12.tsp concorde.sol", "time 220");
        row("eval yard.ttp rotated.txt", "time 140");
        row("eval yard.ttp one-list.txt", "time 140");
        row("eval yard.ttp tour-per-line.txt", "time 140 140");
    }

    void gives_the_right_figures() {
        QFETCH(QString, arguments);
        QFETCH(QString, figures);
        QFETCH(QString, note);
        const Outcome outcome = ttp_.run(arguments + " --json");
        QVERIFY2(outcome.code == 0, qPrintable(outcome.errors));
        QStringList found{figures.section(' ', 0, 0)};
        for (const auto& solution : outcome.solutions())
            found += QString::number(solution.toObject()[found.first()].toDouble(-1), 'g', 5);
        QCOMPARE(found.join(' '), figures);
        QVERIFY2(notes_in(outcome).contains(note), qPrintable(notes_in(outcome)));
    }

    void a_refusal_says_what_to_add() {
        const Outcome foreign = ttp_.run("solve wtsp foreign.json");
        QCOMPARE(foreign.code, 1);
        QVERIFY(foreign.errors.contains("not a TTP Studio document") &&
                foreign.errors.contains("\"locations\""));
        ttp_.write("four.txt", "0 0 0 0\n30 0 20 4\n");
        const Outcome unclear = ttp_.run("solve wtsp four.txt");
        QCOMPARE(unclear.code, 1);
        QVERIFY(unclear.errors.contains("x,y,profit,weight") &&
                unclear.errors.contains("--columns"));
        QCOMPARE(
            ttp_.run("solve wtsp four.txt --columns x,y,weight,profit --json").solution()["profit"],
            4);
        for (const char* wrong :
             {"four.txt --columns x,z", "four.txt --columns x", "yard.ttp --columns x,y"})
            QCOMPARE(ttp_.run(QString("solve wtsp ") + wrong).code, 2);
    }

    void a_proof_from_the_optimiser_is_kept_only_if_it_was_right() {
        const auto guarantee_in = [this](const QString& file) {
            const Outcome outcome = ttp_.run("convert " + file + " -");
            const QJsonValue runs = outcome.json().value("runs");
            return runs[0]["solutions"][0]["guarantee"].toString() +
                   (outcome.errors.contains("dropped") ? " dropped" : "");
        };
        QCOMPARE(guarantee_in("proof-right.ttp.json"), "optimal");
        QCOMPARE(guarantee_in("proof-mistimed.ttp.json"), "none dropped");
        QCOMPARE(guarantee_in("proof-beaten.ttp.json"), "none dropped");
        QCOMPARE(ttp_.run("solve wtsp half-full.json --f 1+floor(2*W/wmax) --output fresh.ttp.json")
                     .code,
                 0);
        QCOMPARE(guarantee_in("fresh.ttp.json"), "optimal");
        ttp_.write("edited.ttp.json",
                   ttp_.read("fresh.ttp.json").replace("\"time\": 3", "\"time\": 2"));
        QCOMPARE(guarantee_in("edited.ttp.json"), "none dropped");
    }

    void a_flag_never_takes_another_for_its_value() {
        for (const char* command : {"solve wtsp yard.ttp", "eval yard.ttp rotated.txt",
                                    "convert yard.ttp -", "generate"}) {
            const QStringList words = QString(command).split(' ');
            static const QRegularExpression with_value("\n  (--[a-z-]+) [^ ]");
            int flags = 0;
            for (const auto& match :
                 with_value.globalMatch(ttp_.run(words[0] + " --help").output)) {
                const QString flag = match.captured(1);
                const std::array<QStringList, 3> forms{
                    {{flag + '=', "--rent=1"}, {flag, "--rent=1"}, {flag, ""}}};
                const Outcome outcome = ttp_.run(words + forms[++flags % 3]);
                QVERIFY2(outcome.code == 2 && outcome.errors.contains(flag + " needs a value"),
                         qPrintable(flag + outcome.errors));
            }
            QVERIFY(flags > 9);
        }
        QCOMPARE(ttp_.run("solve wtsp yard.ttp --output= --json").code, 2);
        QCOMPARE(ttp_.read("--json"), "");
    }

    void a_saved_answer_is_marked_and_replaces_no_work() {
        QCOMPARE(ttp_.run("solve wtsp yard.ttp --output twice.ttp.json").code, 0);
        QCOMPARE(ttp_.run("solve pareto twice.ttp.json --output twice.ttp.json").code, 0);
        const QJsonValue runs = ttp_.run("convert twice.ttp.json -").json().value("runs");
        QVERIFY(!runs[0]["answer"].toBool() && runs[1]["answer"].toBool());

        const QString own = R"({"format": "ttp-studio", "version": 2, "locations": [[0, 0], [3, 4]],
            "visit": "all", "attempt": {"tour": [1, 2, 1], "items": []}})";
        ttp_.write("own.ttp.json", own);
        QCOMPARE(ttp_.run("solve wtsp own.ttp.json --output own.ttp.json").code, 2);
        QCOMPARE(ttp_.read("own.ttp.json"), own);
        QVERIFY(ttp_.run("solve wtsp own.ttp.json --output other.ttp.json")
                    .errors.contains("own tour is left out"));
        QCOMPARE(ttp_.run("eval own.ttp.json own.ttp.json --json").solution()["time"], 10);
    }

    void an_argument_may_take_several_files() {
        QCOMPARE(ttp_.run("solve wtsp yard.ttp --items none --output task.ttp.json").code, 0);
        const Outcome marked =
            ttp_.run("mark task.ttp.json rotated.txt --json one-list.txt linkern.tour");
        QCOMPARE(marked.errors, "");
        QCOMPARE(marked.json().value("marks").toArray().size(), 3);
    }

    void a_name_in_gz_is_packed() {
        QCOMPARE(ttp_.run("solve wtsp yard.ttp --output packed.ttp.json.gz").code, 0);
        QVERIFY(ttp_.read("packed.ttp.json.gz").startsWith('\x1F'));
        QCOMPARE(ttp_.run("eval packed.ttp.json.gz packed.ttp.json.gz --json").solution()["profit"],
                 100);
    }

#ifdef Q_OS_LINUX
    void output_to_an_open_stream_keeps_what_it_holds() {
        for (const char* command :
             {"solve wtsp yard.ttp --output /dev/stdout >> log",
              "solve wtsp yard.ttp --output /dev/stderr 2>> log",
              "solve wtsp yard.ttp --output /dev/fd/5 5>> log",
              "solve wtsp yard.ttp --output link >> log", "solve wtsp yard.ttp --output log >> log",
              "generate --output /proc/self/fd/1 --format json >> log",
              "convert yard.ttp /dev/stdout --format json >> log"}) {
            const Outcome outcome =
                in_shell(QString("ln -sf /dev/stdout link; echo first > log; ttp ") + command);
            QVERIFY2(outcome.code == 0 && ttp_.read("log").startsWith("first\n{"), command);
        }
        in_shell(
            "{ echo first; ttp generate --output /dev/stdout --format json; echo last; } > log");
        QVERIFY(ttp_.read("log").startsWith("first\n{") && ttp_.read("log").endsWith("}\nlast\n"));
        QCOMPARE(
            in_shell("echo first > log; ttp solve wtsp yard.ttp --output /dev/stdin < log").code,
            1);
        QCOMPARE(ttp_.read("log"), "first\n");
    }

    void names_need_not_be_utf8() {
        const QString name = "n=$(printf 'caf\\351'); ";
        const Outcome solved = in_shell(
            name +
            "cp yard.ttp $n.ttp; ttp solve wtsp $n.ttp --json --output $n.tour && test -s $n.tour");
        QCOMPARE(solved.code, 0);
        QVERIFY(notes_in(solved).contains("caf\\xE9.tour: "));
        for (const char* command :
             {"solve wtsp $n.missing", "solve wtsp $n.tour", "solve $n yard.ttp", "generate --$n"})
            QVERIFY2(in_shell(name + "ttp " + command).errors.contains("caf\\xE9"), command);
        in_shell(name + "rm $n.*"); // Qt cannot name them
    }
#endif
};

TTP_TEST(CasesTest)

} // namespace ttp::test

#include "cases_test.moc"

#include "tests/cli/workspace.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/stat.h>
#endif

namespace ttp::test {

/// What outside scripts rely on: flags, JSON keys and exit codes.
class ContractTest : public QObject {
    Q_OBJECT

    Workspace ttp_;

private slots:
    void initTestCase() {
        ttp_.write("figure.json", R"({"locations": [{}, {}, {}, {}], "f": "W + 1", "capacity": 6,
            "edges": [{"from": 1, "to": 2, "length": 4}, {"from": 2, "to": 3, "length": 3},
                      {"from": 3, "to": 1, "length": 1}, {"from": 1, "to": 4, "length": 10}],
            "items": [{"location": 2, "profit": 1, "weight": 1}, {"location": 3, "profit": 2, "weight": 3},
                      {"location": 4, "profit": 6, "weight": 2}]})");
        ttp_.write("heavy.sol", "[1,4,3,2]\n[1,2]\n");
        ttp_.write("broken.ttp", ttp_.read("harbour.ttp").replace("700", "-700"));
        QCOMPARE(ttp_.run("generate --locations 150 --output large.ttp.json").code, 0);
    }

    void json_has_the_promised_keys() {
        const Outcome outcome = ttp_.run("solve wtsp figure.json --items 3 --method exact --json");
        QCOMPARE(outcome.errors, "");
        const QJsonObject expected{{"tour", QJsonArray{1, 4, 1}},
                                   {"items", QJsonArray{3}},
                                   {"profit", 6},
                                   {"weight", 2},
                                   {"distance", 20},
                                   {"time", 40},
                                   {"lower_bound", 40},
                                   {"guarantee", "optimal"}};
        for (const QString& key : expected.keys())
            QCOMPARE(outcome.solution()[key], expected[key]);
        QVERIFY(outcome.json()["seconds"].isDouble());
    }

    void eval_agrees_with_every_solve() {
        for (const char* problem : {"wtsp", "cttp --profit 1000", "pareto", "classic"})
            for (const char* method : {"paper", "refined", "exact"}) {
                const Outcome solved = ttp_.run(
                    QString("solve %1 harbour.ttp --method %2 --json").arg(problem, method));
                QVERIFY2(solved.code == 0 && !solved.solutions().empty(),
                         qPrintable(solved.errors));
                ttp_.write("answer.json", solved.output);
                const Outcome judged = ttp_.run("eval harbour.ttp answer.json --json");
                QVERIFY2(judged.code == 0, qPrintable(judged.errors));
                for (int index = 0; index < solved.solutions().size(); ++index)
                    for (const char* key :
                         {"tour", "items", "profit", "weight", "distance", "time"})
                        QCOMPARE(judged.solutions().at(index)[key],
                                 solved.solutions().at(index)[key]);
            }
    }

    void a_front_is_sorted_and_starts_at_home() {
        const QJsonArray front = ttp_.run("solve pareto figure.json --json").solutions();
        QVERIFY(front.size() > 3);
        QCOMPARE(front[0]["tour"].toArray(), (QJsonArray{1, 1}));
        for (int index = 1; index < front.size(); ++index)
            QVERIFY(front[index - 1]["time"].toDouble() < front[index]["time"].toDouble());
        QCOMPARE(ttp_.run("solve pareto figure.json --max-points 2 --json").solutions().size(), 2);
    }

    void model_flags_change_the_rules() {
        const auto solved = [this](const QString& flags) {
            return ttp_.run("solve wtsp figure.json --items 3 --json " + flags).solution();
        };
        QCOMPARE(solved("--f \"2*W + 1\"")["time"], 60);
        QCOMPARE(solved("--min-speed 0.5 --capacity 2")["time"], 30);
        QCOMPARE(solved("--visit all")["distance"], 28);
        QCOMPARE(solved("--start 3")["distance"], 22);
        QCOMPARE(solved("--start any")["time"], 0);
        QCOMPARE(solved("--start 4 --visit all --start-items first")["time"], 84);
        QCOMPARE(solved("--start 4 --visit all --start-items last")["time"], 28);
        QCOMPARE(
            ttp_.run("eval harbour.ttp harbour.tour --metric MAX_2D --json").solution()["distance"],
            47);
        QCOMPARE(ttp_.run("solve classic figure.json --rent 0 --json").solution()["objective"], 9);
        QCOMPARE(ttp_.run("solve cttp figure.json --profit 100% --json").solution()["profit"], 9);
    }

    void notes_stay_out_of_the_results() {
        const Outcome table = ttp_.run("solve wtsp harbour.ttp");
        QVERIFY(table.errors.contains("capacity was raised"));
        QVERIFY(table.output.contains("the best possible time"));
        const Outcome json = ttp_.run("solve wtsp harbour.ttp --json");
        QCOMPARE(json.errors, "");
        QCOMPARE(json.json()["capacity"], 1812);
        QVERIFY(json.json()["notes"][0].toString().contains("capacity was raised"));
    }

    void exit_codes_data() {
        QTest::addColumn<int>("code");
        QTest::addColumn<QString>("message");
        QTest::newRow("solve wtsp missing.ttp") << 1 << "missing.ttp: cannot be read";
        QTest::newRow("solve wtsp broken.ttp") << 1 << "broken.ttp:16: the weight";
        QTest::newRow("solve wtsp harbour.ttp --f 9-W") << 1 << "--f: ";
        QTest::newRow("solve wtsp harbour.ttp --items 1-9") << 1 << "item 9 does not exist";
        QTest::newRow("solve wtsp harbour.ttp --start 5") << 1 << "from 1 to 4";
        QTest::newRow("solve wtsp harbour.ttp --output no/x.json") << 1 << "cannot be saved";
        QTest::newRow("eval harbour.ttp heavy.sol") << 1 << "more than the capacity";
        QTest::newRow("convert harbour.ttp x.json --f 9-W") << 1 << "--f: ";
        QTest::newRow("--no-such-flag") << 2 << "--no-such-flag";
        QTest::newRow("solve wtsp") << 2 << "FILE";
        QTest::newRow("solve tsp harbour.ttp") << 2 << "wtsp|cttp|pareto|classic";
        QTest::newRow("solve cttp harbour.ttp") << 2 << "--profit";
        QTest::newRow("solve wtsp harbour.ttp --method best") << 2 << "paper|refined|exact";
        QTest::newRow("solve wtsp harbour.ttp --time-limit soon") << 2 << "not a number";
        QTest::newRow("solve wtsp harbour.ttp --epsilon 0") << 2 << "above 0";
        QTest::newRow("solve wtsp harbour.ttp --output harbour.ttp") << 2 << "overwrite";
        QTest::newRow("convert harbour.sol figure.json --instance figure.json") << 2 << "overwrite";
        QTest::newRow("solve wtsp harbour.ttp --output x.tsv") << 2 << "for instances";
        QTest::newRow("solve wtsp harbour.ttp --output -") << 2 << "--json";
        QTest::newRow("solve wtsp harbour.ttp --items ,") << 2 << "none";
        QTest::newRow("solve wtsp harbour.ttp --items 1-3,2") << 2 << "item 2 twice";
        QTest::newRow("solve wtsp ferries.tsp --metric geo") << 0 << "made up";
        QTest::newRow("generate --f 9-W") << 1 << "--f";
        QTest::newRow("generate --metric matrix") << 1 << "--metric";
        QTest::newRow("generate --start 99") << 1 << "--start";
        QTest::newRow("convert harbour.ttp x.doc") << 2 << "names no format";
        QTest::newRow("solve cttp harbour.ttp --profit 5000") << 3 << "1245";
        QTest::newRow("solve pareto large.ttp.json --method exact") << 4 << "exact";
        QTest::newRow("solve wtsp harbour.ttp --method paper --epsilon 1e-12") << 4 << "0.01";
        QTest::newRow("generate --locations 1e9") << 4 << "limit";
    }

    void exit_codes() {
        QFETCH(int, code);
        QFETCH(QString, message);
        const Outcome outcome = ttp_.run(QTest::currentDataTag());
        QVERIFY2(outcome.code == code && outcome.errors.contains(message),
                 qPrintable(outcome.errors));
    }

    void a_seed_gives_one_answer_on_any_thread_count() {
        const QString command =
            "solve classic large.ttp.json --seed 5 --iterations 3 --json --threads ";
        const QJsonArray one = ttp_.run(command + "1").solutions();
        QVERIFY(!one.empty());
        QCOMPARE(ttp_.run(command + "3").solutions(), one);
    }

    void a_time_limit_ends_an_endless_search() {
        const Outcome outcome =
            ttp_.run("solve pareto large.ttp.json --iterations 1e15 --time-limit 0.2 --json");
        QVERIFY2(!outcome.solutions().empty(), qPrintable(outcome.errors));
        QCOMPARE(outcome.json()["stopped"], true);
    }

#ifdef Q_OS_UNIX
    void ctrl_c_prints_the_best_so_far() {
        // Opening a pipe waits for its reader, who by then has its handler in place.
        const QTemporaryDir folder;
        QFile pipe(folder.filePath("pipe"));
        QCOMPARE(mkfifo(qPrintable(pipe.fileName()), 0600), 0);
        QProcess process;
        ttp_.start(process, {"solve", "pareto", pipe.fileName(), "--iterations", "1e15", "--json"});
        QVERIFY(process.waitForStarted() && pipe.open(QFile::WriteOnly));
        pipe.write(ttp_.read("large.ttp.json").toUtf8());
        pipe.close();
        QVERIFY(!process.waitForFinished(200));
        kill(static_cast<pid_t>(process.processId()), SIGINT);
        const Outcome outcome = Workspace::finish(process);
        QCOMPARE(outcome.code, 0);
        QCOMPARE(outcome.json()["stopped"], true);
        QVERIFY(!outcome.solutions().empty());
    }
#endif

    void output_follows_the_extension() {
        for (const QString name : {"a.json", "a.ttp.json", "a.x", "a.sol", "a.csv"}) {
            const Outcome solved = ttp_.run("solve pareto harbour.ttp --json --output " + name);
            const Outcome judged = ttp_.run("eval harbour.ttp --json " + name);
            QCOMPARE(judged.code, 0);
            QCOMPARE(judged.solutions().last()["time"], solved.solutions().last()["time"]);
        }
        QCOMPARE(ttp_.run("eval a.ttp.json a.ttp.json").code, 0);
    }

    void convert_keeps_the_instance_or_says_what_is_lost() {
        QCOMPARE(ttp_.run("convert harbour.ttp é.ttp.json").errors, "");
        const Outcome back = ttp_.run("convert é.ttp.json - --format ttp");
        QCOMPARE(back.output, ttp_.read("harbour.ttp").replace("uncorrelated", "unknown"));
        QVERIFY(ttp_.run("convert figure.json figure.ttp")
                    .errors.contains("slowdown f cannot be expressed"));
        QCOMPARE(ttp_.run("convert harbour.sol - --format x --instance harbour.ttp").output,
                 "1 4 3 2\n1 0 1\n\n");
    }

    void new_rules_void_saved_guarantees() {
        QCOMPARE(ttp_.run("solve wtsp figure.json --items 3 --output b.ttp.json").code, 0);
        const auto saved = [this](const QString& flags) {
            return ttp_.run("convert b.ttp.json - " + flags)
                .json()
                .value("runs")[0]["solutions"][0];
        };
        QCOMPARE(saved("")["guarantee"], "optimal");
        QCOMPARE(saved("--f 1")["guarantee"], "none");
        QCOMPARE(saved("--f 1")["time"], 20);
        ttp_.write("b.ttp.json", ttp_.read("b.ttp.json").replace("W + 1", "1"));
        QCOMPARE(saved("")["guarantee"], "none");
        QCOMPARE(saved("")["time"], 20);
    }

    void a_run_that_breaks_new_rules_is_named_and_has_no_figures() {
        QCOMPARE(ttp_.run("solve cttp figure.json --profit 6 --output c.ttp.json").code, 0);
        const Outcome outcome = ttp_.run("convert c.ttp.json - --capacity 1");
        QVERIFY2(outcome.errors.contains("\"cttp, refined\" has a tour that is not valid"),
                 qPrintable(outcome.errors));
        QCOMPARE(outcome.json().value("runs")[0]["solutions"][0].toObject().keys(),
                 (QStringList{"items", "tour"}));
    }

    void converted_solutions_join_a_document() {
        QCOMPARE(ttp_.run("convert harbour.ttp d.ttp.json").code, 0);
        QCOMPARE(ttp_.run("solve wtsp harbour.ttp --output raised.json").code, 0);
        for (const QString file : {"harbour.sol", "raised.json"})
            QCOMPARE(ttp_.run("convert " + file + " d.ttp.json --instance d.ttp.json").code, 0);
        const Outcome judged = ttp_.run("eval d.ttp.json d.ttp.json --json");
        QCOMPARE(judged.code, 0);
        QCOMPARE(judged.solutions().size(), 2);
    }

    void eval_says_which_numbers_a_tour_uses() {
        ttp_.write("mixed.tsp", "DIMENSION: 3\nNODE_COORD_SECTION\n1 0 0\n3 9 9\n2 9 0\n");
        ttp_.write("mixed.tour", "TOUR_SECTION\n1 2 3 -1\n");
        const QString note = "Tours and answers, read or written, use the new numbers";
        QVERIFY(ttp_.run("eval mixed.tsp mixed.tour").errors.contains(note));
        QVERIFY(ttp_.run("eval mixed.tsp mixed.tour --json").output.contains(note));
    }

    void a_raised_capacity_names_its_flag() {
        for (const QString file : {"raised.sol", "raised.x", "raised.csv"}) {
            const Outcome solved = ttp_.run("solve wtsp harbour.ttp --output " + file);
            QVERIFY2(solved.errors.contains("(--capacity 1812)"), qPrintable(solved.errors));
            QCOMPARE(ttp_.run("eval harbour.ttp " + file).code, 1);
            QCOMPARE(ttp_.run("eval harbour.ttp --capacity 1812 " + file).code, 0);
        }
        QVERIFY(!ttp_.run("solve wtsp harbour.ttp --items 1 --output light.sol")
                     .errors.contains("--capacity"));
    }

    void generate_places_items_and_sets_the_rent_under_the_flags() {
        const auto made = [this](const QString& flags) {
            return ttp_.run("generate --locations 3 " + flags).json();
        };
        QCOMPARE(made("--start 2").value("items")[0]["location"], 1);
        QCOMPARE(made("--start 2").value("items")[1]["location"], 3);
        QCOMPARE(made("--f 1").value("rent").toDouble(),
                 10 * made("--f 10").value("rent").toDouble());
        QCOMPARE(made("--f 10 --rent 7").value("rent"), 7);
    }

    void generate_is_seeded() {
        const QString command = "generate --layout ring --item-kind similar-weights --seed ";
        QCOMPARE(ttp_.run(command + "4").output, ttp_.run(command + "4").output);
        QVERIFY(ttp_.run(command + "4").json()["items"] != ttp_.run(command + "5").json()["items"]);
        QCOMPARE(ttp_.run("generate --from ferries.tsp --items-per-location 2")
                     .json()["items"]
                     .toArray()
                     .size(),
                 6);
    }
};

TTP_TEST(ContractTest)

} // namespace ttp::test

#include "contract_test.moc"

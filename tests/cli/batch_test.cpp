#include "tests/cli/workspace.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

#ifndef _WIN32
#include <csignal>
#endif

namespace ttp::test {

class BatchTest : public QObject {
    Q_OBJECT

    static QStringList lines(const Workspace& here, const QString& name = "r.csv") {
        return here.read(name).split('\n', Qt::SkipEmptyParts);
    }

    /// The first cells of each row.
    static QStringList runs(const Workspace& here, const QString& name = "r.csv", int cells = 3) {
        QStringList found;
        for (const QString& line : lines(here, name).mid(1))
            found << line.section(',', 0, cells - 1);
        return found;
    }

    static QJsonObject series(const Outcome& outcome, int index = 0) {
        return outcome.json()["summary"].toArray().at(index).toObject();
    }

    static bool refused(const Outcome& outcome, int code, const char* cause) {
        if (outcome.code != code || !outcome.errors.contains(cause))
            qWarning() << outcome.code << outcome.errors;
        return outcome.code == code && outcome.errors.contains(cause);
    }

    /// Starts a batch whose first run ends at once, and whose second would take minutes.
    static void start_long_batch(Workspace& here, QProcess& process) {
        here.run("generate --locations 300 --output large.ttp");
        here.start(process, QProcess::splitCommand(QString(long_batch)));
        QTRY_COMPARE_WITH_TIMEOUT(lines(here).size(), 2, 60'000);
    }

    static constexpr const char* long_batch =
        "batch classic harbour.ttp large.ttp --threads 1 --time-limit 200 --output r.csv";

private slots:
    void a_row_for_each_file_method_and_seed() {
        Workspace here;
        here.write("=bad, \"one\".ttp", "nothing");
        const Outcome outcome = here.run(
            {"batch", "cttp", "yard.ttp", "=bad, \"one\".ttp", "./yard.ttp", "--profit", "50%",
             "--method", "exact,paper", "--seeds", "2", "--seed", "7", "--output", "r.csv"});
        QCOMPARE(outcome.code, 0);
        QVERIFY(lines(here).at(0).startsWith(
            "file,method,seed,profit,time,objective,lower_bound,guarantee,seconds,error,"));
        QCOMPARE(runs(here).mid(0, 4), (QStringList{"yard.ttp,exact,7", "yard.ttp,exact,8",
                                                    "yard.ttp,paper,7", "yard.ttp,paper,8"}));
        QCOMPARE(lines(here).size(), 9);
        QVERIFY(lines(here).at(5).startsWith("\"'=bad, \"\"one\"\".ttp\",exact,7,,,,,,"));
        const QJsonObject alone =
            here.run("solve cttp yard.ttp --profit 50% --method exact --json").solution();
        const QStringList cells = lines(here).at(1).split(',');
        QCOMPARE(cells.at(3).toDouble(), alone["profit"].toDouble());
        QCOMPARE(cells.at(4).toDouble(), alone["time"].toDouble());
        QCOMPARE(cells.at(7), "optimal");
        QVERIFY(outcome.errors.contains("[8/8]") && outcome.errors.contains(" s left"));
        QVERIFY(outcome.output.contains("exact: 4 runs on 2 files, of which 2 failed"));
    }

    void a_rerun_does_only_what_is_missing() {
        Workspace here;
        const QString batch = "batch classic --output r.csv --iterations 5 ";
        here.run(batch + "harbour.ttp gone.ttp --seeds 2 --rent 2");
        const QString first = here.read("r.csv");
        QCOMPARE(here.run(batch + "./harbour.ttp gone.ttp r.csv --rent 2.0").code, 0);
        QCOMPARE(here.read("r.csv"), first);
        here.run(batch + "harbour.ttp yard.ttp --seeds 3 --rent 2");
        QVERIFY(here.read("r.csv").startsWith(first));
        QCOMPARE(runs(here).size(), 8);
        here.write("gone.ttp", here.read("yard.ttp"));
        QCOMPARE(series(here.run(batch + "gone.ttp --seeds 2 --rent 2 --json"), 2)["errors"], 0);
        QCOMPARE(runs(here).size(), 8);
    }

    void a_table_cut_anywhere_is_completed() {
        Workspace here;
        here.write("é ü.ttp", here.read("harbour.ttp"));
        const QString batch = R"(batch classic "é ü.ttp" --seeds 2 --method exact --output r.csv)";
        here.run(batch);
        const QString whole = here.read("r.csv");
        const QStringList expected = runs(here, "r.csv", 8);
        const qsizetype second_row = whole.lastIndexOf('\n', -2) + 1;
        for (qsizetype cut = 0; cut<whole.size(); cut += whole.size() - cut> 4 ? 7 : 1) {
            here.write("r.csv", whole.left(cut));
            QCOMPARE(here.run(batch).code, 0);
            QCOMPARE(runs(here, "r.csv", 8), expected);
            QCOMPARE(here.read("r.csv").count(','), whole.count(','));
            QVERIFY(cut < second_row || here.read("r.csv").startsWith(whole.left(second_row)));
        }
    }

    void nothing_is_mixed_in_silently() {
        Workspace here;
        const QString batch = "batch classic harbour.ttp yard.ttp --method exact --output r.csv ";
        here.run(batch + "--f W+");
        QCOMPARE(series(here.run(batch + "--json"))["errors"], 0);
        const QString first = here.read("r.csv");
        QVERIFY(refused(here.run(batch + "--rent 3"), 2, "classic rent=3"));
        QVERIFY(refused(here.run(QString(batch).replace("classic", "wtsp")), 2, "other flags"));
        here.write("yard.ttp", here.read("harbour.ttp"));
        QVERIFY(refused(here.run(batch), 1, "yard.ttp has changed"));
        QCOMPARE(here.read("r.csv"), first);
        const Outcome redone = here.run(batch + "--redo changed --json");
        QCOMPARE(series(redone, 1)["best"], series(redone, 0)["best"]);
        QCOMPARE(lines(here).mid(0, 2), first.split('\n').mid(0, 2));

        here.write("r.csv", QString(first).replace("exact,1,", "exact,1,x"));
        QVERIFY(refused(here.run(batch), 1, "r.csv:2: the profit"));
        const QString table = here.read("harbour.csv");
        QVERIFY(refused(here.run("batch classic yard.ttp --output harbour.csv"), 1, "not a table"));
        QCOMPARE(here.read("harbour.csv"), table);
    }

    void bad_usage_makes_no_table() {
        Workspace here;
        for (const auto& [flags, cause] : {std::pair{"cttp", "--profit"},
                                           {"budget", "--max-time"},
                                           {"classic --method refined,best", "\"best\""},
                                           {"classic --shard 0/2", "K from 1 to N"},
                                           {"classic --shard 2", "K from 1 to N"},
                                           {"classic --seeds 0", "at least 1"},
                                           {"classic --time-limit soon", "--time-limit"},
                                           {"classic --keep kept --format png", "--format"},
                                           {"classic --tour harbour.tour --method paper", "paper"}})
            QVERIFY(
                refused(here.run(QString("batch %1 gone harbour.ttp --output r.csv").arg(flags)), 2,
                        cause));
        QVERIFY(refused(here.run("batch classic harbour.ttp"), 2, "--output"));
        QVERIFY(refused(here.run("batch classic harbour.ttp --output r.json"), 2, "CSV"));
        QVERIFY(here.read("r.csv").isNull());
    }

    void shards_share_the_runs_and_join() {
        Workspace here;
        const QString batch = "batch classic --method exact,paper --seeds 3 --output ";
        here.run(batch + "all.csv harbour.ttp yard.ttp");
        for (int shard = 1; shard <= 5; ++shard) {
            const QString name = QString("s%1.csv").arg(shard);
            here.run(batch + name + QString(" --shard %1/5 ").arg(shard) +
                     (shard % 2 == 0 ? "yard.ttp harbour.ttp" : "harbour.ttp yard.ttp"));
            QCOMPARE(runs(here, name).size(), shard <= 2 ? 3 : 2);
        }
        QVERIFY(here.run("summary s1.csv s2.csv s3.csv s4.csv --output r.csv")
                    .errors.contains("missing"));
        QCOMPARE(here.run("summary s4.csv s5.csv --output r.csv").errors, "");
        QCOMPARE(runs(here, "r.csv", 8), runs(here, "all.csv", 8));
        here.run(batch + "other.csv yard.ttp --rent 9");
        QVERIFY(refused(here.run("summary s1.csv other.csv"), 1, "rent=9"));
        here.write("yard.ttp", here.read("harbour.ttp"));
        here.run(batch + "later.csv yard.ttp");
        QVERIFY(refused(here.run("summary r.csv later.csv"), 1, "not the same file"));
    }

    void no_shard_is_left_with_one_file() {
        Workspace here;
        const QString batch = "batch classic harbour.ttp yard.ttp --method exact --output ";
        here.run(batch + "r.csv --shard 1/2");
        here.run(batch + "r.csv --shard 1/2 --seeds 3");
        QCOMPARE(runs(here),
                 (QStringList{"harbour.ttp,exact,1", "harbour.ttp,exact,3", "yard.ttp,exact,2"}));
        QVERIFY(refused(here.run(batch + "none.csv --shard 3/3"), 0, "more shards than runs"));
    }

    void known_values_may_group_their_thousands() {
        Workspace here;
        here.run("batch budget crossing.thop --output r.csv");
        const auto compared = [&here](const QString& rows) {
            here.write("known.csv", "instance;profit\n" + rows);
            return here.run("summary r.csv --known known.csv --json");
        };
        QCOMPARE(series(compared("crossing;1.680\nother;713\n"))["known"], 1680);
        QVERIFY(compared("crossing;1.679\n").output.contains("as fractions, not as thousands"));

        here.write("far.ttp.json", R"({"locations": [[0, 0], [839.6, 0]], "visit": "all"})");
        here.write("known.csv", "instance,length\nfar,\"1,679\"\n");
        const Outcome far =
            here.run("batch wtsp far.ttp.json --known known.csv --json --output t.csv");
        QCOMPARE(series(far)["reached"], 1);
    }

    void the_summary_compares_with_known_values() {
        Workspace here;
        here.run("batch wtsp harbour.ttp --seeds 3 --output r.csv");
        QStringList table = lines(here);
        for (int row = 1; row <= 3; ++row) {
            QStringList cells = table.at(row).split(',');
            cells[4] = QString::number(90.04 + 10 * row);
            table[row] = cells.join(',');
        }
        here.write("r.csv", table.join("\r\n"));
        here.write("known.csv", "instance;old;best known\nyard;1;2\nharbour;200;100,0\n");
        const QJsonObject found = series(here.run("summary r.csv --known known.csv --json"));
        for (const auto& [key, value] : {std::pair{"best", 100.04},
                                         {"mean", 110.04},
                                         {"worst", 120.04},
                                         {"spread", 10.0},
                                         {"mean_gap", 0.1004},
                                         {"reached", 1.0}})
            QVERIFY2(std::abs(found[key].toDouble() - value) < 1e-9, key);
        QVERIFY(here.run("summary r.csv --known known.csv --known-column old")
                    .output.contains("-44.98%"));
        QVERIFY(refused(here.run("summary r.csv --known harbour.csv"), 1, "--known-column"));
    }

    void a_front_scores_its_hypervolume() {
        Workspace here;
        const QJsonArray front =
            here.run("solve pareto harbour.ttp --method exact --json").solutions();
        const auto area_until = [&front](double nadir) {
            double area = 0;
            double below = 0;
            for (const auto& point : front) {
                const double profit = point.toObject()["profit"].toDouble();
                area +=
                    std::max(nadir - point.toObject()["time"].toDouble(), 0.0) * (profit - below);
                below = profit;
            }
            return area;
        };
        const QString batch = "batch pareto harbour.ttp --method exact --json --output ";
        const QJsonObject last = front.last().toObject();
        const double longest = last["time"].toDouble();
        QCOMPARE(series(here.run(batch + "r.csv"))["best"].toDouble(),
                 area_until(longest) / longest / last["profit"].toDouble());
        here.write("box.csv",
                   "file,ideal_time,nadir_time,ideal_profit,best\nharbour.ttp,10,60,2000,0.5\n");
        const QJsonObject boxed = series(here.run(batch + "boxed.csv --known box.csv"));
        QCOMPARE(boxed["best"].toDouble(), area_until(60) / 50 / 2000);
        QCOMPARE(boxed["known"], 0.5);
        QVERIFY(here.run("summary r.csv --known box.csv").errors.contains("No gap"));
    }

    void kept_solutions_match_their_rows() {
        Workspace here;
        const QString batch = "batch classic harbour.ttp --output r.csv --json ";
        here.run(batch);
        QVERIFY(here.run(batch + "--keep kept/all").output.contains("--redo unkept"));
        const Outcome outcome = here.run(batch + "--keep kept/all --format sol --redo unkept");
        const QString path = lines(here)
                                 .at(1)
                                 .section(',', lines(here).at(0).split(',').indexOf("solution"))
                                 .section(',', 0, 0);
        QVERIFY(path.startsWith("kept/all/harbour-refined-1-") && path.endsWith(".sol"));
        QCOMPARE(here.run("eval harbour.ttp --json " + path).solution()["objective"],
                 series(outcome)["best"]);
    }

    void a_kill_keeps_the_rows_and_frees_the_table() {
        Workspace here;
        QProcess process;
        start_long_batch(here, process);
        const QString first = here.read("r.csv");
        const QString done = QString(long_batch).remove(" large.ttp");
        QVERIFY(refused(here.run(done), 1, "another ttp is writing"));
        QCOMPARE(here.run("summary r.csv").code, 0);
        process.kill();
        Workspace::finish(process);
        QVERIFY(refused(here.run(done), 0, "already holds 1 of the 1 run"));
        QCOMPARE(here.read("r.csv"), first);
    }

    void ctrl_c_records_no_half_run() {
#ifdef _WIN32
        QSKIP("there are no signals");
#else
        Workspace here;
        QProcess process;
        start_long_batch(here, process);
        ::kill(static_cast<pid_t>(process.processId()), SIGINT);
        QVERIFY(refused(Workspace::finish(process), 0, "1 run to go"));
        QCOMPARE(runs(here), QStringList{"harbour.ttp,refined,1"});
#endif
    }
};

TTP_TEST(BatchTest)

} // namespace ttp::test

#include "batch_test.moc"

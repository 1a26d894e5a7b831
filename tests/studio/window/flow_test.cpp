#include "app/studio/canvas/canvas.hpp"
#include "app/studio/charts/pareto_chart.hpp"
#include "app/studio/charts/plot.hpp"
#include "app/studio/window/main_window.hpp"
#include "solver/generate/generate.hpp"
#include "tests/studio/support/user.hpp"
#include "tests/support/suite.hpp"

#include <QDirIterator>
#include <QDockWidget>
#include <QProcess>
#include <QSpinBox>
#include <QTemporaryDir>
#include <QTest>

namespace ttp::test {

class FlowTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    /// Runs the program itself with no display, and returns its exit code.
    int run_program(const QStringList& arguments) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
            environment.remove(name);
        QProcess program;
        program.setProcessEnvironment(environment);
        program.setWorkingDirectory(folder_.path());
        program.start(TTP_STUDIO_PROGRAM, arguments);
        return program.waitForFinished(60'000) && program.exitStatus() == QProcess::NormalExit
                   ? program.exitCode()
                   : -1;
    }

private slots:
    void draw_solve_pick_edit_undo_save_and_reopen() {
        const Studio studio;
        const studio::Session& session = studio.session();
        auto& canvas = studio.find<studio::Canvas>();
        QTest::mouseClick(studio.window().findChild<QWidget*>("add_button"), Qt::LeftButton);
        for (const QPoint place : {QPoint(120, 200), {250, 90}, {420, 110}, {520, 260}, {300, 300}})
            QTest::mouseClick(&canvas, Qt::LeftButton, {}, place);
        const Instance drawn = studio.document().instance();
        QCOMPARE(drawn.locations.size(), 5);

        QVERIFY(studio.solve());
        const std::vector<Solution> front = session.answers().latest()->result.solutions;
        const Solution& last = front.back();
        QVERIFY(session.shown()->solution != last);
        studio::Plot& plot = studio.find<studio::ParetoChart>().plot();
        QTest::mouseClick(&plot, Qt::LeftButton, {},
                          plot.to_pixel({last.time, static_cast<double>(last.profit)}).toPoint());
        QVERIFY(session.shown()->solution == last);
        QVERIFY(status_text(studio).endsWith("the best possible time for its profit"));

        QTest::mouseClick(studio.window().findChild<QWidget*>("select_button"), Qt::LeftButton);
        const QPoint grip = canvas.frame().pixel(2).toPoint();
        QTest::mousePress(&canvas, Qt::LeftButton, {}, grip);
        for (int step = 1; step <= 4; ++step)
            QTest::mouseMove(&canvas, grip + QPoint(0, 15 * step));
        QTest::mouseRelease(&canvas, Qt::LeftButton, {}, grip + QPoint(0, 60));
        QVERIFY(status_text(studio).contains("out of date"));
        press_keys(studio, "Ctrl+Z");
        QVERIFY(studio.document().instance() == drawn);
        QVERIFY(!session.shown()->stale);

        press_keys(studio, "Ctrl+S");
        answer_file_dialog(studio, folder_.filePath("drawn"));
        QVERIFY(!studio.window().isWindowModified());
        press_keys(studio, "Ctrl+N");
        QVERIFY(studio.settle());
        QVERIFY(studio.document().instance().locations.empty());
        press_keys(studio, "Ctrl+O");
        answer_file_dialog(studio, folder_.filePath("drawn.ttp.json"));
        QVERIFY(studio.document().instance() == drawn);
        QVERIFY(session.answers().latest() && !session.answers().is_stale());
        QVERIFY(session.answers().latest()->result.solutions == front);
    }

    void every_example_opens_solved() {
        const Studio studio;
        int examples = 0;
        for (QDirIterator files(":/examples"); files.hasNext(); ++examples) {
            emit studio.session().open_requested(files.next());
            QTRY_VERIFY_WITH_TIMEOUT(
                studio.session().answers().is_solving() || studio.session().shown(), 30'000);
            QVERIFY(studio.settle());
            QVERIFY2(studio.session().shown() && studio.session().shown()->solution.profit > 0,
                     qPrintable(files.fileName()));
        }
        QVERIFY(examples >= 5);
        click_button(studio, "Classic");
        QVERIFY(!studio.window().isWindowModified());
        press_keys(studio, "Ctrl+D");
        QVERIFY(studio.window().isWindowModified());
    }

    void figure_one_has_the_papers_tours() {
        const Studio studio;
        studio.action("The paper's Figure 1").trigger();
        QVERIFY(studio.settle());
        const Model& model = *studio.session().model();
        const Solution near = evaluate(model, {0, 1, 2, 0}, {0, 1});
        const Solution far = evaluate(model, {0, 3, 0}, {2});
        QCOMPARE(std::tuple(near.profit, near.time, far.profit, far.time),
                 std::tuple(3, 15.0, 6, 40.0));
    }

    void the_generator_follows_its_recipe() {
        const Studio studio;
        press_keys(studio, "Ctrl+G");
        choose_entry(studio, "Layout", "Ring");
        auto& count = studio.find<QSpinBox>("Locations");
        count.selectAll();
        QTest::keyClicks(&count, "9\r");
        QVERIFY(studio.settle());
        QVERIFY(studio.document().instance() == generate({Layout::ring, 9}));
    }

    void docks_remember_their_place() {
        const Studio studio;
        auto* dock = studio.window().findChild<QDockWidget*>("front_dock");
        studio.window().addDockWidget(Qt::LeftDockWidgetArea, dock);
        press_keys(studio, "Ctrl+M");
        QVERIFY(!dock->isVisible());
        press_keys(studio, "Ctrl+W");
        studio::MainWindow next;
        next.show();
        dock = next.findChild<QDockWidget*>("front_dock");
        QVERIFY(dock->isVisible());
        QCOMPARE(next.dockWidgetArea(dock), Qt::LeftDockWidgetArea);
    }

    void the_program_takes_a_screenshot_without_a_display() {
        QCOMPARE(run_program({"--screenshot", "first.png", "--theme", "dark", "--present"}), 0);
        const QImage picture(folder_.filePath("first.png"));
        QCOMPARE(picture.size(), QSize(1366, 768));
        QVERIFY(picture.pixelColor(700, 5).lightness() < 100);
        QCOMPARE(run_program({"missing.ttp", "--screenshot", "second.png"}), 1);
        QCOMPARE(run_program({"--no-such-flag"}), 2);
    }
};

TTP_TEST(FlowTest)

} // namespace ttp::test

#include "flow_test.moc"

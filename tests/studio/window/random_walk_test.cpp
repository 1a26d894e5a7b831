#include "app/studio/canvas/canvas.hpp"
#include "app/studio/charts/plot.hpp"
#include "app/studio/window/layout_modes.hpp"
#include "solver/io/files.hpp"
#include "tests/studio/support/mouse.hpp"
#include "tests/studio/support/one_truth.hpp"
#include "tests/studio/support/user.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QApplication>
#include <QDockWidget>
#include <QSlider>
#include <QTableView>
#include <QTemporaryDir>
#include <QTest>

namespace ttp::test {

/// Edits, undoes, solves, stops and opens at random, seldom waiting for anything to end. All views
/// must describe one solution, no work may go without a prompt, and a mode must restore what it
/// found. TTP_WALKS sets the number of seeds.
class RandomWalkTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    io::Document opened_;

    template <class Value>
    static Value one_of(Random& random, std::initializer_list<Value> values) {
        return values.begin()[random.below(values.size())];
    }

    static void use_canvas(const Studio& studio, Random& random) {
        auto& canvas = studio.find<studio::Canvas>();
        canvas.setFocus();
        press_keys(studio, one_of(random, {"S", "S", "S", "A", "A", "R", "T"}));
        const auto anywhere = [&] {
            return QPoint(random.below(canvas.width()), random.below(canvas.height()));
        };
        const std::size_t count = studio.document().instance().locations.size();
        const QPoint from = count > 0 && random.chance(0.6)
                                ? canvas.frame().pixel(random.below(count)).toPoint()
                                : anywhere();
        const QPoint to = random.chance(0.5) ? from : anywhere();
        const auto held = random.chance(0.25) ? Qt::ShiftModifier : Qt::NoModifier;
        QTest::mousePress(&canvas, Qt::LeftButton, held, from);
        QTest::mouseMove(&canvas, to);
        QTest::mouseRelease(&canvas, Qt::LeftButton, {}, to);
        if (random.chance(0.25))
            press_keys(studio, "Del");
    }

    static Instance any_instance(Random& random) {
        const Instance instance = awkward_instance(random, 9, 10);
        return random.chance(0.5) ? with_random_end(instance, random) : instance;
    }

    static void drag_the_budget(const Studio& studio, Random& random) {
        if (QAction& guide = studio.action("Pick by Time Budget"); !guide.isChecked())
            guide.trigger();
        auto& plot = studio.find<studio::Plot>("Pareto chart");
        if (!plot.content().range)
            return;
        const QPointF line = plot.to_pixel({studio.document().goal().max_time, 0});
        if (plot.rect().contains(line.toPoint()))
            Mouse(plot).drag(line, QPointF(random.below(plot.width()), line.y()));
    }

    void open_another(const Studio& studio, Random& random) {
        const QString path = folder_.filePath(QString::number(random.next()) + ".ttp.json");
        if (random.chance(0.2))
            put_file(path, R"({"locations": [[0, 0], [1)");
        else
            io::write_document(path.toStdString(), {any_instance(random)}, io::Format::json);
        const studio::Revision before = studio.document().revision();
        const bool has_work = work_in(studio) != opened_;
        emit studio.session().open_requested(path);
        QVERIFY(!has_work || QApplication::activeModalWidget());
        if (QApplication::activeModalWidget())
            answer_prompt(studio, QMessageBox::Discard);
        QTRY_VERIFY_WITH_TIMEOUT(studio.document().revision() != before ||
                                     banner_text(studio).contains(path.right(20)),
                                 30'000);
    }

    void take_step(const Studio& studio, Random& random) {
        switch (random.below(18)) {
        case 0:
        case 1:
        case 2: return use_canvas(studio, random);
        case 3:
        case 4: return press_keys(studio, one_of(random, {"Ctrl+Z", "Ctrl+Z", "Ctrl+Y"}));
        case 5: return press_keys(studio, "Ctrl+Return");
        case 6: return press_keys(studio, one_of(random, {"Ctrl+.", "Ctrl+L"}));
        case 7:
            return click_button(studio, one_of(random, {"WTSP", "CTTP", "Front", "Classic",
                                                        "Budget", "Paper", "Refined", "Exact"}));
        case 8:
            return QTest::keyClick(&studio.find<QSlider>("Capacity wmax slider"),
                                   one_of(random, {Qt::Key_PageUp, Qt::Key_PageDown}));
        case 9:
            return press_keys(studio,
                              one_of(random, {"Ctrl+D", "Ctrl+Shift+D", "Ctrl+K", "Ctrl+R", "Alt+5",
                                              "Alt+6", "Alt+7", "Alt+8", "Alt+9", "F8"}));
        case 10: return QTest::qWait(random.below(30));
        case 11: return pick_another_tour(studio, random);
        case 12:
            emit studio.session().command_requested(
                one_of(random, {"steps", "playback", "walk", "segments", "richest-guess",
                                "guide-rent", "guarantee", "proof", "search"}));
            return;
        case 13:
            if (random.chance(0.4))
                tour_the_modes(studio, random);
            return;
        case 14:
        case 15:
            return press_keys(studio,
                              one_of(random, {"Ctrl+T", "Ctrl+T", "Ctrl+U", "Ctrl+Shift+R"}));
        case 16: return drag_the_budget(studio, random);
        default:
            if (random.chance(0.4))
                open_another(studio, random);
        }
    }

    /// All that the user has made, as a file holds it.
    static io::Document work_in(const Studio& studio) {
        return studio::to_file(studio.document().snapshot());
    }

    /// Which docks are open, and how large.
    static QString layout_of(const Studio& studio) {
        QString layout;
        for (const QDockWidget* dock : studio.window().findChildren<QDockWidget*>())
            if (dock->isVisible())
                layout += QString("%1 %2x%3, ")
                              .arg(dock->objectName())
                              .arg(dock->width())
                              .arg(dock->height());
        return layout;
    }

    /// Goes through some modes, pressing keys in them, and comes back the same way.
    static void tour_the_modes(const Studio& studio, Random& random) {
        QTRY_VERIFY(!studio.window().findChild<studio::LayoutModes*>()->is_settling());
        QTest::qWait(5);
        const QString layout = layout_of(studio);
        const QString topic = studio.session().slides().topic();
        const io::Document work = work_in(studio);
        QStringList keys;
        while (keys.isEmpty() || (random.chance(0.5) && keys.back() != "Shift+F5")) {
            keys << one_of(random, {"F5", "Ctrl+M", "Shift+F5"});
            press_keys(studio, keys.back());
            QCOMPARE(disagreement(studio), "");
        }
        for (int count = 0; count < 3 && keys.back() == "Shift+F5"; ++count) {
            press_keys(studio, one_of(random, {"Space", "PgDown", "Left", "V", "End"}));
            QCOMPARE(disagreement(studio), "");
        }
        while (!keys.isEmpty())
            press_keys(studio, keys.takeLast());
        QTRY_COMPARE(layout_of(studio), layout);
        QCOMPARE(studio.session().slides().topic(), topic);
        QVERIFY(!studio::theme().is_presenting());
        QVERIFY(work_in(studio) == work);
    }

    static void pick_another_tour(const Studio& studio, Random& random) {
        if (auto& runs = studio.find<QTableView>("Runs");
            runs.model()->rowCount() > 0 && random.chance(0.5))
            return click_cell(runs, random.below(std::min(runs.model()->rowCount(), 2)), 2);
        auto& plot = studio.find<studio::Plot>("Pareto chart");
        plot.setFocus();
        QTest::keyClick(&plot, one_of(random, {Qt::Key_Left, Qt::Key_Right, Qt::Key_End}));
    }

private slots:
    void keeps_the_window_truthful_data() {
        QTest::addColumn<int>("seed");
        for (int seed = 1; seed <= std::max(2, qEnvironmentVariableIntValue("TTP_WALKS")); ++seed)
            QTest::addRow("seed %d", seed) << seed;
    }

    void keeps_the_window_truthful() {
        QFETCH(const int, seed);
        Random random(seed);
        const Studio studio(plain_instance(random, 8));
        opened_ = work_in(studio);
        const auto following = connect(&studio.document(), &studio::Document::replaced, this,
                                       [&] { opened_ = work_in(studio); });
        for (int step = 0; step < 120 && !QTest::currentTestFailed(); ++step) {
            take_step(studio, random);
            QCoreApplication::processEvents();
            QCOMPARE(disagreement(studio), "");
        }
        disconnect(following);
        studio.document().undo_stack().setIndex(0);
        QVERIFY(work_in(studio) == opened_);
    }
};

TTP_TEST(RandomWalkTest)

} // namespace ttp::test

#include "random_walk_test.moc"

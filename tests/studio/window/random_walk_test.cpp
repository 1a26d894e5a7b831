#include "app/studio/canvas/canvas.hpp"
#include "solver/io/files.hpp"
#include "tests/studio/support/user.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QSlider>
#include <QTemporaryDir>
#include <QTest>

namespace ttp::test {

/// Edits, undoes, solves, stops and opens at random, seldom waiting for anything to end.
/// TTP_WALKS sets the number of seeds.
class RandomWalkTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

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
        QTest::mousePress(&canvas, Qt::LeftButton, {}, from);
        QTest::mouseMove(&canvas, to);
        QTest::mouseRelease(&canvas, Qt::LeftButton, {}, to);
        if (random.chance(0.25))
            press_keys(studio, "Del");
    }

    void open_another(const Studio& studio, Random& random) {
        const QString path = folder_.filePath(QString::number(random.next()) + ".ttp.json");
        if (random.chance(0.2))
            put_file(path, R"({"locations": [[0, 0], [1)");
        else
            io::write_document(path.toStdString(), {awkward_instance(random, 9, 10)},
                               io::Format::json);
        const studio::Revision before = studio.document().revision();
        emit studio.session().open_requested(path);
        if (studio.document().is_modified())
            answer_prompt(studio, QMessageBox::Discard);
        QTRY_VERIFY_WITH_TIMEOUT(studio.document().revision() != before ||
                                     banner_text(studio).contains(path.right(20)),
                                 30'000);
    }

    void take_step(const Studio& studio, Random& random) {
        switch (random.below(12)) {
        case 0:
        case 1:
        case 2: return use_canvas(studio, random);
        case 3:
        case 4: return press_keys(studio, one_of(random, {"Ctrl+Z", "Ctrl+Z", "Ctrl+Y"}));
        case 5: return press_keys(studio, "Ctrl+Return");
        case 6: return press_keys(studio, one_of(random, {"Ctrl+.", "Ctrl+L"}));
        case 7:
            return click_button(studio, one_of(random, {"WTSP", "CTTP", "Front", "Classic", "Paper",
                                                        "Refined", "Exact"}));
        case 8:
            return QTest::keyClick(&studio.find<QSlider>("Capacity wmax slider"),
                                   one_of(random, {Qt::Key_PageUp, Qt::Key_PageDown}));
        case 9:
            return press_keys(studio,
                              one_of(random, {"Ctrl+D", "Ctrl+Shift+D", "Ctrl+K", "Ctrl+R", "Alt+5",
                                              "Alt+6", "Alt+7", "Alt+8", "Alt+9", "F8"}));
        case 10: return QTest::qWait(random.below(30));
        default:
            if (random.chance(0.4))
                open_another(studio, random);
        }
    }

    /// What is shown as current must be true of the document as it is now.
    static void check_shown(const studio::Session& session) {
        const auto& shown = session.shown();
        const Instance& instance = session.document().instance();
        if (!shown)
            return;
        for (const LocationId stop : shown->solution.tour)
            QVERIFY(stop < instance.locations.size());
        if (session.shown_is_stale() || !shown->fault.isEmpty())
            return;
        const Model model(share(instance), shown->question.goal);
        const Solution judged = evaluate(model, shown->solution.tour, shown->solution.items);
        QCOMPARE(shown->solution.time, judged.time);
        QCOMPARE(shown->solution.profit, judged.profit);
        QVERIFY(shown->solution.lower_bound.value_or(0) <= judged.time * (1 + 1e-9));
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
        Instance opened = studio.document().instance();
        const auto following = connect(&studio.document(), &studio::Document::replaced, this,
                                       [&] { opened = studio.document().instance(); });
        for (int step = 0; step < 120 && !QTest::currentTestFailed(); ++step) {
            take_step(studio, random);
            QCoreApplication::processEvents();
            check_shown(studio.session());
        }
        disconnect(following);
        studio.document().undo_stack().setIndex(0);
        QVERIFY(studio.document().instance() == opened);
    }
};

TTP_TEST(RandomWalkTest)

} // namespace ttp::test

#include "random_walk_test.moc"

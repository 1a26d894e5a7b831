#include "app/studio/charts/speed_plot.hpp"
#include "tests/studio/canvas/fixture.hpp"
#include "tests/support/suite.hpp"

#include <QComboBox>
#include <QLabel>
#include <QSlider>

namespace ttp::studio {

using test::OnCanvas;
using test::press_key;

class PlaybackTest : public QObject {
    Q_OBJECT

private slots:
    void the_thief_plays_to_the_end_and_hovering_does_not_disturb_it() {
        const OnCanvas on;
        QVERIFY(!on.action("Play the Tour").isEnabled());
        on.show_short_tour();
        QTest::keyClick(&on.find<QComboBox>("Playback speed"), Qt::Key_End);
        press_key(Qt::Key_P);
        QTRY_VERIFY(on.session().marks().cursor()->time > 0);
        press_key(Qt::Key_P);
        const Cursor paused = *on.session().marks().cursor();
        QTest::qWait(40);
        QCOMPARE(*on.session().marks().cursor(), paused);

        QTest::keyClick(&on.find<QSlider>("Tour position"), Qt::Key_Home);
        press_key(Qt::Key_P);
        on.mouse.move(on.at(Point{4, 3}));
        QVERIFY(on.session().marks().cursor()->distance < 110);
        on.mouse.move(on.at(Point{10, 25}));
        QTRY_COMPARE(on.session().marks().cursor()->time, 300);
        QCOMPARE(on.find<QLabel>("Tour clock").text(), "time 300 of 300");
        QVERIFY(on.action("Play the Tour").isEnabled());
    }

    void equal_steps_in_time_cover_less_ground_under_load() {
        const OnCanvas on;
        on.show_short_tour();
        QSlider& scrubber = on.find<QSlider>("Tour position");
        QTest::keyClick(&scrubber, Qt::Key_PageUp);
        QCOMPARE(on.session().marks().cursor()->distance, 30);
        QTest::keyClick(&scrubber, Qt::Key_End);
        QTest::keyClick(&scrubber, Qt::Key_PageDown);
        QCOMPARE(on.session().marks().cursor()->distance, 120 - 30.0 / 4);
        press_key(Qt::Key_Comma);
        QCOMPARE(on.session().marks().cursor()->time, 100);
        press_key(Qt::Key_Period);
        QCOMPARE(scrubber.value(), scrubber.maximum());
    }

    void hovering_borrows_the_shared_cursor() {
        const OnCanvas on;
        on.show_short_tour();
        on.mouse.move(on.at(Point{40, 15}));
        QVERIFY(std::abs(on.session().marks().cursor()->distance - 55) < 0.5);
        on.mouse.move(on.at(Point{10, 25}));
        QVERIFY(!on.session().marks().cursor());

        SpeedPlot& plot = on.find<SpeedPlot>();
        const test::Mouse pointer(plot);
        pointer.move(plot.to_pixel({95, 0.5}));
        const Point thief = *on.drawing().place_of(*on.session().marks().cursor());
        QVERIFY(std::hypot(thief.x - 20, thief.y - 15) < 1);
        pointer.click(plot.to_pixel({20, 0.5}));
        pointer.move(plot.to_pixel({60, 0.5}));
        on.mouse.move(on.at(Point{10, 25}));
        QVERIFY(std::abs(on.session().marks().cursor()->distance - 20) < 1);
    }

    void an_edit_ends_the_playback() {
        const OnCanvas on;
        on.show_short_tour();
        press_key(Qt::Key_P);
        on.mouse.click(on.at(2));
        press_key(Qt::Key_Delete);
        QTest::qWait(40);
        QVERIFY(!on.session().marks().cursor());
        QVERIFY(!on.action("Play the Tour").isEnabled());
    }
};

TTP_TEST(PlaybackTest)

} // namespace ttp::studio

#include "playback_test.moc"

#include "app/studio/canvas/paint/scale_bar.hpp"
#include "tests/studio/canvas/fixture.hpp"
#include "tests/studio/support/user.hpp"
#include "tests/support/suite.hpp"

#include <QImage>
#include <QTemporaryDir>

namespace ttp::studio {

using test::OnCanvas;

/// What tells the reader of a map where things are, and how far apart.
class BearingsTest : public QObject {
    Q_OBJECT

    static QImage picture_of(Canvas& canvas, bool with_labels) {
        canvas.set_options({.labels = with_labels, .lengths = with_labels});
        return canvas.grab().toImage();
    }

private slots:
    void north_is_up_and_a_drag_to_the_right_goes_east() {
        const OnCanvas on(
            {.locations = {{{0, 10}}, {{0, 20}}, {{5, 10}}}, .metric = {MetricKind::great_circle}});
        QCOMPARE(on.at(1).y(), on.at(0).y());
        QVERIFY(on.at(1).x() > on.at(0).x() && on.at(2).y() < on.at(0).y());
        const ScaleBar bar = *scale_bar_of(on.canvas.frame());
        const double drawn = QLineF(on.at(0), on.at(2)).length() * bar.length / bar.pixels;
        QVERIFY(std::abs(drawn / on.session().model()->distance(0, 2) - 1) < 1e-6);

        const QPointF target = on.at(2) + QPointF(60, 0);
        on.mouse.drag(on.at(2), target);
        const Point moved = on.instance().locations[2].position;
        QVERIFY(std::abs(moved.x - 5) < 0.05 && moved.y > 10.5);
        QVERIFY(QLineF(on.at(2), target).length() < 2);
    }

    void north_stays_up_under_a_table_and_on_the_way_back() {
        const Instance globe{.locations = {{{50.73, 7.1}}, {{50.73, 13.4}}, {{53.55, 7.1}}},
                             .metric = {MetricKind::great_circle}};
        const OnCanvas on(globe);
        test::click_button(on, "More rules");
        test::choose_entry(on, "Distances", "Along roads");
        QTRY_COMPARE(on.instance().metric.kind, MetricKind::graph);
        QCOMPARE(on.at(1).y(), on.at(0).y());
        QVERIFY(on.at(1).x() > on.at(0).x() && on.at(2).y() < on.at(0).y());
        test::choose_entry(on, "Distances", "Latitude, longitude (km)");
        QTRY_COMPARE(on.instance(), globe);
        on.document().undo_stack().setIndex(0);
        QCOMPARE(on.instance(), globe);
    }

    void the_bag_at_a_stop_covers_no_name() {
        const test::Studio studio;
        studio.open(":/examples/last-train.ttp.json");
        QVERIFY(studio.solve());
        auto& canvas = studio.find<Canvas>();
        const QImage plain = picture_of(canvas, false);
        const QImage labelled = picture_of(canvas, true);
        for (const LocationId stop : studio.session().shown()->solution.tour) {
            test::press_keys(studio, ".");
            const QImage with_bag = canvas.grab().toImage();
            QVERIFY(with_bag != labelled);
            const QPoint centre = canvas.frame().pixel(stop).toPoint();
            for (int y = centre.y() - 25; y <= centre.y() + 25; ++y)
                for (int x = centre.x() - 25; x <= centre.x() + 25; ++x)
                    if (labelled.pixelColor(x, y).lightness() + 60 <
                        plain.pixelColor(x, y).lightness())
                        QCOMPARE(with_bag.pixel(x, y), labelled.pixel(x, y));
        }
    }

    void labels_never_erase_a_leg() {
        const test::Studio studio;
        studio.open(":/examples/three-villages.ttp.json");
        auto& canvas = studio.find<Canvas>();
        const QImage plain = picture_of(canvas, false);
        const QImage labelled = picture_of(canvas, true);
        QVERIFY(plain != labelled);
        const Frame& frame = canvas.frame();
        for (const Stroke& stroke : frame.drawing->strokes)
            for (int step = 1; step < 50; ++step) {
                const QPoint pixel = QLineF(frame.pixel(stroke.from), frame.pixel(stroke.to))
                                         .pointAt(step / 50.0)
                                         .toPoint();
                QVERIFY(labelled.pixelColor(pixel).lightness() <=
                        plain.pixelColor(pixel).lightness() + 40);
            }
    }

    void a_lost_view_is_found_again_by_a_double_click() {
        const OnCanvas on;
        const QPointF home = on.at(0);
        on.canvas.pan({5000, 0});
        QVERIFY(on.canvas.is_lost());
        on.mouse.double_click(on.canvas.rect().center());
        QVERIFY(!on.canvas.is_lost());
        QCOMPARE(on.at(0), home);
    }

    void a_map_without_items_offers_the_round_trip() {
        const QTemporaryDir folder;
        test::put_file(folder.filePath("yard.csv"), "x,y\n0,0\n30,0\n30,40\n0,40\n");
        const test::Studio studio;
        studio.open(folder.filePath("yard.csv"));
        test::click_button(studio, "Other suggestion");
        QVERIFY(studio.settle());
        QCOMPARE(studio.session().shown()->solution.distance, 140);
    }
};

TTP_TEST(BearingsTest)

} // namespace ttp::studio

#include "bearings_test.moc"

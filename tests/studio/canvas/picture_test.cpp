#include "app/studio/canvas/paint/map_legend.hpp"
#include "app/studio/canvas/scene_view.hpp"
#include "tests/studio/canvas/fixture.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

namespace ttp::studio {

using test::OnCanvas;

class CanvasPictureTest : public QObject {
    Q_OBJECT

    static QColor colour_at(QWidget& widget, QPointF pixel) {
        return widget.grab().toImage().pixelColor((pixel * widget.devicePixelRatioF()).toPoint());
    }
    static int count_strokes(const Drawing& drawing, bool Stroke::*flag) {
        return static_cast<int>(std::ranges::count(drawing.strokes, true, flag));
    }

private slots:
    void size_shade_and_width_carry_profit_weight_and_load() {
        const OnCanvas on;
        const Frame& frame = on.canvas.frame();
        QCOMPARE(std::pow(frame.radius(3) / frame.radius(1), 2), 5.0);
        QVERIFY(colour_at(on.canvas, on.at(3)).lightness() <
                colour_at(on.canvas, on.at(1)).lightness());
        on.show_short_tour();
        QCOMPARE(colour_at(on.canvas, on.at(3)), theme().colours().surface);
        QVERIFY(colour_at(on.canvas, on.at(2)) != theme().colours().surface);
        const std::vector<Stroke>& strokes = on.drawing().strokes;
        QVERIFY(frame.stroke_width(strokes[2].load) > 2 * frame.stroke_width(strokes[0].load));
    }

    void stale_and_invalid_tours_say_so() {
        const OnCanvas on;
        on.show_short_tour();
        QCOMPARE(count_strokes(on.drawing(), &Stroke::dashed), 0);
        on.mouse.drag(on.at(2), on.at(Point{30, 20}));
        QCOMPARE(count_strokes(on.drawing(), &Stroke::dashed), 3);
        QVERIFY(on.drawing().scene.notice.startsWith("Out of date"));

        on.session().showcase().show_solution({{0, 2, 3, 0}, {1, 2}}, studio::Origin::imported,
                                              "Imported");
        QVERIFY(on.drawing().scene.notice.contains("more than the capacity of 6"));
        QCOMPARE(on.drawing().strokes.size(), 3);
        QCOMPARE(on.drawing().strokes[0].ink, Stroke::invalid);
    }

    void subtours_are_coloured_lit_and_drawn_as_loops() {
        const OnCanvas on;
        Solution solution{{0, 1, 2, 0}, {0, 1}};
        solution.subtours = {{.stops = {1}, .items = {0}, .weight = 1},
                             {.stops = {3}, .items = {2}, .kept = false},
                             {.stops = {2}, .items = {1}, .weight = 2}};
        for (Subtour& trip : solution.subtours)
            trip.source = SubtourSource::single_items;
        on.session().showcase().show_solution(solution, studio::Origin::imported, "Test",
                                              on.document().question());
        QCOMPARE(on.drawing().strokes[0].ink, 0);
        QCOMPARE(on.drawing().strokes[2].ink, 2);
        on.session().marks().light_part(2);
        QCOMPARE(count_strokes(on.drawing(), &Stroke::faint), 1);
        QCOMPARE(on.drawing().looks,
                 (std::vector{ItemLook::dimmed, ItemLook::filled, ItemLook::out_of_play}));
        test::press_key(Qt::Key_L);
        QCOMPARE(on.drawing().strokes.size(), 6);
        QCOMPARE(count_strokes(on.drawing(), &Stroke::dashed), 2);
        QCOMPARE(
            std::ranges::count(legend_keys(on.canvas.frame()), "σ₂ (dropped)", &LegendKey::text),
            1);
    }

    void a_step_takes_the_place_of_the_tour() {
        const OnCanvas on;
        on.show_short_tour();
        const Illustration step{.paths = {{{0, 3, 0}, Illustration::Role::candidate}},
                                .taken = {0},
                                .candidate = {2},
                                .title = "Trying one"};
        on.session().slides().add_topic(
            {"trial", "Trial", [](const Shown&) { return true; },
             [&step](const Subject& subject, Observer*) {
                 return std::make_shared<const SlideList>(
                     subject, std::vector{Slide{.illustration =
                                                    std::make_shared<const Illustration>(step)}});
             }});
        on.session().slides().open("trial");
        QCOMPARE(count_strokes(on.drawing(), &Stroke::dashed), 2);
        QCOMPARE(on.drawing().looks,
                 (std::vector{ItemLook::filled, ItemLook::out_of_play, ItemLook::skipped}));
        QCOMPARE(on.drawing().marked, (std::vector{false, false, false, true}));
        QCOMPARE(on.drawing().scene.notice, "Trying one");
    }

    void two_tours_side_by_side_have_their_differences_marked() {
        const auto model = std::make_shared<const Model>(test::share(test::rectangle_instance()));
        const Solution one = evaluate(*model, {0, 1, 2, 0}, {0, 1});
        const Solution other = evaluate(*model, {0, 1, 3, 2, 0}, {0, 2});
        SceneView left;
        SceneView right;
        left.set_tour(model, one, &other);
        right.set_tour(model, other, &one);
        const Drawing& drawing = *left.frame().drawing;
        QCOMPARE(drawing.strokes[0].difference, Difference::none);
        QCOMPARE(drawing.strokes[1].difference, Difference::edge);
        QCOMPARE(drawing.marked, (std::vector{false, false, true, true}));
        right.frame();
        left.move_with(right);
        test::Mouse(left).turn_wheel({50, 50}, 2);
        QVERIFY(left.frame().viewport == right.frame().viewport);
    }

    void a_large_map_catches_up_and_gains_detail_with_zoom() {
        Random random(1);
        const OnCanvas on(test::plain_instance(random, 20'000));
        QTRY_VERIFY(on.canvas.is_sharp());
        QVERIFY(on.canvas.frame().room() < 1);
        on.mouse.turn_wheel(on.at(5), 16);
        QVERIFY(!on.canvas.is_sharp());
        QTRY_VERIFY(on.canvas.is_sharp());
        QVERIFY(on.canvas.frame().room() > 10);
        QVERIFY(on.canvas.frame().visible().size() < 200);
        on.mouse.click(on.at(5));
        QCOMPARE(on.session().marks().selection().locations, std::vector<LocationId>{5});
    }

    void awkward_instances_are_drawn_inside_the_map() {
        Random random(7);
        const OnCanvas on;
        for (int round = 0; round < 25; ++round) {
            on.document().replace(
                {test::awkward_instance(random, 6, 7), {}, {.method = Method::exact}});
            QVERIFY(on.solve());
            on.session().marks().set_cursor_on_leg(0, 0.5);
            on.window().repaint();
            for (LocationId id = 0; id < on.instance().locations.size(); ++id)
                QVERIFY(on.canvas.frame().area.contains(on.at(id)));
        }
    }
};

TTP_TEST(CanvasPictureTest)

} // namespace ttp::studio

#include "picture_test.moc"

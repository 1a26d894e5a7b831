#include "app/studio/charts/plot.hpp"
#include "app/studio/charts/speed_chart.hpp"
#include "app/studio/export/export_job.hpp"
#include "app/studio/publish/export_dialog.hpp"
#include "app/studio/publish/view_pictures.hpp"
#include "tests/studio/canvas/fixture.hpp"
#include "tests/studio/export/exported.hpp"
#include "tests/studio/support/user.hpp"
#include "tests/support/suite.hpp"

#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QMimeData>
#include <QPushButton>
#include <QSpinBox>
#include <QTemporaryDir>
#include <QTimer>

namespace ttp::studio {

using test::OnCanvas;

class ExportTest : public QObject {
    Q_OBJECT

    static constexpr QSize small_size{320, 180};

    template <class Control>
    static Control& control(const QString& name) {
        if (const QWidget* dialog = QApplication::activeModalWidget())
            for (Control* each : dialog->findChildren<Control*>())
                if (each->accessibleName() == name)
                    return *each;
        throw std::runtime_error("no dialog has the control " + name.toStdString());
    }

    static void choose(const QString& name, const QString& beginning) {
        auto& choice = control<QComboBox>(name);
        const int wanted = choice.findText(beginning, Qt::MatchStartsWith);
        for (int step = 0; step < choice.count() && choice.currentIndex() != wanted; ++step)
            QTest::keyClick(&choice, choice.currentIndex() < wanted ? Qt::Key_Down : Qt::Key_Up);
    }

    static void type_number(const QString& name, int number) {
        auto& field = control<QSpinBox>(name);
        QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(&field, QString::number(number));
    }

    static void go_on(const OnCanvas& on, const QString& path, QSize size = small_size) {
        type_number("Width", size.width());
        type_number("Height", size.height());
        QTest::mouseClick(&control<QPushButton>("Export"), Qt::LeftButton);
        on.paste_file_name(path);
    }

    static bool has_ended(const OnCanvas& on) {
        return QTest::qWaitFor([&on] { return !on.window().findChild<ExportJob*>(); }, 60'000);
    }

    static QImage map_image(const OnCanvas& on) {
        return picture_image(map_picture(on.canvas, {}), small_size);
    }

private slots:
    void each_view_is_saved_in_the_chosen_size_and_format() {
        const OnCanvas on;
        QVERIFY(on.solve());
        const QTemporaryDir folder;
        const QSize docked = on.find<SpeedChart>().plot().size();
        for (const auto& [action, name] : {std::pair{"Export the Map", "map v1.2"},
                                           {"Export the Tour Chart", "speed.PDF"},
                                           {"Export the Pareto Chart", "front.svg"}}) {
            on.action(action).trigger();
            go_on(on, folder.filePath(name), {300, 500});
            QVERIFY(has_ended(on));
        }
        QCOMPARE(QImage(folder.filePath("map v1.2.png")).size(), QSize(300, 500));
        QCOMPARE(test::vector_pages_in(test::bytes_in(folder.filePath("speed.PDF"))), 1);
        QVERIFY(
            test::texts_in_svg(test::bytes_in(folder.filePath("front.svg"))).contains("Profit"));
        QCOMPARE(on.find<SpeedChart>().plot().size(), docked);

        on.action("Export the Map").trigger();
        QCOMPARE(control<QSpinBox>("Height").value(), 500);
        go_on(on, folder.filePath("missing/map.png"));
        QVERIFY(has_ended(on));
        QVERIFY(test::banner_text(on).startsWith("Nothing was exported."));
    }

    void a_picture_is_the_same_whatever_the_size_of_its_dock() {
        const OnCanvas on;
        QVERIFY(on.solve());
        const Picture chart = chart_picture(on.find<SpeedChart>().plot());
        const QImage map_before = map_image(on);
        const QImage chart_before = picture_image(chart, small_size);
        const QSize canvas_before = on.canvas.size();
        on.window().resize(1'600, 1'000);
        QTRY_VERIFY(on.canvas.size() != canvas_before);
        on.mouse.click(on.at(2)); // nor does the selection show
        QCOMPARE(map_image(on), map_before);
        QCOMPARE(picture_image(chart, small_size), chart_before);
    }

    void a_zoomed_map_gives_the_part_in_view() {
        Instance instance = test::rectangle_instance();
        instance.locations[1].name = "<script>&amp;\x01";
        instance.locations[3].name = "Far";
        const OnCanvas on(instance);
        const auto texts = [&on] {
            return test::texts_in_svg(picture_svg(map_picture(on.canvas, {}), small_size));
        };
        QVERIFY(texts().contains("Far"));
        on.canvas.zoom(6, on.at(1));
        QVERIFY(texts().contains("<script>&amp;") && !texts().contains("Far"));
    }

    void a_copy_holds_an_image_and_a_drawing() {
        const OnCanvas on;
        test::press_key(Qt::Key_C, Qt::ControlModifier | Qt::ShiftModifier);
        const QMimeData* data = QApplication::clipboard()->mimeData();
        QVERIFY(data->hasImage());
        QVERIFY(test::texts_in_svg(data->data("image/svg+xml")).contains("start"));
    }

    void a_range_of_steps_has_the_captions_that_the_window_shows() {
        const OnCanvas on(test::rectangle_instance(),
                          {.kind = ProblemKind::cttp, .target_profit = 60}, Method::paper);
        QVERIFY(on.solve());
        const QTemporaryDir folder;
        test::put_file(folder.filePath("steps-03.svg"), "old");
        test::press_keys(on, "Ctrl+Shift+E");
        QTRY_VERIFY(control<QPushButton>("Export").isEnabled());
        choose("Format", "Numbered SVG");
        type_number("First slide", 2);
        type_number("Last slide", 4);
        go_on(on, folder.filePath("steps"));
        QCOMPARE(test::files_in(folder.path()).size(), 1);
        test::answer_prompt(on, QMessageBox::Yes);
        QVERIFY(has_ended(on));
        QCOMPARE(test::banner_text(on), "Exported steps-02.svg to steps-04.svg.");

        on.session().slides().open("steps", 2);
        const Slide& slide = *on.session().slides().slide();
        const QStringList texts =
            test::texts_in_svg(test::bytes_in(folder.filePath("steps-03.svg")));
        const QString drawn = texts.mid(2).join("").remove(' ');
        QVERIFY(drawn.contains(QString(slide.caption).remove(' ')));
        QVERIFY(!slide.values.empty());
        for (const SlideValue& value : slide.values)
            QVERIFY(drawn.contains(QString(value.name + value.value).remove(' ')));
    }

    void a_topic_that_does_not_apply_says_what_it_needs() {
        const OnCanvas on;
        QVERIFY(on.solve());
        test::press_keys(on, "Ctrl+Shift+E");
        QVERIFY(control<QPushButton>("Export").isEnabled());
        choose("Topic", "Steps");
        QVERIFY(!control<QPushButton>("Export").isEnabled());
        QVERIFY(control<QLabel>("Preview").text().contains("method Paper"));
    }

    void a_handout_is_written_unless_it_is_cancelled() {
        const OnCanvas on;
        QVERIFY(on.solve());
        const QTemporaryDir folder;
        on.action("Export Handout").trigger();
        on.paste_file_name(folder.filePath("week 1.2"));
        QTRY_VERIFY_WITH_TIMEOUT(test::banner_text(on).startsWith("Exported week 1.2.html"),
                                 60'000);

        on.action("Export Handout").trigger();
        on.paste_file_name(folder.filePath("other"));
        QTimer impatient;
        connect(&impatient, &QTimer::timeout, [] {
            if (QWidget* progress = QApplication::activeModalWidget())
                QTest::keyClick(progress, Qt::Key_Escape);
        });
        impatient.start(0);
        QTRY_VERIFY_WITH_TIMEOUT(test::banner_text(on).contains("cancelled"), 60'000);
        QCOMPARE(test::files_in(folder.path()), QStringList{"week 1.2.html"});
    }

    void cancel_stops_an_animation() {
        const OnCanvas on;
        QVERIFY(on.solve());
        const QTemporaryDir folder;
        test::press_keys(on, "Ctrl+Shift+E");
        choose("Format", "GIF");
        go_on(on, folder.filePath("tour"));
        QTest::mouseClick(&control<QPushButton>("Cancel"), Qt::LeftButton);
        QVERIFY(has_ended(on));
        QVERIFY(test::banner_text(on).contains("cancelled"));
        QCOMPARE(test::files_in(folder.path()), QStringList());
    }
};

TTP_TEST(ExportTest)

} // namespace ttp::studio

#include "export_test.moc"

#include "app/studio/export/picture_file.hpp"
#include "tests/studio/canvas/fixture.hpp"
#include "tests/support/suite.hpp"

#include <QClipboard>
#include <QMessageBox>
#include <QMimeData>
#include <QTemporaryDir>
#include <QXmlStreamReader>

namespace ttp::studio {

using test::OnCanvas;

class ExportTest : public QObject {
    Q_OBJECT

    static void export_as(const OnCanvas& on, const QString& action, const QString& path) {
        on.action(action).trigger();
        on.paste_file_name(path);
    }

    /// The texts of a well-formed drawing without bitmaps or scripts; else nothing.
    static QStringList texts_in(const QByteArray& svg) {
        QStringList texts;
        QXmlStreamReader xml(svg);
        while (!xml.atEnd()) {
            if (xml.readNext() != QXmlStreamReader::StartElement)
                continue;
            if (xml.name() == u"image" || xml.name() == u"script")
                return {};
            if (xml.name() == u"text")
                texts << xml.readElementText().trimmed();
        }
        return xml.hasError() ? QStringList() : texts;
    }

private slots:
    void each_view_is_saved_in_the_format_that_its_name_asks_for() {
        const OnCanvas on;
        QVERIFY(on.solve());
        const QTemporaryDir folder;
        export_as(on, "Export the Map", folder.filePath("map"));
        export_as(on, "Export the Tour Chart", folder.filePath("speed.PDF"));
        export_as(on, "Export the Pareto Chart", folder.filePath("front.svg"));
        QVERIFY(QImage(folder.filePath("map.png")).width() >= 1920);
        QFile pdf(folder.filePath("speed.PDF"));
        QFile svg(folder.filePath("front.svg"));
        QVERIFY(pdf.open(QIODevice::ReadOnly) && svg.open(QIODevice::ReadOnly));
        QVERIFY(pdf.readAll().startsWith("%PDF"));
        QVERIFY(texts_in(svg.readAll()).contains("Profit"));

        export_as(on, "Export the Tour Chart", folder.filePath("speed.gif"));
        QVERIFY(!QImage(folder.filePath("speed.gif.png")).isNull());
        QVERIFY(save_picture(on.canvas, folder.filePath("missing/map.png"), PictureFormat::png));
    }

    void names_stay_text() {
        Instance instance = test::rectangle_instance();
        instance.locations[1].name = "<script>&amp;\x01";
        const OnCanvas on(instance);
        QVERIFY(texts_in(picture_bytes(on.canvas, PictureFormat::svg)).contains("<script>&amp;"));
    }

    void the_selection_stays_out_of_the_picture() {
        const OnCanvas on;
        const QImage before = picture_image(on.canvas);
        on.mouse.click(on.at(2));
        QCOMPARE(picture_image(on.canvas), before);
    }

    void a_copy_holds_an_image_and_a_drawing() {
        const OnCanvas on;
        test::press_key(Qt::Key_C, Qt::ControlModifier | Qt::ShiftModifier);
        const QMimeData* data = QApplication::clipboard()->mimeData();
        QVERIFY(data->hasImage());
        QVERIFY(texts_in(data->data("image/svg+xml")).contains("start"));
    }
};

TTP_TEST(ExportTest)

} // namespace ttp::studio

#include "export_test.moc"

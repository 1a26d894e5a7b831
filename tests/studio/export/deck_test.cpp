#include "app/studio/export/export_job.hpp"
#include "app/studio/export/gif_encoder.hpp"
#include "tests/studio/export/exported.hpp"
#include "tests/studio/support/user.hpp"
#include "tests/support/suite.hpp"

#include <QDir>
#include <QPainter>
#include <QSignalSpy>
#include <QTemporaryDir>
#include <QTest>

#include <random>

namespace ttp::studio {

class DeckTest : public QObject {
    Q_OBJECT

    static constexpr QSize picture_size{160, 100};
    static constexpr std::array formats{PictureFormat::png, PictureFormat::svg, PictureFormat::pdf,
                                        PictureFormat::gif};

    /// Each picture is a grey of its index, and the one at `failing` cannot be made.
    static Deck greys(std::size_t size, std::optional<std::size_t> failing = {}) {
        const auto picture = [failing](std::size_t index) {
            if (index == failing)
                throw Error(ErrorKind::past_limit, "too much");
            const auto paint = [grey = static_cast<int>(index)](QPainter& painter,
                                                                const QRectF& place) {
                painter.fillRect(place, QColor(grey, grey, grey));
            };
            return Picture{"<b>&\x01", paint, "</desc><script/>", 0.5};
        };
        return {"Greys", size, picture, 1, size};
    }

    static ExportTarget target_in(const QTemporaryDir& folder, PictureFormat format) {
        return {folder.filePath("a.b." + ending_of(format)), format, picture_size};
    }

    /// What the job says at its end.
    static QString outcome(const Deck& deck, const ExportTarget& target) {
        QString said;
        ExportJob job(deck, target);
        connect(&job, &ExportJob::finished, [&](const QString& news) { said = news; });
        connect(&job, &ExportJob::failed, [&](const Fault& fault) { said = fault.text; });
        return QTest::qWaitFor([&] { return !said.isEmpty(); }, 60'000) ? said : "nothing";
    }

private slots:
    void every_format_holds_every_picture() {
        const QTemporaryDir folder;
        for (const PictureFormat format : formats)
            QVERIFY(outcome(greys(3), target_in(folder, format)).startsWith("Exported"));
        QCOMPARE(
            test::files_in(folder.path()).join(' '),
            "a.b-01.png a.b-01.svg a.b-02.png a.b-02.svg a.b-03.png a.b-03.svg a.b.gif a.b.pdf");
        const QImage last(folder.filePath("a.b-03.png"));
        QCOMPARE(last.size(), picture_size);
        QCOMPARE(last.pixel(159, 99), qRgb(2, 2, 2));
        const QByteArray svg = test::bytes_in(folder.filePath("a.b-01.svg"));
        QVERIFY(svg.contains(R"(width="160" height="100")"));
        QCOMPARE(test::texts_in_svg(svg), (QStringList{"<b>&", "</desc><script/>"}));
        QCOMPARE(test::vector_pages_in(test::bytes_in(folder.filePath("a.b.pdf"))), 3);
        const test::Animation gif = test::animation_in(test::bytes_in(folder.filePath("a.b.gif")));
        QVERIFY(gif.loops);
        QCOMPARE(gif.delays, std::vector(3, 500));
        QCOMPARE(gif.frames.back().pixel(0, 0), qRgb(2, 2, 2));
    }

    void a_range_keeps_its_numbers_and_older_files_are_pointed_out() {
        const QTemporaryDir folder;
        const ExportTarget target = target_in(folder, PictureFormat::svg);
        Deck part = greys(2);
        part.first_number = 99;
        part.highest_number = 120;
        QCOMPARE(outcome(part, target), "Exported a.b-099.svg to a.b-100.svg.");
        QCOMPARE(outcome(greys(1), target), "Exported a.b.svg.");
        outcome(greys(3), target);
        QVERIFY(outcome(greys(2), target).contains("from a.b-03.svg on are older"));
    }

    void a_failure_or_a_cancel_leaves_every_file_as_it_was() {
        for (const PictureFormat format : formats) {
            const QTemporaryDir folder;
            const ExportTarget target = target_in(folder, format);
            const QString old = files_for(greys(4), target).front();
            test::put_file(old, "old");
            QCOMPARE(outcome(greys(4, 2), target), "Too much.");

            ExportJob job(greys(4), target);
            QSignalSpy progress(&job, &ExportJob::progressed);
            connect(&job, &ExportJob::progressed, [&job](int done) {
                if (done == 3)
                    job.cancel();
            });
            QTRY_COMPARE(progress.size(), 3);
            QCoreApplication::processEvents();
            QCOMPARE(progress.size(), 3);
            QCOMPARE(test::files_in(folder.path()).size(), 1);
            QCOMPARE(test::bytes_in(old), "old");
        }
    }

    void what_cannot_be_written_is_refused_before_any_drawing() {
        const QTemporaryDir folder;
        const ExportTarget target = target_in(folder, PictureFormat::png);
        QVERIFY(QDir(folder.path()).mkdir("a.b-03.png"));
        QVERIFY(outcome(greys(4, 0), target).contains("a.b-03.png: cannot be saved"));
        QVERIFY(outcome(greys(2'001, 0), target).contains("at most 2,000"));
        QVERIFY(
            outcome(greys(2, 0), {folder.filePath("no/a.pdf"), PictureFormat::pdf, picture_size})
                .contains("no such file or folder"));
        QCOMPARE(test::files_in(folder.path()).size(), 1);
    }

    void a_gif_of_few_colours_is_exact() {
        std::mt19937 random(3);
        const auto below = [&random](int limit) { return static_cast<int>(random() % limit); };
        GifEncoder encoder(picture_size);
        QImage frame(picture_size, QImage::Format_RGB32);
        frame.fill(Qt::white);
        std::vector<QImage> frames;
        for (int index = 0; index < 20; ++index) {
            for (int count = index % 4 * 3; count > 0; --count) // some frames change nothing
                QPainter(&frame).fillRect(below(160), below(100), below(60), below(60),
                                          QColor(below(256), below(256), below(256)));
            encoder.add(frame, 0);
            frames.push_back(frame);
        }
        const test::Animation gif = test::animation_in(encoder.finish());
        QVERIFY(gif.frames == frames);
        QCOMPARE(gif.delays.front(), 20);
    }

    void a_gif_of_many_colours_is_close_and_keeps_its_background() {
        QImage frame(picture_size, QImage::Format_RGB32);
        frame.fill(0xfff3f5f8);
        for (int y = 0; y < 64; ++y)
            for (int x = 0; x < 64; ++x)
                frame.setPixel(x, y, qRgb(4 * x, 4 * y, 0xf8));
        GifEncoder encoder(picture_size);
        encoder.add(frame, 1);
        const QImage seen = test::animation_in(encoder.finish()).frames.at(0);
        QCOMPARE(seen.pixel(150, 90), 0xfff3f5f8);
        for (int y = 0; y < 64; ++y)
            for (int x = 0; x < 64; ++x)
                QVERIFY(std::abs(qRed(seen.pixel(x, y)) - 4 * x) <= 24 &&
                        std::abs(qGreen(seen.pixel(x, y)) - 4 * y) <= 24);
    }
};

TTP_TEST(DeckTest)

} // namespace ttp::studio

#include "deck_test.moc"

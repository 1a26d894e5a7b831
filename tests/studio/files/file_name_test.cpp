#include "app/studio/files/document_file.hpp"
#include "app/studio/files/file_name.hpp"
#include "app/studio/files/recent_files.hpp"
#include "app/studio/files/save_name.hpp"
#include "solver/io/disk.hpp"
#include "tests/studio/support/user.hpp"
#include "tests/support/suite.hpp"

#include <QAction>
#include <QDir>
#include <QDropEvent>
#include <QJsonArray>
#include <QJsonDocument>
#include <QMimeData>
#include <QSettings>
#include <QSignalSpy>
#include <QTemporaryDir>
#include <QTest>
#include <QUrl>

#include <filesystem>
#include <random>

namespace ttp::studio {

class FileNameTest : public QObject {
    Q_OBJECT

private slots:
    void any_bytes_survive_what_the_window_does_to_a_path() {
        const std::vector<std::string> pieces{"a",
                                              " ",
                                              "%",
                                              "#",
                                              "é",
                                              "\xE9",
                                              "\xC3",
                                              "😀",
                                              "\xF0\x9F",
                                              "\xFF",
                                              "\xC0\x80",
                                              "\xED\xA0\x80",
                                              "\xEE\xBF\xA9",
                                              "\xEF\xBB\xBF",
                                              "\xEF\xBF\xBD"};
        std::mt19937 random(1);
        for (int round = 0; round < 2'000; ++round) {
            std::string bytes = "/n";
            for (auto count = random() % 6; count > 0; --count)
                bytes += pieces[random() % pieces.size()];
            const QString path = path_from_bytes(bytes);
            const QByteArray json = QJsonDocument(QJsonArray{path}).toJson();
            QCOMPARE(path_bytes(QJsonDocument::fromJson(json)[0].toString()), bytes);
            QCOMPARE(path_bytes(absolute_path(path)), bytes);
            const QByteArray url =
                "file://" + QByteArray::fromStdString(bytes).toPercentEncoding("/");
            QCOMPARE(path_bytes(path_from_url(QUrl::fromEncoded(url))), bytes);
        }
        QCOMPARE(path_from_bytes("/é/😀"), "/é/😀");
        QCOMPARE(file_label(path_from_bytes("/é/caf\xE9.ttp")), "caf\\xE9.ttp");
        QCOMPARE(path_from_url(QUrl("mailto:caf%E9")), "");
    }

    void a_name_that_qt_has_spoiled_is_found_again() {
        const QTemporaryDir top;
        const std::string folder = top.path().toStdString() + "/\xE9t\xE9";
        std::filesystem::create_directory(folder);
        for (const char* name : {"/caf\xE9.ttp", "/\xE0.ttp", "/\xE1.ttp"})
            io::write_file(folder + name, "");
        const auto meant = [&](const char* name) {
            return paths_meant_by(QString::fromStdString(folder + name));
        };
        const auto exact = [&](const char* name) { return path_from_bytes(folder + name); };
        QCOMPARE(meant("/caf\xE9.ttp"), QStringList{exact("/caf\xE9.ttp")});
        QCOMPARE(meant("/new.ttp"), QStringList{exact("/new.ttp")});
        QCOMPARE(meant("/\xE0.ttp"), (QStringList{exact("/\xE0.ttp"), exact("/\xE1.ttp")}));
        std::filesystem::remove_all(folder);
    }

    void a_dropped_file_opens_and_is_saved_under_its_own_bytes() {
        const test::Studio studio;
        const QTemporaryDir folder;
        const std::string path = folder.path().toStdString() + "/caf\xE9.ttp.json";
        io::write_document(path, {.instance = {.locations = {{{0, 0}}, {{3, 4}}}}},
                           io::Format::json);
        QMimeData drop;
        drop.setData("text/uri-list",
                     "file://" + QByteArray::fromStdString(path).toPercentEncoding("/"));
        QDragEnterEvent enter({600, 300}, Qt::CopyAction, &drop, Qt::LeftButton, {});
        QDropEvent release(QPointF(600, 300), Qt::CopyAction, &drop, Qt::LeftButton, {});
        for (QEvent* event : std::initializer_list<QEvent*>{&enter, &release})
            QCoreApplication::sendEvent(&studio.window(), event);
        QVERIFY(studio.settle());
        QVERIFY(studio.window().windowTitle().startsWith("caf\\xE9.ttp.json"));
        studio.document().set_notes("Saved again");
        test::press_keys(studio, "Ctrl+S");
        QVERIFY(studio.settle());
        QCOMPARE(io::read_document(path).document.notes, "Saved again");
        std::filesystem::remove(path);
    }

    void the_recent_list_keeps_stray_bytes() {
        const QString path = path_from_bytes("/a/../caf\xE9.ttp");
        RecentFiles::remember(path);
        RecentFiles menu;
        QSignalSpy chosen(&menu, &RecentFiles::chosen);
        emit menu.aboutToShow();
        menu.actions().front()->trigger();
        QCOMPARE(path_bytes(chosen.at(0).at(0).toString()), "/caf\xE9.ttp");
        QSettings().remove("files/recent");
    }

    void only_a_listed_ending_is_an_ending() {
        const QStringList filters{"Document (*.ttp.json *.json)", "Table (*.csv)"};
        const QStringList endings = endings_in(filters);
        QCOMPARE(with_ending("/a.b/town v1.2", filters[1], endings), "/a.b/town v1.2.csv");
        QCOMPARE(with_ending("town", filters[0], endings), "town.ttp.json");
        QCOMPARE(with_ending("town.", filters[1], endings), "town.csv");
        QCOMPARE(with_ending("town.CSV", filters[0], endings), "town.CSV");
        QCOMPARE(with_ending("town.csv.gz", filters[1], endings), "town.csv.gz");
        QCOMPARE(without_ending("town.ttp.json", endings), "town");
        QCOMPARE(safe_stem("../town v1.2: east/west"), "town v1.2- east-west");
        QCOMPARE(stem_of("/a.b/town v1.2.ttp.json.gz"), "town v1.2");
        QCOMPARE(stem_of("Town v1.2"), "Town v1.2");
        QCOMPARE(safe_stem("?"), "Untitled");
    }
};

TTP_TEST(FileNameTest)

} // namespace ttp::studio

#include "file_name_test.moc"

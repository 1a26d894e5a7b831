#include "app/studio/files/recent_files.hpp"
#include "solver/io/files.hpp"
#include "tests/studio/support/user.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QDropEvent>
#include <QMimeData>
#include <QTemporaryDir>
#include <QTest>

namespace ttp::test {

class FilesTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    QString file_with(const QString& name, const QByteArray& bytes) {
        put_file(folder_.filePath(name), bytes);
        return folder_.filePath(name);
    }

private slots:
    void a_malformed_file_gets_its_line_and_leaves_the_document_untouched() {
        const Studio studio(figure_one());
        QVERIFY(studio.solve());
        studio.document().set_rent(3);
        const Instance before = studio.document().instance();
        press_keys(studio, "Ctrl+O");
        answer_file_dialog(studio, file_with("bad.csv", "x,y,profit,weight\n0,0,0,0\n1,2,3,-4\n"));
        answer_prompt(studio, QMessageBox::Discard);
        QVERIFY2(banner_text(studio).contains("bad.csv:3"), qPrintable(banner_text(studio)));
        QVERIFY(studio.document().instance() == before);
        QVERIFY(studio.window().isWindowModified());
        QVERIFY(studio.session().shown());
    }

    void closing_asks_about_unsaved_work() {
        const Studio studio(figure_one());
        studio.document().set_rent(3);
        press_keys(studio, "Ctrl+W");
        answer_prompt(studio, QMessageBox::Cancel);
        QVERIFY(studio.window().isVisible());
        press_keys(studio, "Ctrl+W");
        answer_prompt(studio, QMessageBox::Save);
        answer_file_dialog(studio, folder_.filePath("closing"));
        QVERIFY(!studio.window().isVisible());
        const std::string path = folder_.filePath("closing.ttp.json").toStdString();
        QCOMPARE(io::read_document(path).document.instance.rent, 3.0);
    }

    void a_failed_save_says_so_and_keeps_the_work() {
        const Studio studio(figure_one());
        QTemporaryDir vanishing;
        press_keys(studio, "Ctrl+S");
        answer_file_dialog(studio, vanishing.filePath("work.ttp.json"));
        QVERIFY(vanishing.remove());
        studio.document().set_rent(3);
        press_keys(studio, "Ctrl+N");
        answer_prompt(studio, QMessageBox::Save);
        QVERIFY(banner_text(studio).startsWith("Nothing was saved"));
        QVERIFY(studio.document().is_modified());
        QCOMPARE(studio.document().instance().rent, 3.0);
    }

    void an_edit_during_a_save_stays_unsaved() {
        const Studio studio(figure_one());
        press_keys(studio, "Ctrl+S");
        answer_file_dialog(studio, folder_.filePath("busy.ttp.json"));
        studio.action("Save").trigger();
        studio.document().set_rent(3);
        QVERIFY(studio.settle());
        QVERIFY(studio.document().is_modified());
    }

    void a_dropped_tsplib_file_is_offered_items_and_becomes_recent() {
        const Studio studio;
        QMimeData drop;
        drop.setUrls({QUrl::fromLocalFile(file_with(
            "three.tsp", "NAME: three\nTYPE: TSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_2D\n"
                         "NODE_COORD_SECTION\n1 0 0\n2 30 0\n3 0 40\nEOF\n"))});
        QDragEnterEvent enter({600, 300}, Qt::CopyAction, &drop, Qt::LeftButton, {});
        QDropEvent release(QPointF(600, 300), Qt::CopyAction, &drop, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&studio.window(), &enter);
        QCoreApplication::sendEvent(&studio.window(), &release);
        QVERIFY(studio.settle());
        QVERIFY(banner_text(studio).contains("nothing to steal"));
        click_button(studio, "Suggestion");
        QTest::keyClick(QApplication::activeModalWidget(), Qt::Key_Return);
        QVERIFY(studio.settle());
        QCOMPARE(studio.document().instance().items.size(), 2);
        QCOMPARE(studio.document().undo_stack().count(), 1);

        auto& recent = studio.find<studio::RecentFiles>();
        recent.popup({});
        QVERIFY(recent.actions().front()->text().endsWith("three.tsp"));
        recent.close();
    }

    void an_imported_solution_is_drawn_and_judged() {
        const Studio studio(figure_one());
        press_keys(studio, "Ctrl+I");
        answer_file_dialog(studio, file_with("good.txt", "[1, 3, 2]\n[1, 2]\n"));
        QCOMPARE(studio.session().shown()->solution.time, 33.0);
        QVERIFY(status_text(studio).startsWith("good.txt: profit 3"));
        studio.open(file_with("wrong.sol", "[1, 2, 3]\n[3]\n"));
        QVERIFY(status_text(studio).contains("which the tour does not visit"));
        QVERIFY(!studio.action("Export Tour").isEnabled());
        studio.open(file_with("front.f", "15 3\n40 6\n50 5\n"));
        QCOMPARE(studio.session().answers().overlays().at(0).points.size(), 2);
    }

    void exports_say_what_is_lost_and_read_back() {
        const Studio studio(figure_one());
        QVERIFY(studio.solve());
        const std::size_t points = studio.session().answers().latest()->result.solutions.size();
        studio.action("Export Front").trigger();
        answer_file_dialog(studio, folder_.filePath("front.x"));
        studio.action("Export Instance").trigger();
        answer_file_dialog(studio, folder_.filePath("figure.tsp"));
        QVERIFY2(banner_text(studio).startsWith("Exported figure.tsp. "),
                 qPrintable(banner_text(studio)));
        studio.open(folder_.filePath("front.x"));
        QCOMPARE(studio.document().runs().at(0).run->solutions.size(), points);
    }
};

TTP_TEST(FilesTest)

} // namespace ttp::test

#include "files_test.moc"

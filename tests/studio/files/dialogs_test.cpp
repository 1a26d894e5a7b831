#include "app/studio/files/dialogs.hpp"
#include "tests/studio/support/user.hpp"
#include "tests/support/suite.hpp"

#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QTemporaryDir>
#include <QTest>

namespace ttp::studio {

class SaveDialogTest : public QObject {
    Q_OBJECT

    QString taken_;

    void ask(const test::Studio& studio) {
        taken_.clear();
        ask_path_to_save(&studio.window(), "Export", {"Classic (*.ttp)", "Table (*.csv)"},
                         "town v1.2", [this](const QString& path) { taken_ = path; }, {"json"});
    }

    template <class Widget>
    static Widget* part(const char* name) {
        return QApplication::activeModalWidget()->findChild<Widget*>(name);
    }

    static void choose_the_table_filter() {
        QTest::keyClick(part<QComboBox>("fileTypeCombo"), Qt::Key_Down);
    }

private slots:
    void the_name_on_offer_has_the_ending_of_the_filter() {
        const test::Studio studio;
        ask(studio);
        auto* name = part<QLineEdit>("fileNameEdit");
        QCOMPARE(name->text(), "town v1.2.ttp");
        choose_the_table_filter();
        QCOMPARE(name->text(), "town v1.2.csv");
        name->selectAll();
        QTest::keyClicks(name, "plan 3.1");
        QTest::keyClick(part<QComboBox>("fileTypeCombo"), Qt::Key_Up);
        QCOMPARE(name->text(), "plan 3.1.ttp");
    }

    void a_typed_ending_counts_only_if_it_is_understood() {
        const test::Studio studio;
        const QTemporaryDir folder;
        for (const auto& [typed, meant] : {std::pair{"town v1.2", "town v1.2.csv"},
                                           {"town v1.2.ttp", "town v1.2.ttp"},
                                           {"town.json", "town.json"},
                                           {"town.x", "town.x.csv"}}) {
            ask(studio);
            choose_the_table_filter();
            test::answer_file_dialog(studio, folder.filePath(typed));
            QCOMPARE(taken_, folder.filePath(meant));
        }
    }

    void a_file_that_the_added_ending_leads_to_is_not_replaced_unasked() {
        const test::Studio studio;
        const QTemporaryDir folder;
        test::put_file(folder.filePath("old v1.2.ttp"), "old");
        ask(studio);
        test::answer_file_dialog(studio, folder.filePath("old v1.2"));
        test::answer_prompt(studio, QMessageBox::No);
        QCOMPARE(taken_, "");
        test::answer_file_dialog(studio, folder.filePath("old v1.2"));
        test::answer_prompt(studio, QMessageBox::Yes);
        QCOMPARE(taken_, folder.filePath("old v1.2.ttp"));
    }
};

TTP_TEST(SaveDialogTest)

} // namespace ttp::studio

#include "dialogs_test.moc"

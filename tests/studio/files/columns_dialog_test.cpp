#include "app/studio/files/columns_dialog.hpp"

#include "tests/studio/support/user.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QApplication>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QTableWidget>
#include <QTemporaryDir>
#include <QTest>

#include <stdexcept>

namespace ttp::test {

class ColumnsDialogTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    void open_by_menu(const Studio& studio, const QString& name, const QByteArray& bytes) {
        put_file(folder_.filePath(name), bytes);
        press_keys(studio, "Ctrl+O");
        answer_file_dialog(studio, folder_.filePath(name));
    }

    static QDialog& asking_dialog() {
        const auto dialog = [] {
            return qobject_cast<studio::ColumnsDialog*>(QApplication::activeModalWidget());
        };
        if (!QTest::qWaitFor([&] { return dialog() && dialog()->isActiveWindow(); }))
            throw std::runtime_error("the window does not ask about the columns");
        return *dialog();
    }

    template <class Widget>
    static Widget* control_in(QDialog& dialog, const QString& name) {
        for (Widget* widget : dialog.findChildren<Widget*>())
            if (widget->accessibleName() == name)
                return widget;
        throw std::runtime_error("no control is called " + name.toStdString());
    }

    static void give_role(QDialog& dialog, int column, const QString& role) {
        auto* choice = control_in<QComboBox>(dialog, QString("Column %1").arg(column));
        QTest::keyClick(choice, Qt::Key_Home);
        for (int step = choice->findText(role); step > 0; --step)
            QTest::keyClick(choice, Qt::Key_Down);
    }

    static QString words_in(const QDialog& dialog) {
        QString words;
        for (const QLabel* label : dialog.findChildren<QLabel*>())
            words += label->isVisible() ? label->text() : QString();
        return words;
    }

private slots:
    void the_user_names_four_bare_columns() {
        const Studio studio;
        open_by_menu(studio, "four.txt", "50 8 0 0\n51 9 20 4\n");
        QDialog& dialog = asking_dialog();
        QCOMPARE(control_in<QTableWidget>(dialog, "Preview")->item(2, 2)->text(), "20");
        QVERIFY(words_in(dialog).contains("2 locations on a plane, with items"));

        auto* open = control_in<QPushButton>(dialog, "Open");
        give_role(dialog, 3, "Weight");
        QVERIFY(!open->isEnabled() &&
                words_in(dialog).contains("Only one column can be the weight"));
        QTest::keyClick(&dialog, Qt::Key_Return);
        QVERIFY(dialog.isVisible());
        give_role(dialog, 4, "Profit");
        give_role(dialog, 1, "Latitude");
        give_role(dialog, 2, "Longitude");
        QTest::mouseClick(open, Qt::LeftButton);
        QVERIFY(studio.settle());

        const Instance& instance = studio.document().instance();
        QCOMPARE(instance.metric.kind, MetricKind::great_circle);
        QVERIFY((instance.locations.at(1).position == Point{51, 9}));
        QVERIFY((instance.items == std::vector<Item>{{1, 4, 20}}));
        QVERIFY(studio.window().windowTitle().contains("four.txt"));
    }

    void cancelling_keeps_the_unsaved_document() {
        const Studio studio(figure_one());
        studio.document().set_rent(3);
        const Instance before = studio.document().instance();
        open_by_menu(studio, "<b>.csv", "<i>a</i>,b\n1,2\n");
        answer_prompt(studio, QMessageBox::Discard);
        QDialog& dialog = asking_dialog();
        QCOMPARE(control_in<QTableWidget>(dialog, "Preview")->item(1, 0)->text(), "<i>a</i>");
        QTest::keyClick(&dialog, Qt::Key_Escape);
        QVERIFY(studio.settle());
        QVERIFY(studio.document().instance() == before && studio.window().isWindowModified());
    }

    void a_choice_that_the_rows_do_not_bear_gets_its_line() {
        const Studio studio;
        open_by_menu(studio, "half.txt", "0 0 1 1\n3 4 2 2.5\n");
        QDialog& dialog = asking_dialog();
        give_role(dialog, 3, "Profit");
        give_role(dialog, 4, "Weight");
        QTest::keyClick(&dialog, Qt::Key_Return);
        QVERIFY(studio.settle());
        QVERIFY2(banner_text(studio).contains("half.txt:2: the weight"),
                 qPrintable(banner_text(studio)));
    }

    void a_guess_is_told_and_saving_spares_the_foreign_file() {
        const Studio studio;
        open_by_menu(studio, "points.json", "[[0, 0], [3, 4]]");
        QVERIFY2(banner_text(studio).contains("taken as x, y"), qPrintable(banner_text(studio)));
        press_keys(studio, "Ctrl+S");
        answer_file_dialog(studio, folder_.filePath("points.ttp.json"));
        QCOMPARE(QFile(folder_.filePath("points.json")).size(), 16);
    }
};

TTP_TEST(ColumnsDialogTest)

} // namespace ttp::test

#include "columns_dialog_test.moc"

#include "tests/studio/support/user.hpp"

#include "app/studio/window/banner.hpp"
#include "app/studio/window/status_line.hpp"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QTableView>
#include <QTest>

#include <stdexcept>

namespace ttp::test {
namespace {

template <class Dialog>
Dialog& open_dialog() {
    const auto dialog = [] { return qobject_cast<Dialog*>(QApplication::activeModalWidget()); };
    if (!QTest::qWaitFor([&] { return dialog() && dialog()->isActiveWindow(); }))
        throw std::runtime_error(std::string("no ") + Dialog::staticMetaObject.className() +
                                 " is open");
    return *dialog();
}

void retype(QWidget* entry, const QString& text) {
    entry->setFocus();
    QTest::keyClick(entry, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(entry, Qt::Key_Backspace);
    QTest::keyClicks(entry, text);
    QTest::keyClick(entry, Qt::Key_Return);
    QCoreApplication::processEvents();
}

} // namespace

void press_keys(const Studio& studio, const QString& keys) {
    studio.window().activateWindow();
    if (!QTest::qWaitForWindowActive(&studio.window()))
        throw std::runtime_error("the window is not active");
    const QKeyCombination chord = QKeySequence(keys)[0];
    QTest::keyClick(studio.window().windowHandle(), chord.key(), chord.keyboardModifiers());
}

void click_button(const Studio& studio, const QString& accessible_name) {
    QTest::mouseClick(&studio.find<QAbstractButton>(accessible_name), Qt::LeftButton);
}

void type_in_field(const Studio& studio, const QString& accessible_name, const QString& text) {
    retype(&studio.find<QLineEdit>(accessible_name), text);
}

void choose_entry(const Studio& studio, const QString& accessible_name, const QString& entry) {
    auto& choice = studio.find<QComboBox>(accessible_name);
    for (int steps = choice.findText(entry) - choice.currentIndex(); steps != 0;
         steps += steps < 0 ? 1 : -1)
        QTest::keyClick(&choice, steps < 0 ? Qt::Key_Up : Qt::Key_Down);
}

void click_cell(QTableView& table, int row, int column, Qt::KeyboardModifiers held) {
    const QModelIndex cell = table.model()->index(row, column);
    table.scrollTo(cell);
    table.setFocus();
    QTest::mouseClick(table.viewport(), Qt::LeftButton, held, table.visualRect(cell).center());
}

void type_in_cell(QTableView& table, int row, int column, const QString& text) {
    click_cell(table, row, column);
    QTest::keyClick(&table, Qt::Key_F2);
    QWidget* editor = table.indexWidget(table.currentIndex());
    if (!editor)
        throw std::runtime_error("the cell cannot be edited");
    retype(editor, text);
}

void answer_file_dialog(const Studio& studio, const QString& path) {
    retype(open_dialog<QFileDialog>().findChild<QLineEdit*>("fileNameEdit"), path);
    studio.settle();
}

void answer_prompt(const Studio& studio, QMessageBox::StandardButton button) {
    QTest::mouseClick(open_dialog<QMessageBox>().button(button), Qt::LeftButton);
    studio.settle();
}

QString status_text(const Studio& studio) {
    return studio.find<studio::StatusLine>().text();
}

QString banner_text(const Studio& studio) {
    return studio.find<studio::Banner>().text();
}

void put_file(const QString& path, const QByteArray& bytes) {
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
        throw std::runtime_error("cannot write " + path.toStdString());
}

} // namespace ttp::test

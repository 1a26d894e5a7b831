#include "tests/studio/support/reading.hpp"

#include <QAbstractButton>
#include <QLabel>
#include <QTableView>
#include <QTest>

#include <stdexcept>

namespace ttp::test {

QString visible_text(const QWidget& panel) {
    QStringList lines;
    for (const QWidget* part : panel.findChildren<QWidget*>())
        if (part->isVisible() && (part->inherits("QLabel") || part->inherits("QAbstractButton")))
            lines << part->property("text").toString();
    return lines.join('\n');
}

QString cell_text(const QTableView& table, int row, int column) {
    return table.model()->index(row, column).data().toString();
}

void click_within(const QWidget& panel, const QString& name) {
    QCoreApplication::processEvents();
    for (QAbstractButton* button : panel.findChildren<QAbstractButton*>())
        if (button->isVisible() && button->accessibleName() == name)
            return QTest::mouseClick(button, Qt::LeftButton, {}, {10, button->height() / 2});
    throw std::runtime_error("no visible button is named " + name.toStdString());
}

} // namespace ttp::test

#pragma once

#include "tests/studio/support/user.hpp"

#include <QAbstractButton>
#include <QDialog>
#include <QMenu>
#include <QTest>

#include <stdexcept>

namespace ttp::test {

/// Clicks an entry of the front chart's menu, and waits for the window that it opens.
template <class Dialog>
Dialog& open_side_window(const Studio& studio, const QString& entry) {
    auto& menu = *studio.action("Compare Fronts").menu();
    menu.popup({});
    QTest::mouseClick(&menu, Qt::LeftButton, {},
                      menu.actionGeometry(&studio.action(entry)).center());
    auto* dialog = studio.window().findChild<Dialog*>();
    if (!dialog || !QTest::qWaitForWindowActive(dialog))
        throw std::runtime_error("no window has opened");
    return *dialog;
}

/// Goes through the export that a button of the window has begun.
inline void finish_picture_export(const Studio& studio, const QString& path) {
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (!dialog || !QTest::qWaitForWindowActive(dialog))
        throw std::runtime_error("no export has begun");
    QTest::keyClick(dialog, Qt::Key_Return);
    answer_file_dialog(studio, path);
}

} // namespace ttp::test

#pragma once

#include "tests/studio/support/studio.hpp"

#include <QMessageBox>

class QTableView;

/// What a user does and reads, through real mouse and key events.
namespace ttp::test {

/// Presses a shortcut, such as "Ctrl+Z", in the window.
void press_keys(const Studio& studio, const QString& keys);
void click_button(const Studio& studio, const QString& accessible_name);
/// Replaces the text of a field and presses Return.
void type_in_field(const Studio& studio, const QString& accessible_name, const QString& text);
/// Picks an entry of a combo box with the arrow keys.
void choose_entry(const Studio& studio, const QString& accessible_name, const QString& entry);
void click_cell(QTableView& table, int row, int column, Qt::KeyboardModifiers held = {});
void type_in_cell(QTableView& table, int row, int column, const QString& text);

/// These answer the dialog that is open, and throw if there is none.
void answer_file_dialog(const Studio& studio, const QString& path);
void answer_prompt(const Studio& studio, QMessageBox::StandardButton button);

QString status_text(const Studio& studio);
QString banner_text(const Studio& studio);

void put_file(const QString& path, const QByteArray& bytes);

} // namespace ttp::test

#pragma once

#include <QString>

class QTableView;
class QWidget;

/// Reading and pressing what one panel shows, where several have controls of the same name.
namespace ttp::test {

/// The text of the visible labels and buttons, a line each.
QString visible_text(const QWidget& panel);
QString cell_text(const QTableView& table, int row, int column);

/// Clicks the visible button with this accessible name. Throws if there is none.
void click_within(const QWidget& panel, const QString& name);

} // namespace ttp::test

#pragma once

#include <QSize>
#include <QString>

class QPushButton;
class QWidget;

/// What the windows that stay open beside the main one have in common.
namespace ttp::studio {

class Document;

/// Most of the main window's size.
QSize side_window_size(const QWidget& main);

/// A described button that Return does not press, even while it has the focus.
QPushButton* side_button(const QString& text, const QString& tooltip);

/// The main window's shortcuts do not reach another window.
void add_undo_keys(QWidget& window, Document& document);

} // namespace ttp::studio

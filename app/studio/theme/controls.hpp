#pragma once

#include <QKeySequence>
#include <QString>

class QAction;
class QLabel;
class QObject;
class QTableView;
class QToolButton;
class QWidget;

namespace ttp::studio {

void set_description(QWidget* control, const QString& name, const QString& tooltip);

/// Gives a control its accessible name and a tooltip without jargon, and returns it.
template <class Control>
Control* described(Control* control, const QString& name, const QString& tooltip) {
    set_description(control, name, tooltip);
    return control;
}

/// `text` may hold a mnemonic, and `icon_name` may be empty. The tooltip gains the shortcut.
QAction* make_action(QObject* parent, const QString& text, const QString& tooltip,
                     const QString& icon_name = {}, const QKeySequence& shortcut = {});

/// A described button for an action, which the Tab key reaches.
QToolButton* make_button(QAction* action, QWidget* parent = nullptr);

enum class Tone { normal, muted, heading, error };

/// A label that never reads its text as markup, in a colour that follows the theme.
QLabel* make_label(const QString& text = {}, Tone tone = Tone::normal, QWidget* parent = nullptr);

/// Gives a table the common look: whole rows of one height that follows the font, no row numbers,
/// columns that share the width, and a Tab key that leaves the table.
void style_table(QTableView* table);

} // namespace ttp::studio

#pragma once

#include <QString>

class QDialog;
class QDialogButtonBox;

namespace ttp::studio {

/// Two described buttons that close the dialog: the first, which does its work, and Cancel.
QDialogButtonBox* make_dialog_buttons(QDialog* dialog, const QString& text, const QString& tooltip);

} // namespace ttp::studio

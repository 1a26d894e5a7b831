#include "app/studio/theme/dialog_buttons.hpp"

#include "app/studio/theme/controls.hpp"

#include <QDialog>
#include <QDialogButtonBox>
#include <QPushButton>

namespace ttp::studio {

QDialogButtonBox* make_dialog_buttons(QDialog* dialog, const QString& text,
                                      const QString& tooltip) {
    auto* buttons = new QDialogButtonBox;
    described(buttons->addButton(text, QDialogButtonBox::AcceptRole), QString(text).remove(u'…'),
              tooltip);
    described(buttons->addButton("Cancel", QDialogButtonBox::RejectRole), "Cancel",
              "Change nothing");
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    return buttons;
}

} // namespace ttp::studio

#include "app/studio/what_if/side_window.hpp"

#include "app/studio/document/document.hpp"
#include "app/studio/theme/controls.hpp"

#include <QPushButton>
#include <QShortcut>

namespace ttp::studio {

QSize side_window_size(const QWidget& main) {
    constexpr double share = 0.92;
    return main.window()->size() * share;
}

QPushButton* side_button(const QString& text, const QString& tooltip) {
    QPushButton* button = described(new QPushButton(text), QString(text).remove(u'…'), tooltip);
    button->setAutoDefault(false);
    return button;
}

void add_undo_keys(QWidget& window, Document& document) {
    QObject::connect(new QShortcut(QKeySequence::Undo, &window), &QShortcut::activated,
                     &document.undo_stack(), &QUndoStack::undo);
    QObject::connect(new QShortcut(QKeySequence::Redo, &window), &QShortcut::activated,
                     &document.undo_stack(), &QUndoStack::redo);
}

} // namespace ttp::studio

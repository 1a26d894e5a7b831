#include "app/studio/theme/controls.hpp"

#include "app/studio/theme/theme.hpp"

#include <QAction>
#include <QHeaderView>
#include <QLabel>
#include <QTableView>
#include <QToolButton>

#include <array>

namespace ttp::studio {

void set_description(QWidget* control, const QString& name, const QString& tooltip) {
    control->setAccessibleName(name);
    control->setToolTip(tooltip);
}

QAction* make_action(QObject* parent, const QString& text, const QString& tooltip,
                     const QString& icon_name, const QKeySequence& shortcut) {
    auto* action = new QAction(text, parent);
    if (!icon_name.isEmpty())
        action->setIcon(icon(icon_name));
    action->setShortcut(shortcut);
    action->setToolTip(shortcut.isEmpty()
                           ? tooltip
                           : tooltip + " (" + shortcut.toString(QKeySequence::NativeText) + ")");
    return action;
}

QToolButton* make_button(QAction* action, QWidget* parent) {
    auto* button = new QToolButton(parent);
    button->setDefaultAction(action);
    button->setAccessibleName(action->iconText().remove(u'…'));
    button->setFocusPolicy(Qt::TabFocus);
    button->setAutoRaise(true);
    return button;
}

QLabel* make_label(const QString& text, Tone tone, QWidget* parent) {
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    constexpr std::array tones{"normal", "muted", "heading", "error"};
    label->setProperty("tone", tones.at(static_cast<std::size_t>(tone)));
    return label;
}

void style_table(QTableView* table) {
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setTabKeyNavigation(false);
    table->setShowGrid(false);
    table->setAlternatingRowColors(true);
    table->setWordWrap(false);
    table->setFrameShape(QFrame::NoFrame);
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table->horizontalHeader()->setHighlightSections(false);
    QHeaderView* rows = table->verticalHeader();
    rows->hide();
    rows->setSectionResizeMode(QHeaderView::Fixed);
    rows->setMinimumSectionSize(1);
    const auto fit_rows = [table, rows] {
        rows->setDefaultSectionSize(table->fontMetrics().height() + 8);
    };
    fit_rows();
    QObject::connect(&theme(), &Theme::changed, table, fit_rows);
}

} // namespace ttp::studio

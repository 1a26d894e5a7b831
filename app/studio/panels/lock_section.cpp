#include "app/studio/panels/lock_section.hpp"

#include "app/studio/theme/controls.hpp"

#include <QAction>
#include <QLabel>
#include <QPushButton>

namespace ttp::studio {
namespace {

QPushButton* button_for(QAction* action, const QString& text) {
    QPushButton* button = described(new QPushButton(action->icon(), text), text, action->toolTip());
    const auto follow = [button, action] { button->setEnabled(action->isEnabled()); };
    follow();
    QObject::connect(action, &QAction::changed, button, follow);
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    return button;
}

} // namespace

LockSection::LockSection(Session& session, const QList<QAction*>& halves)
    : Section(session), heading_(add(new QWidget)), meaning_(add(new Remark)),
      route_(add(button_for(halves.at(2), "Route these items"))),
      lock_(add(button_for(halves.at(0), "Lock this tour"))) {
    auto* row = new QHBoxLayout(heading_);
    row->setContentsMargins({});
    row->addWidget(make_label("The tour is locked", Tone::heading), 1);
    row->addWidget(button_for(halves.at(1), "Unlock"));
}

void LockSection::refresh(const Fault& fault) {
    const bool is_locked = document_.lock().has_value();
    const bool items_are_given = document_.goal().kind == ProblemKind::wtsp;
    setVisible(is_locked || items_are_given);
    heading_->setVisible(is_locked);
    route_->setVisible(is_locked);
    lock_->setVisible(items_are_given);
    meaning_->set_note(is_locked ? "Only the items along it are chosen." : "");
    meaning_->set_error(text_if(fault, Setting::tour));
}

} // namespace ttp::studio

#include "app/studio/window/banner.hpp"

#include "app/studio/theme/controls.hpp"

#include <QAccessible>
#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QStyle>
#include <QToolButton>

namespace ttp::studio {

Banner::Banner(Session& session, QWidget* parent)
    : QFrame(parent), label_(make_label()),
      buttons_{
          described(new QPushButton, "Suggestion", "Do what the message suggests"),
          described(new QPushButton, "Other suggestion", "Do the other thing that it suggests")} {
    setObjectName("banner");
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    label_->setWordWrap(true);
    label_->setMinimumWidth(1);
    label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label_->setFocusPolicy(Qt::NoFocus);
    QAction* dismiss = make_action(this, "Dismiss", "Hide this message", "dismiss");
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 6, 6, 6);
    layout->addWidget(label_, 1);
    for (QPushButton* button : buttons_)
        layout->addWidget(button);
    layout->addWidget(make_button(dismiss));
    hide();

    fade_timer_.setSingleShot(true);
    connect(&fade_timer_, &QTimer::timeout, this, &QWidget::hide);
    connect(dismiss, &QAction::triggered, this, &QWidget::hide);
    for (int index = 0; index < buttons_.size(); ++index)
        connect(buttons_.at(index), &QPushButton::clicked, this, [this, index] {
            hide();
            offered_.at(index)->trigger();
        });
    connect(&session, &Session::message_posted, this, &Banner::post);
    connect(&session.document(), &Document::changed, this, [this](Changes changes) {
        if (offered_.isEmpty() || changes.testFlag(Change::members))
            hide();
    });
}

QString Banner::text() const {
    return isHidden() ? QString() : label_->text();
}

void Banner::post(const QString& text, Severity severity) {
    label_->setText(text.trimmed());
    setAccessibleName(text);
    setProperty("problem", severity == Severity::problem);
    style()->polish(this);
    offered_.clear();
    for (QPushButton* button : buttons_)
        button->hide();
    fade_timer_.stop();
    if (severity == Severity::note)
        fade_timer_.start(5'000 + 80 * static_cast<int>(text.size()));
    show();
    QAccessibleEvent alert(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

void Banner::offer(const QString& suggestion, const QList<QAction*>& actions) {
    post(text() + ' ' + suggestion, Severity::note);
    fade_timer_.stop();
    offered_ = actions;
    for (int index = 0; index < actions.size(); ++index) {
        buttons_.at(index)->setText(actions[index]->iconText());
        buttons_.at(index)->show();
    }
}

void Banner::withdraw(QAction* action) {
    if (offered_.contains(action))
        hide();
}

} // namespace ttp::studio

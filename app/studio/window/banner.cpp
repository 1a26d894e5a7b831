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
      button_(described(new QPushButton, "Suggestion", "Do what the message suggests")) {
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
    layout->addWidget(button_);
    layout->addWidget(make_button(dismiss));
    hide();

    fade_timer_.setSingleShot(true);
    connect(&fade_timer_, &QTimer::timeout, this, &QWidget::hide);
    connect(dismiss, &QAction::triggered, this, &QWidget::hide);
    connect(button_, &QPushButton::clicked, this, [this] {
        hide();
        offered_->trigger();
    });
    connect(&session, &Session::message_posted, this, &Banner::post);
    connect(&session.document(), &Document::changed, this, [this](Changes changes) {
        if (button_->isHidden() || changes.testFlag(Change::members))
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
    button_->hide();
    fade_timer_.stop();
    if (severity == Severity::note)
        fade_timer_.start(5'000 + 80 * static_cast<int>(text.size()));
    show();
    QAccessibleEvent alert(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

void Banner::offer(const QString& suggestion, QAction* action) {
    post(text() + ' ' + suggestion, Severity::note);
    fade_timer_.stop();
    offered_ = action;
    button_->setText(action->iconText());
    button_->show();
}

} // namespace ttp::studio

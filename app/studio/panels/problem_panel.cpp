#include "app/studio/panels/problem_panel.hpp"

#include "app/studio/panels/goal_section.hpp"
#include "app/studio/panels/load_section.hpp"
#include "app/studio/panels/lock_section.hpp"
#include "app/studio/panels/method_section.hpp"
#include "app/studio/panels/rules_section.hpp"
#include "app/studio/session/solve_controller.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/theme.hpp"

#include <QToolButton>

namespace ttp::studio {

ProblemPanel::ProblemPanel(Session& session, const SolveController& controller,
                           const QList<QAction*>& halves, QWidget* parent)
    : QScrollArea(parent), session_(session), controller_(controller),
      sections_{new GoalSection(session), new LockSection(session, halves),
                new LoadSection(session), new MethodSection(session), new RulesSection(session)},
      fold_(make_fold(sections_.back())) {
    set_description(this, "Problem", {});
    auto* form = new QWidget;
    QBoxLayout* layout = column(form, 12);
    layout->setContentsMargins(10, 4, 10, 8);
    for (Section* section : sections_) {
        if (section == sections_.back())
            layout->addWidget(fold_);
        layout->addWidget(section);
    }
    layout->addStretch();
    setWidget(form);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    connect(&session.document(), &Document::changed, this, [this](Changes changes) {
        if (changes != Change::positions)
            refresh();
    });
    connect(&session.document(), &Document::replaced, this, [this] { ensureVisible(0, 0); });
    connect(&session, &Session::model_changed, this, &ProblemPanel::refresh);
    connect(&session.checker(), &Checker::largest_profit_changed, this, &ProblemPanel::refresh);
    connect(&controller, &SolveController::failure_changed, this, &ProblemPanel::refresh);
    refresh();
}

QSize ProblemPanel::minimumSizeHint() const {
    return {33 * fontMetrics().horizontalAdvance('0'), 80};
}

/// Qt passes the focus on from a control that goes. In the next field, a key that was meant as a
/// shortcut would overwrite a setting, so the panel itself takes the focus.
bool ProblemPanel::focusNextPrevChild(bool next) {
    const QWidget* holder = window()->focusWidget();
    if (isVisible() && isAncestorOf(holder) && !(holder->isVisible() && holder->isEnabled())) {
        setFocus(Qt::OtherFocusReason);
        return true;
    }
    return QScrollArea::focusNextPrevChild(next);
}

QToolButton* ProblemPanel::make_fold(QWidget* folded) {
    QToolButton* fold = described(new QToolButton, "More rules",
                                  "Show or hide the rarer rules: the start, distances and more");
    fold->setObjectName("fold_button");
    fold->setText("More rules");
    fold->setIcon(icon("folded"));
    fold->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    fold->setCheckable(true);
    folded->hide();
    connect(fold, &QToolButton::toggled, this, [this, fold, folded](bool open) {
        fold->setIcon(icon(open ? "unfolded" : "folded"));
        folded->setVisible(open);
        if (!open)
            return;
        widget()->adjustSize();
        ensureWidgetVisible(folded, 0, 0);
    });
    return fold;
}

void ProblemPanel::refresh() {
    const Fault fault =
        session_.checker().fault().value_or(controller_.failure().value_or(Fault{}));
    for (Section* section : sections_)
        section->refresh(fault);
    if (fault.setting == Setting::start || fault.setting == Setting::end ||
        fault.setting == Setting::metric)
        fold_->setChecked(true);
}

} // namespace ttp::studio

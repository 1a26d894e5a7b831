#include "app/studio/charts/pareto_chart.hpp"

#include "app/studio/charts/overlay_menu.hpp"
#include "app/studio/charts/pareto_plot.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/theme.hpp"

#include <QBoxLayout>
#include <QSlider>
#include <QToolButton>

#include <cmath>

namespace ttp::studio {
namespace {

constexpr int guide_steps = 1000;

struct GuideChoice {
    Guide::Kind kind;
    const char* name;
    const char* menu_text;
    const char* button_text;
    const char* tooltip;
};

constexpr std::array<GuideChoice, 3> guide_choices{
    {{Guide::Kind::target, "guide-target", "Pick by Target Profit", "Target",
      "Drag a line to the profit you need, and see the fastest tour that reaches it"},
     {Guide::Kind::budget, "guide-budget", "Pick by Time Budget", "Budget",
      "Drag a line to the time you have, and get the most profitable tour within it"},
     {Guide::Kind::rent, "guide-rent", "Pick by Rent", "Rent",
      "Put a price on time. The line touches the tour with the most profit left after paying."}}};

} // namespace

ParetoChart::ParetoChart(Session& session, QWidget* parent)
    : QWidget(parent), guide_(new Guide(session, this)) {
    auto* row = new QHBoxLayout;
    row->setContentsMargins(6, 3, 6, 3);
    row->setSpacing(2);
    add_guide_buttons(*row);
    add_slider(*row);

    auto* menu = new OverlayMenu(session, this);
    addAction(menu->menuAction());
    auto* compare = described(new QToolButton(this), "Compare fronts",
                              "Compare with another method, a file, or other settings");
    compare->setIcon(icon("layers"));
    compare->setMenu(menu);
    compare->setPopupMode(QToolButton::InstantPopup);
    compare->setAutoRaise(true);
    // The menu swallows the event that the pointer has left, so the button would stay lit.
    connect(menu, &QMenu::aboutToHide, compare,
            [compare] { compare->setAttribute(Qt::WA_UnderMouse, false); });
    row->addWidget(compare);

    plot_ = new ParetoPlot(session, *guide_, this);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(row);
    column->addWidget(plot_, 1);

    connect(guide_, &Guide::changed, this, &ParetoChart::follow_guide, Qt::QueuedConnection);
    connect(&session.answers(), &Answers::changed, this, &ParetoChart::follow_guide,
            Qt::QueuedConnection);
    follow_guide();
}

void ParetoChart::add_guide_buttons(QBoxLayout& row) {
    for (const GuideChoice& choice : guide_choices) {
        QAction* action = make_action(this, choice.menu_text, choice.tooltip);
        action->setObjectName(choice.name);
        action->setIconText(choice.button_text);
        action->setCheckable(true);
        connect(action, &QAction::triggered, this, [this, kind = choice.kind](bool on) {
            guide_->set_kind(on ? kind : Guide::Kind::none);
        });
        connect(guide_, &Guide::changed, action,
                [this, action, kind = choice.kind] { action->setChecked(guide_->kind() == kind); });
        addAction(action);
        QToolButton* button = make_button(action, this);
        button->setProperty("segment", true);
        row.addWidget(button);
    }
}

void ParetoChart::add_slider(QBoxLayout& row) {
    slider_ = described(new QSlider(Qt::Horizontal, this), "Guide value",
                        "Moves the target profit, the time budget or the rent");
    slider_->setRange(0, guide_steps);
    slider_->setSingleStep(guide_steps / 100);
    slider_->setPageStep(guide_steps / 10);
    slider_->setMinimumWidth(40);
    connect(slider_, &QSlider::sliderPressed, this, [this] { guide_->set_held(true); });
    connect(slider_, &QSlider::sliderReleased, this, [this] { guide_->set_held(false); });
    connect(slider_, &QSlider::valueChanged, this,
            [this](int step) { guide_->set_value(value_at(1.0 * step / guide_steps)); });
    row.addSpacing(6);
    row.addWidget(slider_, 1);
    row.addSpacing(4);
}

/// The rent is set by the tangent's angle, which turns evenly from flat to almost upright.
double ParetoChart::value_at(double share) {
    const QRectF whole = plot_->content().range.value_or(QRectF(0, 0, 1, 1));
    switch (guide_->kind()) {
    case Guide::Kind::target: return share * whole.bottom();
    case Guide::Kind::rent: return std::tan(1.565 * share) * whole.height() / whole.width();
    default: return whole.left() + share * whole.width();
    }
}

void ParetoChart::follow_guide() {
    slider_->setEnabled(guide_->kind() != Guide::Kind::none && plot_->content().range);
    if (!slider_->isEnabled() || slider_->isSliderDown())
        return;
    // A step that rounding has swallowed must stand, or the arrow keys would never get further.
    const double value = guide_->value();
    const double slack = guide_->kind() == Guide::Kind::target ? 0.5 : 0.005 * value;
    if (std::abs(value_at(1.0 * slider_->value() / guide_steps) - value) <= slack)
        return;
    int step = 0;
    while (step < guide_steps && value_at((step + 0.5) / guide_steps) < value)
        ++step;
    const QSignalBlocker quiet(slider_);
    slider_->setValue(step);
}

} // namespace ttp::studio

#include "app/studio/charts/speed_chart.hpp"

#include "app/studio/charts/speed_plot.hpp"
#include "app/studio/theme/controls.hpp"

#include <QActionGroup>
#include <QBoxLayout>
#include <QToolButton>

namespace ttp::studio {
namespace {

struct QuantityChoice {
    Quantity quantity;
    const char* name;
    const char* menu_text;
    const char* button_text;
    const char* tooltip;
};

constexpr std::array<QuantityChoice, 4> quantity_choices{
    {{Quantity::speed, "plot-speed", "Plot the Speed", "Speed",
      "How fast the thief moves along the tour"},
     {Quantity::load, "plot-load", "Plot the Load", "Load",
      "How much the thief carries along the tour"},
     {Quantity::slowdown, "plot-f", "Plot the Slowdown f", "Slowdown f",
      "The time for each unit of distance. The shaded area is the travel time, and within one "
      "band f at most doubles."},
     {Quantity::remaining, "plot-remaining", "Plot the Distance Left", "D(W)",
      "How far there is still to go once the bag weighs W"}}};

} // namespace

SpeedChart::SpeedChart(Session& session, QWidget* parent) : QWidget(parent) {
    auto* row = new QHBoxLayout;
    row->setContentsMargins(6, 3, 6, 3);
    row->setSpacing(2);
    auto* group = new QActionGroup(this);
    for (const QuantityChoice& choice : quantity_choices) {
        QAction* action = make_action(group, choice.menu_text, choice.tooltip);
        action->setObjectName(choice.name);
        action->setIconText(choice.button_text);
        action->setCheckable(true);
        action->setChecked(choice.quantity == Quantity::speed);
        addAction(action);
        QToolButton* button = make_button(action, this);
        button->setProperty("segment", true);
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        row->addWidget(button);
    }
    auto* plot = new SpeedPlot(session, this);
    plot_ = plot;
    connect(group, &QActionGroup::triggered, plot, [this, plot](QAction* action) {
        plot->set_quantity(quantity_choices.at(actions().indexOf(action)).quantity);
    });
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(row);
    column->addWidget(plot, 1);
}

} // namespace ttp::studio

#include "app/studio/runs/compare_dialog.hpp"

#include "app/studio/canvas/scene_view.hpp"
#include "app/studio/runs/tour_difference.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/text.hpp"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace ttp::studio {
namespace {

QString contender_figures(const Solution& solution) {
    return QString("Time %1 · distance %2 · profit %3 · weight %4")
        .arg(format_number(solution.time), format_number(solution.distance),
             format_count(solution.profit), format_count(solution.weight));
}

QString comparison_text(const Solution& left, const Solution& right) {
    return QString("On the right, the time is %1, the distance %2 and the profit %3.\n%4")
        .arg(change_text(left.time, right.time), change_text(left.distance, right.distance),
             change_text(static_cast<double>(left.profit), static_cast<double>(right.profit)),
             difference_text(left, right));
}

} // namespace

CompareDialog::CompareDialog(Contenders contenders, QWidget* parent)
    : QDialog(parent), contenders_(std::move(contenders.all)),
      sides_{make_side("Left", contenders.left), make_side("Right", contenders.right)},
      summary_(make_label()) {
    setWindowTitle("Compare Two Tours");
    setAttribute(Qt::WA_DeleteOnClose);
    summary_->setWordWrap(true);
    summary_->setObjectName("comparison");
    auto* close = described(new QPushButton("Close"), "Close", "Go back to the main window");
    connect(close, &QPushButton::clicked, this, &QDialog::accept);

    auto* grid = new QGridLayout(this);
    for (int column = 0; column < 2; ++column) {
        const Side& side = sides_.at(column);
        grid->addWidget(side.choice, 0, column);
        grid->addWidget(side.figures, 1, column);
        grid->addWidget(side.map, 2, column);
        grid->setColumnStretch(column, 1);
        connect(side.choice, &QComboBox::currentIndexChanged, this, &CompareDialog::refresh);
    }
    grid->setRowStretch(2, 1);
    auto* foot = new QHBoxLayout;
    foot->addWidget(summary_, 1);
    foot->addWidget(close, 0, Qt::AlignBottom);
    grid->addLayout(foot, 3, 0, 1, 2);

    sides_[0].map->move_with(*sides_[1].map);
    resize(parent->window()->size() * 0.88);
    refresh();
}

CompareDialog::Side CompareDialog::make_side(const QString& place, int chosen) {
    const Side side{described(new QComboBox, place + " tour", "Choose the tour for this side"),
                    make_label({}, Tone::heading), new SceneView};
    side.choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (const Contender& contender : contenders_)
        side.choice->addItem(contender.name);
    side.choice->setCurrentIndex(chosen);
    side.figures->setWordWrap(true);
    side.map->setAccessibleName(place + " map");
    return side;
}

void CompareDialog::refresh() {
    const Contender& left = contenders_[sides_[0].choice->currentIndex()];
    const Contender& right = contenders_[sides_[1].choice->currentIndex()];
    sides_[0].map->set_tour(left.model, left.solution, &right.solution);
    sides_[1].map->set_tour(right.model, right.solution, &left.solution);
    sides_[0].figures->setText(contender_figures(left.solution));
    sides_[1].figures->setText(contender_figures(right.solution));
    summary_->setText(comparison_text(left.solution, right.solution));
}

} // namespace ttp::studio

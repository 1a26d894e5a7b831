#include "app/studio/what_if/what_if_dialog.hpp"

#include "app/studio/canvas/scene_view.hpp"
#include "app/studio/publish/export_flow.hpp"
#include "app/studio/publish/view_pictures.hpp"
#include "app/studio/session/session.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/text.hpp"
#include "app/studio/what_if/family_plot.hpp"
#include "app/studio/what_if/family_table.hpp"
#include "app/studio/what_if/family_wording.hpp"
#include "app/studio/what_if/side_window.hpp"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QHideEvent>
#include <QLabel>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>

#include <algorithm>

namespace ttp::studio {
namespace {

constexpr int family_progress_steps = 1000;
constexpr int family_progress_milliseconds = 100;

} // namespace

WhatIfDialog::WhatIfDialog(Session& session, QWidget* parent)
    : QDialog(parent), session_(session), family_(new Family(session, this)),
      faults_(make_label({}, Tone::error)), plot_(new FamilyPlot(session, *family_)),
      map_(new SceneView), figures_(make_label()), purchase_(make_label({}, Tone::heading)),
      small_print_(make_label({}, Tone::muted)) {
    setWindowTitle("What If");
    for (QLabel* label : {faults_, figures_, purchase_, small_print_})
        label->setWordWrap(true);
    map_->setAccessibleName("Map of the picked tour");
    map_->setMinimumHeight(1); // a long table comes first

    auto* rows = new QVBoxLayout(this);
    rows->addLayout(make_question());
    rows->addWidget(faults_);
    auto* side = new QVBoxLayout;
    side->addWidget(new FamilyTable(*family_));
    side->addWidget(map_, 1);
    side->addWidget(figures_);
    auto* middle = new QHBoxLayout;
    middle->addWidget(plot_, 3);
    middle->addLayout(side, 2);
    rows->addLayout(middle, 1);
    rows->addWidget(purchase_);
    rows->addLayout(make_foot());
    add_undo_keys(*this, session.document());

    progress_timer_.setInterval(family_progress_milliseconds);
    connect(&progress_timer_, &QTimer::timeout, this,
            [this] { progress_->setValue(qRound(family_->progress() * family_progress_steps)); });
    connect(family_, &Family::changed, this, &WhatIfDialog::refresh);
    connect(&session.answers(), &Answers::changed, this, &WhatIfDialog::refresh);
    connect(&session.document(), &Document::changed, this, &WhatIfDialog::follow_rules);
    connect(&session.document(), &Document::replaced, this, [this] { values_are_typed_ = false; });
    resize(side_window_size(*parent));
    plot_->setFocus();
    follow_rules();
    refresh();
}

void WhatIfDialog::catch_up() {
    const bool is_whole = std::ranges::all_of(family_->members(), [](const Member& member) {
        return member.result || !member.variant.rules;
    });
    if (!family_->at_work() && (!family_->pick() || !is_whole))
        compare();
}

void WhatIfDialog::hideEvent(QHideEvent* event) {
    if (!event->spontaneous())
        family_->stop();
}

QLayout* WhatIfDialog::make_question() {
    variable_ = described(new QComboBox, "What varies",
                          "The capacity, or one of the numbers in the slowdown f");
    variable_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    values_ = described(new QLineEdit, "Values", "Up to seven values, as in 50, 100, 200");
    holds_f_ = described(new QCheckBox("&Hold f fixed"), "Hold f fixed",
                         "Let a load slow the thief as it does now, whatever the size of the bag");
    compare_ = side_button("Compare", "Solve the front for each of the values");
    compare_->setDefault(true);
    stop_ = side_button("Stop", "Keep the fronts found so far, and solve no more");
    progress_ = described(new QProgressBar, "Progress", "How much of the family is solved");
    progress_->setRange(0, family_progress_steps);
    progress_->setTextVisible(false);

    connect(variable_, &QComboBox::activated, this, [this] {
        values_are_typed_ = false;
        suggest_values();
        compare();
    });
    connect(values_, &QLineEdit::textEdited, this, [this] { values_are_typed_ = true; });
    connect(holds_f_, &QCheckBox::clicked, this, &WhatIfDialog::compare);
    connect(compare_, &QPushButton::clicked, this, &WhatIfDialog::compare);
    connect(stop_, &QPushButton::clicked, family_, &Family::stop);

    auto* row = new QHBoxLayout;
    row->addWidget(make_label("What if the"));
    row->addWidget(variable_);
    row->addWidget(make_label("were"));
    row->addWidget(values_, 3);
    row->addWidget(holds_f_);
    row->addWidget(compare_);
    row->addWidget(progress_, 1);
    row->addWidget(stop_);
    for (QWidget* widget : std::initializer_list<QWidget*>{progress_, stop_}) {
        QSizePolicy policy = widget->sizePolicy();
        policy.setRetainSizeWhenHidden(true);
        widget->setSizePolicy(policy);
    }
    return row;
}

QLayout* WhatIfDialog::make_foot() {
    adopt_ = side_button("Use this setting", "Give the problem this setting. Undo takes it back.");
    export_ = side_button("Export…", "Save the chart as PNG, SVG or PDF");
    QPushButton* close = side_button("Close", "Go back to the main window");
    connect(adopt_, &QPushButton::clicked, family_, &Family::adopt);
    connect(export_, &QPushButton::clicked, this, [this] {
        Picture picture = chart_picture(*plot_);
        picture.description = purchase_->text();
        ask_and_export(new ExportDialog(std::move(picture), this), session_);
    });
    connect(close, &QPushButton::clicked, this, &QDialog::accept);
    auto* row = new QHBoxLayout;
    row->addWidget(small_print_, 1);
    for (QPushButton* button : {adopt_, export_, close})
        row->addWidget(button, 0, Qt::AlignBottom);
    return row;
}

const Variable& WhatIfDialog::variable() const {
    return variables_.at(static_cast<std::size_t>(std::max(variable_->currentIndex(), 0)));
}

void WhatIfDialog::follow_rules() {
    const QString before = variable_->currentText();
    variables_ = variables_of(session_.document().instance().slowdown);
    variable_->clear();
    for (const Variable& each : variables_)
        variable_->addItem(each.name);
    variable_->setCurrentText(before);
    if (variable_->currentText() != before)
        values_are_typed_ = false;
    // The values of a current family stay, also when one of them has been adopted.
    if (family_->members().empty() || family_->is_stale() || variable_->currentText() != before)
        suggest_values();
    else if (!values_are_typed_ && family_->variation().variable.name == before)
        values_->setText(family_->variation().values);
}

void WhatIfDialog::suggest_values() {
    const Instance& instance = session_.document().instance();
    if (!values_are_typed_)
        values_->setText(usual_values(variable(), instance));
    holds_f_->setVisible(variable().is_capacity() && stretches_with_capacity(instance.slowdown));
}

void WhatIfDialog::compare() {
    if (values_->text().trimmed().isEmpty())
        values_are_typed_ = false;
    if (values_->text().trimmed().isEmpty() || family_->is_stale())
        suggest_values();
    plot_->reset_zoom();
    progress_->setValue(0);
    family_->solve({variable(), values_->text(), !holds_f_->isHidden() && holds_f_->isChecked()});
}

void WhatIfDialog::refresh() {
    const bool at_work = family_->at_work().has_value();
    progress_->setVisible(at_work);
    stop_->setVisible(at_work);
    if (!at_work)
        progress_timer_.stop();
    else if (!progress_timer_.isActive())
        progress_timer_.start();
    compare_->setEnabled(session_.answers().withheld_because().isEmpty());

    const std::optional<FamilyPick> pick = family_->pick();
    faults_->setText(family_->is_stale() ? QString() : faults_text(*family_));
    faults_->setVisible(!faults_->text().isEmpty());
    purchase_->setText(purchase_text(*family_));
    small_print_->setText(small_print(*family_));
    // The chart must not move under the pointer when the sentence grows.
    purchase_->setMinimumHeight(2 * purchase_->fontMetrics().lineSpacing());
    adopt_->setText("Use " +
                    (pick ? family_->members()[pick->member].variant.name : "this setting"));
    adopt_->setEnabled(pick && pick->member != family_->present());
    export_->setEnabled(pick.has_value());
    show_tour();
}

void WhatIfDialog::show_tour() {
    const std::optional<FamilyPick> pick = family_->pick();
    const Member* member = pick ? &family_->members()[pick->member] : nullptr;
    const std::optional<std::size_t> point = pick ? member->best_within(pick->time) : std::nullopt;
    if (!point) {
        on_map_.reset();
        figures_->clear();
        return map_->set_scene({.instance = std::make_shared<const Instance>(),
                                .notice = "The tour of the picked point appears here"});
    }
    const Solution& tour = member->result->solutions[*point];
    if (on_map_.get() == &tour)
        return;
    on_map_ = {member->result, &tour};
    const std::shared_ptr<const Model>& model = member->result->model;
    const auto shown = std::make_shared<const Shown>(
        judged(tour, {.goal = {.tour = session_.document().lock()}}, model, {}));
    Scene scene = scene_of({}, {shown, model->shared_instance()});
    scene.parts.reset();
    scene.notice = "With " + member->variant.name;
    map_->set_scene(std::move(scene));
    figures_->setText(load_and_time_text(*member, tour));
}

} // namespace ttp::studio

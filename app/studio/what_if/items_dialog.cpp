#include "app/studio/what_if/items_dialog.hpp"

#include "app/studio/canvas/scene_view.hpp"
#include "app/studio/publish/export_flow.hpp"
#include "app/studio/session/session.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/what_if/item_grid_view.hpp"
#include "app/studio/what_if/side_window.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace ttp::studio {
namespace {

constexpr int marked_text_lines = 2;

} // namespace

/// A map of one tour, with the selection marked.
class MarkedMap : public SceneView {
public:
    /// The subject may be empty.
    void show_marked(const Subject& subject, const Selection& selection) {
        if (subject.shown != subject_.shown || subject.instance != subject_.instance) {
            subject_ = subject;
            Scene drawn = subject.instance ? scene_of({}, subject)
                                           : Scene{.instance = std::make_shared<const Instance>()};
            drawn.parts.reset();
            set_scene(std::move(drawn));
        }
        set_selection(subject.instance ? selection : Selection{});
    }

private:
    Subject subject_;
};

ItemsDialog::ItemsDialog(Session& session, QWidget* parent)
    : QDialog(parent), session_(session), view_(new ItemGridView(session)), map_(new MarkedMap),
      summary_(make_label({}, Tone::heading)), marked_(make_label()) {
    setWindowTitle("Items Along the Front");
    map_->setAccessibleName("Map of the point on show");
    summary_->setWordWrap(true);
    marked_->setWordWrap(true);
    marked_->setAlignment(Qt::AlignTop);
    auto* rows = new QVBoxLayout(this);
    rows->addWidget(summary_);
    auto* middle = new QHBoxLayout;
    middle->addWidget(view_, 2);
    middle->addWidget(map_, 1);
    rows->addLayout(middle, 1);
    rows->addWidget(marked_);
    rows->addLayout(make_foot());
    add_undo_keys(*this, session.document());
    connect(view_, &ItemGridView::changed, this, &ItemsDialog::refresh);
    view_->setFocus();
    resize(side_window_size(*parent));
}

QLayout* ItemsDialog::make_foot() {
    auto* order = described(new QComboBox, "Order of the items", "What decides an item's row");
    for (const ItemOrder each : {ItemOrder::first_taken, ItemOrder::most_taken,
                                 ItemOrder::profit_per_weight, ItemOrder::distance})
        order->addItem(order_name(each));
    solve_ = side_button("Solve the front", "Ask for the whole front, and solve it");
    export_ = side_button("Export…", "Save the picture as PNG, SVG or PDF");
    QPushButton* close = side_button("Close", "Go back to the main window");
    connect(order, &QComboBox::currentIndexChanged, view_,
            [this](int index) { view_->set_order(static_cast<ItemOrder>(index)); });
    connect(solve_, &QPushButton::clicked, this, &ItemsDialog::solve_front);
    connect(export_, &QPushButton::clicked, this,
            [this] { ask_and_export(new ExportDialog(view_->picture(), this), session_); });
    connect(close, &QPushButton::clicked, this, &QDialog::accept);
    auto* row = new QHBoxLayout;
    row->addWidget(make_label("Order by"));
    row->addWidget(order);
    row->addStretch();
    for (QPushButton* button : {solve_, export_, close})
        row->addWidget(button);
    return row;
}

void ItemsDialog::solve_front() {
    Goal goal = session_.document().goal();
    goal.kind = ProblemKind::pareto;
    session_.document().set_goal(std::move(goal));
    emit session_.solve_requested();
}

void ItemsDialog::refresh() {
    if (!isVisible())
        return;
    const std::shared_ptr<const ItemPattern>& pattern = view_->pattern();
    const Answers& answers = session_.answers();
    solve_->setVisible(!answers.front() && !answers.is_searching() &&
                       answers.withheld_because().isEmpty());
    export_->setEnabled(pattern != nullptr);
    summary_->setText(pattern ? pattern_summary(*pattern) : QString());
    Subject subject;
    if (pattern)
        subject = {view_->shown_point() ? session_.shown() : nullptr,
                   session_.document().snapshot().instance};
    map_->show_marked(subject, session_.marks().selection());
    QStringList lines;
    if (const auto point = pattern ? view_->shown_point() : std::nullopt)
        lines << point_text(*pattern, *point);
    if (const auto row = pattern ? view_->selected_row() : std::nullopt)
        lines << row_text(*pattern, *row, session_.document().instance());
    marked_->setText(lines.join('\n'));
    // The grid must not move under the pointer when a line comes or goes.
    marked_->setMinimumHeight(marked_text_lines * marked_->fontMetrics().lineSpacing());
}

} // namespace ttp::studio

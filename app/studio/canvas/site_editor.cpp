#include "app/studio/canvas/site_editor.hpp"

#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/gestures.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/model/limits.hpp"

#include <QApplication>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPainter>
#include <QScopedValueRollback>
#include <QSpinBox>

namespace ttp::studio {

SiteEditor::SiteEditor(Session& session, MapView& map)
    : QFrame(&map), session_(session), map_(map), form_(new QFormLayout(this)),
      name_(described(new QLineEdit(this), "Location name", "What this location is called")),
      chooser_(described(new QSpinBox(this), "Item to edit", "Which of the items here to edit")),
      profit_(described(new QLineEdit(this), "Item profit", "What the item is worth")),
      weight_(described(new QLineEdit(this), "Item weight", "How heavy the item is")),
      error_(make_label({}, Tone::error, this)) {
    hide();
    setCursor(Qt::ArrowCursor);
    setFocusPolicy(Qt::ClickFocus);
    set_description(this, "Location editor", "Enter applies the changes, and Esc drops them");
    error_->setWordWrap(true);
    form_->setContentsMargins(10, 10, 10, 10);
    form_->setVerticalSpacing(4);
    form_->addRow("Name", name_);
    form_->addRow("Item", chooser_);
    form_->addRow("Profit", profit_);
    form_->addRow("Weight", weight_);
    form_->addRow(error_);
    connect(chooser_, &QSpinBox::valueChanged, this, &SiteEditor::switch_item);
    connect(&map, &MapView::moved, this, &SiteEditor::place);
    connect(&session.document(), &Document::about_to_change, this, [this] {
        if (!applying_)
            dismiss();
    });
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget*, QWidget* next) {
        if (location_ && next && next->window() == window() && !isAncestorOf(next)) {
            apply();
            dismiss();
        }
    });
}

void SiteEditor::open(LocationId location, std::optional<ItemId> item) {
    const std::span<const ItemId> items = map_.frame().sites().items_at(location);
    items_.assign(items.begin(), items.end());
    location_ = location;
    name_->setText(QString::fromStdString(session_.document().instance().locations[location].name));
    name_->setPlaceholderText(QString::number(location + 1));
    form_->setRowVisible(chooser_, items_.size() > 1);
    show_item(item ? std::find(items_.begin(), items_.end(), *item) - items_.begin() : 0);
    place();
    show();
    profit_->setFocus(Qt::ShortcutFocusReason);
}

void SiteEditor::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape || (is_enter(*event) && apply()))
        dismiss();
}

void SiteEditor::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(theme().colours().accent);
    painter.setBrush(theme().colours().window);
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
}

void SiteEditor::show_item(int index) {
    index_ = index;
    const QSignalBlocker quiet(chooser_);
    chooser_->setRange(1, std::max(static_cast<int>(items_.size()), 1));
    chooser_->setSuffix(QStringLiteral(" of %1").arg(items_.size()));
    chooser_->setValue(index + 1);
    const std::vector<Item>& all = session_.document().instance().items;
    profit_->setText(items_.empty() ? QString() : QString::number(all[items_[index]].profit));
    weight_->setText(items_.empty() ? QString() : QString::number(all[items_[index]].weight));
    profit_->setPlaceholderText(items_.empty() ? "no item" : "");
    form_->setRowVisible(error_, false);
}

void SiteEditor::switch_item(int number) {
    if (apply())
        return show_item(number - 1);
    const QSignalBlocker quiet(chooser_);
    chooser_->setValue(index_ + 1);
}

void SiteEditor::place() {
    if (!location_)
        return;
    const int wide = 13 * fontMetrics().height();
    form_->invalidate();
    resize(wide, hasHeightForWidth() ? heightForWidth(wide) : sizeHint().height());
    const Frame& frame = map_.frame();
    const QPoint centre = frame.pixel(*location_).toPoint();
    const int gap = qRound(frame.radius(*location_)) + 12;
    const int left =
        centre.x() + gap + wide <= map_.width() ? centre.x() + gap : centre.x() - gap - wide;
    move(std::max(0, std::min(left, map_.width() - wide)),
         std::max(0, std::min(centre.y() - height() / 2, map_.height() - height())));
}

bool SiteEditor::apply() {
    const bool has_item = !items_.empty() || !(profit_->text() + weight_->text()).isEmpty();
    const auto profit = has_item ? amount_in(*profit_) : 0;
    const auto weight = has_item && profit ? amount_in(*weight_) : 0;
    if (!profit || !weight)
        return false;
    const QScopedValueRollback applying(applying_, true);
    Document& document = session_.document();
    const Item item{*location_, *profit, *weight};
    document.begin_gesture();
    if (!items_.empty())
        document.set_items({items_[index_]}, {item});
    else if (has_item)
        document.add({}, {item});
    if (name_->isModified())
        document.rename_location(item.location, name_->text().trimmed().toStdString());
    document.end_gesture();
    return true;
}

std::optional<std::int64_t> SiteEditor::amount_in(QLineEdit& field) {
    const std::optional<std::int64_t> amount = parse_count(field.text());
    if (amount && *amount >= 0 && *amount <= limits::total)
        return amount;
    error_->setText(QStringLiteral("The %1 must be %2.")
                        .arg(&field == profit_ ? "profit" : "weight",
                             amount > 0 ? "at most " + format_count(limits::total)
                                        : "a whole number, 0 or more"));
    form_->setRowVisible(error_, true);
    place();
    field.selectAll();
    return std::nullopt;
}

void SiteEditor::dismiss() {
    if (!std::exchange(location_, std::nullopt))
        return;
    if (isAncestorOf(QApplication::focusWidget()))
        map_.setFocus();
    hide();
}

} // namespace ttp::studio

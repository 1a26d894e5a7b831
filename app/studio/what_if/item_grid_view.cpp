#include "app/studio/what_if/item_grid_view.hpp"

#include "app/studio/session/background.hpp"
#include "app/studio/session/session.hpp"
#include "app/studio/theme/chip.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/gestures.hpp"
#include "app/studio/theme/text.hpp"
#include "app/studio/theme/theme.hpp"

#include <QApplication>
#include <QPainter>
#include <QToolTip>

#include <algorithm>
#include <cmath>

namespace ttp::studio {
namespace {

constexpr double fewest_rows_in_view = 8;
/// The area in which a picture is laid out, in squares of its type's size.
constexpr double grid_area_in_type = 72.0 * 40;

} // namespace

ItemGridView::ItemGridView(Session& session, QWidget* parent) : QWidget(parent), session_(session) {
    set_description(this, "Items along the front",
                    "Click or use the arrow keys to pick a point and an item. The wheel zooms.");
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setMinimumSize(320, 180);
    connect(&session.answers(), &Answers::changed, this, &ItemGridView::follow_front);
    connect(&session.answers(), &Answers::activity_changed, this, &ItemGridView::changed);
    connect(&session.document(), &Document::about_to_change, this, [this](Changes changes) {
        if (changes.testFlag(Change::members))
            pattern_.reset(); // its ids are about to lose their meaning
    });
    connect(&session.document(), &Document::changed, this, &ItemGridView::follow_front);
    connect(&session, &Session::shown_changed, this, &ItemGridView::changed);
    connect(&session.marks(), &Marks::selection_changed, this, &ItemGridView::follow_selection);
    connect(&theme(), &Theme::changed, this, &ItemGridView::redraw);
    connect(this, &ItemGridView::changed, this, qOverload<>(&QWidget::update));
}

void ItemGridView::set_order(ItemOrder order) {
    order_ = order;
    follow_front();
}

ItemGrid ItemGridView::grid() const {
    return {*pattern_, session_.document().instance(), span_, font(), rect()};
}

Picture ItemGridView::picture() const {
    return {.title = "Items along the front",
            .paint =
                [pattern = pattern_, named = session_.document().snapshot().instance, span = span_,
                 point = shown_point()](QPainter& painter, const QRectF& place) {
                    const double scale =
                        std::sqrt(place.width() * place.height() / grid_area_in_type) /
                        QFontInfo(painter.font()).pixelSize();
                    const ItemGrid laid_out(*pattern, *named, span, painter.font(),
                                            QRectF({}, place.size() / scale));
                    painter.save();
                    painter.translate(place.topLeft());
                    painter.scale(scale, scale);
                    laid_out.paint(painter);
                    laid_out.paint_marks(painter, point, {});
                    painter.restore();
                },
            .description = pattern_summary(*pattern_)};
}

std::optional<std::size_t> ItemGridView::shown_point() const {
    const std::shared_ptr<const Shown>& shown = session_.shown();
    return shown && shown->answer == pattern_->front ? shown->index : std::nullopt;
}

std::optional<std::size_t> ItemGridView::selected_row() const {
    const std::vector<ItemId>& items = session_.marks().selection().items;
    for (std::size_t row = 0; items.size() == 1 && row < pattern_->rows.size(); ++row)
        if (pattern_->rows[row].item == items.front())
            return row;
    return std::nullopt;
}

bool ItemGridView::event(QEvent* event) {
    if (event->type() == QEvent::Resize || event->type() == QEvent::FontChange)
        still_ = {};
    else if (event->type() == QEvent::Show)
        follow_front();
    if (event->type() == QEvent::ToolTip && pattern_) {
        const auto* help = static_cast<QHelpEvent*>(event);
        if (const QString tip = tip_at(help->pos()); !tip.isEmpty()) {
            QToolTip::showText(help->globalPos(), literal(tip), this);
            return true;
        }
    }
    return QWidget::event(event);
}

void ItemGridView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const Colours& colours = theme().colours();
    if (!pattern_) {
        painter.fillRect(rect(), colours.surface);
        painter.setRenderHint(QPainter::Antialiasing);
        return Chip(absence(), font(), 0.8 * width())
            .paint(painter, rect().center(), rect(), colours.muted);
    }
    const ItemGrid laid_out = grid();
    if (still_.isNull() || still_.devicePixelRatio() != devicePixelRatioF()) {
        still_ = QPixmap(size() * devicePixelRatioF());
        still_.setDevicePixelRatio(devicePixelRatioF());
        still_.fill(colours.surface);
        QPainter once(&still_);
        laid_out.paint(once);
    }
    painter.drawPixmap(0, 0, still_);
    laid_out.paint_marks(painter, shown_point(), session_.marks().selection());
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        painter.setPen(colours.accent);
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
    }
}

void ItemGridView::wheelEvent(QWheelEvent* event) {
    if (!pattern_)
        return;
    const std::size_t row =
        grid().row_at(event->position()).value_or(span_.first + span_.count / 2);
    zoom(wheel_zoom(*event), static_cast<double>(row) + 0.5);
}

void ItemGridView::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton)
        held_at_ = event->position();
    first_when_held_ = span_.first;
    dragged_ = false;
}

void ItemGridView::mouseMoveEvent(QMouseEvent* event) {
    if (!held_at_ || !pattern_ || span_.count == row_count_)
        return;
    const double shift = held_at_->y() - event->position().y();
    dragged_ = dragged_ || std::abs(shift) >= QApplication::startDragDistance();
    if (dragged_)
        set_span(static_cast<double>(first_when_held_) + shift / grid().cell(0, 0).height(),
                 static_cast<double>(span_.count));
}

void ItemGridView::mouseReleaseEvent(QMouseEvent* event) {
    if (!std::exchange(held_at_, std::nullopt) || dragged_ || !pattern_)
        return;
    const std::optional<std::size_t> point = grid().point_at(event->position());
    if (const std::optional<std::size_t> row = grid().row_at(event->position()))
        select_row(*row);
    if (point)
        session_.showcase().show_point(*point);
}

void ItemGridView::keyPressEvent(QKeyEvent* event) {
    if (!pattern_)
        return QWidget::keyPressEvent(event);
    const auto beside = [](std::optional<std::size_t> index, double step, std::size_t count) {
        if (!index)
            return std::size_t{0};
        return step > 0 ? std::min(*index + 1, count - 1) : std::max<std::size_t>(*index, 1) - 1;
    };
    const std::optional<QPointF> direction = arrow_direction(*event);
    const std::size_t points = pattern_->points().size();
    if (direction && direction->x() != 0)
        session_.showcase().show_point(beside(shown_point(), direction->x(), points));
    else if (direction)
        select_row(beside(selected_row(), direction->y(), row_count_));
    else if (event->key() == Qt::Key_Home || event->key() == Qt::Key_End)
        session_.showcase().show_point(event->key() == Qt::Key_Home ? 0 : points - 1);
    else if (const std::optional<double> factor = key_zoom(*event))
        zoom(*factor, static_cast<double>(selected_row().value_or(span_.first)) + 0.5);
    else if (event->key() == Qt::Key_0)
        set_span(0, static_cast<double>(row_count_));
    else
        QWidget::keyPressEvent(event);
}

/// While a search improves the front, the last pattern stays until the next is ready.
void ItemGridView::follow_front() {
    const std::shared_ptr<const Answer> front = session_.answers().front();
    const bool has_items = !session_.document().instance().items.empty();
    if (!front || !has_items || (pattern_ && pattern_->front->question != front->question))
        pattern_.reset();
    redraw();
    if (!front || !has_items || working_ || !isVisible() ||
        (pattern_ && pattern_->front == front && pattern_->order == order_))
        return;
    working_ = true;
    failure_.clear();
    compute_in_background(
        this, [front, order = order_] { return pattern_of(front, order); },
        [this](ItemPattern made) {
            working_ = false;
            set_pattern(std::make_shared<const ItemPattern>(std::move(made)));
        },
        [this](const QString& cause) {
            working_ = false;
            failure_ = cause;
            redraw();
        });
}

void ItemGridView::set_pattern(std::shared_ptr<const ItemPattern> pattern) {
    pattern_ = std::move(pattern);
    if (std::exchange(row_count_, pattern_->rows.size()) != pattern_->rows.size())
        span_ = {0, row_count_};
    follow_front();
}

void ItemGridView::follow_selection() {
    if (const auto row = pattern_ ? selected_row() : std::nullopt;
        row && (*row < span_.first || *row >= span_.first + span_.count))
        set_span(static_cast<double>(*row) - static_cast<double>(span_.count) / 2,
                 static_cast<double>(span_.count));
    emit changed();
}

void ItemGridView::select_row(std::size_t row) {
    session_.marks().select({.items = {pattern_->rows[row].item}});
}

void ItemGridView::zoom(double factor, double about_row) {
    const auto count = static_cast<double>(span_.count);
    const double wanted = std::max(count / factor, std::min(fewest_rows_in_view, count));
    set_span(about_row - (about_row - static_cast<double>(span_.first)) * wanted / count,
             factor < 1 ? std::ceil(wanted) : std::floor(wanted));
}

void ItemGridView::set_span(double first, double count) {
    const auto all = static_cast<double>(row_count_);
    count = std::clamp(count, 1.0, all);
    span_ = {static_cast<std::size_t>(std::clamp(std::round(first), 0.0, all - count)),
             static_cast<std::size_t>(count)};
    redraw();
}

void ItemGridView::redraw() {
    still_ = {};
    emit changed();
}

QString ItemGridView::absence() const {
    const Answers& answers = session_.answers();
    if (!answers.withheld_because().isEmpty())
        return answers.withheld_because();
    if (session_.document().instance().items.empty())
        return "There are no items yet.";
    if (working_ || answers.is_searching())
        return "Working it out…";
    return failure_.isEmpty() ? "There is no front for the problem as it is now." : failure_;
}

QString ItemGridView::tip_at(QPointF pixel) const {
    QStringList lines;
    if (const std::optional<std::size_t> row = grid().row_at(pixel))
        lines << row_text(*pattern_, *row, session_.document().instance());
    if (const std::optional<std::size_t> point = grid().point_at(pixel))
        lines << point_text(*pattern_, *point);
    return lines.join('\n');
}

} // namespace ttp::studio

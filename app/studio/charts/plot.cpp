#include "app/studio/charts/plot.hpp"

#include "app/studio/theme/chip.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/gestures.hpp"
#include "app/studio/theme/theme.hpp"

#include <QAction>
#include <QPainter>

#include <algorithm>

namespace ttp::studio {
namespace {

constexpr QPointF plot_inset(8, 5);
constexpr double tick_gap = 5;

QFont axis_title_font(QFont font) {
    font.setBold(true);
    return font;
}

double widest_label(const std::vector<Tick>& ticks, const QFontMetricsF& metrics) {
    double widest = 0;
    for (const Tick& tick : ticks)
        widest = std::max(widest, metrics.horizontalAdvance(tick.label));
    return widest;
}

/// As many ticks as have room for their labels side by side.
std::vector<Tick> ticks_across(const QRectF& range, double width, const QFontMetricsF& metrics) {
    for (int most = 8;; --most) {
        std::vector<Tick> ticks = round_ticks(range.left(), range.right(), most);
        if (most == 2 || ticks.size() < 2 ||
            (ticks[1].value - ticks[0].value) / range.width() * width >=
                widest_label(ticks, metrics) + metrics.height())
            return ticks;
    }
}

} // namespace

Plot::Plot(Qt::Orientations zooms, QWidget* parent)
    : QWidget(parent), zooms_(zooms),
      reset_zoom_(make_action(this, "Show the &Whole Chart", "Undo the zoom")) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addAction(reset_zoom_);
    reset_zoom_->setEnabled(false);
    connect(reset_zoom_, &QAction::triggered, this, &Plot::reset_zoom);
    connect(&theme(), &Theme::changed, this, &Plot::refresh);
}

const PlotContent& Plot::content() {
    catch_up();
    return content_;
}

const QRectF& Plot::range() {
    catch_up();
    return range_;
}

const QRectF& Plot::area() {
    catch_up();
    return area_;
}

QPointF Plot::to_pixel(QPointF value) {
    catch_up();
    // Far enough outside to be unseen, and near enough for a painter's arithmetic.
    const auto share = [](double part) { return std::clamp(part, -50.0, 50.0); };
    return {area_.left() + share((value.x() - range_.left()) / range_.width()) * area_.width(),
            area_.bottom() - share((value.y() - range_.top()) / range_.height()) * area_.height()};
}

QPointF Plot::to_value(QPointF pixel) {
    catch_up();
    return {range_.left() + (pixel.x() - area_.left()) / area_.width() * range_.width(),
            range_.top() + (area_.bottom() - pixel.y()) / area_.height() * range_.height()};
}

void Plot::refresh() {
    content_is_old_ = true;
    update();
}

void Plot::reset_zoom() {
    zoomed_.reset();
    reset_zoom_->setEnabled(false);
    layout_is_old_ = true;
    update();
}

void Plot::paint_picture(QPainter& painter) {
    paint_still(painter);
    paint_over(painter, true);
}

void Plot::reveal(QPointF value) {
    if (!zoomed_ || range().contains(value))
        return;
    QRectF moved = range_;
    moved.moveCenter(value);
    set_zoomed(moved);
}

bool Plot::event(QEvent* event) {
    if (event->type() == QEvent::Resize || event->type() == QEvent::FontChange)
        layout_is_old_ = true;
    // The general tooltip would cover the data, so it keeps to the margins.
    if (event->type() == QEvent::ToolTip && area().contains(static_cast<QHelpEvent*>(event)->pos()))
        return true;
    return QWidget::event(event);
}

void Plot::paintEvent(QPaintEvent* /*event*/) {
    catch_up();
    if (still_.isNull() || still_.devicePixelRatio() != devicePixelRatioF()) {
        still_ = QPixmap((size() + QSize(1, 1)) * devicePixelRatioF());
        still_.setDevicePixelRatio(devicePixelRatioF());
        still_.fill(theme().colours().surface);
        QPainter painter(&still_);
        paint_still(painter);
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, still_);
    painter.setRenderHint(QPainter::Antialiasing);
    paint_over(painter, false);
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        painter.setPen(theme().colours().accent);
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5));
    }
}

void Plot::wheelEvent(QWheelEvent* event) {
    zoom(wheel_zoom(*event), to_value(event->position()));
}

void Plot::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::RightButton)
        held_at_ = event->position();
    dragged_ = false;
}

void Plot::mouseMoveEvent(QMouseEvent* event) {
    if (!held_at_ || !zoomed_ ||
        (!dragged_ && (event->position() - *held_at_).manhattanLength() < 4))
        return;
    dragged_ = true;
    const QPointF shift = to_value(*held_at_) - to_value(event->position());
    held_at_ = event->position();
    set_zoomed(range_.translated(shift));
}

void Plot::mouseReleaseEvent(QMouseEvent* event) {
    if (std::exchange(held_at_, std::nullopt) && !dragged_)
        click(event->position());
}

void Plot::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    reset_zoom();
}

void Plot::keyPressEvent(QKeyEvent* event) {
    if (const auto factor = key_zoom(*event))
        zoom(*factor, point_of_interest().value_or(range().center()));
    else if (event->key() == Qt::Key_0)
        reset_zoom();
    else
        QWidget::keyPressEvent(event);
}

void Plot::catch_up() {
    if (std::exchange(content_is_old_, false)) {
        content_ = make_content();
        layout_is_old_ = true;
        if (zoomed_ && !(content_.range && content_.range->intersects(*zoomed_)))
            reset_zoom();
    }
    if (std::exchange(layout_is_old_, false))
        lay_out();
}

void Plot::lay_out() {
    const QFontMetricsF metrics(small_font());
    const double line = metrics.height();
    range_ = content_.range.value_or(QRectF(0, 0, 1, 1));
    if (zoomed_ && zooms_.testFlag(Qt::Vertical))
        range_ = *zoomed_;
    else if (zoomed_)
        range_.setRect(zoomed_->left(), range_.top(), zoomed_->width(), range_.height());

    const double title =
        QFontMetricsF(axis_title_font(small_font())).horizontalAdvance(content_.y_title);
    legend_ = Legend(content_.keys, small_font(), width() - 2 * plot_inset.x(), title + line);
    const double top = std::round(plot_inset.y() + std::max(legend_.height(), line) + 0.6 * line);
    const double tall = std::max(std::round(height() - top - 2 * line - 6), 10.0);
    y_ticks_ = round_ticks(range_.top(), range_.bottom(),
                           std::clamp(static_cast<int>(tall / (1.5 * line)) + 1, 2, 8));
    const double left =
        std::round(plot_inset.x() + std::max(widest_label(y_ticks_, metrics), line) + tick_gap);
    area_ = QRectF(left, top, std::max(std::round(width() - left - line), 10.0), tall);
    x_ticks_ =
        content_.x_ticks.empty() ? ticks_across(range_, area_.width(), metrics) : content_.x_ticks;
    if (!content_.range)
        x_ticks_ = y_ticks_ = {};
    still_ = {};
}

void Plot::zoom(double factor, QPointF about) {
    const QRectF now = range();
    if (!content_.range || now.width() / factor < content_.range->width() * 1e-6)
        return;
    set_zoomed({about + (now.topLeft() - about) / factor, now.size() / factor});
}

void Plot::set_zoomed(QRectF range) {
    const QRectF whole = content_.range.value_or(range);
    if (range.width() >= whole.width() * 0.999)
        return reset_zoom();
    range.moveTo(std::max(whole.left(), std::min(range.left(), whole.right() - range.width())),
                 std::max(whole.top(), std::min(range.top(), whole.bottom() - range.height())));
    zoomed_ = range;
    reset_zoom_->setEnabled(true);
    layout_is_old_ = true;
    update();
}

void Plot::paint_still(QPainter& painter) {
    catch_up();
    const Colours& colours = theme().colours();
    painter.fillRect(rect(), colours.surface);
    painter.setRenderHint(QPainter::Antialiasing);
    paint_axes(painter);
    paint_under(painter);
    layer_.show(content_.series, range_, area_);
    layer_.paint(painter);
    if (content_.faded)
        painter.fillRect(area_.adjusted(1, -4, 4, 0), with_opacity(colours.surface, 0.6));
    if (!content_.message.isEmpty())
        Chip(content_.message, small_font(), area_.width() - 20)
            .paint(painter, area_.center(), rect(),
                   content_.faded ? colours.warning : colours.muted);
}

void Plot::paint_axes(QPainter& painter) {
    const Colours& colours = theme().colours();
    const QFontMetricsF metrics(small_font());
    const double line = metrics.height();
    painter.setFont(small_font());
    painter.setPen(colours.muted);
    for (const Tick& tick : y_ticks_) {
        const double y = std::round(to_pixel({0, tick.value}).y());
        painter.fillRect(QRectF(area_.left(), y, area_.width(), 1), colours.grid);
        painter.drawText(QRectF(0, y - line / 2, area_.left() - tick_gap, line),
                         Qt::AlignRight | Qt::TextDontClip, tick.label);
    }
    for (const Tick& tick : x_ticks_) {
        const double x = std::round(to_pixel({tick.value, 0}).x());
        const double length = metrics.horizontalAdvance(tick.label);
        painter.fillRect(QRectF(x, area_.top(), 1, area_.height()), colours.grid);
        painter.drawText(QPointF(std::min(x - length / 2, width() - length - 3),
                                 area_.bottom() + 4 + metrics.ascent()),
                         tick.label);
    }
    painter.fillRect(QRectF(area_.left(), area_.top(), 1, area_.height()), colours.border);
    painter.fillRect(QRectF(area_.left(), area_.bottom(), area_.width(), 1), colours.border);
    legend_.paint(painter, plot_inset, colours.muted);
    painter.setFont(axis_title_font(small_font()));
    painter.setPen(colours.text);
    painter.drawText(plot_inset + QPointF(0, metrics.ascent()), content_.y_title);
    painter.drawText(QRectF(area_.left(), area_.bottom() + 3 + line, area_.width(), line),
                     Qt::AlignLeft | Qt::TextDontClip, content_.x_title + " →");
}

} // namespace ttp::studio

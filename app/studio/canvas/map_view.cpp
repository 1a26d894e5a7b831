#include "app/studio/canvas/map_view.hpp"

#include "app/studio/canvas/paint/layer.hpp"
#include "app/studio/canvas/paint/map_legend.hpp"
#include "app/studio/canvas/paint/scale_bar.hpp"
#include "app/studio/canvas/scene/site_text.hpp"
#include "app/studio/theme/chip.hpp"
#include "app/studio/theme/gestures.hpp"
#include "app/studio/theme/text.hpp"

#include <QBackingStore>
#include <QPaintEngine>
#include <QPainter>
#include <QToolTip>
#include <QWheelEvent>

#include <algorithm>
#include <cmath>

namespace ttp::studio {
namespace {

constexpr QPointF legend_inset(10, 5);

QColor notice_colour(NoticeTone tone, const Colours& colours) {
    switch (tone) {
    case NoticeTone::warning: return colours.warning;
    case NoticeTone::error: return colours.error;
    default: return colours.muted;
    }
}

/// Where a fitted instance lies: clear of the edges, and of a notice of one line.
QRectF fitting_area(const Frame& frame) {
    const double line = QFontMetricsF(frame.style->font).height();
    const double margin = std::min(frame.sites().count() <= 60 ? 2.6 * line : line,
                                   std::min(frame.area.width(), frame.area.height()) / 8);
    // A few locations have large discs, and the lowest needs room for its name and figures.
    const double below = frame.sites().count() <= 8 ? 1.3 * margin : margin;
    return frame.area.adjusted(1.4 * margin, std::max(margin, line) + 1.2 * line, -1.4 * margin,
                               -below);
}

} // namespace

MapView::MapView(QWidget* parent) : QWidget(parent), layer_(new Layer(this)) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    connect(layer_, &Layer::redrawn, this, qOverload<>(&QWidget::update));
    connect(&theme(), &Theme::changed, this, &MapView::restyle);
    restyle();
}

const Frame& MapView::frame() {
    if (std::exchange(scene_is_old_, false)) {
        Scene next = scene();
        std::shared_ptr<const Sites> sites = frame_.drawing ? frame_.drawing->sites : nullptr;
        if (!sites || &sites->instance() != next.instance.get()) {
            const MetricKind before = sites ? sites->instance().metric.kind : MetricKind::euclidean;
            const MetricKind now = next.instance->metric.kind;
            wants_fit_ |= before != now && (is_geographic(before) || is_geographic(now));
            sites = std::make_shared<const Sites>(
                next.instance, wants_fit_ ? Projection(*next.instance) : sites->projection());
        }
        frame_.drawing = std::make_shared<const Drawing>(std::move(next), std::move(sites));
        layout_is_old_ = true;
    }
    if (std::exchange(layout_is_old_, false))
        lay_out();
    return frame_;
}

bool MapView::is_sharp() const {
    return !scene_is_old_ && !layout_is_old_ && layer_->shows(frame_);
}

void MapView::fit() {
    wants_fit_ = layout_is_old_ = true;
    update();
    emit moved();
}

void MapView::fit(const Extent& extent) {
    wants_fit_ = false;
    set_viewport(frame().viewport, extent);
    emit moved();
}

void MapView::zoom(double factor, QPointF pixel) {
    Viewport viewport = frame().viewport;
    const double whole = Viewport::fitting(frame_.sites().extent(), frame_.area).scale();
    const double scale = viewport.scale();
    const double wanted =
        std::clamp(scale * factor, std::min(scale, whole / 20), std::max(scale, whole * 1e6));
    viewport.zoom(wanted / scale, pixel);
    set_viewport(viewport, std::nullopt);
    emit moved();
}

void MapView::pan(QPointF pixels) {
    Viewport viewport = frame().viewport;
    viewport.pan(pixels);
    set_viewport(viewport, std::nullopt);
    emit moved();
}

void MapView::reveal(Point place) {
    const QPointF pixel = frame().viewport.to_pixel(place);
    const QRectF inner = frame_.area.adjusted(12, 12, -12, -12);
    if (!inner.contains(pixel))
        pan(QPointF(std::max(inner.left(), std::min(pixel.x(), inner.right())),
                    std::max(inner.top(), std::min(pixel.y(), inner.bottom()))) -
            pixel);
}

void MapView::move_with(MapView& other) {
    for (const auto& pair : {std::pair(this, &other), std::pair(&other, this)})
        connect(pair.first, &MapView::moved, pair.second, [pair] {
            const Viewport viewport = pair.first->frame().viewport;
            pair.second->set_viewport(viewport, pair.first->fitted_);
        });
}

void MapView::set_options(const MapOptions& options) {
    options_ = options;
    restyle();
}

bool MapView::is_lost() {
    const Frame& now = frame();
    if (fitted_ || now.sites().count() == 0)
        return false;
    const Point centre = now.viewport.to_world(now.area.center());
    const double reach = std::hypot(now.area.width(), now.area.height()) / 2 / now.viewport.scale();
    const auto nearest = now.sites().index().nearest(centre, reach);
    return !nearest || (!now.area.contains(now.pixel(*nearest)) && now.visible().empty());
}

void MapView::refresh() {
    scene_is_old_ = true;
    update();
}

QString MapView::picture_title() const {
    return QStringLiteral("Map");
}

void MapView::paint_picture(QPainter& painter) {
    Frame plain = frame();
    plain.selection.reset();
    paint_frame(painter, plain);
    paint_marks(painter, true);
    paint_surroundings(painter);
}

void MapView::start_afresh() {
    layer_->clear();
    wants_fit_ = true;
    refresh();
}

void MapView::set_selection(Selection selection) {
    frame_.selection = std::make_shared<const Selection>(std::move(selection));
    update();
}

void MapView::begin_pan(QPointF pixel) {
    pan_from_ = pixel;
}

bool MapView::event(QEvent* event) {
    if (event->type() == QEvent::FontChange) {
        restyle();
    } else if (event->type() == QEvent::Resize) {
        legend_height_ = 0;
        layout_is_old_ = true;
    } else if (event->type() == QEvent::MouseButtonDblClick && is_lost()) {
        fit();
        return true;
    } else if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        if (const auto location = frame().location_at(help->pos()))
            QToolTip::showText(help->globalPos(), literal(site_text(*frame_.drawing, *location)),
                               this, QRect(help->pos() - QPoint(6, 6), QSize(12, 12)));
        if (frame_.area.contains(help->pos()))
            return true; // the general tooltip would cover the map, so it keeps to the legend
    }
    return QWidget::event(event);
}

void MapView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    // A screenshot is painted past the backing store, and gets no second chance to be sharp.
    const bool screenshot =
        !backingStore() || painter.paintEngine()->paintDevice() != backingStore()->paintDevice();
    layer_->paint(painter, frame(), devicePixelRatioF(), screenshot);
    painter.setRenderHint(QPainter::Antialiasing);
    paint_marks(painter, false);
    paint_surroundings(painter);
    if (is_lost())
        Chip("No location is in view. Press Ctrl+0, or double-click, to see them all.",
             frame_.style->font, frame_.area.width() - 40)
            .paint(painter, frame_.area.center(), frame_.area, frame_.style->colours.accent);
}

void MapView::wheelEvent(QWheelEvent* event) {
    zoom(wheel_zoom(*event), event->position());
}

void MapView::mousePressEvent(QMouseEvent* event) {
    begin_pan(event->position());
}

void MapView::mouseMoveEvent(QMouseEvent* event) {
    if (pan_from_ && event->buttons() != Qt::NoButton)
        pan(event->position() - std::exchange(*pan_from_, event->position()));
}

void MapView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    pan_from_.reset();
}

void MapView::keyPressEvent(QKeyEvent* event) {
    if (const auto direction = arrow_direction(*event))
        pan(*direction * -60);
    else if (const auto factor = key_zoom(*event))
        zoom(*factor, frame().area.center());
    else if (event->key() == Qt::Key_0)
        fit();
    else
        QWidget::keyPressEvent(event);
}

void MapView::restyle() {
    frame_.style = std::make_shared<const MapStyle>(theme(), font(), options_);
    legend_height_ = 0;
    layout_is_old_ = true;
    update();
}

void MapView::lay_out() {
    if (std::exchange(wants_fit_, false)) {
        fitted_ = frame_.sites().extent();
        legend_height_ = 0;
    }
    // The keys depend on the zoom, and a fitted zoom on the room that the keys leave.
    for (int pass = 0; pass < 2; ++pass) {
        frame_.area = QRectF(0, 0, width(), std::max(height() - legend_height_, 1.0));
        if (fitted_)
            frame_.viewport = Viewport::fitting(*fitted_, fitting_area(frame_));
        if (pass == 0 && options_.legend) {
            legend_ =
                Legend(legend_keys(frame_), frame_.style->font, width() - 2 * legend_inset.x());
            const double rows =
                std::max(legend_.height(), QFontMetricsF(frame_.style->font).height());
            legend_height_ = std::max(legend_height_, std::ceil(rows + 2 * legend_inset.y()));
        }
    }
}

void MapView::set_viewport(const Viewport& viewport, const std::optional<Extent>& fitted) {
    frame_.viewport = viewport;
    fitted_ = fitted;
    layout_is_old_ = true;
    update();
}

void MapView::paint_surroundings(QPainter& painter) const {
    const Colours& colours = frame_.style->colours;
    if (options_.legend) {
        const QRectF strip(frame_.area.bottomLeft(), QPointF(width(), height()));
        painter.fillRect(strip, colours.surface);
        painter.fillRect(QRectF(strip.topLeft(), QSizeF(width(), 1)), colours.grid);
        legend_.paint(painter, strip.topLeft() + legend_inset, colours.muted);
    }
    paint_scale_bar(painter, frame_);
    const Scene& shown = frame_.drawing->scene;
    if (!shown.notice.isEmpty()) {
        const QRectF bounds = frame_.area.adjusted(8.5, 5.5, -8.5, -5.5);
        Chip(shown.notice, frame_.style->font, bounds.width())
            .paint(painter, {bounds.center().x(), 0}, bounds, notice_colour(shown.tone, colours));
    }
}

} // namespace ttp::studio

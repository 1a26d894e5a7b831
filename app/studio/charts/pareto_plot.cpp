#include "app/studio/charts/pareto_plot.hpp"

#include "app/studio/charts/pareto_content.hpp"
#include "app/studio/session/checker.hpp"
#include "app/studio/theme/chip.hpp"
#include "app/studio/theme/clipping.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/gestures.hpp"
#include "app/studio/theme/text.hpp"
#include "app/studio/theme/theme.hpp"

#include <QPainter>
#include <QToolTip>

#include <algorithm>

namespace ttp::studio {
namespace {

QPointF place_of(const Solution& solution) {
    return {solution.time, static_cast<double>(solution.profit)};
}

void paint_star(QPainter& painter, QPointF centre, double radius) {
    QPolygonF star;
    for (int corner = 0; corner < 10; ++corner)
        star << centre +
                    QLineF::fromPolar(radius * (corner % 2 == 0 ? 1 : 0.45), 90 + 36 * corner).p2();
    painter.drawPolygon(star);
}

} // namespace

ParetoPlot::ParetoPlot(Session& session, Guide& guide, QWidget* parent)
    : Plot(Qt::Horizontal | Qt::Vertical, parent), session_(session), guide_(guide) {
    set_description(this, "Pareto chart",
                    "Click a point or use the arrow keys to see its tour. The wheel zooms.");
    for (const auto signal : {&Session::shown_changed, &Session::model_changed})
        connect(&session, signal, this, &Plot::refresh);
    for (const auto signal : {&Answers::changed, &Answers::activity_changed})
        connect(&session.answers(), signal, this, &Plot::refresh);
    connect(&session.showcase(), &Showcase::own_changed, this, &Plot::refresh);
    connect(&guide, &Guide::changed, this, &Plot::refresh);
    connect(&session.checker(), &Checker::largest_profit_changed, this, &Plot::refresh);
    connect(&session.document(), &Document::replaced, this, &Plot::reset_zoom);
}

PlotContent ParetoPlot::make_content() {
    points_ = KnownPoints(session_);
    PlotContent made = pareto_content(session_, points_, guide_);
    if (guide_.is_held() && resting_range_ && made.range)
        made.range = resting_range_;
    resting_range_ = made.range;
    return made;
}

void ParetoPlot::paint_over(QPainter& painter, bool exporting) {
    if (!content().range)
        return;
    const Colours& colours = theme().colours();
    const double scale = theme().scale();
    const auto ring = [&](QPointF value, const QPen& pen, double radius) {
        painter.setPen(pen);
        painter.setBrush(Qt::NoBrush);
        if (range().contains(value))
            painter.drawEllipse(to_pixel(value), radius * scale, radius * scale);
    };
    paint_guide(painter, !exporting);
    if (hovered_ && !exporting)
        ring(*hovered_, QPen(colours.muted, 1.5 * scale), 6);
    const Solution* own = own_point(session_);
    if (const auto shown = point_of_interest(); shown && !(own && place_of(*own) == *shown))
        ring(*shown,
             QPen(with_opacity(colours.highlight, session_.shown()->stale ? 0.4 : 1), 2.5 * scale),
             6.5);
    if (own)
        paint_own_tour(painter, *own);
}

void ParetoPlot::paint_guide(QPainter& painter, bool with_handle) {
    const std::optional<QLineF> line = guide_line();
    if (!line)
        return;
    const QColor colour = theme().colours().good;
    const double scale = theme().scale();
    const QRectF inside = area();
    const bool is_tangent = guide_.kind() == Guide::Kind::rent;
    painter.setPen(
        QPen(colour, 1.6 * scale, is_tangent ? Qt::SolidLine : Qt::DashLine, Qt::FlatCap));
    if (const auto part = clipped_line(*line, inside))
        painter.drawLine(*part);
    const QPointF handle = guide_.kind() == Guide::Kind::target ? line->p2() : line->p1();
    painter.setPen(QPen(theme().colours().surface, 1.5));
    painter.setBrush(colour);
    if (with_handle && !is_tangent && inside.adjusted(-1, -1, 1, 1).contains(handle))
        painter.drawEllipse(handle, 5.5 * scale, 5.5 * scale);
    painter.setFont(small_font());
    painter.setPen(colour);
    painter.drawText(QRectF(inside.left(), 0, inside.width(), height() - 3),
                     Qt::AlignRight | Qt::AlignBottom, guide_.text(points()));
}

void ParetoPlot::paint_own_tour(QPainter& painter, const Solution& own) {
    if (!range().contains(place_of(own)))
        return;
    const Colours& colours = theme().colours();
    const double scale = theme().scale();
    const QPointF pixel = to_pixel(place_of(own));
    if (const auto best = points().best_time_for(own.profit); best && *best < own.time) {
        const double x = std::max(to_pixel({*best, 0}).x(), area().left());
        painter.setPen(QPen(colours.text, 1.3 * scale, Qt::DotLine));
        painter.drawLine(QPointF(x, pixel.y()), pixel);
    }
    painter.setPen(QPen(colours.text, 1.2));
    painter.setBrush(colours.highlight);
    paint_star(painter, pixel, 9 * scale);
    const QString gap = gap_text(points(), own);
    const Chip chip(gap.isEmpty() ? "You" : "You: " + gap, small_font(), area().width());
    const double drop = 11 * scale + chip.size().height() / 2;
    const bool fits_below = pixel.y() + drop + chip.size().height() / 2 <= area().bottom();
    chip.paint(painter, pixel + QPointF(chip.size().width() / 3, fits_below ? drop : -drop), area(),
               colours.highlight);
}

void ParetoPlot::click(QPointF pixel) {
    const Solution* own = own_point(session_);
    const double to_own = own ? QLineF(to_pixel(place_of(*own)), pixel).length() : HUGE_VAL;
    if (to_own < 12 && !point_near(pixel, to_own + 1))
        session_.showcase().show_own();
    else if (const std::optional<KnownPoint> point = point_near(pixel, 24))
        show_known_point(session_, *point);
}

std::optional<QPointF> ParetoPlot::point_of_interest() {
    const Shown* shown = shown_point_of(session_);
    return shown ? std::optional(place_of(shown->solution)) : std::nullopt;
}

void ParetoPlot::mousePressEvent(QMouseEvent* event) {
    dragging_guide_ = event->button() == Qt::LeftButton && grips_guide(event->position());
    if (dragging_guide_)
        guide_.set_held(true);
    // A guide often runs through a point, which a click without a drag still picks.
    Plot::mousePressEvent(event);
}

void ParetoPlot::mouseMoveEvent(QMouseEvent* event) {
    if (!dragging_guide_) {
        Plot::mouseMoveEvent(event);
        return hover(*event);
    }
    cancel_click();
    const QPointF value = to_value(event->position());
    guide_.set_value(guide_.kind() == Guide::Kind::target
                         ? std::min(value.y(), range().bottom())
                         : std::clamp(value.x(), range().left(), range().right()));
}

void ParetoPlot::mouseReleaseEvent(QMouseEvent* event) {
    if (std::exchange(dragging_guide_, false))
        guide_.set_held(false);
    Plot::mouseReleaseEvent(event);
}

void ParetoPlot::leaveEvent(QEvent* /*event*/) {
    hovered_.reset();
    update();
}

void ParetoPlot::keyPressEvent(QKeyEvent* event) {
    const std::vector<KnownPoint> front = walked_front();
    const auto direction = arrow_direction(*event);
    if (front.empty() ||
        !(direction || event->key() == Qt::Key_Home || event->key() == Qt::Key_End))
        return Plot::keyPressEvent(event);
    const Time now = point_of_interest().value_or(QPointF(-1, 0)).x();
    const auto later =
        std::partition_point(front.begin(), front.end(), [&](auto& p) { return p.time <= now; });
    const auto level =
        std::partition_point(front.begin(), later, [&](auto& p) { return p.time < now; });
    const std::ptrdiff_t extra = event->modifiers() & Qt::ShiftModifier ? 9 : 0;
    std::ptrdiff_t index = event->key() == Qt::Key_Home ? 0 : std::ssize(front);
    if (direction)
        index = direction->x() > direction->y() ? later - front.begin() + extra
                                                : level - front.begin() - 1 - extra;
    const KnownPoint& point = front[std::clamp<std::ptrdiff_t>(index, 0, std::ssize(front) - 1)];
    setAccessibleDescription(describe(point));
    show_known_point(session_, point);
    reveal(point.place());
}

const KnownPoints& ParetoPlot::points() {
    content();
    return points_;
}

std::optional<KnownPoint> ParetoPlot::point_near(QPointF pixel, double reach) {
    std::optional<KnownPoint> nearest;
    for (const KnownPoint& point : points().all()) {
        const double apart = QLineF(to_pixel(point.place()), pixel).length();
        if (apart < reach && range().contains(point.place())) {
            reach = apart;
            nearest = point;
        }
    }
    return nearest;
}

std::optional<QLineF> ParetoPlot::guide_line() {
    const QRectF inside = area();
    const QPointF level = to_pixel({guide_.value(), guide_.value()});
    if (!content().range)
        return std::nullopt;
    if (guide_.kind() == Guide::Kind::target)
        return QLineF(inside.left(), level.y(), inside.right(), level.y());
    if (guide_.kind() == Guide::Kind::budget)
        return QLineF(level.x(), inside.top(), level.x(), inside.bottom());
    const std::optional<KnownPoint> best = guide_.pick(points());
    if (!best)
        return std::nullopt;
    const auto height_at = [&](double time) {
        const double profit = best->place().y() + guide_.value() * (time - best->time);
        return inside.bottom() - (profit - range().top()) / range().height() * inside.height();
    };
    return QLineF(inside.left(), height_at(range().left()), inside.right(),
                  height_at(range().right()));
}

bool ParetoPlot::grips_guide(QPointF pixel) {
    const std::optional<QLineF> line = guide_line();
    const double reach = 6 * theme().scale();
    return line && guide_.kind() != Guide::Kind::rent &&
           QRectF(line->p1(), line->p2()).adjusted(-reach, -reach, reach, reach).contains(pixel);
}

void ParetoPlot::hover(const QMouseEvent& event) {
    const std::optional<KnownPoint> point = point_near(event.position(), 12);
    if (grips_guide(event.position()))
        setCursor(guide_.kind() == Guide::Kind::target ? Qt::SplitVCursor : Qt::SplitHCursor);
    else
        setCursor(point && point->has_tour ? Qt::PointingHandCursor : Qt::ArrowCursor);
    const std::optional<QPointF> place = point ? std::optional(point->place()) : std::nullopt;
    if (std::exchange(hovered_, place) == place)
        return;
    QToolTip::showText(event.globalPosition().toPoint(),
                       point ? literal(describe(*point)) : QString(), this);
    update();
}

std::vector<KnownPoint> ParetoPlot::walked_front() {
    std::vector<KnownPoint> front = points().all();
    std::erase_if(front, [](const KnownPoint& point) { return !point.has_tour; });
    const std::shared_ptr<const Shown>& shown = session_.shown();
    std::vector<KnownPoint> own;
    std::copy_if(front.begin(), front.end(), std::back_inserter(own), [&](const KnownPoint& point) {
        if (!shown || shown->index)
            return point.source == KnownPoint::Source::answer;
        return point.source == KnownPoint::Source::overlay &&
               session_.answers().overlays()[point.overlay].name == shown->label;
    });
    return own.size() > 1 ? own : front;
}

QString ParetoPlot::describe(const KnownPoint& point) const {
    const bool is_stale =
        point.source == KnownPoint::Source::answer && session_.answers().is_stale();
    return QStringLiteral("Profit %1 in time %2\n%3%4")
        .arg(format_count(point.profit), format_number(point.time), origin_of(session_, point),
             is_stale         ? ", out of date"
             : point.has_tour ? ""
                              : ", without its tour");
}

} // namespace ttp::studio

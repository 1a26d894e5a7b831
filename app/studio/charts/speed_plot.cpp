#include "app/studio/charts/speed_plot.hpp"

#include "app/studio/theme/chip.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/text.hpp"
#include "app/studio/theme/theme.hpp"
#include "solver/paper/thresholds.hpp"

#include <QMouseEvent>
#include <QPainter>

#include <algorithm>

namespace ttp::studio {
namespace {

QString quantity_name(Quantity quantity) {
    constexpr std::array names{"Speed", "Load", "Slowdown f", "Distance left D(W)"};
    return names.at(static_cast<std::size_t>(quantity));
}

QRectF range_from_zero(const std::vector<Series>& series) {
    QPointF far;
    for (const Series& one : series)
        for (const QPointF point : one.points)
            far = {std::max(far.x(), point.x()), std::max(far.y(), point.y())};
    return {0, 0, far.x() > 0 ? far.x() : 1, far.y() > 0 ? 1.08 * far.y() : 1};
}

QString why_nothing_is_plotted(const Session& session) {
    if (const auto& terms = session.document().exercise();
        terms && terms->kind == io::ExerciseKind::prediction)
        return "This exercise needs no tour.";
    if (!session.shown() && !session.answers().withheld_because().isEmpty())
        return "Make a tour to see how the load slows the thief down.";
    if (!session.shown())
        return session.answers().is_solving() ? "Looking for a tour…"
                                              : "Solve to see how the load slows the thief down.";
    return session.shown()->fault.isEmpty() ? "The thief travels no distance."
                                            : "Only a complete, valid tour can be plotted.";
}

} // namespace

SpeedPlot::SpeedPlot(Session& session, QWidget* parent)
    : Plot(Qt::Horizontal, parent), session_(session), hover_(session) {
    set_description(this, "Tour chart",
                    "Point or use the arrow keys to move the thief. The wheel zooms.");
    connect(&session, &Session::shown_changed, this, &Plot::refresh);
    connect(&session.marks(), &Marks::parts_changed, this, &Plot::refresh);
    connect(&session.answers(), &Answers::activity_changed, this, &Plot::refresh);
    connect(&session.marks(), &Marks::cursor_changed, this, qOverload<>(&QWidget::update));
    connect(&session.document(), &Document::replaced, this, &Plot::reset_zoom);
}

void SpeedPlot::set_quantity(Quantity quantity) {
    if ((quantity == Quantity::remaining) != (quantity_ == Quantity::remaining))
        reset_zoom();
    quantity_ = quantity;
    refresh();
}

QString SpeedPlot::picture_title() const {
    return quantity_ == Quantity::remaining ? "Distance left over load"
                                            : quantity_name(quantity_) + " over distance";
}

PlotContent SpeedPlot::make_content() {
    PlotContent content{.x_title = quantity_ == Quantity::remaining ? "Load W" : "Distance",
                        .y_title = quantity_name(quantity_)};
    stretches_.clear();
    const Shown* shown = plotted();
    if (!shown) {
        content.message = why_nothing_is_plotted(session_);
        return content;
    }
    const auto& parts = session_.marks().parts();
    const std::span<const int> subtours = parts ? parts->of_leg : std::span<const int>();
    for (std::size_t leg = 0; leg < subtours.size(); ++leg) {
        if (subtours[leg] < 0)
            continue;
        if (leg == 0 || subtours[leg] != subtours[leg - 1])
            stretches_.push_back({subtours[leg], leg});
        stretches_.back().end = leg + 1;
    }
    add_curves(content, *shown);
    if (quantity_ == Quantity::remaining)
        add_lower_bound(content, *shown);
    content.range = range_from_zero(content.series);
    content.faded = shown->stale;
    if (content.faded && !session_.answers().is_solving())
        content.message = "Out of date";
    else if (content.series.front().points.isEmpty())
        content.message = "The bag stays empty.";
    return content;
}

void SpeedPlot::add_curves(PlotContent& content, const Shown& shown) {
    const Colours& colours = theme().colours();
    const double width = 2 * theme().scale();
    const QColor ink = stretches_.empty() ? colours.accent : colours.muted;
    const QColor fill = with_opacity(ink, quantity_ == Quantity::slowdown ? 0.3 : 0.08);
    const QList<QPointF> curve = step_curve(shown, quantity_, 0, shown.legs.size());
    content.series = {{Series::Kind::area_below, curve, fill},
                      {Series::Kind::line, curve, ink, stretches_.empty() ? width : width / 2}};
    constexpr std::size_t most_coloured = 24;
    const std::optional<std::size_t> lit = session_.marks().lit_part();
    for (const Stretch& stretch : stretches_)
        if (lit ? *lit == stretch.subtour : stretches_.size() <= most_coloured)
            content.series.push_back({Series::Kind::line,
                                      step_curve(shown, quantity_, stretch.first, stretch.end),
                                      theme().series(stretch.subtour), (lit ? 1.8 : 1.2) * width});
    if (quantity_ == Quantity::slowdown)
        content.keys.push_back(area_key("area = time " + format_number(shown.solution.time), fill));
    if (quantity_ == Quantity::load)
        content.keys.push_back(note_key("the bag holds " + format_count(shown.model->capacity())));
}

void SpeedPlot::add_lower_bound(PlotContent& content, const Shown& shown) const {
    const std::shared_ptr<const Answer>& answer = shown.answer;
    if (!answer || shown.stale || answer->result.remaining_bound.empty()) {
        const ProblemKind problem = shown.question.goal.kind;
        if (problem != ProblemKind::wtsp && problem != ProblemKind::cttp && !shown.is_locked())
            content.keys.push_back(note_key("WTSP and CTTP add a bound"));
        return;
    }
    const QColor colour = theme().colours().text;
    const double width = 1.6 * theme().scale();
    content.series.push_back({Series::Kind::line,
                              remaining_bound_curve(answer->result.remaining_bound), colour, width,
                              Qt::DashLine});
    const bool falls_short = shown.solution.profit < answer->question.goal.target_profit;
    content.keys.push_back(line_key(falls_short ? "lower bound for the full P" : "lower bound",
                                    colour, width, Qt::DashLine));
}

void SpeedPlot::paint_under(QPainter& painter) {
    const Shown* shown = plotted();
    if (!shown)
        return;
    if (quantity_ == Quantity::slowdown || quantity_ == Quantity::load)
        paint_thresholds(painter, *shown->model);
    paint_stretches(painter, *shown);
}

/// Within one band, f at most doubles.
void SpeedPlot::paint_thresholds(QPainter& painter, const Model& model) {
    const Colours& colours = theme().colours();
    const std::vector<Weight> thresholds = paper::thresholds(model);
    const auto level = [&](Weight load) {
        const double value =
            quantity_ == Quantity::load ? static_cast<double>(load) : model.f(load);
        return to_pixel({0, value}).y();
    };
    const double line = QFontMetricsF(small_font()).height();
    double free_above = level(0) + 0.5 * line;
    painter.setFont(small_font());
    QList<std::pair<QRectF, QString>> labels;
    for (std::size_t index = 1; index < thresholds.size(); ++index) {
        const double y = level(thresholds[index]);
        const QRectF band(QPointF(area().left(), y),
                          QPointF(area().right(), level(thresholds[index - 1])));
        painter.fillRect(band & area(), with_opacity(colours.good, index % 2 == 1 ? 0.13 : 0.04));
        if (y < area().top())
            break;
        painter.setPen(QPen(with_opacity(colours.good, 0.6), 1, Qt::DashLine));
        painter.drawLine(band.topLeft(), band.topRight());
        const double top = y - line >= area().top() ? y - line : y;
        if (top + line > free_above)
            continue;
        free_above = top + 2;
        const QString text = "load T" + subscript(index) + " = " + format_count(thresholds[index]);
        if (const auto box =
                clear_of_curve({area().left() + 3, top,
                                painter.fontMetrics().horizontalAdvance(text) + 6.0, line}))
            labels.emplace_back(*box, text);
    }
    // Last and on a backing, so that no other threshold's line runs through a label.
    painter.setPen(colours.good);
    for (const auto& [box, text] : labels) {
        painter.fillRect(box.adjusted(0, 1, 0, -1), colours.surface);
        painter.drawText(box, Qt::AlignCenter, text);
    }
}

/// The curve only rises, so it enters the label's row once and leaves it once.
std::optional<QRectF> SpeedPlot::clear_of_curve(QRectF label) {
    const QList<QPointF>& curve = content().series.front().points;
    const auto passes = [&](double y) {
        const auto above = std::ranges::partition_point(
            curve, [&](QPointF point) { return to_pixel(point).y() >= y; });
        return above == curve.end() ? HUGE_VAL : to_pixel(*above).x();
    };
    const double gap = 3 * theme().scale();
    if (passes(label.bottom() - gap) < label.right() + gap)
        label.moveLeft(std::max(label.left(), passes(label.top()) + gap));
    return label.right() <= area().right() ? std::optional(label) : std::nullopt;
}

void SpeedPlot::paint_stretches(QPainter& painter, const Shown& shown) {
    const std::optional<std::size_t> lit = session_.marks().lit_part();
    for (const Stretch& stretch : stretches_) {
        const double from = to_pixel({tread_of(shown, quantity_, stretch.first).from, 0}).x();
        const double to = to_pixel({tread_of(shown, quantity_, stretch.end - 1).to, 0}).x();
        const QColor colour = theme().series(stretch.subtour);
        const double strip = 4 * theme().scale();
        painter.fillRect(QRectF(from, area().bottom() - strip, to - from, strip) & area(), colour);
        if (lit == stretch.subtour)
            painter.fillRect(QRectF(from, area().top(), to - from, area().height()) & area(),
                             with_opacity(colour, 0.2));
    }
}

void SpeedPlot::paint_over(QPainter& painter, bool /*exporting*/) {
    const std::optional<QPointF> point = point_of_interest();
    if (!point || !area().adjusted(-1, -1, 1, 1).contains(to_pixel(*point)))
        return;
    const Colours& colours = theme().colours();
    const double scale = theme().scale();
    const QPointF pixel = to_pixel(*point);
    painter.setPen(QPen(colours.highlight, 1.5 * scale));
    painter.drawLine(QLineF(pixel.x(), area().top(), pixel.x(), area().bottom()));
    painter.setPen(QPen(colours.text, 1.5));
    painter.setBrush(colours.highlight);
    painter.drawEllipse(pixel, 4.5 * scale, 4.5 * scale);
    const bool is_high = pixel.y() < area().center().y();
    Chip(reading(*point), small_font(), width())
        .paint(painter, {pixel.x(), is_high ? area().bottom() : area().top()},
               area().adjusted(2, 0, 0, -7), colours.highlight);
}

void SpeedPlot::click(QPointF pixel) {
    hover_at(pixel);
    hover_.pin();
}

std::optional<QPointF> SpeedPlot::point_of_interest() {
    const std::optional<Cursor>& cursor = session_.marks().cursor();
    if (!plotted() || !cursor)
        return std::nullopt;
    if (quantity_ == Quantity::remaining)
        return QPointF(static_cast<double>(plotted()->legs[cursor->leg].load),
                       std::max(plotted()->solution.distance - cursor->distance, 0.0));
    return QPointF(cursor->distance, tread_of(*plotted(), quantity_, cursor->leg).value);
}

void SpeedPlot::mouseMoveEvent(QMouseEvent* event) {
    Plot::mouseMoveEvent(event);
    if (area().adjusted(-6, 0, 6, 0).contains(event->position()))
        hover_at(event->position());
    else
        hover_.leave();
}

void SpeedPlot::keyPressEvent(QKeyEvent* event) {
    const std::size_t leg = session_.marks().cursor() ? session_.marks().cursor()->leg : 0;
    const bool between_stops = session_.marks().cursor() && session_.marks().cursor()->fraction > 0;
    switch (plotted() ? event->key() : 0) {
    case Qt::Key_Right:
        session_.marks().set_cursor_on_leg(session_.marks().cursor() ? leg + 1 : 0);
        break;
    case Qt::Key_Left:
        session_.marks().set_cursor_on_leg(between_stops || leg == 0 ? leg : leg - 1);
        break;
    case Qt::Key_Home: session_.marks().set_cursor_on_leg(0); break;
    case Qt::Key_End: session_.marks().set_cursor_on_leg(plotted()->legs.size()); break;
    case Qt::Key_Escape: return session_.marks().clear_cursor();
    default: return Plot::keyPressEvent(event);
    }
    reveal(*point_of_interest());
    setAccessibleDescription(reading(*point_of_interest()));
}

const Shown* SpeedPlot::plotted() const {
    const Shown* shown = session_.shown().get();
    return shown && !shown->legs.empty() && shown->solution.distance > 0 ? shown : nullptr;
}

void SpeedPlot::hover_at(QPointF pixel) {
    const Shown* shown = plotted();
    if (!shown)
        return;
    const double x = to_value(pixel).x();
    const bool by_load = quantity_ == Quantity::remaining;
    const auto leg =
        std::partition_point(shown->legs.begin(), shown->legs.end() - 1, [&](const Leg& on) {
            return (by_load ? static_cast<double>(on.load) : on.distance_before + on.distance) < x;
        });
    const bool is_inside = !by_load && leg->distance > 0;
    hover_.move(leg - shown->legs.begin(),
                is_inside ? (x - leg->distance_before) / leg->distance : 0);
}

QString SpeedPlot::reading(QPointF point) const {
    const QString x = format_number(point.x());
    const QString y = format_number(point.y());
    if (quantity_ == Quantity::remaining)
        return QStringLiteral("%1 to go with load %2").arg(y, x);
    return QStringLiteral("%1 %2 at %3").arg(quantity_name(quantity_), y, x);
}

} // namespace ttp::studio

#include "app/studio/what_if/family_plot.hpp"

#include "app/studio/charts/still_plot.hpp"
#include "app/studio/session/session.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/gestures.hpp"
#include "app/studio/theme/text.hpp"
#include "app/studio/theme/theme.hpp"

#include <QPainter>

#include <algorithm>
#include <array>

namespace ttp::studio {
namespace {

/// In pixels. A click further from every point sets only the time.
constexpr double family_click_reach = 14;
/// A front with more points has small markers.
constexpr qsizetype sparse_front_size = 40;

QPointF family_place(const Solution& point) {
    return {point.time, static_cast<double>(point.profit)};
}

} // namespace

FamilyPlot::FamilyPlot(const Session& session, Family& family, QWidget* parent)
    : Plot(Qt::Horizontal | Qt::Vertical, parent), session_(session), family_(family) {
    set_description(this, "Family of fronts",
                    "Click a point to see its tour, or anywhere to compare at that time. Left and "
                    "Right go along a front, Up and Down to another. The wheel zooms.");
    connect(&family, &Family::changed, this, &Plot::refresh);
}

PlotContent FamilyPlot::make_content() {
    constexpr std::array shapes{Series::Kind::circles, Series::Kind::squares,
                                Series::Kind::triangles, Series::Kind::diamonds};
    PlotContent made{.x_title = "Time",
                     .y_title = family_.is_locked() ? "Profit on the locked tour" : "Profit"};
    const double scale = theme().scale();
    QPolygonF all;
    for (const Member& member : family_.members())
        if (member.result)
            all << family_place(member.result->solutions.front())
                << family_place(member.result->solutions.back());
    if (all.isEmpty()) {
        made.message = absence();
        return made;
    }
    const QRectF box = all.boundingRect();
    const std::optional<FamilyPick> pick = family_.pick();
    const Goal& goal = session_.document().goal();
    const double latest =
        std::max(box.right(), goal.kind == ProblemKind::budget ? goal.max_time : 0);
    const double right = latest > 0 ? latest : 1;
    const double left = box.left() < 0.3 * right || box.width() <= 1e-3 * right
                            ? 0
                            : box.left() - 0.1 * box.width();
    const double top = std::max(box.bottom(), 1.0);
    made.range = QRectF(QPointF(left - 0.025 * (right - left), -0.04 * top),
                        QPointF(right + 0.04 * (right - left), 1.08 * top));

    std::vector<Series> picked; // lies on top, as fronts often coincide
    for (std::size_t index = 0; index < family_.members().size(); ++index) {
        const std::shared_ptr<const Result>& result = family_.members()[index].result;
        if (!result)
            continue;
        QList<QPointF> points;
        for (const Solution& point : result->solutions)
            points << family_place(point);
        QList<QPointF> stairs = staircase(points);
        stairs << QPointF(made.range->right(), points.back().y());
        const QColor colour = theme().series(index);
        const bool is_picked = pick && pick->member == index;
        std::vector<Series>& layer = is_picked ? picked : made.series;
        layer.push_back({Series::Kind::line, stairs, colour, (is_picked ? 2.8 : 1.5) * scale});
        layer.push_back({shapes.at(index % shapes.size()), points, colour,
                         (points.size() > sparse_front_size ? 5 : 8) * scale});
        made.keys.push_back(line_key(family_.label(index), colour, 3 * scale));
    }
    made.series.insert(made.series.end(), picked.begin(), picked.end());
    if (family_.variation().holds_f)
        made.keys.push_back(note_key("f held fixed"));
    else if (family_.stretches_f())
        made.keys.push_back(note_key("f stretches with the capacity"));
    made.faded = family_.is_stale();
    if (made.faded)
        made.message = "Out of date: the problem has changed. Press Compare.";
    return made;
}

QString FamilyPlot::absence() const {
    if (const QString& reason = session_.answers().withheld_because(); !reason.isEmpty())
        return reason;
    if (family_.at_work())
        return "Looking for tours…";
    return "Give a few values, and press Compare.";
}

void FamilyPlot::paint_over(QPainter& painter, bool /*exporting*/) {
    const std::optional<FamilyPick> pick = family_.pick();
    if (!pick || pick->time < range().left() || pick->time > range().right())
        return;
    const Colours& colours = theme().colours();
    const double scale = theme().scale();
    const double x = to_pixel({pick->time, 0}).x();
    painter.setPen(QPen(colours.muted, 1.3 * scale, Qt::DashLine, Qt::FlatCap));
    painter.drawLine(QLineF(x, area().top(), x, area().bottom()));
    painter.setFont(small_font());
    const QString text = "time " + format_number(pick->time);
    const double length = QFontMetricsF(small_font()).horizontalAdvance(text);
    painter.drawText(QPointF(x + 6 + length < area().right() ? x + 6 : x - 6 - length,
                             area().top() + QFontMetricsF(small_font()).ascent()),
                     text);
    for (std::size_t index = 0; index < family_.members().size(); ++index) {
        const std::optional<QPointF> best = best_of(index, pick->time);
        if (!best || !range().contains(QPointF(pick->time, best->y())))
            continue;
        painter.setPen(QPen(theme().series(index), 2 * scale));
        painter.setBrush(colours.surface);
        painter.drawEllipse(QPointF(x, to_pixel(*best).y()), 3.5 * scale, 3.5 * scale);
    }
    if (const auto shown = point_of_interest(); shown && range().contains(*shown))
        paint_shown_ring(painter, to_pixel(*shown));
}

void FamilyPlot::click(QPointF pixel) {
    std::optional<FamilyPick> pick = family_.pick();
    if (!pick)
        return;
    const std::size_t before = pick->member;
    pick->time = std::max(to_value(pixel).x(), 0.0);
    double reach = family_click_reach * theme().scale();
    for (std::size_t turn = 0; turn < family_.members().size(); ++turn) {
        // Where fronts coincide, the picked one stays.
        const std::size_t index = (before + turn) % family_.members().size();
        const std::shared_ptr<const Result>& result = family_.members()[index].result;
        if (!result)
            continue;
        for (const Solution& point : result->solutions)
            if (const double apart = QLineF(to_pixel(family_place(point)), pixel).length();
                apart < reach) {
                reach = apart;
                pick = {index, point.time};
            }
    }
    if (area().adjusted(-reach, -reach, reach, reach).contains(pixel))
        family_.set_pick(*pick);
}

std::optional<QPointF> FamilyPlot::point_of_interest() {
    const std::optional<FamilyPick> pick = family_.pick();
    return pick ? best_of(pick->member, pick->time) : std::nullopt;
}

void FamilyPlot::keyPressEvent(QKeyEvent* event) {
    const std::optional<FamilyPick> pick = family_.pick();
    const std::optional<QPointF> direction = arrow_direction(*event);
    if (!pick || !direction)
        return Plot::keyPressEvent(event);
    if (direction->x() != 0)
        step_along(*pick, direction->x() > 0);
    else
        step_across(*pick, direction->y() < 0);
    if (const std::optional<QPointF> shown = point_of_interest())
        reveal(*shown);
}

std::optional<QPointF> FamilyPlot::best_of(std::size_t member, Time time) const {
    const Member& of = family_.members()[member];
    const std::optional<std::size_t> point = of.best_within(time);
    return point ? std::optional(family_place(of.result->solutions[*point])) : std::nullopt;
}

void FamilyPlot::step_along(FamilyPick pick, bool forwards) {
    const Member& member = family_.members()[pick.member];
    const std::vector<Solution>& front = member.result->solutions;
    std::size_t index = 0;
    if (const std::optional<std::size_t> point = member.best_within(pick.time))
        index = forwards ? std::min(*point + 1, front.size() - 1)
                         : std::max<std::size_t>(*point, 1) - 1;
    family_.set_pick({pick.member, front[index].time});
}

void FamilyPlot::step_across(FamilyPick pick, bool forwards) {
    while (forwards ? pick.member + 1 < family_.members().size() : pick.member > 0) {
        pick.member = forwards ? pick.member + 1 : pick.member - 1;
        if (family_.members()[pick.member].result)
            return family_.set_pick(pick);
    }
}

} // namespace ttp::studio

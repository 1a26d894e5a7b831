#include "app/studio/charts/pareto_content.hpp"

#include "app/studio/session/checker.hpp"
#include "app/studio/theme/text.hpp"
#include "app/studio/theme/theme.hpp"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace ttp::studio {
namespace {

/// Past the end of any axis.
constexpr double far_off = 1e200;

/// The lower edge of the region where no tour lies.
QList<QPointF> unreachable_edge(const Answer& answer) {
    std::vector<FrontBound> bounds = answer.result.front_bound;
    if (const std::optional<Profit> most = answer.result.profit_bound)
        bounds.push_back({*most + 1, far_off});
    // To bring more than a budget's bound takes longer than the budget.
    if (const std::optional<Profit> most = answer.result.solutions.front().profit_bound)
        bounds.insert(std::ranges::lower_bound(bounds, *most + 1, {}, &FrontBound::profit),
                      {*most + 1, answer.question.goal.max_time});
    QList<QPointF> edge;
    double from = -far_off;
    for (const FrontBound& bound : bounds) {
        const double to = std::min(bound.time, far_off);
        if (to > from)
            edge << QPointF(std::exchange(from, to), static_cast<double>(bound.profit))
                 << QPointF(to, static_cast<double>(bound.profit));
    }
    return edge;
}

LegendKey marker_key(const QString& text, const Series& series) {
    return {text,
            [kind = series.kind, colour = series.colour](QPainter& painter, const QRectF& box) {
                painter.setPen(Qt::NoPen);
                painter.setBrush(colour);
                painter.translate(box.center());
                painter.scale(0.27 * box.height(), 0.27 * box.height());
                if (kind == Series::Kind::circles)
                    painter.drawEllipse(QPointF(), 1.0, 1.0);
                else if (kind == Series::Kind::squares)
                    painter.drawRect(QRectF(-0.9, -0.9, 1.8, 1.8));
                else if (kind == Series::Kind::diamonds)
                    painter.drawPolygon(QPolygonF({{0, -1.2}, {1.2, 0}, {0, 1.2}, {-1.2, 0}}));
                else
                    painter.drawPolygon(QPolygonF({{0, -1.1}, {1.1, 1}, {-1.1, 1}}));
            },
            0.6};
}

/// Markers shrink as a front gets more of them.
void add_front(PlotContent& content, const QString& name, Series markers, bool with_stairs) {
    if (markers.points.isEmpty())
        return;
    const double scale = theme().scale();
    markers.size *= scale * (markers.points.size() > 40 ? 0.7 : 1);
    if (with_stairs)
        content.series.push_back({Series::Kind::line, staircase(markers.points),
                                  blend(theme().colours().surface, markers.colour, 0.6),
                                  1.2 * scale});
    content.keys.push_back(marker_key(name, markers));
    content.series.push_back(std::move(markers));
}

void add_overlays(PlotContent& content, const Session& session, const KnownPoints& points) {
    constexpr std::array shapes{Series::Kind::triangles, Series::Kind::diamonds,
                                Series::Kind::squares};
    constexpr std::size_t methods = shapes.size();
    // WTSP may raise the capacity and stretch f, which the fronts know nothing of.
    const std::optional<Weight> capacity = session.document().instance().capacity;
    const QString rules = capacity && session.model() && session.model()->capacity() > *capacity
                              ? " (wmax " + format_count(*capacity) + ")"
                              : "";
    for (std::size_t index = 0; index < session.answers().overlays().size(); ++index) {
        const Overlay& overlay = session.answers().overlays()[index];
        const std::size_t look =
            overlay.method ? static_cast<std::size_t>(*overlay.method) : methods + 1 + index % 2;
        const auto answer = session.answers().current();
        const char* kind = answer && overlay.method == answer->options.method ? " front" : "";
        add_front(content, fitted_text(overlay.name, QFont(), 120) + kind + rules,
                  {shapes.at(look % methods), points.places(KnownPoint::Source::overlay, index),
                   theme().series(1 + look), 10},
                  true);
    }
}

QRectF range_around(const Session& session, const KnownPoints& points, const Guide& guide) {
    QPolygonF shown;
    for (const KnownPoint& point : points.all())
        shown << point.place();
    if (const Solution* own = own_point(session))
        shown << QPointF(own->time, static_cast<double>(own->profit));
    // The paper's tour may fall short of the target, and be faster than the target's bound.
    if (const Shown* tour = shown_point_of(session))
        for (const Time time :
             {tour->solution.time,
              std::max(tour->solution.time, tour->solution.lower_bound.value_or(0))})
            shown << QPointF(time, static_cast<double>(tour->solution.profit));
    const Goal& goal = session.document().goal();
    const bool has_budget = guide.kind() == Guide::Kind::budget && goal.kind != ProblemKind::pareto;
    if (has_budget)
        shown << QPointF(goal.max_time, 0);
    const QRectF box = shown.boundingRect();
    double top = std::max(box.bottom(), 1.0);
    if (guide.kind() == Guide::Kind::target || box.bottom() == 0)
        top = std::max(top, static_cast<double>(session.checker().largest_profit().value_or(0)));
    if (guide.kind() == Guide::Kind::target)
        top = std::max(top, guide.value());
    const bool is_sparse = points.all().size() < 3 || box.width() <= 1e-3 * box.right();
    const double right = box.right() > 0 ? box.right() : 1;
    const double left = is_sparse || box.left() < 0.3 * right ? 0 : box.left() - 0.15 * box.width();
    const double span = right - left;
    // There must be room to drag the budget further.
    const bool needs_room = is_sparse || (has_budget && goal.max_time > left + 0.85 * span);
    // The budget's handle lies at the top of its line, where it must not hide the answer.
    const double headroom = has_budget ? 1.25 : 1.1;
    return {QPointF(left - 0.025 * span, -0.04 * top),
            QPointF(right + (needs_room ? 0.3 : 0.04) * span, headroom * top)};
}

/// A WTSP bound holds for one set of items only, so it is a line and shades nothing.
void add_time_bound(PlotContent& content, const Answer& answer) {
    const std::optional<Time> bound = answer.result.solutions.front().lower_bound;
    if (!bound)
        return;
    const Series line{Series::Kind::line,
                      {{*bound, content.range->top()}, {*bound, content.range->bottom()}},
                      theme().colours().warning,
                      1.5 * theme().scale(),
                      Qt::DashLine};
    content.series.insert(content.series.begin(), line);
    content.keys.push_back(line_key("bound for these items", line.colour, line.size, line.style));
}

bool keeps_to_the_lock(const Session& session, const Solution& solution) {
    const Lock& lock = session.document().lock();
    return !lock || lock == solution.tour;
}

void add_sketch(PlotContent& content, const Session& session) {
    QList<QPointF> sketch;
    for (double share = 0.05; share < 1; share += 0.1)
        sketch << QPointF(share, 0.9 * (1 - std::exp(-3.2 * share)));
    const QColor colour = theme().colours().grid;
    content.series = {{Series::Kind::line, staircase(sketch), colour},
                      {Series::Kind::circles, sketch, colour, 9}};
    const Answers& answers = session.answers();
    content.message = !answers.withheld_because().isEmpty() ? answers.withheld_because()
                      : answers.is_solving()                ? "Looking for tours…"
                                             : "Solve to see how much time more profit costs.";
}

} // namespace

const Shown* shown_point_of(const Session& session) {
    const Shown* shown = session.shown().get();
    return shown && shown->fault.isEmpty() && keeps_to_the_lock(session, shown->solution) &&
                   lies_on_chart(session, *shown->model, shown->question.goal)
               ? shown
               : nullptr;
}

const Solution* own_point(const Session& session) {
    const auto& own = session.showcase().own();
    return own && own->counts() && keeps_to_the_lock(session, own->solution) ? &own->solution
                                                                             : nullptr;
}

PlotContent pareto_content(const Session& session, const KnownPoints& points, const Guide& guide) {
    const Colours& colours = theme().colours();
    PlotContent content{.x_title = "Time",
                        .y_title =
                            session.document().lock() ? "Profit on the locked tour" : "Profit"};
    const bool has_tour = own_point(session) || shown_point_of(session);
    if (points.all().empty() && !has_tour) {
        add_sketch(content, session);
        return content;
    }
    content.range = range_around(session, points, guide);
    const std::shared_ptr<const Answer>& answer = session.answers().latest();
    const bool stale = session.answers().is_stale();
    const bool is_bounded =
        answer && !stale &&
        (!answer->result.front_bound.empty() || answer->result.solutions.front().profit_bound);
    const QColor forbidden = with_opacity(colours.error, theme().is_dark() ? 0.16 : 0.1);
    if (is_bounded)
        content.series.push_back({Series::Kind::area_above, unreachable_edge(*answer), forbidden});
    add_front(content, "earlier",
              {Series::Kind::circles, points.places(KnownPoint::Source::found),
               blend(colours.surface, colours.muted, 0.6), 7},
              false);
    add_overlays(content, session, points);
    if (answer)
        add_front(content,
                  stale ? "out of date" : run_label(*answer, session.answers().is_searching()),
                  {Series::Kind::circles, points.places(KnownPoint::Source::answer),
                   blend(colours.surface, colours.accent, stale ? 0.35 : 1), 8},
                  true);
    std::reverse(content.keys.begin(), content.keys.end());
    if (is_bounded)
        content.keys.push_back(area_key("out of reach", with_opacity(forbidden, 1.6)));
    if (const auto& shown = session.shown(); shown && shown->counts() && !shown_point_of(session))
        content.keys.push_back(note_key(keeps_to_the_lock(session, shown->solution)
                                            ? "the tour on show has a larger bag"
                                            : "the tour on show is not the locked one"));
    if (answer && !stale && answer->question.goal.kind == ProblemKind::wtsp)
        add_time_bound(content, *answer);
    return content;
}

} // namespace ttp::studio

#include "app/studio/proof/doubling_figures.hpp"

#include "app/studio/charts/still_plot.hpp"
#include "app/studio/proof/proof_sequence.hpp"
#include "app/studio/theme/text.hpp"
#include "app/studio/theme/theme.hpp"

#include <QPainter>

#include <cmath>

namespace ttp::studio {
namespace {

using argument::DoublingArgument;

constexpr double tails_headroom = 1.06;
constexpr double envelope_room = 2.5; ///< times the longest tail
/// More would be a thicket, so an even sample of them is drawn.
constexpr std::size_t most_drawn_offsets = 8;

std::vector<const DoublingArgument::Tour*> drawn_offsets(const DoublingArgument& proof) {
    const std::size_t count = std::min(proof.offsets.size(), most_drawn_offsets);
    std::vector<const DoublingArgument::Tour*> drawn;
    for (std::size_t index = 0; index < count; ++index)
        drawn.push_back(&proof.offsets[index * proof.offsets.size() / count]);
    return drawn;
}

/// `across` turns a load into the horizontal value.
template <class Across>
QList<QPointF> tails_curve(const argument::Tails& tails, double factor, Across across) {
    QList<QPointF> curve;
    double from = 0;
    for (const auto [load, distance] : tails.steps()) {
        curve << QPointF(from, factor * distance) << QPointF(across(load), factor * distance);
        from = across(load);
    }
    curve << QPointF(from, 0);
    return curve;
}

QList<QPointF> tails_curve(const argument::Tails& tails, double factor = 1) {
    return tails_curve(tails, factor, [](Weight load) { return static_cast<double>(load); });
}

/// A chart would draw what lies above it along its upper edge.
QList<QPointF> from_below(double top, QList<QPointF> curve) {
    qsizetype above = 0;
    while (above + 1 < curve.size() && curve[above + 1].y() > top)
        ++above;
    return curve.sliced(above);
}

void add_tails_line(PlotContent& content, const QString& key, QList<QPointF> curve,
                    const QColor& colour, Qt::PenStyle style = Qt::SolidLine) {
    const double width = (style == Qt::SolidLine ? 2.4 : 1.6) * theme().scale();
    content.series.push_back({Series::Kind::line, std::move(curve), colour, width, style});
    content.keys.push_back(line_key(key, colour, width, style));
}

QString best_tails_key(const DoublingArgument& proof) {
    return proof.optimum ? "optimum" : "lower bound";
}

QRectF range_up_to(double right, double top) {
    return {0, 0, right > 0 ? right : 1, top > 0 ? tails_headroom * top : 1};
}

void paint_dot(QPainter& painter, QPointF pixel, const QColor& colour) {
    painter.setPen(QPen(theme().colours().surface, 1.5));
    painter.setBrush(colour);
    painter.drawEllipse(pixel, 4.5 * theme().scale(), 4.5 * theme().scale());
}

/// A line with a handle, which looks as if it can be dragged.
void paint_load_line(QPainter& painter, const QRectF& area, double x) {
    const QFontMetricsF metrics(painter.font());
    QRectF handle(0, 0, 1.5 * metrics.height(), metrics.height());
    handle.moveCenter({x, area.top() + 0.15 * metrics.height()});
    painter.setPen(QPen(theme().colours().highlight, 2 * theme().scale()));
    painter.drawLine(QLineF(x, area.top(), x, area.bottom()));
    painter.setBrush(theme().colours().highlight);
    painter.drawRoundedRect(handle, 4, 4);
    painter.setPen(Qt::black);
    painter.drawText(handle, Qt::AlignCenter, "W");
}

} // namespace

QLineF paint_tails(QPainter& painter, const QRectF& place, const DoublingArgument& proof,
                   Weight load, Envelope envelope) {
    const QColor own = theme().series(own_tour_colour);
    const QColor best = theme().series(best_tour_colour);
    const bool is_mean = envelope == Envelope::mean;
    const argument::Tails& tails = is_mean ? proof.mean : proof.tour.tails;
    const double factor = is_mean ? proof.mean_factor() : proof.factor();
    double top = std::max(tails.at(0), proof.best.at(0));

    PlotContent content{.x_title = "Load W", .y_title = "D(W)"};
    if (envelope != Envelope::none) {
        // The whole envelope would press the tours flat, so it may leave the chart at light loads.
        const Distance closest = proof.best.at(argument::largest_lag(tails, proof.best).load);
        top = std::max(top, std::min(factor * proof.best.at(0),
                                     std::max(envelope_room * top, factor * closest)));
        content.series.push_back(
            {Series::Kind::area_below, tails_curve(proof.best, factor), with_opacity(best, 0.1)});
    }
    if (is_mean)
        for (const DoublingArgument::Tour* tour : drawn_offsets(proof))
            content.series.push_back(
                {Series::Kind::line, tails_curve(tour->tails), with_opacity(own, 0.35), 1});
    add_tails_line(content, is_mean ? "mean" : "tour", tails_curve(tails), own);
    add_tails_line(content, best_tails_key(proof), tails_curve(proof.best), best);
    if (envelope != Envelope::none)
        add_tails_line(content, QString::number(factor, 'g', 3) + "× that",
                       from_below(tails_headroom * top, tails_curve(proof.best, factor)), best,
                       Qt::DashLine);
    const auto heaviest = static_cast<double>(proof.tour.solution.weight);
    content.range = range_up_to(heaviest, top);

    QLineF axis;
    paint_plot(painter, place, std::move(content), [&](QPainter& marks, Plot& plot) {
        axis = QLineF(plot.to_pixel({0, 0}), plot.to_pixel({heaviest, 0}));
        const auto at = [&](Distance distance) {
            return plot.to_pixel({static_cast<double>(load), distance});
        };
        paint_load_line(marks, plot.area(), at(0).x());
        if (envelope != Envelope::none && factor * proof.best.at(load) <= top)
            paint_dot(marks, at(factor * proof.best.at(load)), best);
        paint_dot(marks, at(proof.best.at(load)), best);
        paint_dot(marks, at(tails.at(load)), own);
    });
    return axis.translated(place.topLeft());
}

void paint_time_areas(QPainter& painter, const QRectF& place, const DoublingArgument& proof) {
    const Model& model = *proof.model;
    const auto pace = [&](Weight load) { return model.f(std::min(load, model.capacity())); };
    const argument::Tails& tails = proof.is_averaged() ? proof.mean : proof.tour.tails;
    PlotContent content{.x_title = "Slowdown f(W)",
                        .y_title = "D(W)",
                        .range = range_up_to(pace(proof.tour.solution.weight),
                                             std::max(tails.at(0), proof.best.at(0)))};
    const auto add = [&](const argument::Tails& which, const QString& name, int colour) {
        const QList<QPointF> curve = tails_curve(which, 1, pace);
        content.series.push_back(
            {Series::Kind::area_below, curve, with_opacity(theme().series(colour), 0.2)});
        add_tails_line(content, name + ": area " + format_number(which.time(model)), curve,
                       theme().series(colour));
    };
    add(tails, proof.is_averaged() ? "mean" : "tour", own_tour_colour);
    add(proof.best, best_tails_key(proof), best_tour_colour);
    paint_plot(painter, place, std::move(content));
}

void paint_offsets(QPainter& painter, const QRectF& place, const DoublingArgument& proof,
                   Weight load) {
    const Colours& colours = theme().colours();
    const std::vector<const DoublingArgument::Tour*> drawn = drawn_offsets(proof);
    const QFontMetricsF metrics(painter.font());
    const double line = metrics.height();
    const QRectF whole = place.adjusted(line / 2, line / 3, -line / 2, -line / 4);
    const QRectF area = whole.adjusted(metrics.horizontalAdvance("λ = 0.00") + line / 2, 1.3 * line,
                                       -metrics.horizontalAdvance("0.00×") - line / 2, -1.2 * line);
    // In rounds, counted from the budget that is just enough.
    constexpr double rounds_before = 2.1;
    constexpr double rounds_after = 1.1;
    const auto x_of = [&](double rounds) {
        return area.left() +
               (rounds + rounds_before) / (rounds_before + rounds_after) * area.width();
    };
    const Distance enough = 2 * proof.best.at(load);

    painter.save();
    painter.setPen(colours.text);
    painter.drawText(whole, Qt::AlignTop | Qt::AlignLeft,
                     drawn.size() == proof.offsets.size()
                         ? "Budgets, each e times the last"
                         : QString("Budgets of %1 of the offsets").arg(drawn.size()));
    painter.setPen(colours.muted);
    painter.drawText(whole, Qt::AlignTop | Qt::AlignRight, "over");
    const double tall = area.height() / static_cast<double>(drawn.size());
    QRectF row(whole.left(), area.top(), whole.width(), tall);
    for (const DoublingArgument::Tour* tour : drawn) {
        const double overshoot = std::log(proof.overshoot(*tour, load));
        const double y = row.center().y();
        const double thick = std::min(0.6 * tall, 0.7 * line);
        painter.fillRect(QRectF(area.left(), y - 0.5, area.width(), 1), colours.border);
        painter.fillRect(
            QRectF(QPointF(x_of(0), y - thick / 2), QPointF(x_of(overshoot), y + thick / 2)),
            with_opacity(theme().series(own_tour_colour), 0.35));
        for (int back = 0; overshoot - back >= -rounds_before; ++back)
            paint_dot(painter, {x_of(overshoot - back), y},
                      back == 0 ? theme().series(own_tour_colour) : colours.muted);
        if (tall >= 0.8 * line || tour == drawn.front() || tour == drawn.back()) {
            constexpr int middle = Qt::AlignVCenter | Qt::TextDontClip;
            painter.setPen(colours.text);
            painter.drawText(row, middle, "λ = " + QString::number(tour->offset, 'f', 2));
            painter.drawText(row, middle | Qt::AlignRight,
                             QString::number(std::exp(overshoot), 'f', 2) + "×");
        }
        row.translate(0, tall);
    }
    painter.setPen(QPen(theme().series(best_tour_colour), 2 * theme().scale()));
    painter.drawLine(QLineF(x_of(0), area.top(), x_of(0), area.bottom()));
    painter.setPen(colours.text);
    painter.drawText(QRectF(x_of(0), area.bottom(), 0, 1.2 * line),
                     Qt::AlignCenter | Qt::TextDontClip,
                     (proof.optimum ? "2·D*(W) = " : "2·L(W) = ") + format_number(enough));
    painter.restore();
}

} // namespace ttp::studio

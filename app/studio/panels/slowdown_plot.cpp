#include "app/studio/panels/slowdown_plot.hpp"

#include "app/studio/session/checker.hpp"
#include "app/studio/session/session.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/text.hpp"
#include "app/studio/theme/theme.hpp"

#include <QPainter>

namespace ttp::studio {
namespace {

constexpr Weight plot_samples = 200;

QPolygonF curve_of(const Model& model) {
    const Weight capacity = model.capacity();
    const Weight samples = std::clamp<Weight>(capacity, 1, plot_samples);
    const bool stepped = model.slowdown().spec().kind == SlowdownKind::steps;
    QPolygonF curve;
    for (Weight sample = 0; sample <= samples; ++sample) {
        const Weight load = capacity / samples * sample + capacity % samples * sample / samples;
        const auto x = static_cast<double>(capacity > 0 ? load : sample);
        if (stepped && !curve.isEmpty())
            curve << QPointF(x, curve.back().y());
        curve << QPointF(x, model.f(load));
    }
    return curve;
}

} // namespace

SlowdownPlot::SlowdownPlot(const Session& session) : session_(session) {
    set_description(this, "Plot of f",
                    "How long one unit of distance takes, from an empty bag to a full one. The dot "
                    "is the thief's load.");
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    connect(&session, &Session::model_changed, this, &SlowdownPlot::sample);
    connect(&session, &Session::shown_changed, this, qOverload<>(&QWidget::update));
    connect(&session.marks(), &Marks::cursor_changed, this, qOverload<>(&QWidget::update));
    sample();
}

QSize SlowdownPlot::minimumSizeHint() const {
    return {120, 6 * fontMetrics().height()};
}

void SlowdownPlot::sample() {
    try {
        if (session_.model())
            curve_ = curve_of(*session_.model());
        else if (session_.checker().fault())
            curve_.clear();
    } catch (const Error&) {
        curve_.clear(); // a formula can fail at a weight that its check skipped
    }
    update();
}

std::optional<QPointF> SlowdownPlot::thief() const {
    const auto& shown = session_.shown();
    if (!shown || shown->legs.empty() || session_.shown()->stale)
        return std::nullopt;
    const Leg& leg = session_.marks().cursor() ? shown->legs[session_.marks().cursor()->leg]
                                               : shown->legs.back();
    return QPointF(static_cast<double>(leg.load), leg.slowdown);
}

void SlowdownPlot::paintEvent(QPaintEvent* /*event*/) {
    const Colours& colours = theme().colours();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(colours.grid);
    painter.setBrush(colours.surface);
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
    painter.setPen(colours.muted);
    if (curve_.isEmpty()) {
        painter.drawText(rect(), Qt::AlignCenter, "Nothing to plot yet");
        return;
    }

    const QPointF last = curve_.back();
    const QRectF inside = QRectF(rect()).adjusted(8, 5, -8, -3);
    painter.drawText(inside, Qt::AlignLeft | Qt::AlignBottom,
                     "empty: " + format_number(curve_[0].y()));
    painter.drawText(inside, Qt::AlignRight | Qt::AlignBottom, "full: " + format_number(last.y()));
    const QRectF area = inside.adjusted(0, 3, 0, -fontMetrics().height() - 2);
    const auto to_pixels = [&](const QPointF& point) {
        return QPointF(area.left() + area.width() * point.x() / last.x(),
                       area.bottom() - area.height() * point.y() / last.y());
    };
    QPolygonF line(curve_.size());
    std::ranges::transform(curve_, line.begin(), to_pixels);
    painter.setPen(Qt::NoPen);
    painter.setBrush(blend(colours.surface, colours.accent, 0.14));
    painter.drawPolygon(QPolygonF(line) << area.bottomRight() << area.bottomLeft());
    painter.setPen(QPen(colours.accent, 2 * theme().scale(), Qt::SolidLine, Qt::RoundCap));
    painter.drawPolyline(line);
    if (const std::optional<QPointF> load = thief()) {
        painter.setPen(QPen(colours.surface, 1.5));
        painter.setBrush(colours.highlight);
        painter.drawEllipse(to_pixels(*load), 4.5 * theme().scale(), 4.5 * theme().scale());
    }
}

} // namespace ttp::studio

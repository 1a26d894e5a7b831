#include "app/studio/canvas/label_painter.hpp"

#include "app/studio/theme/legend.hpp"
#include "app/studio/theme/text.hpp"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace ttp::studio {
namespace {

constexpr std::size_t most_labelled = 400;

bool passes_through(const QLineF& line, const QRectF& box) {
    return line.intersects({box.topLeft(), box.bottomRight()}) == QLineF::BoundedIntersection ||
           line.intersects({box.topRight(), box.bottomLeft()}) == QLineF::BoundedIntersection;
}

/// Finds free places for labels.
class LabelSpace {
public:
    LabelSpace(const Frame& frame, std::span<const LocationId> visible) : frame_(frame) {
        for (const LocationId location : visible) {
            const double radius = 0.85 * clearance(location);
            taken_.emplace_back(frame.pixel(location) - QPointF(radius, radius),
                                QSizeF(2 * radius, 2 * radius));
        }
        if (!frame.drawing->scene.notice.isEmpty())
            taken_.emplace_back(
                frame.area.topLeft(),
                QSizeF(frame.area.width(), QFontMetricsF(frame.style->font).height() + 12));
        for (const Stroke& stroke : frame.drawing->strokes)
            avoid(stroke.from, stroke.to);
        for (const Edge& edge : frame.sites().instance().metric.edges)
            avoid(edge.from, edge.to);
    }

    std::optional<QRectF> beside(LocationId location, QSizeF size, bool over_lines) {
        constexpr std::array<QPointF, 8> sides{
            {{0, 1}, {0, -1}, {1, 0}, {-1, 0}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}}};
        for (const QPointF side : sides) {
            const double gap = (clearance(location) + 3) * (side.manhattanLength() > 1 ? 0.8 : 1);
            const QPointF offset(side.x() * (gap + size.width() / 2),
                                 side.y() * (gap + size.height() / 2));
            if (const auto box = take(frame_.pixel(location) + offset, size, over_lines))
                return box;
        }
        return std::nullopt;
    }

    std::optional<QRectF> along(const QLineF& line, QSizeF size, bool on_it) {
        const QPointF normal = QPointF(line.dy(), -line.dx()) / line.length();
        const double gap = 2.2 * frame_.stroke_width(1) + std::abs(normal.x()) * size.width() / 2 +
                           std::abs(normal.y()) * size.height() / 2;
        if (on_it)
            if (const auto box = take(line.center(), size, true))
                return box;
        for (const bool over_lines : {false, true})
            for (const double side : {gap, -gap})
                if (const auto box = take(line.center() + normal * side, size, over_lines))
                    return box;
        return std::nullopt;
    }

private:
    double clearance(LocationId location) const {
        if (location != frame_.drawing->home)
            return frame_.radius(location);
        const bool house_on_top = !frame_.sites().items_at(location).empty();
        return house_on_top ? frame_.radius(location) + 14 * frame_.style->scale
                            : 11 * frame_.style->scale;
    }

    void avoid(LocationId from, LocationId to) {
        if (lines_.size() < 3 * most_labelled)
            if (const auto line = frame_.clipped({frame_.pixel(from), frame_.pixel(to)}))
                lines_.push_back(*line);
    }

    std::optional<QRectF> take(QPointF centre, QSizeF size, bool over_lines) {
        QRectF box({}, size);
        box.moveCenter(centre);
        const QRectF padded = box.adjusted(-3, -1, 3, 1);
        const auto overlaps = [&](const QRectF& other) { return other.intersects(box); };
        const auto crosses = [&](const QLineF& line) { return passes_through(line, padded); };
        if (!frame_.area.contains(box) || std::any_of(taken_.begin(), taken_.end(), overlaps) ||
            (!over_lines && std::any_of(lines_.begin(), lines_.end(), crosses)))
            return std::nullopt;
        taken_.push_back(padded);
        return box;
    }

    const Frame& frame_;
    std::vector<QRectF> taken_;
    std::vector<QLineF> lines_;
};

void paint_backing(QPainter& painter, const Frame& frame, const QRectF& box) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(with_opacity(frame.style->colours.surface, 0.88));
    painter.drawRoundedRect(box.adjusted(-1, 1, 1, -1), 3, 3);
}

void paint_length(QPainter& painter, const Frame& frame, LabelSpace& space, const Edge& edge) {
    const auto line = frame.clipped({frame.pixel(edge.from), frame.pixel(edge.to)});
    if (!line || line->length() < 3.5 * frame.room())
        return;
    const QString text = format_number(edge.length);
    const std::vector<Stroke>& strokes = frame.drawing->strokes;
    const bool travelled = std::any_of(strokes.begin(), strokes.end(), [&](const Stroke& stroke) {
        return std::minmax(stroke.from, stroke.to) == std::minmax(edge.from, edge.to);
    });
    const QSizeF size = QFontMetricsF(painter.font()).size(0, text) + QSizeF(4, 0);
    if (const auto box = space.along(*line, size, !travelled)) {
        paint_backing(painter, frame, *box);
        painter.setPen(frame.style->colours.text);
        painter.drawText(*box, Qt::AlignCenter | Qt::TextDontClip, text);
    }
}

void paint_lengths(QPainter& painter, const Frame& frame, LabelSpace& space) {
    const MetricSpec& metric = frame.sites().instance().metric;
    QFont font = frame.style->font;
    font.setItalic(true);
    painter.setFont(font);
    if (metric.kind == MetricKind::graph && metric.edges.size() <= 10 * most_labelled)
        for (const Edge& edge : metric.edges)
            paint_length(painter, frame, space, edge);
    const auto count = static_cast<std::size_t>(frame.sites().count());
    if (metric.kind != MetricKind::matrix || metric.matrix.size() != count * count)
        return;
    for (const Stroke& stroke : frame.drawing->strokes)
        if (stroke.lane == 0 || stroke.from < stroke.to)
            paint_length(painter, frame, space,
                         {stroke.from, stroke.to, metric.matrix[stroke.from * count + stroke.to]});
}

QString figures_at(const Sites& sites, LocationId location) {
    const std::span<const ItemId> items = sites.items_at(location);
    if (items.size() != 1)
        return items.empty() ? QString() : counted(std::ssize(items), QStringLiteral("item"));
    const Item& item = sites.instance().items[items.front()];
    return QStringLiteral("p %1 · w %2").arg(format_count(item.profit), format_count(item.weight));
}

/// The name, with the figures beneath it if both fit.
void paint_name(QPainter& painter, const Frame& frame, LabelSpace& space, LocationId location,
                QString figures) {
    const MapStyle& style = *frame.style;
    const Instance& instance = frame.sites().instance();
    const bool stands_out = !instance.locations[location].name.empty() || !figures.isEmpty();
    QFont name_font = style.font;
    name_font.setBold(stands_out);
    const QString name =
        fitted_text(location_label(instance, location), name_font, 150 * style.scale);
    const QSizeF alone = QFontMetricsF(name_font).size(0, name);
    std::optional<QRectF> box;
    if (!figures.isEmpty()) {
        const double width = QFontMetricsF(style.font).horizontalAdvance(figures);
        const QSizeF both(std::max(alone.width(), width), 2 * alone.height() - 1);
        for (const bool over_lines : {false, true})
            box = box ? box : space.beside(location, both, over_lines);
    }
    if (!box) {
        figures.clear();
        box = space.beside(location, alone, false);
    }
    if (!box && stands_out)
        box = space.beside(location, alone, true);
    if (!box)
        return;
    paint_backing(painter, frame, *box);
    painter.setFont(name_font);
    painter.setPen(stands_out ? style.colours.text : style.colours.muted);
    painter.drawText(*box, Qt::AlignHCenter | Qt::AlignTop | Qt::TextDontClip, name);
    painter.setFont(style.font);
    painter.setPen(style.colours.muted);
    painter.drawText(*box, Qt::AlignHCenter | Qt::AlignBottom | Qt::TextDontClip, figures);
}

} // namespace

void paint_labels(QPainter& painter, const Frame& frame, std::span<const LocationId> visible) {
    const double apart = frame.sites().spacing() * frame.viewport.scale();
    const double line_height = QFontMetricsF(frame.style->font).height();
    if (visible.size() > most_labelled || (apart < 2.6 * line_height && visible.size() > 20))
        return;
    LabelSpace space(frame, visible);
    paint_lengths(painter, frame, space);
    const bool with_figures =
        (apart >= 5 * line_height && visible.size() <= 40) || visible.size() <= 8;
    for (const LocationId location : visible)
        paint_name(painter, frame, space, location,
                   with_figures ? figures_at(frame.sites(), location) : QString());
}

} // namespace ttp::studio

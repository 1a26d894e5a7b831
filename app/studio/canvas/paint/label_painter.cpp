#include "app/studio/canvas/paint/label_painter.hpp"

#include "app/studio/canvas/paint/scale_bar.hpp"
#include "app/studio/theme/legend.hpp"
#include "app/studio/theme/text.hpp"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>
#include <cmath>
#include <set>

namespace ttp::studio {
namespace {

constexpr std::size_t most_labelled = 400;
constexpr std::size_t most_avoided = 3 * most_labelled;
constexpr double label_gap = 3;

/// What a label may lie on. On a leg it has no backing, so that the leg stays whole.
enum class Crossing { nothing, roads, legs };

bool passes_through(const QLineF& line, const QRectF& box) {
    return line.intersects({box.topLeft(), box.bottomRight()}) == QLineF::BoundedIntersection ||
           line.intersects({box.topRight(), box.bottomLeft()}) == QLineF::BoundedIntersection;
}

/// Finds free places for labels.
class LabelSpace {
public:
    LabelSpace(const Frame& frame, std::span<const LocationId> visible)
        : frame_(frame), visible_(visible) {
        for (const LocationId location : visible) {
            const double radius = 0.85 * clearance(location);
            taken_.emplace_back(frame.pixel(location) - QPointF(radius, radius),
                                QSizeF(2 * radius, 2 * radius));
        }
        if (!frame.drawing->scene.notice.isEmpty())
            taken_.emplace_back(
                frame.area.topLeft(),
                QSizeF(frame.area.width(), QFontMetricsF(frame.style->font).height() + 12));
        if (const auto thief = frame.drawing->scene.thief_at)
            taken_.push_back(frame.bag_beside(*thief));
        taken_.push_back(scale_bar_place(frame).adjusted(-12, 0, 0, 0));
        for (const Stroke& stroke : frame.drawing->strokes)
            avoid(legs_, stroke.from, stroke.to);
        for (const Edge& edge : frame.sites().instance().metric.edges)
            avoid(roads_, edge.from, edge.to);
    }

    std::optional<QRectF> beside(LocationId location, QSizeF size, Crossing allowed) {
        constexpr std::array<QPointF, 12> sides{{{0, 1},
                                                 {0, -1},
                                                 {1, 0},
                                                 {-1, 0},
                                                 {1, 1},
                                                 {-1, 1},
                                                 {1, -1},
                                                 {-1, -1},
                                                 {0.6, 1},
                                                 {-0.6, 1},
                                                 {0.6, -1},
                                                 {-0.6, -1}}};
        for (const double further : {0.0, 0.5 * QFontMetricsF(frame_.style->font).height()})
            for (const QPointF side : sides) {
                const double gap =
                    (clearance(location) + label_gap) * (side.manhattanLength() > 1.9 ? 0.8 : 1) +
                    further;
                const QPointF offset(side.x() * (gap + size.width() / 2),
                                     side.y() * (gap + size.height() / 2));
                // At the edge of the map, a label above or below slides inwards.
                QPointF centre = frame_.pixel(location) + offset;
                if (side.x() == 0)
                    centre.rx() =
                        std::max(frame_.area.left() + size.width() / 2 + 2,
                                 std::min(centre.x(), frame_.area.right() - size.width() / 2 - 2));
                if (!is_nearest(location, centre, size))
                    continue;
                if (const auto box = take(centre, size, allowed))
                    return box;
            }
        return std::nullopt;
    }

    /// On the line if it is only a road, and else beside it.
    std::optional<QRectF> along(const QLineF& line, QSizeF size) {
        const QPointF normal = QPointF(line.dy(), -line.dx()) / line.length();
        const double gap = 4 + 1.6 * frame_.stroke_width(1) +
                           std::abs(normal.x()) * size.width() / 2 +
                           std::abs(normal.y()) * size.height() / 2;
        for (const double share : {0.5, 0.38, 0.62})
            for (const double side : {0.0, gap, -gap})
                if (const auto box =
                        take(line.pointAt(share) + normal * side, size, Crossing::roads))
                    return box;
        return std::nullopt;
    }

private:
    double clearance(LocationId location) const {
        // The thief's bag halts on every stop. Only a crowded map lets it touch the name.
        const double for_bag = frame_.drawing->on_route[location]
                                   ? std::min(frame_.bag_reach() - label_gap, frame_.room())
                                   : 0;
        if (!frame_.drawing->has_landmark(location))
            return std::max(frame_.radius(location), for_bag);
        const bool house_on_top = !frame_.sites().items_at(location).empty();
        return house_on_top ? frame_.radius(location) + 14 * frame_.style->scale
                            : 11 * frame_.style->scale;
    }

    /// A label that lies nearer to another location would be read as that one's.
    bool is_nearest(LocationId location, QPointF centre, QSizeF size) const {
        const auto gap_to = [&](LocationId other) {
            const QPointF away = frame_.pixel(other) - centre;
            const double x = std::max(std::abs(away.x()) - size.width() / 2, 0.0);
            const double y = std::max(std::abs(away.y()) - size.height() / 2, 0.0);
            return std::sqrt(x * x + y * y) - clearance(other);
        };
        const double own = gap_to(location);
        return std::ranges::none_of(visible_,
                                    [&](LocationId other) { return gap_to(other) < own - 1; });
    }

    void avoid(std::vector<QLineF>& lines, LocationId from, LocationId to) const {
        if (lines.size() < most_avoided)
            if (const auto line = frame_.clipped({frame_.pixel(from), frame_.pixel(to)}))
                lines.push_back(*line);
    }

    std::optional<QRectF> take(QPointF centre, QSizeF size, Crossing allowed) {
        QRectF box({}, size);
        box.moveCenter(centre);
        const QRectF padded = box.adjusted(-3, -1, 3, 1);
        const double half = frame_.stroke_width(1) / 2;
        const auto overlaps = [&](const QRectF& other) { return other.intersects(box); };
        const auto crosses = [&](const QLineF& line) {
            return passes_through(line, padded.adjusted(-half, -half, half, half));
        };
        if (!frame_.area.contains(box) || std::ranges::any_of(taken_, overlaps) ||
            (allowed < Crossing::roads && std::ranges::any_of(roads_, crosses)) ||
            (allowed < Crossing::legs && std::ranges::any_of(legs_, crosses)))
            return std::nullopt;
        taken_.push_back(padded);
        return box;
    }

    const Frame& frame_;
    std::span<const LocationId> visible_;
    std::vector<QRectF> taken_;
    std::vector<QLineF> legs_;
    std::vector<QLineF> roads_;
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
    const QSizeF size = QFontMetricsF(painter.font()).size(0, text) + QSizeF(4, 0);
    if (const auto box = space.along(*line, size)) {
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
    const Model* model = frame.drawing->scene.model.get();
    // A matrix's lengths cannot be seen from the drawing, so they are always given.
    if (!model || model->location_count() != frame.sites().count() ||
        metric.kind == MetricKind::graph ||
        !(frame.style->options.lengths || metric.kind == MetricKind::matrix))
        return;
    std::set<std::pair<LocationId, LocationId>> done;
    for (const Stroke& stroke : frame.drawing->strokes)
        if (!stroke.faint && frame.clipped({frame.pixel(stroke.from), frame.pixel(stroke.to)}) &&
            done.emplace(std::minmax(stroke.from, stroke.to)).second)
            paint_length(painter, frame, space,
                         {stroke.from, stroke.to, model->distance(stroke.from, stroke.to)});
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
        for (const Crossing allowed : {Crossing::nothing, Crossing::roads})
            box = box ? box : space.beside(location, both, allowed);
    }
    if (!box) {
        figures.clear();
        box = space.beside(location, alone, stands_out ? Crossing::roads : Crossing::nothing);
    }
    if (box)
        paint_backing(painter, frame, *box);
    else if (stands_out)
        box = space.beside(location, alone, Crossing::legs);
    if (!box)
        return;
    painter.setFont(name_font);
    painter.setPen(stands_out ? style.colours.text : style.colours.muted);
    painter.drawText(*box, Qt::AlignHCenter | Qt::AlignTop | Qt::TextDontClip, name);
    painter.setFont(style.font);
    painter.setPen(style.colours.muted);
    painter.drawText(*box, Qt::AlignHCenter | Qt::AlignBottom | Qt::TextDontClip, figures);
}

void paint_tags(QPainter& painter, const Frame& frame, LabelSpace& space,
                const std::vector<Illustration::Tag>& tags) {
    QFont font = frame.style->font;
    font.setBold(true);
    painter.setFont(font);
    for (const Illustration::Tag& tag :
         std::span(tags).first(std::min(tags.size(), most_labelled))) {
        const QSizeF size = QFontMetricsF(font).size(0, tag.text) + QSizeF(8, 2);
        std::optional<QRectF> box = space.beside(tag.location, size, Crossing::roads);
        painter.setBrush(box ? QBrush(frame.style->colours.surface) : QBrush());
        box = box ? box : space.beside(tag.location, size, Crossing::legs);
        if (!box)
            continue;
        painter.setPen(frame.style->stroke_colour(std::max(tag.colour, 0), 0));
        painter.drawRoundedRect(*box, 4, 4);
        painter.drawText(*box, Qt::AlignCenter | Qt::TextDontClip, tag.text);
    }
}

} // namespace

void paint_labels(QPainter& painter, const Frame& frame, std::span<const LocationId> visible) {
    const double apart = frame.sites().spacing() * frame.viewport.scale();
    const double line_height = QFontMetricsF(frame.style->font).height();
    const bool has_room =
        visible.size() <= most_labelled && (apart >= 2.6 * line_height || visible.size() <= 20);
    const Illustration* illustration = frame.drawing->scene.illustration.get();
    if (!has_room && (!illustration || illustration->tags.empty()))
        return;
    LabelSpace space(frame, has_room ? visible : std::span<const LocationId>());
    if (illustration)
        paint_tags(painter, frame, space, illustration->tags);
    if (has_room && (frame.style->options.labels || frame.style->options.lengths))
        paint_lengths(painter, frame, space);
    if (!has_room || !frame.style->options.labels)
        return;
    const bool with_figures =
        (apart >= 5 * line_height && visible.size() <= 40) || visible.size() <= 8;
    for (const LocationId location : visible)
        paint_name(painter, frame, space, location,
                   with_figures ? figures_at(frame.sites(), location) : QString());
}

} // namespace ttp::studio

#include "app/studio/canvas/paint/map_legend.hpp"

#include "app/studio/canvas/paint/glyphs.hpp"
#include "app/studio/canvas/paint/illustration_painter.hpp"

#include <QPainter>

#include <algorithm>

namespace ttp::studio {
namespace {

using SharedStyle = std::shared_ptr<const MapStyle>;

struct SampleDisc {
    ItemLook look = ItemLook::filled;
    double heaviness = 0.45;
    double size = 0.8; ///< the diameter, in line heights
};

LegendKey disc_key(const QString& text, const SharedStyle& style,
                   const std::vector<SampleDisc>& discs) {
    constexpr double gap = 0.14;
    double width = -gap;
    for (const SampleDisc& disc : discs)
        width += disc.size + gap;
    const auto paint = [style, discs](QPainter& painter, const QRectF& box) {
        double left = box.left();
        for (const SampleDisc& disc : discs) {
            const double radius = disc.size * box.height() / 2;
            use_item_look(painter, *style, disc.look, disc.heaviness, radius);
            painter.drawEllipse(QPointF(left + radius, box.center().y()), radius, radius);
            left += (disc.size + gap) * box.height();
        }
    };
    return {text, paint, width};
}

LegendKey load_key(const SharedStyle& style, bool coloured) {
    const auto paint = [style, coloured](QPainter& painter, const QRectF& box) {
        const double third = box.width() / 3;
        for (const int part : {0, 1, 2}) {
            const double width = (1.5 + 2 * part) * style->scale;
            painter.fillRect(
                QRectF(box.left() + part * third, box.center().y() - width / 2, third, width),
                coloured ? style->stroke_colour(Stroke::by_load, part / 2.0)
                         : style->colours.muted);
        }
    };
    return {QStringLiteral("load"), paint, 2.1};
}

LegendKey arrow_key(const QString& text, const QColor& colour) {
    return {text,
            [colour](QPainter& painter, const QRectF& box) {
                painter.setPen(Qt::NoPen);
                painter.setBrush(colour);
                paint_arrowhead(painter, box.center(), {1, 0}, 0.7 * box.height());
            },
            0.75};
}

void add_item_keys(std::vector<LegendKey>& keys, const Frame& frame) {
    const SharedStyle& style = frame.style;
    const Scene& scene = frame.drawing->scene;
    if (frame.hides_items()) {
        if (style->options.items)
            keys.push_back(
                disc_key(QStringLiteral("zoom in for the items"), style, {{.size = 0.4}}));
        return;
    }
    keys.push_back(disc_key(QStringLiteral("profit p"), style, {{.size = 0.45}, {.size = 0.95}}));
    keys.push_back(disc_key(QStringLiteral("weight w"), style,
                            {{.heaviness = 0, .size = 0.7}, {.heaviness = 1, .size = 0.7}}));
    if (scene.illustration ? !scene.illustration->keys.empty() : !scene.tour)
        return;
    const bool choosing = scene.illustration || scene.unfinished;
    keys.push_back(disc_key(choosing ? "in the bag" : "collected", style, {{}}));
    keys.push_back(disc_key(choosing ? "remaining" : "skipped", style, {{ItemLook::skipped}}));
    if (scene.illustration)
        keys.push_back(disc_key(QStringLiteral("out of play"), style, {{ItemLook::out_of_play}}));
}

void add_part_keys(std::vector<LegendKey>& keys, const Frame& frame) {
    const Scene& scene = frame.drawing->scene;
    const std::vector<Subtour>& subtours = scene.parts->list;
    std::vector<bool> drawn(subtours.size());
    for (const Stroke& stroke : frame.drawing->strokes)
        if (stroke.ink >= 0)
            drawn[stroke.ink] = true;
    std::size_t listed = 0;
    for (std::size_t index = 0; index < subtours.size(); ++index) {
        if (!drawn[index] || (listed >= Theme::series_count && scene.lit_part != index))
            continue;
        const bool kept = subtours[index].kept;
        const char* kind = scene.parts->kind == Parts::Kind::subtours ? "subtour " : "load ";
        const QString text = (listed++ == 0 ? kind : "") + scene.parts->names[index];
        keys.push_back(line_key(kept ? text : text + " (dropped)",
                                frame.style->stroke_colour(static_cast<int>(index), 0),
                                (kept ? 4 : 2) * frame.style->scale,
                                kept ? Qt::SolidLine : Qt::DashLine));
    }
    if (const auto more = std::count(drawn.begin(), drawn.end(), true) - listed; more > 0)
        keys.push_back(note_key(QStringLiteral("and %1 more").arg(more)));
}

void add_tour_keys(std::vector<LegendKey>& keys, const Frame& frame) {
    const Scene& scene = frame.drawing->scene;
    const Colours& colours = frame.style->colours;
    const double width = 2 * frame.style->scale;
    if (!scene.tour->fault.isEmpty() && !scene.tour->in_progress) {
        keys.push_back(line_key(QStringLiteral("invalid tour"), colours.error, width));
        return;
    }
    keys.push_back(load_key(frame.style, !scene.parts));
    if (scene.tour->is_locked())
        keys.push_back({QStringLiteral("locked tour"),
                        [style = frame.style](QPainter& painter, const QRectF& box) {
                            paint_padlock(painter, *style, box.center(), 0.42 * box.height());
                        }});
    if (scene.parts)
        add_part_keys(keys, frame);
    if (scene.unfinished)
        keys.push_back(line_key(frame.drawing->end ? "way to the end" : "way home", colours.muted,
                                width, Qt::DashLine));
    if (scene.other) {
        keys.push_back(area_key(QStringLiteral("differs"), halo_colour(*frame.style)));
        keys.push_back(arrow_key(QStringLiteral("opposite way"), colours.good));
    }
}

void add_illustration_keys(std::vector<LegendKey>& keys, const MapStyle& style,
                           const Illustration& illustration) {
    if (illustration.keys.empty()) {
        keys.push_back(area_key(QStringLiteral("considered"), halo_colour(style)));
        keys.push_back(line_key(QStringLiteral("candidate"), style.colours.muted, 2, Qt::DashLine));
        keys.push_back(line_key(QStringLiteral("kept"), style.colours.muted, 2));
    }
    for (const Illustration::Key& key : illustration.keys) {
        const Stroke look = stroke_for(key.role, key.colour);
        const QColor colour =
            blend(style.colours.surface, style.stroke_colour(look.ink, 0), look.faint ? 0.3 : 1);
        keys.push_back(key.disc ? area_key(key.text, disc_colour(style, key.colour))
                                : line_key(key.text, colour, (1.5 + 3 * look.load) * style.scale,
                                           look.dashed ? Qt::DashLine : Qt::SolidLine));
    }
    if (!illustration.halo_key.isEmpty())
        keys.push_back(area_key(illustration.halo_key, halo_colour(style)));
}

} // namespace

std::vector<LegendKey> legend_keys(const Frame& frame) {
    const Scene& scene = frame.drawing->scene;
    const SharedStyle& style = frame.style;
    const QColor muted = style->colours.muted;
    std::vector<LegendKey> keys;
    if (frame.drawing->home)
        keys.push_back({QStringLiteral("start"), [style](QPainter& painter, const QRectF& box) {
                            paint_home(painter, *style, box.center(), 0.42 * box.height());
                        }});
    if (frame.drawing->end)
        keys.push_back({QStringLiteral("end"), [style](QPainter& painter, const QRectF& box) {
                            paint_flag(painter, *style, box.center(), 0.42 * box.height());
                        }});
    if (!scene.instance->items.empty())
        add_item_keys(keys, frame);
    if (scene.illustration)
        add_illustration_keys(keys, *style, *scene.illustration);
    else if (!frame.drawing->strokes.empty())
        add_tour_keys(keys, frame);
    if (scene.instance->metric.kind == MetricKind::graph)
        keys.push_back(line_key(QStringLiteral("road, with its length"),
                                blend(style->colours.surface, muted, 0.4), 1.5));
    return keys;
}

} // namespace ttp::studio

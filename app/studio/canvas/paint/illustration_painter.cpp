#include "app/studio/canvas/paint/illustration_painter.hpp"

#include <QPainter>

#include <cmath>

namespace ttp::studio {
namespace {

/// Where the map is not to scale, a disc still reaches about as far as its radius says.
double usual_distance_per_unit(const Frame& frame) {
    constexpr LocationId most_samples = 200;
    const Sites& sites = frame.sites();
    const Model* model = frame.drawing->scene.model.get();
    if (!model || model->location_count() != sites.count())
        return 1;
    double real = 0;
    double drawn = 0;
    for (LocationId id = 1; id < std::min(sites.count(), most_samples); ++id) {
        real += model->distance(id - 1, id);
        drawn += std::hypot(sites.point(id).x - sites.point(id - 1).x,
                            sites.point(id).y - sites.point(id - 1).y);
    }
    return real > 0 && drawn > 0 ? real / drawn : 1;
}

} // namespace

QColor disc_colour(const MapStyle& style, int colour) {
    return blend(style.colours.surface, style.stroke_colour(std::max(colour, 0), 0), 0.2);
}

void paint_illustration_discs(QPainter& painter, const Frame& frame) {
    const Illustration* illustration = frame.drawing->scene.illustration.get();
    if (!illustration || illustration->discs.empty())
        return;
    const std::optional<double> exact = frame.sites().distance_per_unit();
    const double pixels =
        frame.viewport.scale() / (exact ? *exact : usual_distance_per_unit(frame));
    // A painter is slow with a huge circle, and one that covers the area looks the same.
    const double across = std::hypot(frame.area.width(), frame.area.height());
    for (const Illustration::Disc& disc : illustration->discs) {
        const QPointF centre = frame.pixel(disc.centre);
        const double away = QLineF(centre, frame.area.center()).length();
        const double radius = std::min(disc.radius * pixels, away + across);
        if (radius <= 0 || away - radius > across)
            continue;
        const QColor fill = disc_colour(*frame.style, disc.colour);
        painter.setPen(
            QPen(blend(fill, frame.style->stroke_colour(std::max(disc.colour, 0), 0), 0.35), 1));
        painter.setBrush(fill);
        painter.drawEllipse(centre, radius, radius);
    }
}

} // namespace ttp::studio

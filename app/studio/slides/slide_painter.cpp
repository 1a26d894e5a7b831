#include "app/studio/slides/slide_painter.hpp"

#include "app/studio/slides/slide_layout.hpp"
#include "app/studio/slides/slide_text.hpp"

#include <QPainter>

#include <cmath>

namespace ttp::studio {
namespace {

constexpr double usual_slide_area = 1100.0 * 620;
constexpr double caption_type = 1.35;
/// A figure is laid out at least this wide, in multiples of the type's size, and scaled down.
constexpr double least_figure_width = 24;

} // namespace

void SlidePainter::paint(QPainter& painter, const QRectF& place, const Slide& slide,
                         const Subject& subject) {
    QFont font = painter.font();
    const double type = QFontInfo(font).pixelSize();
    const double scale = std::sqrt(place.width() * place.height() / usual_slide_area) * 13 / type;
    const QRectF whole({}, place.size() / scale);
    const SlideLayout layout = lay_out_slide(whole, slide.figure != nullptr, &slide);
    painter.save();
    painter.translate(place.topLeft());
    painter.scale(scale, scale);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(whole, theme().colours().window);
    const bool figure_leads = slide.figure && slide.figure_leads;
    paint_map(painter, figure_leads ? layout.small : layout.large, slide, subject,
              {.labels = !figure_leads, .legend = !figure_leads});
    if (slide.figure)
        paint_figure(painter, figure_leads ? layout.large : layout.small, slide);
    if (!slide.values.empty())
        paint_values(painter, layout.values, slide);
    font.setPixelSize(qRound(caption_type * type));
    painter.setFont(font);
    paint_caption(painter, layout.caption, slide);
    painter.restore();
}

void SlidePainter::paint_map(QPainter& painter, const QRectF& place, const Slide& slide,
                             const Subject& subject, const MapOptions& options) {
    map_.setFont(painter.font());
    map_.resize(place.size().toSize());
    map_.set_options(options);
    map_.set_scene(scene_of(slide, subject), slide.cursor);
    painter.save();
    painter.translate(place.topLeft());
    painter.setRenderHint(QPainter::Antialiasing);
    map_.paint_picture(painter);
    painter.restore();
}

void paint_figure(QPainter& painter, const QRectF& place, const Slide& slide) {
    const double scale =
        std::min(place.width() / (least_figure_width * QFontInfo(painter.font()).pixelSize()), 1.0);
    painter.save();
    painter.fillRect(place, theme().colours().surface);
    painter.translate(place.topLeft());
    painter.scale(scale, scale);
    painter.setRenderHint(QPainter::Antialiasing);
    slide.figure(painter, QRectF({}, place.size() / scale));
    painter.restore();
}

} // namespace ttp::studio

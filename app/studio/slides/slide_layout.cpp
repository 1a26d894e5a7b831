#include "app/studio/slides/slide_layout.hpp"

namespace ttp::studio {
namespace {

constexpr double caption_share = 0.165;
constexpr double usual_side_share = 0.225;
constexpr double argument_share = 0.31;
/// Of the side, when it also holds values.
constexpr double small_picture_share = 0.42;

} // namespace

SlideLayout lay_out_slide(const QRectF& whole, bool with_small, const Slide* slide) {
    const bool with_values = slide && !slide->values.empty();
    const double side_share =
        with_values && slide->values_argue ? argument_share : usual_side_share;
    const double gap = 0.014 * std::min(whole.width(), whole.height());
    SlideLayout layout{.large = whole, .caption = whole};
    layout.large.setHeight(std::round((1 - caption_share) * whole.height()));
    layout.caption.setTop(layout.large.bottom());
    layout.caption.adjust(2 * gap, gap, -2 * gap, -gap / 2);
    if (!with_small && !with_values)
        return layout;

    // The side is a column on a wide slide, and a row on a tall one.
    const bool wide = whole.width() >= 1.15 * whole.height();
    QRectF side = layout.large;
    if (wide) {
        side.setLeft(std::round(side.right() - side_share * side.width()));
        layout.large.setRight(side.left());
    } else {
        side.setTop(std::round(side.bottom() - side_share * side.height()));
        layout.large.setBottom(side.top());
    }
    side.adjust(gap, gap, -gap, -gap);
    if (with_small) {
        const double share = with_values ? small_picture_share : wide ? 0.6 : 1;
        layout.small = side;
        if (wide) {
            layout.small.setHeight(share * side.height());
            side.setTop(layout.small.bottom() + gap);
        } else {
            layout.small.setWidth(share * side.width());
            side.setLeft(layout.small.right() + gap);
        }
    }
    if (with_values)
        layout.values = side;
    return layout;
}

} // namespace ttp::studio

#pragma once

#include "app/studio/session/slide.hpp"

namespace ttp::studio {

/// Where the parts of a slide go. Those that it lacks are empty.
struct SlideLayout {
    QRectF large; ///< the leading picture, with about two thirds of the whole
    QRectF small; ///< the other picture
    QRectF values;
    QRectF caption;
};

/// `slide` may be null.
SlideLayout lay_out_slide(const QRectF& whole, bool with_small, const Slide* slide);

} // namespace ttp::studio

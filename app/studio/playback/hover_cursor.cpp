#include "app/studio/playback/hover_cursor.hpp"

namespace ttp::studio {

void HoverCursor::move(std::size_t leg, double fraction) {
    if (!lent_ || lent_ != session_.cursor())
        before_ = session_.cursor();
    session_.set_cursor_on_leg(leg, fraction);
    lent_ = session_.cursor();
}

void HoverCursor::leave() {
    if (lent_ && lent_ == session_.cursor()) {
        if (before_)
            session_.set_cursor_on_leg(before_->leg, before_->fraction);
        else
            session_.clear_cursor();
    }
    lent_.reset();
}

} // namespace ttp::studio

#include "app/studio/playback/hover_cursor.hpp"

namespace ttp::studio {

void HoverCursor::move(std::size_t leg, double fraction) {
    if (!lent_ || lent_ != session_.marks().cursor())
        before_ = session_.marks().cursor();
    session_.marks().set_cursor_on_leg(leg, fraction);
    lent_ = session_.marks().cursor();
}

void HoverCursor::leave() {
    if (lent_ && lent_ == session_.marks().cursor()) {
        if (before_)
            session_.marks().set_cursor_on_leg(before_->leg, before_->fraction);
        else
            session_.marks().clear_cursor();
    }
    lent_.reset();
}

} // namespace ttp::studio

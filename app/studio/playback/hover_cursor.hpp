#pragma once

#include "app/studio/session/session.hpp"

namespace ttp::studio {

/// Lends the shared cursor to a pointer that hovers over a view, and puts it back afterwards.
class HoverCursor {
public:
    explicit HoverCursor(Session& session) : session_(session) {}

    void move(std::size_t leg, double fraction);
    /// Puts the cursor back, unless something else has moved it since.
    void leave();
    /// Leaves the cursor where the pointer has taken it.
    void pin() { lent_.reset(); }

private:
    Session& session_;
    std::optional<Cursor> before_;
    std::optional<Cursor> lent_; ///< where the pointer last put it
};

} // namespace ttp::studio

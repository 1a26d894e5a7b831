#pragma once

#include "app/studio/session/parts.hpp"
#include "app/studio/session/selection.hpp"

#include <QObject>

namespace ttp::studio {

/// How the parts of a tour are drawn.
struct PartsView {
    bool inspected = false; ///< a tour without subtours is cut into segments
    bool segments = false;  ///< and so is one with subtours
    bool loops = false;     ///< subtours return to the start, and take no shortcuts
    bool alone = false;     ///< a lit part hides the rest

    bool operator==(const PartsView&) const = default;
};

/// What the user points at, shared by every view.
class Marks : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    const Selection& selection() const { return selection_; }
    /// The lists may come in any order.
    void select(Selection selection);

    /// Unset whenever another walk is shown.
    const std::optional<Cursor>& cursor() const { return cursor_; }
    /// These keep the cursor on the shown tour, and do nothing if that has no legs.
    void set_cursor_on_leg(std::size_t leg, double fraction = 0);
    void set_cursor_at_time(Time time);
    void clear_cursor() { set_cursor({}); }

    /// The subtours or the segments of the shown tour. May be null.
    const std::shared_ptr<const Parts>& parts() const { return parts_; }
    const PartsView& parts_view() const { return parts_view_; }
    void set_parts_view(bool PartsView::*choice, bool chosen);
    /// An index into the parts. Unset whenever they change.
    std::optional<std::size_t> lit_part() const { return lit_part_; }
    void light_part(std::optional<std::size_t> index);

signals:
    void selection_changed();
    void cursor_changed();
    /// The parts, how they are drawn, or which is lit.
    void parts_changed();

private:
    friend class Session;

    /// Leaves the signals to the session. True if the cursor has gone.
    bool follow(std::shared_ptr<const Shown> shown);
    void take_apart();
    void set_cursor(std::optional<Cursor> cursor);

    std::shared_ptr<const Shown> shown_;
    Selection selection_;
    std::optional<Cursor> cursor_;
    std::shared_ptr<const Parts> parts_;
    PartsView parts_view_;
    std::optional<std::size_t> lit_part_;
};

} // namespace ttp::studio

#include "app/studio/session/marks.hpp"

#include <algorithm>
#include <utility>

namespace ttp::studio {
namespace {

void sort_ids(std::vector<std::int32_t>& ids) {
    if (!std::ranges::is_sorted(ids))
        std::ranges::sort(ids);
    ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
}

bool same_walk(const Shown& a, const Shown& b) {
    return a.solution.time == b.solution.time && a.legs.size() == b.legs.size() &&
           a.solution.tour == b.solution.tour && a.solution.items == b.solution.items;
}

} // namespace

void Marks::select(Selection selection) {
    sort_ids(selection.locations);
    sort_ids(selection.items);
    if (selection == selection_)
        return;
    selection_ = std::move(selection);
    emit selection_changed();
}

void Marks::set_cursor_on_leg(std::size_t leg, double fraction) {
    if (shown_ && !shown_->legs.empty())
        set_cursor(Cursor::on_leg(shown_->legs, leg, fraction));
}

void Marks::set_cursor_at_time(Time time) {
    if (shown_ && !shown_->legs.empty())
        set_cursor(Cursor::at_time(shown_->legs, time));
}

void Marks::set_cursor(std::optional<Cursor> cursor) {
    if (std::exchange(cursor_, cursor) != cursor)
        emit cursor_changed();
}

void Marks::set_parts_view(bool PartsView::*choice, bool chosen) {
    if (std::exchange(parts_view_.*choice, chosen) == chosen)
        return;
    if (choice == &PartsView::inspected || choice == &PartsView::segments)
        take_apart();
    emit parts_changed();
}

void Marks::light_part(std::optional<std::size_t> index) {
    if (index && (!parts_ || *index >= parts_->list.size()))
        index.reset();
    if (std::exchange(lit_part_, index) != index)
        emit parts_changed();
}

bool Marks::follow(std::shared_ptr<const Shown> shown) {
    const bool cursor_stays = shown && shown_ && same_walk(*shown, *shown_);
    shown_ = std::move(shown);
    lit_part_.reset();
    take_apart();
    return !cursor_stays && std::exchange(cursor_, {});
}

void Marks::take_apart() {
    const std::shared_ptr<const Parts> before = std::exchange(parts_, nullptr);
    if (shown_ && !(parts_view_.inspected && parts_view_.segments))
        parts_ = subtours_of(*shown_);
    if (shown_ && !parts_ && parts_view_.inspected)
        parts_ = segments_of(*shown_);
    if (!parts_ || !before || parts_->kind != before->kind)
        lit_part_.reset();
}

} // namespace ttp::studio

#include "app/studio/canvas/tools/thief_tool.hpp"

#include "app/studio/canvas/paint/glyphs.hpp"
#include "app/studio/canvas/tools/thief_wording.hpp"
#include "app/studio/theme/text.hpp"

#include <QKeyEvent>
#include <QScopedValueRollback>

#include <algorithm>

namespace ttp::studio {

ThiefTool::ThiefTool(Session& session, MapView& map) : Tool(session, map) {
    connect(&document(), &Document::changed, this, [this](Changes changes) {
        refusal_.clear();
        if (!recording_ && changes.testAnyFlags(Change::attempt | Change::members)) {
            earlier_.clear();
            is_home_ = false;
        }
    });
}

ToolFace ThiefTool::face() const {
    const QString how =
        document().lock()
            ? "Click an item to take it, and again to put it back."
            : QString("Click to go and take, Shift-click to pass by, click the %1 to finish.")
                  .arg(separate_end(document().instance()) ? "end" : "start");
    return {.name = "thief",
            .text = "Be the &Thief",
            .tooltip = "Click out a tour of your own and see how it compares",
            .hint = how + " Backspace steps back, Esc starts over.",
            .shortcut = Qt::Key_T,
            .cursor = Qt::PointingHandCursor,
            .takes_delete = true};
}

void ThiefTool::activate() {
    session().showcase().set_building(true);
}

void ThiefTool::deactivate() {
    session().showcase().set_building(false);
}

bool ThiefTool::press(const Pointer& pointer) {
    if (is_peeking()) {
        session().showcase().show_own();
        return true;
    }
    if (!pointer.location)
        return false;
    const auto sites = map().frame().drawing->sites;
    std::span<const ItemId> items = sites->items_at(*pointer.location);
    if (pointer.modifiers & Qt::ShiftModifier)
        items = {};
    else if (pointer.item)
        items = {&*pointer.item, 1};
    const Solution before = attempt();
    const bool comes_home = !before.tour.empty() && !stays_home(before) &&
                            before.tour.back() == pointer.location && !is_home_ &&
                            !document().lock();
    // Coming home takes what lies there, and never puts it back.
    if (!comes_home || !std::ranges::includes(before.items, items))
        visit(*pointer.location, items);
    if (comes_home)
        go_home();
    return true;
}

/// Two quick clicks on one item take it once; on two slices, they take both.
void ThiefTool::double_click(const Pointer& pointer) {
    if (pointer.item && !std::ranges::binary_search(attempt().items, *pointer.item))
        press(pointer);
}

bool ThiefTool::key(const QKeyEvent& event, const Pointer& pointer) {
    const int key = event.key();
    if (key == Qt::Key_Backspace || key == Qt::Key_Delete) {
        step_back();
    } else if (key == Qt::Key_Escape) {
        earlier_.clear();
        record({});
    } else if (key >= Qt::Key_1 && key <= Qt::Key_9 && pointer.location) {
        const auto sites = map().frame().drawing->sites;
        const std::span<const ItemId> items = sites->items_at(*pointer.location);
        if (key - Qt::Key_1 < std::ssize(items))
            visit(*pointer.location, items.subspan(key - Qt::Key_1, 1));
    } else {
        return false;
    }
    return true;
}

void ThiefTool::adjust(Scene& scene) const {
    if (is_peeking()) {
        scene.notice = QStringLiteral("Not your tour. Click the map to go on with yours.");
        scene.tone = NoticeTone::plain;
        return;
    }
    scene.unfinished = !is_home_ && !document().lock();
    if (walk() && walk()->legs.empty())
        return; // the map says why it is invalid
    if (walk())
        scene.thief_at = place_on(*walk());
    scene.notice = refusal_.isEmpty() ? progress_text() : refusal_;
    const bool is_late = walk() && is_over_budget(time_of(*walk()), walk()->question.goal);
    scene.tone = !refusal_.isEmpty() ? NoticeTone::error
                 : is_late           ? NoticeTone::warning
                                     : NoticeTone::plain;
}

void ThiefTool::paint(QPainter& painter) {
    const Shown* own = walk();
    if (!own || own->legs.empty() || session().marks().cursor())
        return;
    const Frame& frame = map().frame();
    const auto capacity = static_cast<double>(std::max<Weight>(own->model->capacity(), 1));
    const QRectF place = frame.bag_beside(place_on(*own));
    paint_thief(painter, *frame.style, place.center(),
                static_cast<double>(own->solution.weight) / capacity, place.height() / 2);
}

LocationId ThiefTool::place_on(const Shown& walk) const {
    return is_home_ || document().lock() ? walk.legs.back().to : walk.legs.back().from;
}

Solution ThiefTool::attempt() const {
    const std::optional<LocationId> start = document().instance().start;
    const std::optional<Solution>& made = document().attempt();
    if (const Lock& lock = document().lock())
        return made && made->tour == lock ? *made : Solution{.tour = *lock};
    const std::optional<LocationId> end = separate_end(document().instance());
    if (made && !made->tour.empty() && start.value_or(made->tour.front()) == made->tour.front() &&
        end.value_or(made->tour.front()) == made->tour.back())
        return *made;
    return start ? Solution{.tour = {*start, end.value_or(*start)}} : Solution();
}

const Shown* ThiefTool::walk() const {
    const Shown* shown = session().shown().get();
    return shown && shown->origin == Origin::own ? shown : nullptr;
}

bool ThiefTool::is_peeking() const {
    return session().shown() && !walk();
}

void ThiefTool::visit(LocationId location, std::span<const ItemId> items) {
    if (!session().model())
        return;
    Solution next = attempt();
    const Weight before = weight_of(next);
    const bool is_new = std::ranges::find(next.tour, location) == next.tour.end();
    if (is_new && document().lock()) {
        refusal_ = "The locked tour does not pass there.";
        return map().refresh();
    }
    if (next.tour.empty())
        next.tour = {location, session().model()->end_from(location)};
    else if (is_new)
        next.tour.insert(next.tour.end() - 1, location);
    std::vector<ItemId> held;
    if (std::ranges::includes(next.items, items))
        std::ranges::set_difference(next.items, items, std::back_inserter(held));
    else
        std::ranges::set_union(next.items, items, std::back_inserter(held));
    next.items = std::move(held);

    const Weight capacity = session().model()->capacity();
    if (const Weight after = weight_of(next); after > capacity && after > before) {
        refusal_ = QStringLiteral("Too heavy: that weighs %1, and the bag has room for %2 more. "
                                  "Click an item in the bag to put it back.")
                       .arg(format_count(after - before),
                            format_count(std::max<Weight>(capacity - before, 0)));
        map().refresh();
    } else if (next != attempt()) {
        earlier_.push_back(document().attempt());
        record(std::move(next));
    }
}

void ThiefTool::go_home() {
    if (const Shown* own = walk(); own && own->in_progress)
        refusal_ = "Not finished yet: " + own->fault + '.';
    else
        is_home_ = true;
    map().refresh();
}

/// A tour that came from a file has no history, and loses its last stop.
void ThiefTool::step_back() {
    if (std::exchange(is_home_, false))
        return map().refresh();
    std::optional<Solution> back;
    if (!earlier_.empty()) {
        back = std::move(earlier_.back());
        earlier_.pop_back();
    } else if (Solution rest = attempt(); rest.tour.size() > 3 && !document().lock()) {
        const auto last = rest.tour.end() - 2;
        std::erase_if(rest.items,
                      [&](ItemId id) { return document().instance().items[id].location == *last; });
        rest.tour.erase(last);
        back = std::move(rest);
    }
    record(std::move(back));
}

void ThiefTool::record(std::optional<Solution> attempt) {
    const QScopedValueRollback guard(recording_, true);
    refusal_.clear();
    is_home_ = false;
    document().set_attempt(std::move(attempt));
    session().showcase().show_own();
    if (const auto& own = session().showcase().own(); own && own->counts())
        ask_for_front();
}

Weight ThiefTool::weight_of(const Solution& attempt) const {
    Weight weight = 0;
    for (const ItemId id : attempt.items)
        weight += document().instance().items[id].weight;
    return weight;
}

/// A gap needs a front to be measured against.
void ThiefTool::ask_for_front() {
    constexpr std::size_t most_items_unasked = 500;
    const Answers& answers = session().answers();
    const auto is_front = [](const Found& found) {
        return found.answer->question.goal.kind == ProblemKind::pareto;
    };
    if (document().goal().kind == ProblemKind::wtsp || answers.is_solving() ||
        document().instance().items.size() > most_items_unasked || !answers.overlays().empty() ||
        std::ranges::any_of(answers.found(), is_front) ||
        std::exchange(front_asked_for_, document().front_question()) == document().front_question())
        return;
    emit session().overlay_requested(Method::refined);
}

QString ThiefTool::progress_text() const {
    const Shown* own = walk();
    if (!session().model())
        return QStringLiteral("The thief can set out once the problem is valid.");
    if (!own)
        return QStringLiteral("You are the thief. Click the location to set out from.");
    const bool is_locked = document().lock().has_value();
    if (own->solution.items.empty() && !is_home_ && (is_locked || own->solution.tour.size() == 2))
        return invitation_text(*own);
    if ((is_home_ || is_locked) && own->counts())
        return outcome_text(*own, session().answers().current().get());
    return underway_text(*own);
}

} // namespace ttp::studio

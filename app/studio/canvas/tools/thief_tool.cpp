#include "app/studio/canvas/tools/thief_tool.hpp"

#include "app/studio/canvas/glyphs.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/model/error.hpp"

#include <QKeyEvent>

#include <algorithm>

namespace ttp::studio {
namespace {

constexpr const char* own_tour_label = "Your tour";

} // namespace

ThiefTool::ThiefTool(Session& session, MapView& map) : Tool(session, map) {
    restart();
    connect(&document(), &Document::replaced, this, &ThiefTool::restart);
    connect(&document(), &Document::renumbered, this, &ThiefTool::restart);
    connect(&session, &Session::shown_changed, this, &ThiefTool::follow_shown);
    connect(&session, &Session::answer_changed, this, &ThiefTool::follow_shown);
    // Queued, so that every view has caught up with the edit before the tour is judged again.
    connect(&session, &Session::model_changed, this, &ThiefTool::follow_rules,
            Qt::QueuedConnection);
}

ToolFace ThiefTool::face() const {
    return {.name = "thief",
            .text = "Be the &Thief",
            .tooltip = "Click out a tour of your own and see how it compares",
            .hint = "Click to go and take, Shift-click to pass by. Backspace steps back, Esc "
                    "starts over.",
            .shortcut = Qt::Key_T,
            .cursor = Qt::PointingHandCursor,
            .takes_delete = true};
}

void ThiefTool::activate() {
    active_ = true;
    peeking_ = false;
    point_before_ = session().shown() ? session().shown()->index : std::nullopt;
    follow_rules();
    if (plans_.size() == 1)
        show_walk();
}

/// A thief who never set out gives the view back to the answer.
void ThiefTool::deactivate() {
    active_ = false;
    const std::shared_ptr<const Shown>& shown = session().shown();
    if (plans_.size() == 1 && point_before_ && shown && shown->label == own_tour_label)
        session().show_point(*point_before_);
}

bool ThiefTool::press(const Pointer& pointer) {
    if (peeking_) {
        publish();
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
    visit(*pointer.location, items);
    return true;
}

/// Two quick clicks on one item take it once; on two slices, they take both.
void ThiefTool::double_click(const Pointer& pointer) {
    const std::vector<ItemId>& held = plans_.back().items;
    if (pointer.item && !std::binary_search(held.begin(), held.end(), *pointer.item))
        press(pointer);
}

bool ThiefTool::key(const QKeyEvent& event, const Pointer& pointer) {
    const int key = event.key();
    if (key == Qt::Key_Backspace || key == Qt::Key_Delete) {
        step_back();
    } else if (key == Qt::Key_Escape) {
        restart();
        publish();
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
    if (peeking_) {
        scene.notice = QStringLiteral("Not your tour. Click the map to go on with yours.");
        return;
    }
    scene = {.instance = scene.instance, .model = scene.model, .tour = walk_, .unfinished = true};
    scene.notice = refusal_.isEmpty() ? progress_text() : refusal_;
    scene.tone = refusal_.isEmpty() ? NoticeTone::plain : NoticeTone::error;
}

void ThiefTool::paint(QPainter& painter) {
    if (!walk_ || peeking_ || (session().cursor() && plans_.size() > 1))
        return;
    const Frame& frame = map().frame();
    const LocationId here = plans_.back().stops.back();
    // Level with the location, since its label lies below or above it.
    const double aside = std::max(frame.radius(here), 11.0) + 15 * frame.style->scale;
    const auto capacity = static_cast<double>(std::max<Weight>(walk_->model->capacity(), 1));
    paint_thief(painter, *frame.style, frame.pixel(here) + QPointF(aside, 0),
                static_cast<double>(walk_->solution.weight) / capacity);
}

void ThiefTool::restart() {
    const Instance& instance = document().instance();
    plans_ = {Plan()};
    if (instance.start && *instance.start < std::ssize(instance.locations))
        plans_.back().stops = {*instance.start};
    walk_.reset();
    refusal_.clear();
    map().refresh();
}

void ThiefTool::follow_rules() {
    const std::shared_ptr<const Model>& model = session().model();
    const bool was_published = session().own_tour().has_value();
    const std::vector<LocationId>& first_stops = plans_.front().stops;
    if (document().instance().start !=
        (first_stops.empty() ? std::nullopt : std::optional(first_stops.front())))
        restart();
    while (model && weight_of(plans_.back()) > model->capacity())
        plans_.pop_back();
    refusal_.clear();
    if (active_ && plans_.size() > 1)
        publish();
    else if (active_)
        judge();
    if (was_published && (!active_ || plans_.size() == 1) && (!walk_ || walk_->model != model))
        session().set_own_tour({});
}

/// An answer that merely arrives must not give the game away.
void ThiefTool::follow_shown() {
    const std::shared_ptr<const Shown>& shown = session().shown();
    const bool same_answer = seen_answer_.lock() == session().answer();
    peeking_ = shown && (peeking_ || (same_answer && seen_tour_.lock() != shown));
    seen_tour_ = shown;
    seen_answer_ = session().answer();
}

void ThiefTool::visit(LocationId location, std::span<const ItemId> items) {
    if (!session().model())
        return;
    Plan plan = plans_.back();
    if (std::find(plan.stops.begin(), plan.stops.end(), location) == plan.stops.end())
        plan.stops.push_back(location);
    std::vector<ItemId> held;
    if (std::includes(plan.items.begin(), plan.items.end(), items.begin(), items.end()))
        std::set_difference(plan.items.begin(), plan.items.end(), items.begin(), items.end(),
                            std::back_inserter(held));
    else
        std::set_union(plan.items.begin(), plan.items.end(), items.begin(), items.end(),
                       std::back_inserter(held));
    plan.items = std::move(held);

    const Weight capacity = session().model()->capacity();
    const Weight before = weight_of(plans_.back());
    if (const Weight after = weight_of(plan); after > capacity) {
        refusal_ = QStringLiteral("Too heavy: that weighs %1, and the bag has room for %2 more. "
                                  "Click an item in the bag to put it back.")
                       .arg(format_count(after - before), format_count(capacity - before));
        map().refresh();
        return;
    }
    refusal_.clear();
    if (plan != plans_.back())
        plans_.push_back(std::move(plan));
    publish();
}

void ThiefTool::step_back() {
    if (plans_.size() > 1)
        plans_.pop_back();
    refusal_.clear();
    publish();
}

Weight ThiefTool::weight_of(const Plan& plan) const {
    Weight weight = 0;
    for (const ItemId id : plan.items)
        weight += document().instance().items[id].weight;
    return weight;
}

QString ThiefTool::still_to_do(const Plan& plan) const {
    const Instance& instance = document().instance();
    if (const auto unvisited = std::ssize(instance.locations) - std::ssize(plan.stops);
        instance.visit == Visit::all && unvisited > 0)
        return counted(unvisited, "location") + " still to visit";
    if (document().goal().kind != ProblemKind::wtsp)
        return {};
    const auto missing =
        std::ranges::count_if(required_items(instance, document().goal()), [&](ItemId id) {
            return !std::ranges::binary_search(plan.items, id);
        });
    return missing > 0 ? counted(missing, "item") + " still to collect" : QString();
}

void ThiefTool::judge() {
    const Plan& plan = plans_.back();
    const std::shared_ptr<const Model>& model = session().model();
    walk_.reset();
    flaw_.clear();
    map().refresh();
    if (!model || plan.stops.empty() || weight_of(plan) > model->capacity())
        return;
    Shown walk{.solution = {.tour = plan.stops, .items = plan.items, .weight = weight_of(plan)},
               .model = model};
    walk.solution.tour.push_back(plan.stops.front());
    walk.legs = legs(*model, walk.solution.tour, plan.items);
    for (const ItemId id : plan.items)
        walk.solution.profit += model->item(id).profit;
    try {
        flaw_ = still_to_do(plan);
        if (flaw_.isEmpty())
            walk.solution = evaluate(*model, walk.solution.tour, plan.items);
    } catch (const Error& error) {
        flaw_ = QStringLiteral("does not count: ") + error.what();
    }
    walk_ = std::make_shared<const Shown>(std::move(walk));
}

void ThiefTool::publish() {
    judge();
    const bool counts = walk_ && flaw_.isEmpty();
    session().set_own_tour(counts ? std::optional(walk_->solution) : std::nullopt);
    show_walk();
    if (counts)
        ask_for_front();
}

void ThiefTool::show_walk() {
    if (walk_ && !still_to_do(plans_.back()).isEmpty())
        session().show_in_progress(walk_->solution, own_tour_label, flaw_);
    else if (walk_)
        session().show_solution(walk_->solution, own_tour_label);
    peeking_ = false;
}

/// A gap needs a front to be measured against.
void ThiefTool::ask_for_front() {
    constexpr std::size_t most_items_unasked = 500;
    const auto is_front = [](const Found& found) {
        return found.question.goal.kind == ProblemKind::pareto;
    };
    if (document().goal().kind == ProblemKind::wtsp || session().is_solving() ||
        document().instance().items.size() > most_items_unasked || !session().overlays().empty() ||
        std::any_of(session().found().begin(), session().found().end(), is_front) ||
        std::exchange(front_asked_for_, document().revision()) == document().revision())
        return;
    emit session().overlay_requested(Method::refined);
}

QString ThiefTool::progress_text() const {
    if (!session().model())
        return QStringLiteral("The thief can set out once the problem is valid.");
    if (!walk_)
        return QStringLiteral("You are the thief. Click the location to set out from.");
    if (plans_.size() == 1)
        return QStringLiteral(
                   "You are the thief, and your bag holds %1. Click what you want first.")
            .arg(format_count(walk_->model->capacity()));
    const Leg& home = walk_->legs.back();
    const QString figures =
        QStringLiteral("Time %1, or %2 once home · profit %3 · load %4 of %5")
            .arg(format_number(home.time_before), format_number(home.time_before + home.time()),
                 format_count(walk_->solution.profit), format_count(walk_->solution.weight),
                 format_count(walk_->model->capacity()));
    return flaw_.isEmpty() ? figures : figures + " · " + flaw_;
}

} // namespace ttp::studio

#include "app/studio/exercise/exercise_tools.hpp"

#include "app/studio/exercise/coach.hpp"
#include "app/studio/exercise/question_picture.hpp"
#include "app/studio/theme/text.hpp"

#include <QKeyEvent>

#include <algorithm>

namespace ttp::studio {
namespace {

/// Adds the picked ones or, if all of them are held, takes them out. All lists are ascending.
std::vector<std::int32_t> toggled(const std::vector<std::int32_t>& held,
                                  std::span<const std::int32_t> picked) {
    std::vector<std::int32_t> result;
    if (std::ranges::includes(held, picked))
        std::ranges::set_difference(held, picked, std::back_inserter(result));
    else
        std::ranges::set_union(held, picked, std::back_inserter(result));
    return result;
}

Weight weight_of_items(const Instance& instance, const std::vector<ItemId>& items) {
    Weight weight = 0;
    for (const ItemId id : items)
        weight += instance.items[id].weight;
    return weight;
}

} // namespace

PickingTool::PickingTool(Session& session, MapView& map, Coach& coach)
    : Tool(session, map), coach_(coach) {
    connect(&coach, &Coach::changed, this, [this] { refuse({}); });
}

bool PickingTool::press(const Pointer& pointer) {
    if (!pointer.location)
        return false;
    const auto sites = map().frame().drawing->sites;
    pick(*pointer.location,
         pointer.item ? std::span(&*pointer.item, 1) : sites->items_at(*pointer.location));
    return true;
}

bool PickingTool::key(const QKeyEvent& event, const Pointer& pointer) {
    const int slice = event.key() - Qt::Key_1;
    if (event.key() == Qt::Key_Escape) {
        clear();
    } else if (slice >= 0 && event.key() <= Qt::Key_9 && pointer.location) {
        const auto sites = map().frame().drawing->sites;
        if (const auto items = sites->items_at(*pointer.location); slice < std::ssize(items))
            pick(*pointer.location, items.subspan(slice, 1));
    } else {
        return false;
    }
    return true;
}

void PickingTool::refuse(const QString& cause) {
    refusal_ = cause;
    map().refresh();
}

void PickingTool::set_notice(Scene& scene, const QString& usual) const {
    scene.notice = refusal_.isEmpty() ? usual : refusal_;
    scene.tone = refusal_.isEmpty() ? NoticeTone::plain : NoticeTone::error;
}

ToolFace PackingTool::face() const {
    return {.hint = "Click an item to take it, and again to put it back. Esc empties the bag.",
            .cursor = Qt::PointingHandCursor};
}

void PackingTool::activate() {
    following_ = connect(&document(), &Document::changed, this, [this](Changes changes) {
        if (changes == Change::attempt)
            show_packing();
    });
    show_packing();
}

void PackingTool::deactivate() {
    disconnect(following_);
}

void PackingTool::adjust(Scene& scene) const {
    if (!scene.tour || !scene.tour->counts() || !coach().task())
        return set_notice(scene, scene.notice);
    const Solution& packed = scene.tour->solution;
    QString figures =
        QStringLiteral("Time %1 · profit %2 · load %3 of %4")
            .arg(time_text(packed.time, document().goal()), format_count(packed.profit),
                 format_count(packed.weight), format_count(scene.tour->model->capacity()));
    if (document().goal().kind == ProblemKind::classic)
        figures += " · after rent " + format_number(objective(packed, document().instance().rent));
    if (is_over_budget(packed.time, document().goal()))
        figures += " · over the time budget";
    set_notice(scene, packed.items.empty() ? "The tour is given. Click what you take." : figures);
}

void PackingTool::pick(LocationId location, std::span<const ItemId> items) {
    const exercise::Task& task = *coach().task();
    if (std::ranges::count(task.terms.tour, location) == 0)
        return refuse("The tour does not pass there.");
    std::vector<ItemId> held = coach().attempt().items;
    std::ranges::sort(held);
    Solution next{.tour = task.terms.tour, .items = toggled(held, items)};
    const Weight before = weight_of_items(document().instance(), held);
    const Weight after = weight_of_items(document().instance(), next.items);
    if (after > task.model->capacity() && after > before)
        return refuse(QStringLiteral("Too heavy: that weighs %1, and the bag has room for %2 more.")
                          .arg(format_count(after - before),
                               format_count(std::max<Weight>(task.model->capacity() - before, 0))));
    document().set_attempt(std::move(next));
}

void PackingTool::clear() {
    document().set_attempt({});
}

void PackingTool::show_packing() const {
    if (document().attempt())
        session().showcase().show_own();
    else
        session().showcase().show_solution(coach().attempt(), Origin::imported, "The given tour");
}

ToolFace PredictionTool::face() const {
    return {.hint = "Click to choose, and again to take it back. Esc clears your choice.",
            .cursor = Qt::PointingHandCursor};
}

void PredictionTool::adjust(Scene& scene) const {
    const exercise::Question* question = coach().question();
    if (!question)
        return;
    scene.illustration = std::make_shared<const Illustration>(question_picture(
        *coach().task()->model, *question, coach().choice(), coach().feedback().has_value()));
    set_notice(scene, scene.illustration->title);
}

void PredictionTool::pick(LocationId location, std::span<const ItemId> items) {
    const exercise::Question* question = coach().question();
    if (!question || question->ask == exercise::Ask::fate || coach().feedback())
        return;
    io::Prediction choice = coach().choice();
    if (question->ask == exercise::Ask::loop) {
        if (location == question->start)
            return refuse("Every loop begins and ends there. Choose the stops between.");
        if (!std::ranges::binary_search(question->free_stops, location))
            return refuse("There is nothing left to plan for that location.");
        choice.stops = toggled(choice.stops, {&location, 1});
    } else {
        std::vector<ItemId> offered;
        std::ranges::set_intersection(items, question->free_items, std::back_inserter(offered));
        if (offered.empty())
            return refuse("Nothing there is on offer in this step.");
        choice.items = toggled(choice.items, offered);
    }
    coach().choose(std::move(choice));
}

void PredictionTool::clear() {
    if (!coach().feedback())
        coach().choose({});
}

} // namespace ttp::studio

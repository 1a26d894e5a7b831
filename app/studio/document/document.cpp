#include "app/studio/document/document.hpp"

#include "app/studio/document/edit.hpp"
#include "app/studio/document/metric_edits.hpp"

#include <algorithm>

namespace ttp::studio {
namespace {

/// The edit that gives a new value to the field that `field` finds in a draft.
template <class Value, class Field>
Edit exchange(Change change, bool revises, Value value, Field field) {
    return {.changes = change,
            .revises = revises,
            .toggle = [value = std::move(value), field](Draft& draft) mutable {
                std::swap(field(draft), value);
                return std::nullopt;
            }};
}

/// The same for the field that `field` finds in an instance for each of the ids.
template <class Value, class Field>
Edit exchange_each(Change change, bool revises, std::vector<std::int32_t> ids,
                   std::vector<Value> values, Field field) {
    Edit edit{.changes = change, .revises = revises, .ids = ids};
    edit.toggle = [ids = std::move(ids), values = std::move(values), field](Draft& draft) mutable {
        Instance& instance = draft.writable_instance();
        for (std::size_t index = 0; index < ids.size(); ++index)
            std::swap(field(instance, ids[index]), values[index]);
        return std::nullopt;
    };
    return edit;
}

Edit exchange_runs(std::vector<KeptRun> runs) {
    return exchange(Change::runs, false, std::move(runs),
                    [](Draft& draft) -> auto& { return draft.contents.runs; });
}

QString members_text(std::size_t locations, std::size_t items) {
    const QString thing = locations > 0 ? "location" : "item";
    const std::size_t count = locations > 0 ? locations : items;
    return count == 1 ? thing : QString("%1 %2s").arg(count).arg(thing);
}

QString refusal_of(Changes changes, const std::optional<io::Exercise>& exercise) {
    if (exercise && (changes & ~(Change::attempt | Change::notes | Change::runs)))
        return "The problem of an exercise is fixed, so that your answer can be marked.";
    if (exercise && exercise->work.gave_up && changes.testFlag(Change::attempt))
        return "You have seen the best answer, so yours stays as it was.";
    return {};
}

} // namespace

/// One step of undo: an edit, or the edits of a gesture.
class Document::Command : public QUndoCommand {
public:
    Command(Document& document, const QString& what, Edit edit)
        : QUndoCommand(what), document_(document), gesture_(document.gesture_) {
        edits_.push_back(std::move(edit));
    }

    void redo() override {
        for (Edit& edit : edits_)
            document_.toggle(edit);
    }
    void undo() override {
        std::for_each(edits_.rbegin(), edits_.rend(),
                      [this](Edit& edit) { document_.toggle(edit); });
    }
    int id() const override { return gesture_; }
    bool mergeWith(const QUndoCommand* other) override {
        const Edit& next = static_cast<const Command*>(other)->edits_.front();
        const Edit& last = edits_.back();
        if (next.changes != last.changes || next.ids != last.ids || next.revises != last.revises ||
            next.changes.testFlag(Change::members))
            edits_.push_back(next);
        return true;
    }

private:
    Document& document_;
    int gesture_;
    std::vector<Edit> edits_;
};

Document::Document(QObject* parent)
    : QObject(parent), draft_(std::make_unique<Draft>(Instance{})) {}

Document::~Document() {
    undo_stack_.blockSignals(true); // it clears itself as it goes
}

const Contents& Document::contents() const {
    return draft_->contents;
}

Contents Document::snapshot() const {
    return draft_->share();
}

Rules Document::rules() const {
    const Instance& now = instance();
    return {now.slowdown, now.capacity, now.visit, now.start, now.start_items, now.end};
}

Question Document::question() const {
    Question question{.revision = revision(), .goal = {.kind = goal().kind, .tour = lock()}};
    switch (goal().kind) {
    case ProblemKind::wtsp: question.goal.items = goal().items; break;
    case ProblemKind::cttp: question.goal.target_profit = goal().target_profit; break;
    case ProblemKind::classic: question.rent = instance().rent; break;
    case ProblemKind::budget: question.goal.max_time = goal().max_time; break;
    case ProblemKind::pareto: break;
    }
    return question;
}

void Document::replace(io::Document file) {
    emit about_to_change(Change::everything);
    draft_ = std::make_unique<Draft>(std::move(file.instance));
    Contents& fresh = draft_->contents;
    fresh.goal = std::move(file.goal);
    if (fresh.goal.items)
        std::ranges::sort(*fresh.goal.items);
    fresh.options = std::move(file.options);
    fresh.notes = std::move(file.notes);
    fresh.attempt = std::move(file.attempt);
    fresh.exercise = std::move(file.exercise);
    fresh.revision = ++last_revision_;
    for (io::SavedRun& run : file.runs)
        fresh.runs.push_back(
            {std::make_shared<const io::SavedRun>(std::move(run)), fresh.revision});
    end_gesture();
    emit replaced();
    emit changed(Change::everything);
    undo_stack_.clear();
    undo_stack_.setClean(); // an empty stack stays as unclean as a recovery left it
}

void Document::begin_gesture() {
    gesture_ = gestures_++;
}

void Document::end_gesture() {
    gesture_ = -1;
}

void Document::push(const QString& what, Edit edit) {
    if (const QString cause = refusal_of(edit.changes, exercise()); !cause.isEmpty()) {
        emit refused(cause);
        return;
    }
    if (edit.revises)
        edit.other_revision = ++last_revision_;
    undo_stack_.push(new Command(*this, what, std::move(edit)));
}

void Document::toggle(Edit& edit) {
    emit about_to_change(edit.changes);
    const std::optional<Renumbering> renumbering = edit.toggle(*draft_);
    if (edit.revises)
        std::swap(draft_->contents.revision, edit.other_revision);
    if (renumbering)
        emit renumbered(*renumbering);
    emit changed(edit.changes);
}

void Document::add(std::vector<Location> locations, std::vector<Item> items) {
    if (locations.empty() && items.empty())
        return;
    const QString what = "Add " + members_text(locations.size(), items.size());
    push(what, addition(contents(), std::move(locations), std::move(items)));
}

void Document::remove(std::vector<LocationId> locations, std::vector<ItemId> items) {
    if (locations.empty() && items.empty())
        return;
    const QString what = "Delete " + members_text(locations.size(), items.size());
    push(what, removal(contents(), std::move(locations), std::move(items)));
}

void Document::move_locations(std::vector<LocationId> ids, std::vector<Point> positions) {
    const auto position = [](auto& within, LocationId id) -> auto& {
        return within.locations[id].position;
    };
    if (std::ranges::equal(ids, positions, {}, [&](auto id) { return position(instance(), id); }))
        return;
    const QString what = "Move " + members_text(ids.size(), 0);
    push(what, exchange_each(Change::positions, !is_tabled(instance().metric.kind), std::move(ids),
                             std::move(positions), position));
}

void Document::rename_location(LocationId id, std::string name) {
    if (name != instance().locations[id].name)
        push("Rename location",
             exchange_each(
                 Change::names, false, {id}, std::vector{std::move(name)},
                 [](Instance& within, auto at) -> auto& { return within.locations[at].name; }));
}

void Document::set_items(std::vector<ItemId> ids, std::vector<Item> values) {
    const auto item = [](auto& within, ItemId id) -> auto& { return within.items[id]; };
    if (std::ranges::equal(ids, values, {}, [&](auto id) { return item(instance(), id); }))
        return;
    const QString what = "Edit " + members_text(0, ids.size());
    push(what, exchange_each(Change::item_values, true, std::move(ids), std::move(values), item));
}

void Document::set_rules(Rules rules, const QString& what) {
    if (rules == this->rules())
        return;
    Lock tour = goal().tour;
    if (rules.start != instance().start || rules.end != instance().end)
        tour = led_between(std::move(tour), rules.start, rules.end);
    const bool moves_lock = tour != goal().tour;
    push(what, {.changes = Changes(Change::rules).setFlag(Change::goal, moves_lock),
                .revises = true,
                .toggle = [rules = std::move(rules), tour = std::move(tour),
                           moves_lock](Draft& draft) mutable {
                    Instance& instance = draft.writable_instance();
                    std::swap(instance.slowdown, rules.slowdown);
                    std::swap(instance.capacity, rules.capacity);
                    std::swap(instance.visit, rules.visit);
                    std::swap(instance.start, rules.start);
                    std::swap(instance.start_items, rules.start_items);
                    std::swap(instance.end, rules.end);
                    if (moves_lock)
                        std::swap(draft.contents.goal.tour, tour);
                    return std::nullopt;
                }});
}

void Document::set_start(std::optional<LocationId> start) {
    Rules changed = rules();
    changed.start = start;
    if (changed.end == start)
        changed.end.reset();
    set_rules(std::move(changed), "Set the start");
}

void Document::set_end(std::optional<LocationId> end) {
    Rules changed = rules();
    changed.end = end == changed.start ? std::nullopt : end;
    const QString what = changed.end ? "Set the end" : "End at the start";
    set_rules(std::move(changed), what);
}

void Document::set_rent(double rent) {
    if (rent != instance().rent)
        push("Change the rent", exchange(Change::rent, false, rent, [](Draft& draft) -> auto& {
                 return draft.writable_instance().rent;
             }));
}

void Document::set_metric(MetricSpec metric) {
    if (metric == instance().metric)
        return;
    std::vector<Point> positions = converted_positions(instance(), metric.kind);
    Edit edit{.changes = positions.empty() ? Change::metric : Change::metric | Change::positions,
              .revises = true};
    edit.toggle = [metric = std::move(metric),
                   positions = std::move(positions)](Draft& draft) mutable {
        Instance& instance = draft.writable_instance();
        std::swap(instance.metric, metric);
        for (std::size_t id = 0; id < positions.size(); ++id)
            std::swap(instance.locations[id].position, positions[id]);
        return std::nullopt;
    };
    push("Change the distances", std::move(edit));
}

void Document::set_distance(LocationId a, LocationId b, Distance distance) {
    const auto count = static_cast<std::int32_t>(instance().locations.size());
    if (a != b && distance != instance().metric.matrix[a * count + b])
        push("Change a distance",
             exchange_each(
                 Change::metric, true, {a * count + b, b * count + a},
                 std::vector{distance, distance},
                 [](Instance& within, auto cell) -> auto& { return within.metric.matrix[cell]; }));
}

void Document::set_goal(Goal goal, const QString& what) {
    if (goal != this->goal())
        push(what, exchange(Change::goal, false, std::move(goal),
                            [](Draft& draft) -> auto& { return draft.contents.goal; }));
}

void Document::set_options(Options options) {
    if (options != this->options())
        push("Change the method",
             exchange(Change::options, false, std::move(options),
                      [](Draft& draft) -> auto& { return draft.contents.options; }));
}

void Document::set_notes(std::string notes) {
    if (notes != this->notes())
        push("Edit the notes",
             exchange(Change::notes, false, std::move(notes),
                      [](Draft& draft) -> auto& { return draft.contents.notes; }));
}

void Document::set_attempt(std::optional<Solution> attempt) {
    if (attempt != this->attempt())
        push("Change your tour",
             exchange(Change::attempt, false, std::move(attempt),
                      [](Draft& draft) -> auto& { return draft.contents.attempt; }));
}

void Document::record_work(io::StudentWork work) {
    std::optional<io::Exercise>& open = draft_->contents.exercise;
    if (!open || work == open->work)
        return;
    const bool gives_up = work.gave_up && !open->work.gave_up;
    emit about_to_change(Change::work);
    open->work = std::move(work);
    if (gives_up)
        undo_stack_.clear();
    undo_stack_.resetClean();
    emit changed(Change::work);
}

void Document::keep_run(io::SavedRun run) {
    std::vector<KeptRun> kept = runs();
    kept.push_back({std::make_shared<const io::SavedRun>(std::move(run)), revision()});
    push("Keep a run", exchange_runs(std::move(kept)));
}

void Document::rename_run(std::size_t index, std::string name) {
    std::vector<KeptRun> kept = runs();
    if (name == kept[index].run->name)
        return;
    io::SavedRun renamed = *kept[index].run;
    renamed.name = std::move(name);
    kept[index].run = std::make_shared<const io::SavedRun>(std::move(renamed));
    push("Rename a run", exchange_runs(std::move(kept)));
}

void Document::remove_run(std::size_t index) {
    std::vector<KeptRun> kept = runs();
    kept.erase(kept.begin() + static_cast<std::ptrdiff_t>(index));
    push("Remove a run", exchange_runs(std::move(kept)));
}

} // namespace ttp::studio

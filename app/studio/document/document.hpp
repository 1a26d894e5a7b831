#pragma once

#include "app/studio/document/contents.hpp"

#include <QObject>
#include <QUndoStack>

namespace ttp::studio {

class Draft;
struct Edit;

/// The open instance with its question, notes, kept runs and the user's own tour. Every edit can be
/// undone, and an edit that changes nothing is ignored. The instance need not be valid, and may
/// have no locations.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    /// The reference lasts until the next edit.
    const Instance& instance() const { return *contents().instance; }
    const Goal& goal() const { return contents().goal; }
    const Options& options() const { return contents().options; }
    const std::string& notes() const { return contents().notes; }
    const std::vector<KeptRun>& runs() const { return contents().runs; }
    const std::optional<Solution>& attempt() const { return contents().attempt; }
    /// While there is one, edits of the instance, the goal and the options are refused.
    const std::optional<io::Exercise>& exercise() const { return contents().exercise; }
    Rules rules() const;
    Revision revision() const { return contents().revision; }
    Question question() const;
    /// The question of a front under the present rules and lock.
    Question front_question() const { return {revision(), {.tour = lock()}}; }
    const Lock& lock() const { return lock_of(goal()); }
    /// Immutable, and shared until the next edit.
    Contents snapshot() const;

    QUndoStack& undo_stack() { return undo_stack_; }
    bool is_modified() const { return !undo_stack_.isClean(); }
    /// Starts afresh from other contents, with nothing to undo.
    void replace(io::Document file);

    /// The edits between these calls, such as those of one drag, are undone as one step.
    void begin_gesture();
    void end_gesture();

    /// Appends. An item may lie at one of the new locations. Under a matrix or a graph, a new
    /// location gets distances in proportion to the drawing.
    void add(std::vector<Location> locations, std::vector<Item> items);
    /// A location takes its items with it. Ids may come in any order.
    void remove(std::vector<LocationId> locations, std::vector<ItemId> items);
    void move_locations(std::vector<LocationId> ids, std::vector<Point> positions);
    void rename_location(LocationId id, std::string name);
    void set_items(std::vector<ItemId> ids, std::vector<Item> values);

    /// `what` completes "Undo …", as in "Change the capacity". A locked tour follows its ends.
    void set_rules(Rules rules, const QString& what);
    /// Once the start and the end are one location, tours end wherever they begin.
    void set_start(std::optional<LocationId> start);
    void set_end(std::optional<LocationId> end);
    void set_rent(double rent);
    void set_metric(MetricSpec metric);
    /// Sets both directions in the matrix.
    void set_distance(LocationId a, LocationId b, Distance distance);
    void set_goal(Goal goal, const QString& what = "Change the question");
    void set_options(Options options);
    void set_notes(std::string notes);
    void set_attempt(std::optional<Solution> attempt);
    /// For an exercise. It cannot be undone, and giving up makes the attempt final.
    void record_work(io::StudentWork work);

    /// The run's figures must be true of the present revision.
    void keep_run(io::SavedRun run);
    void rename_run(std::size_t index, std::string name);
    void remove_run(std::size_t index);

signals:
    void about_to_change(ttp::studio::Changes changes);
    /// Comes before `changed` whenever an id has gone or now means something else.
    void renumbered(const ttp::studio::Renumbering& renumbering);
    /// Another document has taken this one's place. Comes before `changed(Change::everything)`.
    void replaced();
    void changed(ttp::studio::Changes changes);
    /// An edit was not made, for the reason that the sentence gives.
    void refused(const QString& cause);

private:
    class Command;

    const Contents& contents() const;
    void push(const QString& what, Edit edit);
    void toggle(Edit& edit);

    std::unique_ptr<Draft> draft_;
    QUndoStack undo_stack_;
    Revision last_revision_ = 0;
    int gestures_ = 0;
    int gesture_ = -1; ///< the open gesture's number
};

} // namespace ttp::studio

#pragma once

#include "app/studio/document/document.hpp"
#include "app/studio/session/answer.hpp"
#include "app/studio/session/marks.hpp"

#include <map>

namespace ttp::studio {

class Checker;

enum class Severity { note, problem };

/// What the views share beside the document: the answers, the solution on show, and what the user
/// points at. Views read it, change it and ask for work through it; they never call each other.
/// Pointers and references that it hands out last until the matching signal.
class Session : public QObject {
    Q_OBJECT

public:
    explicit Session(QObject* parent = nullptr);

    Document& document() { return document_; }
    const Document& document() const { return document_; }

    /// The checked document, under its goal. Null while it is invalid, and for the moment that a
    /// large one takes to build. Read names, positions and the rent from the document instead.
    const std::shared_ptr<const Model>& model() const;
    /// Says why there is no model, and how much profit can be reached.
    const Checker& checker() const { return *checker_; }

    /// The latest answer, or null. Its ids always exist in the document.
    const std::shared_ptr<const Answer>& answer() const { return answer_; }
    /// A stale answer is for an earlier question. Draw it faded, without bounds or guarantee.
    bool answer_is_stale() const;
    /// Shows the answer's solution; on a front, the one nearest in profit to the last one picked.
    void set_answer(std::shared_ptr<const Answer> answer);
    /// The latest answer of the paper's method that has a trace. Null once it would be stale.
    const std::shared_ptr<const Answer>& traced() const { return traced_; }
    void set_traced(std::shared_ptr<const Answer> answer);
    bool is_solving() const { return solving_; }
    void set_solving(bool solving);

    const std::shared_ptr<const Shown>& shown() const { return shown_; }
    bool shown_is_stale() const;
    /// Shows one of the answer's solutions.
    void show_point(std::size_t index);
    /// Judges the tour and the items under the present rules and shows them, valid or not. The
    /// subtours, bound and guarantee stay only if `proven_for` is given, with the present revision.
    void show_solution(Solution solution, const QString& label,
                       const std::optional<Question>& proven_for = {});
    /// Shows a tour that is still being made. `lacks` says what keeps it from counting.
    void show_in_progress(Solution solution, const QString& label, const QString& lacks);

    /// Finished answers under the present rules, oldest first and bounded in number.
    const std::vector<Found>& found() const { return found_; }
    /// Those of the present revision. An edit hides them, and undoing it brings them back.
    const std::vector<Overlay>& overlays() const { return overlays_; }
    /// Replaces any overlay of that name.
    void add_overlay(Overlay overlay);
    void remove_overlay(const QString& name);

    const Selection& selection() const { return selection_; }
    /// The lists may come in any order.
    void select(Selection selection);

    /// Unset whenever another solution is shown.
    const std::optional<Cursor>& cursor() const { return cursor_; }
    /// These keep the cursor on the shown tour, and do nothing if that has no legs.
    void set_cursor_on_leg(std::size_t leg, double fraction = 0);
    void set_cursor_at_time(Time time);
    void set_cursor_at_distance(Distance distance);
    void clear_cursor();

    /// An index into the shown solution's subtours. Unset whenever another solution is shown.
    std::optional<std::size_t> highlighted_subtour() const { return highlighted_subtour_; }
    void highlight_subtour(std::optional<std::size_t> index);
    /// Whether subtours are drawn as separate loops through the start, not as the shortcut tour.
    bool shows_loops() const { return shows_loops_; }
    void set_shows_loops(bool loops);

    /// Unset by an edit that changes the question.
    const std::optional<StepOverlay>& step_overlay() const { return step_overlay_; }
    void set_step_overlay(std::optional<StepOverlay> overlay);

    /// The user's own tour so far, closed and with its figures. Unset when ids change.
    const std::optional<Solution>& own_tour() const { return own_tour_; }
    void set_own_tour(std::optional<Solution> tour);

signals:
    void model_changed();
    /// These two also come when the staleness changes.
    void answer_changed();
    void shown_changed();
    void traced_changed();
    void solving_changed();
    void found_changed();
    void overlays_changed();
    void selection_changed();
    void cursor_changed();
    /// The highlighted subtour, or loops against shortcuts.
    void subtour_view_changed();
    void step_overlay_changed();
    void own_tour_changed();

    // Requests. Any view may emit them, and the window carries them out.

    void solve_requested();
    /// Solves the front by this method, as an overlay named after it.
    void overlay_requested(ttp::Method method);
    /// Runs the paper's method for `traced`, whatever the chosen method. Unset: the winning guess.
    void trace_requested(std::optional<std::size_t> guess);
    /// Opens a file or a built-in resource (":/lessons/…"), after asking about unsaved work.
    void open_requested(const QString& path);
    /// Triggers the action, or raises the dock, that has this object name.
    void command_requested(const QString& object_name);
    /// Plain text for the banner above the canvas.
    void message_posted(const QString& text, ttp::studio::Severity severity);
    /// Plain text for the status line, such as how to use a tool. Empty text removes it.
    void hint_posted(const QString& text);

private:
    struct Waiting {
        Solution solution;
        QString label;
        std::optional<Question> proven_for;
    };

    void follow_edit();
    void forget_ids();
    void shelve_overlays(Revision revision);
    void show_waiting();
    void remember(const Answer& answer);
    void show_answer_point(std::size_t index);
    void set_shown(std::shared_ptr<const Shown> shown);
    void set_cursor(std::optional<Cursor> cursor);

    Document document_;
    Checker* checker_;
    Question question_; ///< as of the last edit
    std::shared_ptr<const Answer> answer_;
    std::shared_ptr<const Answer> traced_;
    std::shared_ptr<const Shown> shown_;
    std::optional<Waiting> waiting_;     ///< to be shown once there is a model
    std::optional<double> picked_share_; ///< of the front's largest profit
    std::vector<Found> found_;
    Weight found_capacity_ = 0;
    std::map<Weight, std::vector<Found>> shelved_found_; ///< under the other capacities
    std::vector<Overlay> overlays_;
    std::map<Revision, std::vector<Overlay>> shelved_overlays_;
    Selection selection_;
    std::optional<Cursor> cursor_;
    std::optional<std::size_t> highlighted_subtour_;
    std::optional<StepOverlay> step_overlay_;
    std::optional<Solution> own_tour_;
    bool shows_loops_ = false;
    bool solving_ = false;
};

} // namespace ttp::studio

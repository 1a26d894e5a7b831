#pragma once

#include "app/studio/document/document.hpp"
#include "app/studio/session/answers.hpp"
#include "app/studio/session/marks.hpp"
#include "app/studio/session/showcase.hpp"
#include "app/studio/session/slide_show.hpp"

namespace ttp::studio {

class Checker;

enum class Severity { note, problem };

/// What the views share: the document, and four parts with one job each, which it keeps in step.
/// Views read it, change it and ask for work through it; they never call each other. Pointers and
/// references that it hands out last until the matching signal.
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

    /// The one solution that every view describes. May be null.
    const std::shared_ptr<const Shown>& shown() const { return showcase_->shown(); }

    Answers& answers() const { return *answers_; }
    Showcase& showcase() const { return *showcase_; }
    Marks& marks() const { return *marks_; }
    SlideShow& slides() const { return *slides_; }

    /// Forgets every answer and keeps the solver silent, for the reason that the sentence gives.
    /// Empty text lets it answer again.
    void withhold_answers(const QString& reason);

    /// Lays a front of any tours over the Pareto chart or, while the tour is locked, says why not.
    void overlay_free_front(Overlay overlay);

signals:
    void model_changed();
    void shown_changed();

    // Requests. Any view may emit them, and the window carries them out.

    void solve_requested();
    /// Solves the front by this method, as an overlay named after it.
    void overlay_requested(ttp::Method method);
    /// Runs the paper's answer on show again, to show this guess's tour with its steps.
    void trace_requested(std::size_t guess);
    /// Opens a file or a built-in resource (":/lessons/…"), after asking about unsaved work.
    void open_requested(const QString& path);
    /// Triggers the action, or raises the panel, that has this object name.
    void command_requested(const QString& object_name);
    /// Plain text for the banner beneath the map.
    void message_posted(const QString& text, ttp::studio::Severity severity);
    /// Plain text for the status line, such as how to use a tool. Empty text removes it.
    void hint_posted(const QString& text);

private:
    void follow_edit(Changes changes);
    void follow_shown();
    void forget_ids(bool for_good);

    Document document_;
    Checker* checker_;
    Answers* answers_;
    Showcase* showcase_;
    Marks* marks_;
    SlideShow* slides_;
};

/// Whether tracing another guess of the answer on show is quick enough to do unasked.
bool tracing_is_quick(const Shown& shown);

} // namespace ttp::studio

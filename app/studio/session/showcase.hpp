#pragma once

#include "app/studio/session/shown.hpp"

#include <QObject>

namespace ttp::studio {

class Answers;
class Checker;
class Document;

/// Decides which solution is on show, and keeps it true of the document.
///
/// A new answer comes on show by itself, unless the user is building a tour or has picked another
/// one while the solver was at work.
class Showcase : public QObject {
    Q_OBJECT

public:
    Showcase(const Document& document, const Checker& checker, const Answers& answers,
             QObject* parent);

    const std::shared_ptr<const Shown>& shown() const { return shown_; }
    /// The document's attempt under the present rules, on show or not. May be null.
    const std::shared_ptr<const Shown>& own() const { return own_; }

    /// The latest answer, and all that follow it; of a front, the point nearest in profit to the
    /// last one picked.
    void show_answer();
    void show_point(std::size_t index);
    /// Judges the tour and the items and shows them, valid or not. Without a question, as an
    /// answer to the document's, and with nothing proven.
    void show_solution(Solution solution, Origin origin, const QString& label,
                       const std::optional<Question>& asked = {});
    /// Shows what has been judged under the present revision already.
    void show(const std::shared_ptr<const Shown>& shown);
    /// Shows the attempt. Without one, a thief who has not set out.
    void show_own();
    /// While the user is building, no answer takes the attempt's place.
    void set_building(bool building);
    /// The user has asked for a new answer, so it is to come on show.
    void expect_answer() { picked_meanwhile_ = false; }

    /// The steps of a guess are on their way, for the answer on show.
    void expect_trace() { expects_trace_ = true; }
    /// Shows the traced guess's tour with its steps, unless the user has moved on.
    void take_trace(const std::shared_ptr<const paper::Trace>& trace);
    /// Shows one of the two tours of the guess on show.
    void show_candidate(SubtourSource source);

signals:
    void changed();
    void own_changed();
    /// Plain text on why a solution cannot be shown.
    void refused(const QString& cause);

private:
    friend class Session;

    struct Waiting {
        Solution solution;
        Origin origin = Origin::imported;
        QString label;
        std::optional<Question> asked;
    };

    /// Leaves the signals to the session.
    void forget(bool for_good);
    void follow_edit();
    void follow_model();
    void follow_answer();
    void judge_own();
    void show_waiting();
    void show_traced(const std::shared_ptr<const paper::Trace>& trace,
                     std::optional<SubtourSource> source);
    void restamp();
    bool is_stale(const Shown& shown) const;
    bool is_searching(const Shown& shown) const;
    void pick(Shown shown);
    void put(Shown shown);

    const Document& document_;
    const Checker& checker_;
    const Answers& answers_;
    std::shared_ptr<const Shown> shown_;
    std::shared_ptr<const Shown> own_;
    std::shared_ptr<const paper::Trace> stale_trace_; ///< comes back if the edit is undone
    std::optional<Waiting> waiting_;                  ///< to be shown once there is a model
    std::optional<double> picked_share_;              ///< of the front's largest profit
    bool wants_own_ = false;
    bool building_ = false;
    bool picked_meanwhile_ = false;
    bool expects_trace_ = false;
};

} // namespace ttp::studio

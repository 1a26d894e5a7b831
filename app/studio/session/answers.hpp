#pragma once

#include "app/studio/session/answer.hpp"

#include <QObject>

#include <map>

namespace ttp::studio {

/// All that the solver has said about the document. Only the Pareto chart shows all of it; the
/// other views draw the one solution that is on show.
class Answers : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// Null, or an answer whose ids exist in the document.
    const std::shared_ptr<const Answer>& latest() const { return latest_; }
    /// The latest answer, unless it is for an earlier question.
    std::shared_ptr<const Answer> current() const { return is_stale() ? nullptr : latest_; }
    bool is_stale() const { return latest_ && latest_->question != question_; }
    /// The current answer, if it is a front.
    std::shared_ptr<const Answer> front() const;
    void set_latest(std::shared_ptr<const Answer> answer);

    /// Whether the solver is at work on anything, and whether that is the answer itself.
    bool is_solving() const { return solving_; }
    bool is_searching() const { return searching_; }
    void set_activity(bool solving, bool searching);

    /// The solutions of finished answers under the present revision and lock, oldest first and
    /// bounded in number. A WTSP goal may have raised the capacity for some of them.
    const std::vector<Found>& found() const { return found_; }
    /// Those of the present revision and lock. An edit hides them, and undoing it brings them back.
    const std::vector<Overlay>& overlays() const { return overlays_; }
    /// Replaces any overlay of that name.
    void add_overlay(Overlay overlay);
    void remove_overlay(const QString& name);

    /// Why the solver must stay silent, as a sentence; empty while it may answer.
    const QString& withheld_because() const { return withheld_because_; }

signals:
    /// A new latest answer has come.
    void answered();
    /// Anything that the Pareto chart shows has changed.
    void changed();
    void activity_changed();

private:
    friend class Session;

    /// These two leave the signals to the session.
    void forget(bool for_good);
    void follow(const Question& question);

    void shelve_overlays();
    void remember(const std::shared_ptr<const Answer>& answer);

    Question question_;
    std::shared_ptr<const Answer> latest_;
    std::vector<Found> found_;
    std::vector<Overlay> overlays_;
    std::map<std::pair<Revision, Lock>, std::vector<Overlay>> shelved_overlays_;
    QString withheld_because_;
    bool solving_ = false;
    bool searching_ = false;
};

} // namespace ttp::studio

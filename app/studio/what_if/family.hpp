#pragma once

#include "app/studio/session/job.hpp"
#include "app/studio/what_if/variation.hpp"

#include <QObject>

#include <set>

namespace ttp::studio {

class Session;

/// One front of a family, with the rules that it is true of.
struct Member {
    Variant variant;                      ///< its fault also tells why the solver gave no front
    std::shared_ptr<const Result> result; ///< null until it is solved; has at least one solution

    /// The most profitable point that takes no longer than this.
    std::optional<std::size_t> best_within(Time time) const;
    /// Whether the front is proven, and has all its points.
    bool is_proven() const;
};

/// The place at which a family is read: a time, and the member whose tour within it is looked at.
struct FamilyPick {
    std::size_t member = 0;
    Time time = 0;
};

/// Fronts of the document under several values of one setting, solved in turn in the background.
/// They never reach the session's answers, which are all under the document's own rules.
class Family : public QObject {
    Q_OBJECT

public:
    Family(Session& session, QObject* parent);
    ~Family() override;

    /// Replaces the members. Does nothing while answers are withheld.
    void solve(const Variation& variation);
    /// The member at work keeps what it has found so far, and the rest stay unsolved.
    void stop();

    const Variation& variation() const { return variation_; }
    Method method() const { return options_.method; }
    /// Whether the members' f differs because it stretches with their capacities.
    bool stretches_f() const;
    /// Whether the fronts are those along a locked tour.
    bool is_locked() const { return lock_.has_value(); }
    const std::vector<Member>& members() const { return members_; }
    /// Whether the document has been edited since, other than by adopting a member.
    bool is_stale() const;
    /// The member whose rules are the document's.
    std::optional<std::size_t> present() const;
    /// The member's name, with what sets it apart: "capacity 100 (now)".
    QString label(std::size_t member) const;

    /// The member that the solver is at.
    std::optional<std::size_t> at_work() const { return at_work_; }
    /// Of the whole family, from 0 to 1.
    double progress() const;

    /// The user's, or else one that shows a difference. Unset without a current front.
    std::optional<FamilyPick> pick() const;
    void set_pick(FamilyPick pick);
    /// The solved member that the picked one is held against: the present one, or a neighbour.
    std::optional<std::size_t> rival() const;

    /// Gives the document the picked member's rules, as one edit.
    void adopt();

signals:
    void changed();

private:
    void clear();
    void abandon_job();
    void solve_from(std::size_t first);
    void follow_document();
    std::optional<std::size_t> solved_beside(std::size_t member) const;

    Session& session_;
    Variation variation_;
    std::shared_ptr<const Instance> instance_;
    Options options_;
    Lock lock_;
    std::vector<Member> members_;
    std::set<Revision> revisions_; ///< of which the members are true
    std::optional<FamilyPick> pick_;
    std::optional<std::size_t> at_work_;
    std::shared_ptr<Job> job_;
    bool adopting_ = false;
};

} // namespace ttp::studio

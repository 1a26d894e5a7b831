#pragma once

#include "app/studio/charts/known_points.hpp"

namespace ttp::studio {

/// A line across the Pareto chart that picks one point of the front. Its value is the document's
/// own, so moving it is an edit like any other. Unless the problem is the front, moving the target
/// or the budget also asks for that problem.
class Guide : public QObject {
    Q_OBJECT

public:
    enum class Kind { none, target, budget, rent };

    Guide(Session& session, QObject* parent);

    Kind kind() const { return kind_; }
    /// Begins at the shown tour if the value has never been set.
    void set_kind(Kind kind);

    /// The profit, time or rent.
    double value() const;
    void set_value(double value);
    /// The changes of value while it is held are one step of undo. Letting go solves, if the line
    /// has asked something new.
    void set_held(bool held);
    bool is_held() const { return held_; }

    std::optional<KnownPoint> pick(const KnownPoints& points) const;
    /// The value and what it picks, in a few words.
    QString text(const KnownPoints& points) const;

signals:
    void changed();

private:
    /// The document's goal with this target or budget.
    Goal goal_at(double value) const;
    void follow_problem();
    void show_pick();

    Session& session_;
    Kind kind_ = Kind::none;
    bool held_ = false;
    bool asked_anew_ = false; ///< while it was held
    std::optional<ProblemKind> problem_;
};

} // namespace ttp::studio

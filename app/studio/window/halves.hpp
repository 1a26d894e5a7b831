#pragma once

#include "solver/model/problem.hpp"

#include <QList>
#include <QObject>

class QAction;

namespace ttp::studio {

class Session;

/// The commands that hold one half of the solution on show and solve for the other: lock its tour
/// and choose the items, or keep its items and choose the tour. Each is one step of undo.
class Halves : public QObject {
public:
    Halves(Session& session, QObject* parent);

    /// With the object names "lock-tour", "unlock-tour" and "route-items".
    QList<QAction*> actions() const { return {lock_, unlock_, route_}; }

private:
    void lock();
    void unlock();
    void route();
    void solve();
    void refresh();

    Session& session_;
    QAction* lock_;
    QAction* unlock_;
    QAction* route_;
    ProblemKind packing_problem_ = ProblemKind::pareto; ///< the last one asked other than WTSP
};

} // namespace ttp::studio

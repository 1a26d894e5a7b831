#pragma once

#include "app/studio/panels/section.hpp"

class QAction;

namespace ttp::studio {

/// Says that the tour is locked, and leads from either half of the problem to the other. It is
/// hidden while the solver chooses both the tour and the items.
class LockSection : public Section {
public:
    /// The actions are those that lock, unlock, and route the items on show, in this order.
    LockSection(Session& session, const QList<QAction*>& halves);

    void refresh(const Fault& fault) override;

private:
    QWidget* heading_;
    Remark* meaning_;
    QWidget* route_;
    QWidget* lock_;
};

} // namespace ttp::studio

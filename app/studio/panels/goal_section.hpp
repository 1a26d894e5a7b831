#pragma once

#include "app/studio/panels/section.hpp"

class QPushButton;

namespace ttp::studio {

/// Which problem is asked, with its target profit, its time budget, its items or its rent.
class GoalSection : public Section {
public:
    explicit GoalSection(Session& session);

    void refresh(const Fault& fault) override;

private:
    void choose(ProblemKind kind);
    QString commit_items(const QString& text);
    void collect_selection();
    void allow_enough_time();
    void refresh_budget(const Fault& fault);

    Segments* kinds_;
    Remark* meaning_;
    Field* items_;
    QPushButton* use_selection_;
    Field* profit_;
    Field* budget_;
    QPushButton* allow_time_;
    Field* rent_;
    std::optional<std::vector<ItemId>> listed_items_;
};

} // namespace ttp::studio

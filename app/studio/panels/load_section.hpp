#pragma once

#include "app/studio/panels/section.hpp"

namespace ttp::studio {

/// What the thief can carry and how it slows them: the capacity, and f with its plot.
class LoadSection : public Section {
public:
    explicit LoadSection(Session& session);

    void refresh(const Fault& fault) override;

private:
    void add_parameters();
    void choose(SlowdownKind kind);
    void set_slowdown(SlowdownSpec spec);
    QString commit_steps(const QString& text);
    Weight capacity() const { return document_.instance().capacity.value_or(total_weight_); }

    Field* capacity_;
    QComboBox* kinds_;
    Remark* equation_;
    std::vector<Field*> parameters_;
    Field* steps_;
    Field* formula_;
    Remark* fault_;
    Weight total_weight_ = 0;
};

} // namespace ttp::studio

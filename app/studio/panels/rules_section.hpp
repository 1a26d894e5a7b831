#pragma once

#include "app/studio/panels/section.hpp"

class QPushButton;

namespace ttp::studio {

/// The rarer rules and options.
class RulesSection : public Section {
public:
    explicit RulesSection(Session& session);

    void refresh(const Fault& fault) override;

private:
    QComboBox* add_choice(const QString& name, const QString& tooltip, const QStringList& choices,
                          std::function<void(int)> choose);
    void add_instance_rules();
    void add_solver_options();
    /// A location by its name or number. Empty text, or the word for `none`, leaves it unset.
    Field::Commit location_commit(const char* none,
                                  void (Document::*take)(std::optional<LocationId>));
    void choose_metric(MetricKind kind);

    QComboBox* visit_;
    Field* start_;
    Field* end_;
    QComboBox* start_items_;
    QComboBox* metric_;
    Remark* metric_fault_;
    QPushButton* edit_distances_;
    QComboBox* base_;
    Field* max_points_;
    Field* seed_;
    Field* iterations_;
};

} // namespace ttp::studio

#pragma once

#include "app/studio/what_if/family.hpp"

#include <QDialog>
#include <QTimer>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QProgressBar;
class QPushButton;

namespace ttp::studio {

class FamilyPlot;
class SceneView;

/// Asks what to vary, and shows the family of fronts with the tour of one point. The main window
/// stays usable beside it. Closing it stops the solver.
class WhatIfDialog : public QDialog {
    Q_OBJECT

public:
    WhatIfDialog(Session& session, QWidget* parent);

    const Family& family() const { return *family_; }
    /// Compares, unless every front is there and current.
    void catch_up();

protected:
    void hideEvent(QHideEvent* event) override;

private:
    QLayout* make_question();
    QLayout* make_foot();
    const Variable& variable() const;
    void follow_rules();
    void suggest_values();
    void compare();
    void refresh();
    void show_tour();

    Session& session_;
    Family* family_;
    std::vector<Variable> variables_;
    QComboBox* variable_ = nullptr;
    QLineEdit* values_ = nullptr;
    QCheckBox* holds_f_ = nullptr;
    QPushButton* stop_ = nullptr;
    QPushButton* compare_ = nullptr;
    QProgressBar* progress_ = nullptr;
    QLabel* faults_;
    FamilyPlot* plot_;
    SceneView* map_;
    QLabel* figures_;
    QLabel* purchase_;
    QLabel* small_print_;
    QPushButton* adopt_ = nullptr;
    QPushButton* export_ = nullptr;
    QTimer progress_timer_;
    std::shared_ptr<const Solution> on_map_;
    bool values_are_typed_ = false;
};

} // namespace ttp::studio

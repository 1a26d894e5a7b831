#pragma once

#include "solver/io/document.hpp"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QPushButton;
class QSpinBox;

namespace ttp::studio {

class Job;
class Session;

/// Turns the open document into an exercise, which it tries out as the lecturer chooses. It deletes
/// itself when it is closed.
class SettingDialog : public QDialog {
    Q_OBJECT

public:
    SettingDialog(const Session& session, QWidget* parent);
    ~SettingDialog() override;

    /// The student's file. Set once the dialog is accepted.
    const std::optional<io::Document>& exercise() const { return exercise_; }

private:
    QComboBox* add_choice(QComboBox* choice);
    QCheckBox* add_switch(const QString& caption, const QString& text, const QString& tooltip);
    void take_first_values(const Session& session);
    void show_rows_that_apply();
    /// Without the round of all items, which takes a while. Throws Error for a bad profit or time.
    io::Document draft() const;
    void try_out();
    void show_failure(const QString& cause);

    io::Document source_;
    std::vector<LocationId> shown_tour_;
    std::optional<io::Document> exercise_;
    std::shared_ptr<Job> job_;

    QFormLayout* form_;
    QComboBox* kind_ = nullptr;
    QComboBox* tour_ = nullptr;
    QComboBox* problem_ = nullptr;
    QLineEdit* profit_;
    QLineEdit* time_;
    QSpinBox* questions_;
    QDoubleSpinBox* tolerance_;
    QCheckBox* verdict_ = nullptr;
    QCheckBox* gap_ = nullptr;
    QCheckBox* hints_ = nullptr;
    QCheckBox* best_ = nullptr;
    QCheckBox* notes_ = nullptr;
    QLabel* task_;
    QLabel* appraisal_;
    QLabel* failure_;
    QPushButton* save_ = nullptr;
};

} // namespace ttp::studio

#pragma once

#include "solver/io/document.hpp"

#include <QDialog>

class QComboBox;
class QSpinBox;

namespace ttp::studio {

/// Asks which practice exercise to make. It deletes itself when it is closed.
class PracticeDialog : public QDialog {
    Q_OBJECT

public:
    explicit PracticeDialog(QWidget* parent);

    io::ExerciseKind kind() const;
    io::Practice practice() const;

private:
    QComboBox* kind_;
    QComboBox* level_;
    QSpinBox* seed_;
};

} // namespace ttp::studio

#pragma once

#include "solver/generate/generate.hpp"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QLabel;
class QSpinBox;

namespace ttp::studio {

class Session;

/// Asks for the recipe of a random instance, or only for that of its items.
class GeneratorDialog : public QDialog {
    Q_OBJECT

public:
    enum class Scope { instance, items };

    GeneratorDialog(Scope scope, QWidget* parent);

    Recipe recipe() const;

private:
    QSpinBox* add_number(const QString& name, const QString& tooltip, int low, int high, int value);
    QComboBox* add_choice(const QString& name, const QString& tooltip, const QStringList& choices);
    void draw_preview();

    QFormLayout* form_;
    QLabel* preview_;
    QComboBox* layout_;
    QSpinBox* locations_;
    QSpinBox* per_location_;
    QComboBox* kind_;
    QSpinBox* capacity_;
    QSpinBox* seed_;
};

/// Replaces the document's items by generated ones, with a capacity and a rent to match, as one
/// edit. The work is done in the background.
void generate_items(Session& session, const ItemRecipe& recipe);

} // namespace ttp::studio

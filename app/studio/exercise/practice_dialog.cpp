#include "app/studio/exercise/practice_dialog.hpp"

#include "app/studio/exercise/dialog_parts.hpp"
#include "app/studio/panels/form.hpp"
#include "app/studio/theme/dialog_buttons.hpp"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QRandomGenerator>
#include <QSpinBox>

#include <limits>

namespace ttp::studio {

PracticeDialog::PracticeDialog(QWidget* parent)
    : QDialog(parent), kind_(make_kind_choice([] {})),
      level_(
          make_choice("Level", "How large the problem is", {"Easy", "Medium", "Hard"}, [](int) {})),
      seed_(described(new QSpinBox, "Number",
                      "The same number always gives the same exercise, so a class can share one")) {
    constexpr int easy_to_read_out = 1000;
    setWindowTitle("Practice");
    setAttribute(Qt::WA_DeleteOnClose);
    seed_->setRange(0, std::numeric_limits<int>::max());
    seed_->setValue(QRandomGenerator::global()->bounded(1, easy_to_read_out));

    auto* form = new QFormLayout(this);
    form->setContentsMargins(16, 16, 16, 12);
    form->setVerticalSpacing(10);
    form->setSizeConstraint(QLayout::SetFixedSize);
    for (QWidget* control : std::initializer_list<QWidget*>{kind_, level_, seed_})
        form->addRow(control->accessibleName(), control);
    form->addRow(make_dialog_buttons(this, "Begin", "Open the exercise"));
}

io::ExerciseKind PracticeDialog::kind() const {
    return static_cast<io::ExerciseKind>(kind_->currentIndex());
}

io::Practice PracticeDialog::practice() const {
    return {static_cast<io::PracticeLevel>(level_->currentIndex()),
            static_cast<std::uint64_t>(seed_->value())};
}

} // namespace ttp::studio

#include "app/studio/exercise/dialog_parts.hpp"

#include "app/studio/panels/form.hpp"

#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace ttp::studio {

QLabel* make_paragraph(Tone tone) {
    QLabel* label = make_label({}, tone);
    label->setWordWrap(true);
    label->setMinimumWidth(1);
    label->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    return label;
}

QPushButton* make_push_button(const QString& text, const QString& tooltip,
                              std::function<void()> press) {
    QPushButton* button = described(new QPushButton(text), QString(text).remove(u'…'), tooltip);
    QObject::connect(button, &QPushButton::clicked, button, std::move(press));
    return button;
}

QComboBox* make_kind_choice(std::function<void()> choose) {
    QComboBox* choice =
        make_choice("Task", "What the student is asked to do",
                    {"Find the tour", "Pack for a given tour", "Predict the algorithm’s steps"},
                    [choose = std::move(choose)](int) { choose(); });
    choice->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    return choice;
}

} // namespace ttp::studio

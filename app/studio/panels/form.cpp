#include "app/studio/panels/form.hpp"

#include "app/studio/theme/controls.hpp"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QComboBox>
#include <QLabel>
#include <QSlider>
#include <QToolButton>
#include <QWheelEvent>

namespace ttp::studio {
namespace {

template <class Control>
class WithoutWheel : public Control {
public:
    WithoutWheel() { this->setFocusPolicy(Qt::StrongFocus); }

protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

/// Gives up its padding where the row is narrow.
class SegmentButton : public QToolButton {
public:
    QSize minimumSizeHint() const override {
        constexpr int least_padding = 6;
        return {fontMetrics().horizontalAdvance(text()) + least_padding, sizeHint().height()};
    }
};

} // namespace

QBoxLayout* column(QWidget* owner, int spacing) {
    auto* layout = new QVBoxLayout(owner);
    layout->setContentsMargins({});
    layout->setSpacing(spacing);
    return layout;
}

QSlider* make_slider() {
    QSlider* slider = new WithoutWheel<QSlider>;
    slider->setOrientation(Qt::Horizontal);
    return slider;
}

QComboBox* make_choice(const QString& name, const QString& tooltip, const QStringList& choices,
                       std::function<void(int)> choose) {
    QComboBox* choice = described(new WithoutWheel<QComboBox>, name, tooltip);
    choice->addItems(choices);
    choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    choice->setMinimumContentsLength(8);
    QObject::connect(choice, &QComboBox::activated, choice, std::move(choose));
    return choice;
}

QWidget* captioned(QWidget* control) {
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->addWidget(make_label(control->accessibleName()), 2);
    layout->addWidget(control, 3);
    return row;
}

Segments::Segments(const std::vector<Choice>& choices, std::function<void(int)> choose)
    : buttons_(new QButtonGroup(this)) {
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    for (const auto& [label, tooltip] : choices) {
        QToolButton* button = described(new SegmentButton, label, tooltip);
        button->setText(label);
        button->setCheckable(true);
        button->setProperty("segment", true);
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        buttons_->addButton(button, layout->count());
        layout->addWidget(button);
    }
    connect(buttons_, &QButtonGroup::idToggled, this,
            [choose = std::move(choose)](int index, bool down) {
                if (down)
                    choose(index);
            });
}

void Segments::show_choice(int index) {
    const QSignalBlocker quiet(buttons_);
    buttons_->button(index)->setChecked(true);
}

} // namespace ttp::studio

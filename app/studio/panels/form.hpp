#pragma once

#include <QWidget>

#include <functional>

class QBoxLayout;
class QButtonGroup;
class QComboBox;
class QSlider;

/// The small parts that the Problem panel is made of.
namespace ttp::studio {

/// Gives a widget a vertical layout without margins.
QBoxLayout* column(QWidget* owner, int spacing = 0);

/// These two leave the wheel to the panel's scroll bar, so that scrolling edits nothing.
QSlider* make_slider();
QComboBox* make_choice(const QString& name, const QString& tooltip, const QStringList& choices,
                       std::function<void(int)> choose);

/// A control on one line with its accessible name.
QWidget* captioned(QWidget* control);

/// A row of buttons of which one is down.
class Segments : public QWidget {
    Q_OBJECT

public:
    struct Choice {
        QString label;
        QString tooltip;
    };

    Segments(const std::vector<Choice>& choices, std::function<void(int)> choose);

    void show_choice(int index);

private:
    QButtonGroup* buttons_;
};

} // namespace ttp::studio

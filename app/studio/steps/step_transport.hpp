#pragma once

#include <QTimer>
#include <QWidget>

class QComboBox;
class QLabel;
class QSlider;

namespace ttp::studio {

/// Buttons, a scrubber and a clock that move through numbered steps.
class StepTransport : public QWidget {
    Q_OBJECT

public:
    explicit StepTransport(QWidget* parent = nullptr);

    /// Pauses on the first of `count` steps, without a signal.
    void reset(std::size_t count);
    std::size_t position() const;
    void go_to(std::size_t step);
    void pause();
    /// Back, forward, and play or pause.
    QList<QAction*> menu_actions() const { return {back_, forward_, play_}; }

signals:
    void moved();

private:
    void lay_out(const QList<QAction*>& buttons);
    void toggle_play();
    void advance();
    void refresh();

    QAction* first_;
    QAction* back_;
    QAction* play_;
    QAction* forward_;
    QAction* last_;
    QSlider* scrubber_;
    QLabel* counter_;
    QComboBox* speed_;
    QTimer clock_;
    int count_ = 0;
};

} // namespace ttp::studio

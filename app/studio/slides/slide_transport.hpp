#pragma once

#include <QWidget>

class QComboBox;
class QLabel;
class QSlider;

namespace ttp::studio {

class Session;
class SlideClock;
class SlideShow;

/// Buttons and a scrubber that move through the slides of whichever topic is open.
class SlideTransport : public QWidget {
    Q_OBJECT

public:
    explicit SlideTransport(Session& session, QWidget* parent = nullptr);

    /// Makes this the one transport that has F7, F8 and F9, and returns those actions for a menu.
    /// They open the usual topic if none is open.
    QList<QAction*> take_the_keys(const QString& usual_topic);
    void pause();

private:
    void lay_out(const QList<QAction*>& buttons);
    void open_usual_topic();
    void toggle_play();
    void refresh();

    SlideShow& slides_;
    SlideClock& clock_;
    QAction* first_;
    QAction* back_;
    QAction* play_;
    QAction* forward_;
    QAction* last_;
    QSlider* scrubber_;
    QLabel* counter_;
    QComboBox* speed_;
    QString usual_topic_;
};

} // namespace ttp::studio

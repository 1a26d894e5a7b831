#pragma once

#include <QObject>

#include <optional>

class QDockWidget;
class QMainWindow;

namespace ttp::studio {

class Details;
class SlideShow;

/// Makes the dock of the details as tall as an explanation asks while its tab is in front, and
/// gives the room back to the map afterwards, unless the user has resized the dock meanwhile.
class RoomForTopics : public QObject {
public:
    RoomForTopics(QMainWindow& window, QDockWidget& dock, Details& tabs, const SlideShow& slides);

private:
    int wanted_height() const;
    void fit();

    QMainWindow& window_;
    QDockWidget& dock_;
    Details& tabs_;
    const SlideShow& slides_;
    int usual_height_ = 0;
    std::optional<int> lent_height_;
};

} // namespace ttp::studio

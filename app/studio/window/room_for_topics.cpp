#include "app/studio/window/room_for_topics.hpp"

#include "app/studio/session/slide_show.hpp"
#include "app/studio/slides/slide_panel.hpp"
#include "app/studio/theme/theme.hpp"
#include "app/studio/window/details.hpp"

#include <QDockWidget>
#include <QLayout>
#include <QMainWindow>
#include <QTabBar>

namespace ttp::studio {
namespace {

/// Of the window's height.
constexpr double most_room_for_a_topic = 0.4;
/// In lines of text, for a panel that shows any slide and cannot know what it needs.
constexpr int lines_for_a_figure = 17;

} // namespace

RoomForTopics::RoomForTopics(QMainWindow& window, QDockWidget& dock, Details& tabs,
                             const SlideShow& slides)
    : QObject(&tabs), window_(window), dock_(dock), tabs_(tabs), slides_(slides) {
    connect(&slides, &SlideShow::changed, this, &RoomForTopics::fit);
    connect(&tabs, &Details::currentChanged, this, &RoomForTopics::fit);
    // Queued, so that the window has been laid out anew.
    connect(&dock, &QDockWidget::visibilityChanged, this, &RoomForTopics::fit,
            Qt::QueuedConnection);
    connect(&theme(), &Theme::changed, this, &RoomForTopics::fit, Qt::QueuedConnection);
}

int RoomForTopics::wanted_height() const {
    QWidget* view = tabs_.currentWidget();
    const int bar = tabs_.tabBar()->height();
    const int for_a_figure = bar + lines_for_a_figure * view->fontMetrics().height();
    if (slides_.is_inside())
        return for_a_figure;
    if (!qobject_cast<SlidePanel*>(view))
        return tabs_.topic_of(view).isEmpty() ? 0 : bar + view->sizeHint().height();
    if (!slides_.slide())
        return dock_.height(); // the next slide is on its way
    return slides_.slide()->figure ? for_a_figure : 0;
}

void RoomForTopics::fit() {
    if (!dock_.isVisible() || dock_.isFloating() || !dock_.isAncestorOf(&tabs_))
        return;
    if (lent_height_ != dock_.height())
        usual_height_ = dock_.height();
    const int height = std::max(
        usual_height_, std::min(wanted_height(), qRound(most_room_for_a_topic * window_.height())));
    if (height != dock_.height()) {
        window_.resizeDocks({&dock_}, {height}, Qt::Vertical);
        window_.layout()->activate();
    }
    lent_height_ = dock_.height();
}

} // namespace ttp::studio

#include "app/studio/window/details.hpp"

#include "app/studio/panels/form.hpp"
#include "app/studio/playback/playback_bar.hpp"
#include "app/studio/session/session.hpp"
#include "app/studio/slides/slide_panel.hpp"
#include "app/studio/subtours/subtours_panel.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/theme.hpp"

#include <QApplication>
#include <QBoxLayout>
#include <QTabBar>

namespace ttp::studio {
namespace {

/// Holds a bar in the corner of the tabs, as wide as they leave room for.
class TabCorner : public QWidget {
public:
    TabCorner(const QTabWidget& tabs, QWidget* bar) : tabs_(tabs), bar_(bar) {
        column(this)->addWidget(bar);
        QSizePolicy policy = bar->sizePolicy();
        policy.setRetainSizeWhenHidden(true);
        bar->setSizePolicy(policy);
    }

    QSize sizeHint() const override {
        const QSize least = QWidget::sizeHint();
        const int room = tabs_.width() - tabs_.tabBar()->sizeHint().width() - 80;
        const int wanted = std::max(minimumSizeHint().width(), std::min(room, 2 * least.width()));
        return {bar_->isHidden() ? 0 : wanted, least.height()};
    }

private:
    const QTabWidget& tabs_;
    const QWidget* bar_;
};

} // namespace

Details::Details(Session& session, QWidget* parent)
    : QTabWidget(parent), session_(session), playback_(new PlaybackBar(session)) {
    set_description(tabBar(), "Details", "Choose what the table below shows");
    setCornerWidget(new TabCorner(*this, playback_));
    // A styled tab bar would keep the font that it had before.
    connect(&theme(), &Theme::changed, this, [this] { tabBar()->setFont(QApplication::font()); });
}

void Details::add_view(QWidget* view, const QString& title, const QString& topic) {
    addTab(view, title);
    topics_[view] = topic;
}

void Details::finish() {
    slide_panel_ = new SlidePanel(session_);
    setTabVisible(addTab(slide_panel_, {}), false);
    last_table_ = currentWidget();
    connect(this, &QTabWidget::currentChanged, this, [this] { take_charge(true); });
    connect(&session_.slides(), &SlideShow::changed, this, &Details::follow_topic);
    connect(&session_.document(), &Document::replaced, this, [this] {
        if (currentWidget() == slide_panel_)
            session_.slides().close();
    });
}

void Details::take_charge(bool in_use) {
    QWidget* view = currentWidget();
    const bool explains = view == slide_panel_ || !topic_of(view).isEmpty();
    if (!explains)
        last_table_ = view;
    // A topic has a transport of its own, and two in a row would be mistaken for each other.
    playback_->setHidden(explains);
    QCoreApplication::postEvent(this, new QEvent(QEvent::LayoutRequest)); // for the corner
    session_.marks().set_parts_view(&PartsView::inspected,
                                    in_use && qobject_cast<SubtoursPanel*>(view));
    if (!in_use || view != slide_panel_) {
        followed_topic_ = in_use ? topic_of(view) : QString();
        session_.slides().open(QString(followed_topic_));
    }
    setTabVisible(indexOf(slide_panel_), in_use && view == slide_panel_);
}

void Details::return_to(QWidget* view) {
    const bool has_lost_its_topic =
        view == slide_panel_ &&
        (currentWidget() != view || session_.slides().topic() != followed_topic_);
    setCurrentWidget(has_lost_its_topic ? last_table_ : view);
    take_charge(true);
}

QList<QAction*> Details::playback_actions() const {
    return playback_->actions();
}

void Details::follow_topic() {
    const QString topic = session_.slides().topic();
    if (!follows_topics_ || std::exchange(followed_topic_, topic) == topic)
        return;
    if (topic.isEmpty())
        return setCurrentWidget(last_table_);
    QWidget* view = topics_.key(topic, slide_panel_);
    if (view == slide_panel_) {
        const Topic* known = session_.slides().find(topic);
        setTabText(indexOf(view), known ? known->title : topic);
        setTabVisible(indexOf(view), true);
    }
    setCurrentWidget(view);
    emit topic_opened();
}

} // namespace ttp::studio

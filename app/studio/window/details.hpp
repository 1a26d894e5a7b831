#pragma once

#include <QTabWidget>

namespace ttp::studio {

class Session;

/// The tabs beneath the map. The tab in front decides which topic is open, and a topic that is
/// opened from elsewhere brings its tab to the front.
class Details : public QTabWidget {
    Q_OBJECT

public:
    explicit Details(Session& session, QWidget* parent = nullptr);

    /// `topic` is open while the tab is in front. May be empty.
    void add_view(QWidget* view, const QString& title, const QString& topic = {});
    /// After the last view: a tab for any topic that has none, which is hidden until it is needed.
    void finish();

    QString topic_of(QWidget* view) const { return topics_.value(view); }
    /// Opens the topic of the tab in front or, once the tabs have been closed, none.
    void take_charge(bool in_use);
    /// Brings a tab to the front with its topic, whatever has been opened meanwhile.
    void return_to(QWidget* view);
    /// On the stage, topics come and go without moving the tabs.
    void set_follows_topics(bool follows) { follows_topics_ = follows; }

    QList<QAction*> playback_actions() const;

signals:
    void topic_opened();

private:
    void follow_topic();

    Session& session_;
    QHash<QWidget*, QString> topics_;
    QWidget* playback_;
    QWidget* slide_panel_ = nullptr;
    QWidget* last_table_ = nullptr; ///< the tab to return to when a topic closes
    QString followed_topic_;
    bool follows_topics_ = true;
};

} // namespace ttp::studio

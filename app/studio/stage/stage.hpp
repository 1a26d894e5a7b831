#pragma once

#include "app/studio/slides/slide_painter.hpp"

#include <QWidget>

class QKeyEvent;
class QLabel;
class QStackedLayout;

namespace ttp::studio {

class NotesPager;
class Session;
class SlidePart;
class StageBar;

/// One large picture with a caption, or with a page of the notes, driven by Space, the arrows and a
/// clicker's Page keys. It borrows the window's own views, so they keep their state and their
/// tools.
class Stage : public QWidget {
    Q_OBJECT

public:
    enum class Picture { map, figure, profile, front };

    struct Views {
        QWidget* map = nullptr;
        QWidget* profile = nullptr;
        QWidget* front = nullptr;
        QWidget* tables = nullptr;
    };

    /// `status` is a status line of its own, for when no slide has the caption.
    Stage(Session& session, QWidget* status, QWidget* parent = nullptr);

    /// The views must each be alone in their parent's layout.
    void borrow(const Views& views);
    void give_back();

    void show_picture(Picture picture);
    /// Beneath the picture, until the page is turned.
    void show_tables(bool shown);
    /// The widget that has the large place.
    QWidget* picture() const;

signals:
    void leave_requested();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    /// What a key does here, or an empty function.
    std::function<void()> deed_of(const QKeyEvent& key);
    void turn(int places);
    void jump(bool to_end);
    void back_out();
    bool is_reading() const;
    void follow_slide();
    void follow_command(const QString& name);
    void paint_small(QPainter& painter, const QRectF& place, const Slide& slide);
    void arrange();

    Session& session_;
    std::vector<std::pair<QWidget*, QWidget*>> loans_; ///< each view with its usual parent
    QStackedLayout* pictures_;
    QWidget* large_;
    QWidget* tables_;
    SlidePart* small_;
    SlidePart* small_figure_; ///< takes its place beside the map, and answers to the pointer
    SlidePart* values_;
    SlidePart* caption_;
    QLabel* hint_;
    QWidget* status_;
    NotesPager* notes_;
    StageBar* bar_;
    SlidePainter small_map_;
    QString topic_;                 ///< for which the picture was chosen
    std::optional<Picture> chosen_; ///< unset: whichever the slide puts first
    bool shows_tables_ = false;
};

} // namespace ttp::studio

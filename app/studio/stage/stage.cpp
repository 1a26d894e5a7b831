#include "app/studio/stage/stage.hpp"

#include "app/studio/charts/plot.hpp"
#include "app/studio/lesson/lessons.hpp"
#include "app/studio/lesson/notes_pager.hpp"
#include "app/studio/panels/form.hpp"
#include "app/studio/session/session.hpp"
#include "app/studio/slides/slide_layout.hpp"
#include "app/studio/slides/slide_panel.hpp"
#include "app/studio/slides/slide_part.hpp"
#include "app/studio/stage/stage_bar.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/gestures.hpp"

#include <QAbstractButton>
#include <QApplication>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QStackedLayout>

namespace ttp::studio {
namespace {

constexpr double stage_caption_type = 1.4;
constexpr double notes_share = 0.31;
constexpr double tables_share = 0.4;

QWidget* make_holder(QWidget* parent = nullptr) {
    auto* holder = new QWidget(parent);
    column(holder);
    return holder;
}

} // namespace

Stage::Stage(Session& session, QWidget* status, QWidget* parent)
    : QWidget(parent), session_(session), pictures_(new QStackedLayout), large_(new QWidget(this)),
      tables_(make_holder(this)),
      small_(new SlidePart(session, "Second picture", std::bind_front(&Stage::paint_small, this),
                           this)),
      small_figure_(SlidePart::figure(session, this)), values_(SlidePart::values(session, this)),
      caption_(SlidePart::caption(session, stage_caption_type, this)),
      hint_(make_label({}, Tone::muted, this)), status_(status),
      notes_(new NotesPager(session, this)), bar_(new StageBar(session, this)) {
    status_->setParent(this);
    large_->setLayout(pictures_);
    for (QWidget* page : std::initializer_list<QWidget*>{make_holder(), SlidePart::figure(session),
                                                         make_holder(), make_holder()})
        pictures_->addWidget(page);
    hint_->setAlignment(Qt::AlignCenter);
    hint_->setWordWrap(true);

    connect(bar_, &StageBar::turned, this, &Stage::turn);
    connect(bar_, &StageBar::left, this, &Stage::leave_requested);
    connect(bar_, &StageBar::picture_chosen, this,
            [this](int picture) { show_picture(static_cast<Picture>(picture)); });
    connect(&session.slides(), &SlideShow::changed, this, &Stage::follow_slide);
    connect(&session.slides(), &SlideShow::moved, this, &Stage::arrange);
    connect(&session.answers(), &Answers::activity_changed, this, &Stage::arrange);
    connect(&session, &Session::command_requested, this, &Stage::follow_command);
    connect(notes_, &NotesPager::turned, this, &Stage::arrange, Qt::QueuedConnection);
}

void Stage::borrow(const Views& views) {
    const auto holder = [this](Picture picture) {
        return pictures_->widget(static_cast<int>(picture));
    };
    for (const auto& [view, place] :
         {std::pair(views.map, holder(Picture::map)), std::pair(views.tables, tables_),
          std::pair(views.profile, holder(Picture::profile)),
          std::pair(views.front, holder(Picture::front))}) {
        loans_.emplace_back(view, view->parentWidget());
        place->layout()->addWidget(view);
    }
    qApp->installEventFilter(this);
    show_tables(false);
}

void Stage::give_back() {
    qApp->removeEventFilter(this);
    for (const auto& [view, home] : std::exchange(loans_, {}))
        home->layout()->addWidget(view);
}

void Stage::show_picture(Picture picture) {
    chosen_ = picture;
    arrange();
}

void Stage::show_tables(bool shown) {
    shows_tables_ = shown;
    chosen_.reset();
    arrange();
}

QWidget* Stage::picture() const {
    return pictures_->currentWidget();
}

/// The keys work wherever the focus is, except in a field that is being typed in.
bool Stage::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::KeyPress && event->type() != QEvent::ShortcutOverride)
        return false;
    const auto* target = qobject_cast<QWidget*>(watched);
    if (!target || target->window() != window() || qobject_cast<const QLineEdit*>(target))
        return false;
    // A chart that has been clicked keeps its arrow keys.
    const auto& key = *static_cast<QKeyEvent*>(event);
    const std::function<void()> deed = deed_of(key);
    if (!deed || (qobject_cast<const Plot*>(target) && arrow_direction(key)))
        return false;
    event->accept();
    if (event->type() == QEvent::KeyPress)
        deed();
    return true;
}

void Stage::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

std::function<void()> Stage::deed_of(const QKeyEvent& key) {
    if (key.modifiers() & (Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier))
        return {};
    switch (key.key()) {
    case Qt::Key_Space:
        return [this, back = key.modifiers() & Qt::ShiftModifier] { turn(back ? -1 : 1); };
    case Qt::Key_Right:
    case Qt::Key_Down:
    case Qt::Key_PageDown: return [this] { turn(1); };
    case Qt::Key_Left:
    case Qt::Key_Up:
    case Qt::Key_PageUp: return [this] { turn(-1); };
    case Qt::Key_Home: return [this] { jump(false); };
    case Qt::Key_End: return [this] { jump(true); };
    case Qt::Key_Escape: return [this] { back_out(); };
    case Qt::Key_V: return [this] { bar_->choose_next_picture(); };
    case Qt::Key_Return:
    case Qt::Key_Enter:
        if (bar_->isAncestorOf(QApplication::focusWidget()))
            return [] { static_cast<QAbstractButton*>(QApplication::focusWidget())->click(); };
        if (is_reading())
            return [this] { notes_->follow_next_link(); };
        return [this] { emit session_.command_requested("step-into"); };
    default: return {};
    }
}

void Stage::turn(int places) {
    SlideShow& slides = session_.slides();
    const bool has_notes = !session_.document().notes().empty();
    if (is_reading()) {
        const int page = notes_->page() + places;
        show_tables(false);
        if (page == notes_->page_count() && lesson_index(session_.document()))
            emit session_.command_requested("next-lesson");
        else
            notes_->go_to(page);
    } else if (slides.topic().isEmpty()) {
        if (places > 0)
            bar_->open_first_topic();
    } else if (const auto sequence = slides.sequence();
               sequence && slides.position() + places < sequence->size()) {
        slides.go_to(slides.position() + places);
    } else if (slides.is_inside()) {
        slides.step_out();
    } else if (has_notes && !slides.is_preparing()) {
        slides.close();
    }
}

void Stage::jump(bool to_end) {
    if (is_reading())
        notes_->go_to(to_end ? notes_->page_count() : 0);
    else
        session_.slides().go_to(to_end ? SIZE_MAX : 0);
}

void Stage::back_out() {
    SlideShow& slides = session_.slides();
    if (slides.is_inside())
        slides.step_out();
    else if (!slides.topic().isEmpty() && !session_.document().notes().empty())
        slides.close();
    else
        emit leave_requested();
}

bool Stage::is_reading() const {
    return session_.slides().topic().isEmpty() && !session_.document().notes().empty();
}

void Stage::follow_slide() {
    if (std::exchange(topic_, session_.slides().topic()) != session_.slides().topic()) {
        chosen_.reset();
        shows_tables_ = false;
    }
    arrange();
}

/// A link brings the picture to the front in which its effect can be seen.
void Stage::follow_command(const QString& name) {
    if (loans_.empty())
        return;
    if (name.startsWith("plot-"))
        show_picture(Picture::profile);
    else if (name.startsWith("guide-"))
        show_picture(Picture::front);
    else if (QStringList{"select", "thief", "play", "reverse", "loops", "fit"}.contains(name))
        show_tables(false);
}

void Stage::paint_small(QPainter& painter, const QRectF& place, const Slide& slide) {
    small_map_.paint_map(painter, place, slide, session_.slides().sequence()->subject,
                         {.labels = false, .legend = false});
}

void Stage::arrange() {
    if (loans_.empty())
        return;
    const SlideShow& slides = session_.slides();
    const Slide* slide = slides.slide().get();
    const bool has_figure = slide && slide->figure;
    Picture picture =
        chosen_.value_or(has_figure && slide->figure_leads ? Picture::figure : Picture::map);
    if (picture == Picture::figure && !has_figure)
        picture = Picture::map;
    pictures_->setCurrentIndex(static_cast<int>(picture));

    const int bar_height = bar_->sizeHint().height();
    const QRect whole = rect().adjusted(0, 0, 0, -bar_height);
    bar_->setGeometry(0, whole.height(), width(), bar_height);
    const bool with_small = slide && (has_figure || picture != Picture::map);
    SlideLayout layout = lay_out_slide(whole, with_small, slide);
    QRectF page;
    QRectF status;
    if (!slide) {
        status = whole;
        status.setTop(whole.bottom() - status_->minimumSizeHint().height());
        layout.caption.setBottom(status.top());
    }
    if (is_reading()) {
        page = QRectF(0, 0, std::round(notes_share * width()), status.top());
        layout = {.large = QRectF(page.topRight(), status.topRight())};
    }
    QRectF tables;
    if (shows_tables_) {
        tables = layout.large;
        tables.setTop(std::round(tables.bottom() - tables_share * tables.height()));
        layout.large.setBottom(tables.top());
    }
    const std::initializer_list<std::pair<QWidget*, QRectF>> places{
        {large_, layout.large},
        {small_, picture == Picture::map ? QRectF() : layout.small},
        {small_figure_, picture == Picture::map ? layout.small : QRectF()},
        {values_, layout.values},
        {caption_, slide ? layout.caption : QRectF()},
        {hint_, slide ? QRectF() : layout.caption},
        {status_, status},
        {notes_, page},
        {tables_, tables}};
    for (const auto& [part, place] : places) {
        if (!place.isEmpty())
            part->setGeometry(place.toRect());
        part->setVisible(!place.isEmpty());
    }
    small_->update();
    hint_->setText(slides.topic().isEmpty()
                       ? "Space or the arrows go through it step by step. V changes the picture, "
                         "and Esc leaves the stage."
                       : why_there_is_no_slide(session_));
    bar_->show_state(static_cast<int>(picture), has_figure,
                     is_reading() ? notes_->page() + 1 : static_cast<int>(slides.position()) + 1,
                     is_reading() ? notes_->page_count()
                     : slide      ? static_cast<int>(slides.sequence()->size())
                                  : 0);
}

} // namespace ttp::studio

#include "app/studio/lesson/lesson_panel.hpp"

#include "app/studio/lesson/lessons.hpp"
#include "app/studio/lesson/note_links.hpp"
#include "app/studio/lesson/notes_dialog.hpp"
#include "app/studio/lesson/notes_view.hpp"
#include "app/studio/session/session.hpp"
#include "app/studio/theme/controls.hpp"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QTimer>
#include <QToolButton>

namespace ttp::studio {
namespace {

constexpr auto without_notes =
    "# No notes yet\n\n"
    "New to the traveling thief? The arrow below opens the first lesson, and the **Learn** menu "
    "lists them all.\n\n"
    "To make this document a lesson of your own, choose **Edit** below and write its notes.";

} // namespace

LessonPanel::LessonPanel(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), view_(new NotesView), place_(make_label({}, Tone::muted)),
      previous_(make_action(this, "&Previous Lesson", "Open the lesson before this one",
                            "lesson-previous", QKeySequence("Alt+Left"))),
      next_(make_action(this, "&Next Lesson", "Open the next lesson", "lesson-next",
                        QKeySequence("Alt+Right"))),
      edit_(make_action(this, "&Edit the Notes", "Write or change this document’s notes",
                        "edit-text")) {
    next_->setObjectName("next-lesson");
    addActions({previous_, next_, edit_});
    lay_out();

    connect(previous_, &QAction::triggered, this, [this] { turn(-1); });
    connect(next_, &QAction::triggered, this, [this] { turn(1); });
    connect(edit_, &QAction::triggered, this, &LessonPanel::edit);
    connect(view_, &NotesView::link_followed, this,
            [this](const QString& link) { follow_link(session_, link); });
    connect(&session_.document(), &Document::replaced, this, &LessonPanel::begin);
    connect(&session_.document(), &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::notes))
            refresh();
    });
    refresh();
}

void LessonPanel::lay_out() {
    QAction* stage = make_action(this, "Page It on the Stage",
                                 "Show the notes a page at a time, beside a large map", "stage");
    connect(stage, &QAction::triggered, this, [this] {
        emit session_.command_requested("stage");
        emit session_.command_requested("lesson");
    });
    QToolButton* edit_button = make_button(edit_);
    edit_->setIconText("Edit");
    edit_button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    auto* foot = new QHBoxLayout;
    foot->setContentsMargins(4, 2, 4, 2);
    foot->addWidget(make_button(previous_));
    foot->addWidget(place_);
    foot->addWidget(make_button(next_));
    foot->addStretch();
    foot->addWidget(make_button(stage));
    foot->addWidget(edit_button);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(view_, 1);
    column->addLayout(foot);
}

/// A built-in lesson speaks of the usual views, whatever the last one left on show.
void LessonPanel::begin() {
    if (!lesson_index(session_.document()))
        return;
    for (const auto choice : {&PartsView::loops, &PartsView::segments, &PartsView::alone})
        session_.marks().set_parts_view(choice, false);
    // The other views follow the new document first.
    QTimer::singleShot(0, this, [this] {
        for (const char* view : {"plot-speed", "items", "lesson"})
            emit session_.command_requested(view);
    });
}

void LessonPanel::refresh() {
    const Document& document = session_.document();
    view_->set_notes(document.notes().empty() ? QString(without_notes)
                                              : QString::fromStdString(document.notes()));
    const auto index = lesson_index(document);
    place_->setText(index ? QString("%1 of %2").arg(*index + 1).arg(lessons().size())
                          : QString("Lessons"));
    previous_->setEnabled(index > 0);
    next_->setEnabled(index.value_or(-1) + 1 < lessons().size());
}

void LessonPanel::edit() {
    auto* dialog = findChild<NotesDialog*>();
    if (!dialog || dialog->isHidden()) {
        dialog = new NotesDialog(session_, this);
        connect(dialog, &QDialog::finished, this, [this] {
            if (!session_.document().notes().empty())
                emit session_.command_requested("lesson");
        });
    }
    dialog->show();
    dialog->activateWindow();
}

void LessonPanel::turn(int places) {
    const qsizetype target = lesson_index(session_.document()).value_or(-1) + places;
    if (target >= 0 && target < lessons().size())
        emit session_.open_requested(lessons()[target].path);
}

} // namespace ttp::studio

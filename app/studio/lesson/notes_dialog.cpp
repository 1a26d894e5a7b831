#include "app/studio/lesson/notes_dialog.hpp"

#include "app/studio/lesson/note_links.hpp"
#include "app/studio/lesson/notes_editor.hpp"
#include "app/studio/lesson/notes_view.hpp"
#include "app/studio/session/session.hpp"
#include "app/studio/theme/controls.hpp"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollBar>
#include <QSplitter>

namespace ttp::studio {
namespace {

/// Makes the selected words a link, or adds one with its words selected for typing over.
void insert_link(QPlainTextEdit& editor, const QString& link) {
    QTextCursor place = editor.textCursor();
    const QString words = place.hasSelection() ? place.selectedText() : "See it";
    const int begin = place.selectionStart() + 1;
    place.insertText('[' + words + "](" + link + ')');
    place.setPosition(begin);
    place.setPosition(begin + static_cast<int>(words.size()), QTextCursor::KeepAnchor);
    editor.setTextCursor(place);
    editor.setFocus();
}

} // namespace

NotesDialog::NotesDialog(Session& session, QWidget* parent) : QDialog(parent) {
    setWindowTitle("Edit the Notes");
    setAttribute(Qt::WA_DeleteOnClose);
    auto* editor = new NotesEditor(session.document());
    auto* preview = new NotesView;
    preview->setAccessibleName("Preview of the notes");
    auto* sides = new QSplitter;
    sides->setChildrenCollapsible(false);
    sides->addWidget(editor);
    sides->addWidget(preview);
    sides->setSizes({3000, 2000});

    QLabel* help = make_label("Markdown, with T_{i} for a subscript and 2^{k} for a superscript. A "
                              "heading or a line of --- begins a new page on the stage.",
                              Tone::muted);
    help->setWordWrap(true);
    auto* link = described(new QPushButton("&Link to What Is on Show"), "Link to what is on show",
                           "Insert a link that brings back this problem, method and step");
    auto* done = described(new QPushButton("&Done"), "Done", "Close the editor, keeping the notes");
    auto* foot = new QHBoxLayout;
    foot->addWidget(help, 1);
    for (QPushButton* button : {link, done}) {
        button->setAutoDefault(false);
        foot->addWidget(button);
    }
    auto* column = new QVBoxLayout(this);
    column->addWidget(sides, 1);
    column->addLayout(foot);

    const auto follow_notes = [preview, &session] {
        const int place = preview->verticalScrollBar()->value();
        preview->set_notes(QString::fromStdString(session.document().notes()));
        preview->verticalScrollBar()->setValue(place);
    };
    connect(&session.document(), &Document::changed, this, follow_notes);
    connect(&session.document(), &Document::replaced, this, &QDialog::accept);
    connect(preview, &NotesView::link_followed, this,
            [&session](const QString& followed) { follow_link(session, followed); });
    connect(link, &QPushButton::clicked, this,
            [editor, &session] { insert_link(*editor, link_to_view(session)); });
    connect(done, &QPushButton::clicked, this, &QDialog::accept);
    follow_notes();
    resize(parent->window()->size() * 0.78);
    editor->setFocus();
}

} // namespace ttp::studio

#include "app/studio/lesson/notes_editor.hpp"

#include "app/studio/document/document.hpp"
#include "app/studio/theme/controls.hpp"

namespace ttp::studio {

NotesEditor::NotesEditor(Document& document, QWidget* parent)
    : QPlainTextEdit(parent), document_(document) {
    set_description(this, "Notes as Markdown",
                    "Write the notes here. They are saved with the map.");
    setPlaceholderText("# A title\n\nParagraphs, **bold** words and lists, in Markdown.\n\n"
                       "[Play the tour](do:play) makes a link that presses a button.");
    setTabChangesFocus(true);
    connect(this, &QPlainTextEdit::textChanged, this, &NotesEditor::store);
    connect(&document_, &Document::replaced, this, [this] { typing_ = false; });
    connect(&document_, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::notes))
            load();
    });
    load();
}

void NotesEditor::store() {
    const QString text = toPlainText();
    if (std::exchange(stored_, text) == text)
        return;
    if (!std::exchange(typing_, true))
        document_.begin_gesture();
    document_.set_notes(text.toStdString());
}

void NotesEditor::load() {
    const QString notes = QString::fromStdString(document_.notes());
    if (notes == stored_)
        return;
    const QSignalBlocker quiet(this);
    setPlainText(notes);
    stored_ = toPlainText();
}

bool NotesEditor::event(QEvent* event) {
    if ((event->type() == QEvent::FocusOut || event->type() == QEvent::Hide) &&
        std::exchange(typing_, false))
        document_.end_gesture();
    return QPlainTextEdit::event(event);
}

} // namespace ttp::studio

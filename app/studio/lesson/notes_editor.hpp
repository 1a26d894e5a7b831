#pragma once

#include <QPlainTextEdit>

namespace ttp::studio {

class Document;

/// Edits a document's notes as Markdown. Every key reaches the document at once, so that saving
/// and recovery miss nothing, and one spell of typing is undone as one step.
class NotesEditor : public QPlainTextEdit {
    Q_OBJECT

public:
    explicit NotesEditor(Document& document, QWidget* parent = nullptr);

protected:
    bool event(QEvent* event) override;

private:
    void store();
    void load();

    Document& document_;
    QString stored_; ///< the editor's text when it last agreed with the document
    bool typing_ = false;
};

} // namespace ttp::studio

#include "app/studio/lesson/notes_view.hpp"

#include "app/studio/lesson/note_links.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/text.hpp"
#include "app/studio/theme/theme.hpp"

#include <QApplication>
#include <QScrollBar>
#include <QTextBlock>

namespace ttp::studio {
namespace {

/// A stretch of text in one format.
struct NoteSpan {
    int position = 0;
    int length = 0;
    QTextCharFormat format;
};

/// From the last to the first, so that changing one does not move the rest.
std::vector<NoteSpan> spans_backwards(const QTextDocument& notes) {
    std::vector<NoteSpan> spans;
    for (QTextBlock block = notes.begin(); block.isValid(); block = block.next())
        for (auto part = block.begin(); !part.atEnd(); ++part)
            spans.push_back({part.fragment().position(), part.fragment().length(),
                             part.fragment().charFormat()});
    std::ranges::reverse(spans);
    return spans;
}

void tame_span(QTextDocument& notes, NoteSpan span) {
    QTextCursor cursor(&notes);
    cursor.setPosition(span.position);
    cursor.setPosition(span.position + span.length, QTextCursor::KeepAnchor);
    if (span.format.isImageFormat()) {
        const QString description = span.format.stringProperty(QTextFormat::ImageAltText);
        cursor.insertText("[" + (description.isEmpty() ? "picture" : description) + "]", {});
        return;
    }
    const QString link = span.format.anchorHref();
    if (link.isEmpty())
        return;
    if (const QString purpose = describe_link(link); !purpose.isEmpty()) {
        span.format.setForeground(theme().colours().accent);
        span.format.setFontUnderline(true);
        span.format.setToolTip(literal(purpose));
        cursor.setCharFormat(span.format);
        return;
    }
    const QString words = cursor.selectedText();
    cursor.insertText(link.endsWith(words) ? words : words + " (" + link + ")", {});
}

void space_blocks(QTextDocument& notes, int line_height) {
    for (QTextBlock block = notes.begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextBlockFormat format = block.blockFormat();
        const bool heading = format.headingLevel() > 0;
        format.setTopMargin(heading && block != notes.begin() ? 0.7 * line_height : 0);
        format.setBottomMargin((block.textList() || heading ? 0.35 : 0.55) * line_height);
        cursor.setBlockFormat(format);
        if (heading) {
            // The usual heading sizes are too large for a narrow panel.
            QTextCharFormat size;
            size.setProperty(QTextFormat::FontSizeAdjustment, format.headingLevel() == 1 ? 1 : 0);
            cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
            cursor.mergeCharFormat(size);
        }
    }
}

} // namespace

NotesView::NotesView(QWidget* parent) : QTextBrowser(parent) {
    set_description(this, "Notes", "The text of the lesson. Underlined words can be clicked.");
    setFrameShape(QFrame::NoFrame);
    setOpenLinks(false);
    connect(this, &QTextBrowser::anchorClicked, this,
            [this](const QUrl& url) { emit link_followed(url.toString()); });
    connect(&theme(), &Theme::changed, this, [this] {
        const int place = verticalScrollBar()->value();
        typeset();
        verticalScrollBar()->setValue(place);
    });
}

void NotesView::set_notes(const QString& markdown) {
    if (std::exchange(markdown_, markdown) == markdown)
        return;
    typeset();
    verticalScrollBar()->setValue(0);
}

void NotesView::typeset() {
    // Pictures load when a document is laid out, so they go before the view gets this one.
    auto* notes = new QTextDocument(this);
    notes->setUndoRedoEnabled(false);
    notes->setDefaultFont(QApplication::font());
    notes->setMarkdown(markdown_,
                       {QTextDocument::MarkdownDialectGitHub, QTextDocument::MarkdownNoHTML});
    for (const NoteSpan& span : spans_backwards(*notes))
        tame_span(*notes, span);
    const int line_height = QFontMetrics(notes->defaultFont()).height();
    space_blocks(*notes, line_height);
    notes->setIndentWidth(1.3 * line_height);
    notes->setDocumentMargin(10);

    QTextDocument* old = document()->parent() == this ? document() : nullptr;
    setDocument(notes);
    delete old;
}

} // namespace ttp::studio

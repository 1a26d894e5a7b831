#include "app/studio/lesson/notes_markup.hpp"

#include "app/studio/lesson/note_links.hpp"
#include "app/studio/theme/text.hpp"
#include "app/studio/theme/theme.hpp"

#include <QFontMetrics>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextDocument>

#include <algorithm>

namespace ttp::studio {
namespace {

/// md4c's flag by which Qt's GitHub dialect reads _this_ as underlined, which looks like a link.
constexpr int underline_feature = 0x4000;
/// Stands for the underscore of "_{" while Markdown is read, which would take it for emphasis.
constexpr QChar lowering_mark(0xE000);
/// Qt sets a raised or lowered character at two thirds of its size, too small for a projector.
constexpr double script_enlargement = 1.25;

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

void set_script(QTextCursor place, const QString& text, bool raised) {
    QTextCharFormat format = place.charFormat();
    const int size = QFontInfo(place.document()->defaultFont()).pixelSize();
    format.setVerticalAlignment(raised ? QTextCharFormat::AlignSuperScript
                                       : QTextCharFormat::AlignSubScript);
    format.setProperty(QTextFormat::FontPixelSize, qRound(script_enlargement * size));
    place.insertText(text, format);
}

void set_scripts(QTextDocument& notes) {
    static const QRegularExpression script(
        R"([\x{E000}^]\{[^{}]*\}|[\x{2080}-\x{209C}\x{1D62}\x{2C7C}]+|)"
        R"([\x{2070}-\x{207F}\x{B9}\x{B2}\x{B3}]+)");
    for (QTextCursor place = notes.find(script); !place.isNull();
         place = notes.find(script, place.selectionEnd())) {
        const QString found = place.selectedText();
        if (place.charFormat().fontFixedPitch() || place.blockFormat().nonBreakableLines())
            continue; // code is shown as it is typed
        if (found.endsWith('}'))
            set_script(place, found.mid(2).chopped(1), found.front() == '^');
        else
            set_script(place, found.normalized(QString::NormalizationForm_KC),
                       found.front().decompositionTag() == QChar::Super);
    }
    for (QTextCursor place; !(place = notes.find(QString(lowering_mark), place)).isNull();)
        place.insertText("_", place.charFormat());
}

} // namespace

void typeset_notes(QTextDocument& notes, const QString& markdown) {
    notes.setUndoRedoEnabled(false);
    const auto dialect = static_cast<QTextDocument::MarkdownFeature>(
        QTextDocument::MarkdownDialectGitHub & ~underline_feature);
    QString text = markdown;
    text.replace("_{", lowering_mark + QString("{"));
    text.replace(" − ", "\u00A0−\u00A0"); // a line never breaks within a difference
    notes.setMarkdown(text, {dialect, QTextDocument::MarkdownNoHTML});
    for (const NoteSpan& span : spans_backwards(notes))
        tame_span(notes, span);
    set_scripts(notes);
    const int line_height = QFontMetrics(notes.defaultFont()).height();
    space_blocks(notes, line_height);
    notes.setIndentWidth(1.3 * line_height);
    notes.setDocumentMargin(10);
}

} // namespace ttp::studio

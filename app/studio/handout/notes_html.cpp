#include "app/studio/handout/notes_html.hpp"

#include "app/studio/lesson/notes_markup.hpp"

#include <QTextBlock>
#include <QTextList>
#include <QTextTable>

#include <algorithm>
#include <utility>

namespace ttp::studio::handout {
namespace {

QString element(const QString& tag, const QString& content) {
    return '<' + tag + '>' + content + "</" + tag + '>';
}

QString fragment_html(const QTextFragment& fragment, bool in_heading) {
    const QTextCharFormat format = fragment.charFormat();
    const QTextCharFormat::VerticalAlignment height = format.verticalAlignment();
    QString html = escaped(fragment.text()).replace(QChar::LineSeparator, "<br>");
    for (const auto& [applies, tag] :
         {std::pair(format.fontWeight() > QFont::Medium && !in_heading, "strong"),
          {format.fontItalic(), "em"},
          {format.fontStrikeOut(), "s"},
          {format.fontFixedPitch(), "code"},
          {height == QTextCharFormat::AlignSubScript, "sub"},
          {height == QTextCharFormat::AlignSuperScript, "sup"}})
        if (applies)
            html = element(tag, html);
    return html;
}

class NotesWriter {
public:
    NotesWriter(const QList<int>& link_positions, const std::function<bool(qsizetype)>& works)
        : link_positions_(link_positions), works_(works) {}

    QString write(const QTextFrame& root) {
        for (auto part = root.begin(); !part.atEnd(); ++part) {
            if (const auto* table = qobject_cast<const QTextTable*>(part.currentFrame()))
                write_table(*table);
            else if (part.currentBlock().isValid())
                write_block(part.currentBlock());
        }
        close_lists(0);
        return html_.remove("</pre><pre>");
    }

private:
    QString line_html(const QTextBlock& block) const {
        QString html;
        bool in_link = false;
        for (auto part = block.begin(); !part.atEnd(); ++part) {
            const QTextFragment fragment = part.fragment();
            const qsizetype link = link_positions_.indexOf(fragment.position());
            if (in_link && (link >= 0 || fragment.charFormat().anchorHref().isEmpty())) {
                html += "</a>";
                in_link = false;
            }
            if (link >= 0 && works_(link)) {
                html += QString(R"(<a href="#viewer" data-link="%1">)").arg(link);
                in_link = true;
            }
            html += fragment_html(fragment, block.blockFormat().headingLevel() > 0);
        }
        return in_link ? html + "</a>" : html;
    }

    void write_block(const QTextBlock& block) {
        const QTextBlockFormat format = block.blockFormat();
        const QString line = line_html(block);
        if (const QTextList* list = block.textList())
            return write_item(*list, block, line);
        close_lists(format.indent());
        if (format.hasProperty(QTextFormat::BlockTrailingHorizontalRulerWidth))
            html_ += "<hr>";
        else if (format.hasProperty(QTextFormat::BlockCodeLanguage) || format.nonBreakableLines())
            html_ += element("pre", escaped(block.text()) + '\n');
        else if (format.headingLevel() == 1 && block.position() == 0)
            return; // it is the page's own heading
        else if (format.headingLevel() > 0)
            html_ += element('h' + QString::number(std::max(format.headingLevel(), 2)), line);
        else if (format.hasProperty(QTextFormat::BlockQuoteLevel))
            html_ += element("blockquote", line);
        else if (!line.isEmpty())
            html_ += element("p", line);
    }

    void write_item(const QTextList& list, const QTextBlock& block, const QString& line) {
        const int depth = std::max(list.format().indent(), 1);
        const bool numbered = list.format().style() <= QTextListFormat::ListDecimal;
        const bool is_first = list.itemNumber(block) == 0;
        close_lists(is_first ? depth - 1 : depth);
        if (open_lists_.size() < depth) {
            open_lists_ << (numbered ? "ol" : "ul");
            html_ += '<' + open_lists_.back() + '>';
        }
        const QTextBlockFormat::MarkerType marker = block.blockFormat().marker();
        html_ += numbered ? QString(R"(<li value="%1">)").arg(list.itemNumber(block) + 1) : "<li>";
        if (marker != QTextBlockFormat::MarkerType::NoMarker)
            html_ += marker == QTextBlockFormat::MarkerType::Checked ? "☑ " : "☐ ";
        html_ += line;
    }

    void close_lists(int depth) {
        while (open_lists_.size() > depth)
            html_ += "</" + open_lists_.takeLast() + '>';
    }

    void write_table(const QTextTable& table) {
        close_lists(0);
        QString rows;
        for (int row = 0; row < table.rows(); ++row) {
            QString cells;
            for (int column = 0; column < table.columns(); ++column)
                cells +=
                    element(row == 0 ? "th" : "td",
                            line_html(table.cellAt(row, column).firstCursorPosition().block()));
            rows += element("tr", cells);
        }
        html_ += element("table", rows);
    }

    const QList<int>& link_positions_;
    const std::function<bool(qsizetype)>& works_;
    QString html_;
    QStringList open_lists_;
};

} // namespace

Notes::Notes(const QString& markdown) {
    typeset_notes(document_, markdown);
    for (QTextBlock block = document_.begin(); block.isValid(); block = block.next()) {
        QString before;
        for (auto part = block.begin(); !part.atEnd(); ++part) {
            const QString link = part.fragment().charFormat().anchorHref();
            if (link != std::exchange(before, link) && !link.isEmpty()) {
                links_ << link;
                link_positions_ << part.fragment().position();
            }
        }
    }
}

QString Notes::heading() const {
    const QTextBlock first = document_.begin();
    return first.blockFormat().headingLevel() == 1 ? first.text() : QString();
}

QString Notes::html(const std::function<bool(qsizetype)>& works) const {
    return NotesWriter(link_positions_, works).write(*document_.rootFrame());
}

QString escaped(const QString& text) {
    return text.toHtmlEscaped().remove(QChar::Null);
}

} // namespace ttp::studio::handout

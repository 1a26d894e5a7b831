#include "app/studio/lesson/notes_view.hpp"

#include "app/studio/lesson/notes_markup.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/theme.hpp"

#include <QApplication>
#include <QScrollBar>

namespace ttp::studio {

NotesView::NotesView(double type, QWidget* parent) : QTextBrowser(parent), type_(type) {
    set_description(this, "Notes", "The text of the lesson. Underlined words can be clicked.");
    setFrameShape(QFrame::NoFrame);
    setOpenLinks(false);
    connect(this, &QTextBrowser::anchorClicked, this,
            [this](const QUrl& url) { emit link_followed(url.toString(QUrl::FullyEncoded)); });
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
    QFont font = QApplication::font();
    font.setPointSizeF(type_ * QFontInfo(font).pointSizeF());
    notes->setDefaultFont(font);
    typeset_notes(*notes, markdown_);

    QTextDocument* old = document()->parent() == this ? document() : nullptr;
    setDocument(notes);
    delete old;
    emit typeset_anew();
}

} // namespace ttp::studio

#include "app/studio/lesson/notes_pager.hpp"

#include "app/studio/lesson/note_links.hpp"
#include "app/studio/lesson/notes_view.hpp"
#include "app/studio/session/session.hpp"

#include <QAbstractTextDocumentLayout>
#include <QTextBlock>

#include <cmath>

namespace ttp::studio {
namespace {

constexpr double pager_type = 1.25;
constexpr int page_margin = 12;

bool is_rule(const QTextBlock& block) {
    return block.blockFormat().hasProperty(QTextFormat::BlockTrailingHorizontalRulerWidth);
}

} // namespace

NotesPager::NotesPager(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), window_(new QWidget(this)),
      view_(new NotesView(pager_type, window_)) {
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    view_->setAccessibleName("Page of the notes");
    view_->setFocusPolicy(Qt::NoFocus);
    view_->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    view_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(view_, &NotesView::typeset_anew, this, &NotesPager::paginate);
    connect(view_, &NotesView::link_followed, this,
            [this](const QString& link) { follow_link(session_, link); });
    connect(&session.document(), &Document::changed, this, [this](Changes changes) {
        if (!changes.testFlag(Change::notes))
            return;
        view_->set_notes(QString::fromStdString(session_.document().notes()));
        if (changes == Change::everything)
            go_to(0);
    });
}

void NotesPager::go_to(int page) {
    if (pages_.empty())
        return;
    page_ = std::clamp(page, 0, page_count() - 1);
    const Page& shown = pages_[page_];
    followed_up_to_ = shown.first;
    view_->setTextCursor(QTextCursor(view_->document()));
    window_->setGeometry(page_margin, page_margin, view_->width(), shown.bottom - shown.top);
    view_->move(0, -shown.top);
    emit turned();
}

QString NotesPager::text() const {
    if (pages_.empty())
        return {};
    QTextCursor range(view_->document());
    range.setPosition(pages_[page_].first);
    range.setPosition(pages_[page_].end, QTextCursor::KeepAnchor);
    return range.selectedText();
}

void NotesPager::follow_next_link() {
    if (pages_.empty())
        return;
    QTextCursor place(view_->document());
    const auto link_at = [&place](int position) {
        place.setPosition(position + 1);
        return place.atBlockStart() ? QString() : place.charFormat().anchorHref();
    };
    int first = followed_up_to_;
    while (first < pages_[page_].end && link_at(first).isEmpty())
        ++first;
    if (first >= pages_[page_].end)
        return;
    const QString link = link_at(first);
    for (followed_up_to_ = first;
         followed_up_to_ < pages_[page_].end && link_at(followed_up_to_) == link;)
        ++followed_up_to_;
    place.setPosition(first);
    place.setPosition(followed_up_to_, QTextCursor::KeepAnchor);
    view_->setTextCursor(place);
    follow_link(session_, link);
}

void NotesPager::resizeEvent(QResizeEvent* /*event*/) {
    paginate();
}

void NotesPager::paginate() {
    if (!isVisible() && !testAttribute(Qt::WA_Resized))
        return;
    const int reading = pages_.empty() ? 0 : pages_[page_].first;
    QTextDocument* notes = view_->document();
    const int room = std::max(height() - 2 * page_margin, 100);
    view_->resize(std::max(width() - 2 * page_margin, 100), room);
    notes->setTextWidth(view_->width());
    view_->resize(view_->width(), static_cast<int>(notes->size().height()) + room);

    pages_.clear();
    bool breaks = true;
    bool after_heading = false;
    for (QTextBlock block = notes->begin(); block.isValid(); block = block.next()) {
        if (is_rule(block)) {
            breaks = true;
            continue;
        }
        const QRectF box = notes->documentLayout()->blockBoundingRect(block);
        const bool heading = block.blockFormat().headingLevel() > 0;
        breaks = breaks || (!after_heading && (heading || box.bottom() - pages_.back().top > room));
        // A paragraph that is longer than a page is broken between its lines.
        for (int index = 0; index < block.layout()->lineCount(); ++index) {
            const QTextLine line = block.layout()->lineAt(index);
            const int top = static_cast<int>(box.top() + line.y());
            const int bottom = static_cast<int>(std::ceil(box.top() + line.y() + line.height()));
            const int first = block.position() + line.textStart();
            if (std::exchange(breaks, false) || bottom - pages_.back().top > room)
                pages_.push_back({.top = top, .first = first});
            pages_.back().bottom = std::max(pages_.back().bottom, bottom);
            pages_.back().end = first + line.textLength();
        }
        after_heading = heading;
    }
    page_ = 0;
    go_to(static_cast<int>(std::ranges::count_if(
              pages_, [reading](const Page& page) { return page.first <= reading; })) -
          1);
}

} // namespace ttp::studio

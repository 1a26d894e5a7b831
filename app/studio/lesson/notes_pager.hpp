#pragma once

#include <QWidget>

namespace ttp::studio {

class NotesView;
class Session;

/// The document's notes a page at a time, so that nothing needs scrolling. A page ends at a
/// heading, at a rule, or before the first paragraph that would not fit.
class NotesPager : public QWidget {
    Q_OBJECT

public:
    explicit NotesPager(Session& session, QWidget* parent = nullptr);

    int page() const { return page_; }
    int page_count() const { return static_cast<int>(pages_.size()); }
    void go_to(int page);
    /// The words on the page.
    QString text() const;
    /// Follows the page's links, one after the other.
    void follow_next_link();

signals:
    void turned();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Page {
        int top = 0; ///< in the pixels of the whole text
        int bottom = 0;
        int first = 0; ///< in its characters
        int end = 0;
    };

    void paginate();

    Session& session_;
    QWidget* window_; ///< lets one page of the view be seen
    NotesView* view_;
    std::vector<Page> pages_;
    int page_ = 0;
    int followed_up_to_ = 0; ///< the place after the link that was followed last
};

} // namespace ttp::studio

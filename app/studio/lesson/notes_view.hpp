#pragma once

#include <QTextBrowser>

namespace ttp::studio {

/// Shows Markdown from anyone. HTML stays text, a picture becomes its description, and nothing is
/// ever loaded or opened. Only the links of note_links.hpp can be followed.
class NotesView : public QTextBrowser {
    Q_OBJECT

public:
    explicit NotesView(QWidget* parent = nullptr);

    void set_notes(const QString& markdown);

signals:
    void link_followed(const QString& link);

private:
    void typeset();

    QString markdown_;
};

} // namespace ttp::studio

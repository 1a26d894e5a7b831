#pragma once

#include <QTextBrowser>

namespace ttp::studio {

/// Shows notes as `typeset_notes` sets them. Nothing is ever loaded or opened.
class NotesView : public QTextBrowser {
    Q_OBJECT

public:
    /// `type` enlarges the application's font.
    explicit NotesView(double type = 1, QWidget* parent = nullptr);

    void set_notes(const QString& markdown);

signals:
    void link_followed(const QString& link);
    void typeset_anew();

private:
    void typeset();

    double type_;
    QString markdown_;
};

} // namespace ttp::studio

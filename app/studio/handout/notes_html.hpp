#pragma once

#include <QStringList>
#include <QTextDocument>

#include <functional>

namespace ttp::studio::handout {

/// Notes that anyone may have written, typeset as in the window.
class Notes {
public:
    explicit Notes(const QString& markdown);

    /// In reading order.
    const QStringList& links() const { return links_; }
    /// The title with which the notes begin, or empty text. `html` leaves it out.
    QString heading() const;
    /// All of the notes' text is escaped. A link for whose number `works` says no is plain text.
    QString html(const std::function<bool(qsizetype)>& works) const;

private:
    QTextDocument document_;
    QStringList links_;
    QList<int> link_positions_; ///< where each begins
};

/// For the content of an element or a quoted attribute.
QString escaped(const QString& text);

} // namespace ttp::studio::handout

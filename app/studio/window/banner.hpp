#pragma once

#include "app/studio/session/session.hpp"

#include <QFrame>
#include <QTimer>

#include <array>

class QLabel;
class QPushButton;

namespace ttp::studio {

/// Shows the session's messages in a strip that takes room only while there is one.
/// A message goes with the next edit, and a note also fades after a while.
class Banner : public QFrame {
    Q_OBJECT

public:
    Banner(Session& session, QWidget* parent);

    /// Empty while hidden.
    QString text() const;
    /// Adds a suggestion to any note on show, with a button for each action. It does not fade.
    void offer(const QString& suggestion, const QList<QAction*>& actions);
    /// Hides the message if it offers this action.
    void withdraw(QAction* action);

private:
    void post(const QString& text, Severity severity);

    QLabel* label_;
    std::array<QPushButton*, 2> buttons_;
    QList<QAction*> offered_;
    QTimer fade_timer_;
};

} // namespace ttp::studio

#pragma once

#include <QWidget>

class QLabel;
class QPushButton;

namespace ttp::studio {

class Session;

/// Whether the answer is the paper's, and to the present question.
bool has_paper_answer(const Session& session);

/// Says why a panel has nothing of the paper's to show, with one button that mends it.
class PaperPrompt : public QWidget {
    Q_OBJECT

public:
    /// `missing` is what only the paper's method has, as in "subtours".
    PaperPrompt(Session& session, QString missing, QWidget* parent = nullptr);

private:
    void refresh();
    void act();
    QString reason() const;
    bool is_only_covered() const;

    Session& session_;
    QString missing_;
    QLabel* reason_;
    QPushButton* button_;
};

} // namespace ttp::studio

#pragma once

#include <QWidget>

class QLabel;
class QPushButton;

namespace ttp::studio {

class Session;

/// Says why a panel has nothing of the paper's to show, with one button that mends it.
class PaperPrompt : public QWidget {
    Q_OBJECT

public:
    /// `missing` is what only the paper's method has, as in "subtours".
    PaperPrompt(Session& session, QString missing, QWidget* parent = nullptr);

private:
    enum class Remedy { solve, show_answer, trace, close_tour, unlock };

    Remedy remedy() const;
    QString reason() const;
    void refresh();
    void act();

    Session& session_;
    QString missing_;
    QLabel* reason_;
    QPushButton* button_;
};

} // namespace ttp::studio

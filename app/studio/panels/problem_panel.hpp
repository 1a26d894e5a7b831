#pragma once

#include <QScrollArea>

class QAction;
class QToolButton;

namespace ttp::studio {

class Section;
class Session;
class SolveController;

/// The form for the question, the rules and the method. A fault appears beside its setting.
class ProblemPanel : public QScrollArea {
    Q_OBJECT

public:
    /// `halves` are as for LockSection.
    ProblemPanel(Session& session, const SolveController& controller, const QList<QAction*>& halves,
                 QWidget* parent = nullptr);

    QSize minimumSizeHint() const override;

protected:
    bool focusNextPrevChild(bool next) override;

private:
    QToolButton* make_fold(QWidget* folded);
    void refresh();

    Session& session_;
    const SolveController& controller_;
    std::vector<Section*> sections_;
    QToolButton* fold_;
};

} // namespace ttp::studio

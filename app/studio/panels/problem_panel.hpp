#pragma once

#include <QScrollArea>

class QToolButton;

namespace ttp::studio {

class Section;
class Session;
class SolveController;

/// The form for the question, the rules and the method. A fault appears beside its setting.
class ProblemPanel : public QScrollArea {
    Q_OBJECT

public:
    ProblemPanel(Session& session, const SolveController& controller, QWidget* parent = nullptr);

    QSize minimumSizeHint() const override;

private:
    QToolButton* make_fold(QWidget* folded);
    void refresh();

    Session& session_;
    const SolveController& controller_;
    std::vector<Section*> sections_;
    QToolButton* fold_;
};

} // namespace ttp::studio

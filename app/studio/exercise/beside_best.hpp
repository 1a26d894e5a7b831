#pragma once

#include "solver/exercise/grade.hpp"

#include <QWidget>

#include <array>

class QLabel;

namespace ttp::studio {

class SceneView;

/// A student's solution and the best one on two maps, with their differences marked.
class BesideBest : public QWidget {
    Q_OBJECT

public:
    explicit BesideBest(QWidget* parent = nullptr);

    /// `whose` is plain text. The solution may be invalid, or have no tour.
    void show_grade(const exercise::AnswerKey& key, const exercise::Grade& grade,
                    const QString& whose);

private:
    struct Side {
        QLabel* title;
        QLabel* figures;
        SceneView* map;
    };

    std::array<Side, 2> sides_{};
};

/// Opens a window with the attempt beside the best answer.
void show_beside_best(QWidget* parent, const exercise::AnswerKey& key, const Solution& attempt);

} // namespace ttp::studio

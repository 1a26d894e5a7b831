#pragma once

#include "app/studio/runs/contenders.hpp"

#include <QDialog>

#include <array>

class QComboBox;
class QLabel;

namespace ttp::studio {

class SceneView;

/// Two tours side by side, with their differences marked. Either side can be changed.
class CompareDialog : public QDialog {
    Q_OBJECT

public:
    CompareDialog(Contenders contenders, QWidget* parent);

private:
    struct Side {
        QComboBox* choice = nullptr;
        QLabel* figures = nullptr;
        SceneView* map = nullptr;
    };

    Side make_side(const QString& place, int chosen);
    void refresh();

    std::vector<Contender> contenders_;
    std::array<Side, 2> sides_;
    QLabel* summary_;
};

} // namespace ttp::studio

#pragma once

#include <QWidget>

class QCheckBox;
class QLabel;

namespace ttp::studio {

class Session;

/// The subtour or segment that is lit: its stops in order, and ways to see it better on the map.
class PartDetails : public QWidget {
    Q_OBJECT

public:
    explicit PartDetails(Session& session, QWidget* parent = nullptr);

private:
    class Stops;

    void refresh();

    Session& session_;
    Stops* stops_;
    QLabel* title_;
    QCheckBox* alone_;
};

} // namespace ttp::studio

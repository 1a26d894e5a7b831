#pragma once

#include <QDialog>

class QLabel;
class QPushButton;

namespace ttp::studio {

class ItemGridView;
class MarkedMap;
class Session;

/// The items along the front, beside a map of the point on show. The main window stays usable.
class ItemsDialog : public QDialog {
    Q_OBJECT

public:
    ItemsDialog(Session& session, QWidget* parent);

private:
    QLayout* make_foot();
    void solve_front();
    void refresh();

    Session& session_;
    ItemGridView* view_;
    MarkedMap* map_;
    QLabel* summary_;
    QLabel* marked_;
    QPushButton* solve_ = nullptr;
    QPushButton* export_ = nullptr;
};

} // namespace ttp::studio

#pragma once

#include <QDialog>

class QLabel;
class QPushButton;

namespace ttp::studio {

class ItemGridView;
class Session;

/// The items along the front, in a window that stays open beside the map.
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
    QLabel* summary_;
    QLabel* marked_;
    QPushButton* solve_ = nullptr;
    QPushButton* export_ = nullptr;
};

} // namespace ttp::studio

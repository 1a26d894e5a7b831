#pragma once

#include <QWidget>

class QLabel;
class QTableView;

namespace ttp::studio {

class RunTable;
class Session;

/// The solutions that the user keeps, to name, show and compare. Its actions belong in a menu.
class RunsPanel : public QWidget {
    Q_OBJECT

public:
    explicit RunsPanel(Session& session, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void lay_out();
    void set_up_table();
    void refresh();
    void show_selected();
    void remove_selected();
    void compare();
    /// Ascending.
    std::vector<int> selected_rows() const;

    Session& session_;
    RunTable* runs_;
    QTableView* table_;
    QLabel* empty_;
    QLabel* other_way_;
    QAction* keep_;
    QAction* keep_front_;
    QAction* reverse_;
    QAction* compare_;
    QAction* rename_;
    QAction* remove_;
};

} // namespace ttp::studio

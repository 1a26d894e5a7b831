#pragma once

#include <QWidget>

class QCheckBox;
class QStackedLayout;
class QStackedWidget;
class QTableView;

namespace ttp::studio {

class Session;

/// The parts of the shown tour: the loops that the paper's method built it from, or its segments
/// between the thresholds. Its actions belong in a menu.
class SubtoursPanel : public QWidget {
    Q_OBJECT

public:
    explicit SubtoursPanel(Session& session, QWidget* parent = nullptr);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QWidget* make_body();
    QWidget* make_overview();
    void add_actions();
    void set_up_table();
    void refresh();
    void fit_to_font();

    Session& session_;
    QStackedLayout* pages_;
    QStackedWidget* side_;
    QCheckBox* loops_;
    QCheckBox* segments_;
    QWidget* candidates_;
    QWidget* about_segments_;
    QWidget* prompt_;
    QTableView* table_;
    QWidget* body_;
};

} // namespace ttp::studio

#pragma once

#include <QWidget>

class QCheckBox;
class QScrollArea;
class QStackedLayout;
class QTableView;

namespace ttp::studio {

class Session;

/// The loops that the paper's method built the shown tour from.
class SubtoursPanel : public QWidget {
    Q_OBJECT

public:
    explicit SubtoursPanel(Session& session, QWidget* parent = nullptr);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QWidget* make_body();
    void set_up_table();
    void refresh();
    void follow_view();
    void fit_to_font();

    Session& session_;
    QStackedLayout* pages_;
    QScrollArea* side_;
    QCheckBox* loops_;
    QTableView* table_;
    QWidget* body_;
};

} // namespace ttp::studio

#pragma once

#include "solver/exercise/marking.hpp"

#include <QDialog>

class QLabel;
class QPlainTextEdit;
class QPushButton;
class QStandardItemModel;
class QTableView;

namespace ttp::studio {

class BesideBest;
class Job;

/// Marks a folder of hand-ins, and shows any one of them. It deletes itself when it is closed.
class MarksDialog : public QDialog {
    Q_OBJECT

public:
    /// What the hand-ins are marked against.
    struct Source {
        io::Document document;
        QString title;
        QString path; ///< may be empty
    };

    MarksDialog(Source source, QWidget* parent);
    ~MarksDialog() override;

    void ask_for_folder();

private:
    void lay_out();
    void ask_for_exercise();
    void ask_to_save();
    void mark();
    void fill_table();
    void show_hand_in();

    Source source_;
    QString folder_;
    std::shared_ptr<Job> job_;
    std::optional<exercise::Marking> marking_;

    QLabel* exercise_label_;
    QLabel* folder_label_;
    QLabel* summary_;
    QStandardItemModel* rows_;
    QTableView* table_;
    BesideBest* maps_;
    QPlainTextEdit* predictions_;
    QPushButton* save_;
};

} // namespace ttp::studio

#include "app/studio/files/dialogs.hpp"

#include "app/studio/files/file_name.hpp"
#include "app/studio/files/save_name.hpp"
#include "app/studio/theme/text.hpp"

#include <QFileDialog>
#include <QInputDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

#include <memory>

namespace ttp::studio {
namespace {

constexpr const char* folder_key = "files/folder";

QFileDialog* file_dialog(QWidget* window, const QString& title, const QStringList& filters) {
    auto* dialog = new QFileDialog(window, title, QSettings().value(folder_key).toString());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setNameFilters(filters);
    return dialog;
}

/// Hands on the path that the user chose, asking if Qt has lost what tells it from another.
void take_selection(const QFileDialog& dialog, const PathTaker& take) {
    const QString lossy = dialog.selectedFiles().value(0);
    if (lossy.isEmpty())
        return;
    if (const QFileInfo folder(QFileInfo(lossy).absolutePath()); folder.isDir())
        QSettings().setValue(folder_key, folder.filePath());
    const QStringList paths = paths_meant_by(lossy);
    if (paths.size() == 1)
        return take(paths.front());
    QStringList labels;
    for (const QString& path : paths)
        labels << path_label(path);
    auto* choice = new QInputDialog(dialog.parentWidget());
    choice->setAttribute(Qt::WA_DeleteOnClose);
    choice->setWindowTitle(dialog.windowTitle());
    choice->setLabelText("These names are in an old encoding, and look alike. Which is meant?");
    choice->setComboBoxItems(labels);
    QObject::connect(
        choice, &QInputDialog::textValueSelected, choice,
        [paths, labels, take](const QString& label) { take(paths.value(labels.indexOf(label))); });
    choice->open();
}

struct SaveQuestion {
    QWidget* window = nullptr;
    QString title;
    QStringList filters;
    QStringList endings; ///< all that are understood
    PathTaker take;
};

/// Makes the name's ending follow the filter. GTK's dialog would leave it, and Qt's would take the
/// "2" of "town v1.2" for an ending.
void keep_ending_in_step(QFileDialog* dialog, const QStringList& endings) {
    const auto typed = std::make_shared<QString>();
    auto* entry = dialog->findChild<QLineEdit*>("fileNameEdit"); // only in Qt's own dialog
    if (entry) {
        *typed = entry->text();
        QObject::connect(entry, &QLineEdit::textEdited, dialog,
                         [typed](const QString& text) { *typed = text; });
        QObject::connect(dialog, &QFileDialog::currentChanged, dialog,
                         [typed, entry] { *typed = entry->text(); });
    }
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, [=](const QString& filter) {
        const QString name = entry ? *typed : dialog->selectedFiles().value(0);
        if (name.isEmpty())
            return;
        const bool fits = without_ending(name, endings_in({filter})) != name;
        const QString renamed =
            fits ? name : with_ending(without_ending(name, endings), filter, {});
        if (entry)
            entry->setText(renamed);
        else if (!fits && !name.contains(QChar::ReplacementCharacter))
            dialog->selectFile(renamed);
    });
}

void open_save_dialog(const SaveQuestion& question, const QString& filter, const QString& name);

/// The dialog has asked about replacing `chosen`, but knows nothing of another `path`.
void confirm_and_take(const SaveQuestion& question, const QString& filter, const QString& chosen,
                      const QString& path) {
    if (path == chosen || !path_exists(path))
        return question.take(path);
    ask_about_replacing(question.window, "“" + file_label(path) + "” already exists.",
                        [question, filter, path](bool replace) {
                            if (replace)
                                question.take(path);
                            else
                                open_save_dialog(question, filter, QFileInfo(path).fileName());
                        });
}

void open_save_dialog(const SaveQuestion& question, const QString& filter, const QString& name) {
    QFileDialog* dialog = file_dialog(question.window, question.title, question.filters);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->selectNameFilter(filter);
    dialog->selectFile(name);
    const auto followed = std::make_shared<bool>(false);
    QObject::connect(dialog, &QDialog::accepted, question.window, [=] {
        const QString selected = dialog->selectedNameFilter();
        const QString format = question.filters.contains(selected) ? selected : filter;
        take_selection(*dialog, [=](const QString& chosen) {
            // A portal tells of another filter only at the end, when the name has the old ending.
            const bool lags = !*followed && format != filter && chosen.endsWith('/' + name);
            const QString meant = lags ? without_ending(chosen, question.endings) : chosen;
            confirm_and_take(question, format, chosen,
                             with_ending(meant, format, question.endings));
        });
    });
    dialog->open();
    keep_ending_in_step(dialog, question.endings);
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, [dialog, followed] {
        *followed = !dialog->selectedFiles().value(0).contains(QChar::ReplacementCharacter);
    });
}

} // namespace

void ask_path_to_open(QWidget* window, const QString& title, const QStringList& filters,
                      PathTaker take) {
    QFileDialog* dialog = file_dialog(window, title, filters);
    dialog->setFileMode(QFileDialog::ExistingFile);
    QObject::connect(dialog, &QDialog::accepted, window,
                     [dialog, take = std::move(take)] { take_selection(*dialog, take); });
    dialog->open();
}

void ask_path_to_save(QWidget* window, const QString& title, const QStringList& filters,
                      const QString& stem, PathTaker take, const QStringList& other_endings) {
    open_save_dialog({window, title, filters, endings_in(filters) + other_endings, std::move(take)},
                     filters.front(), with_ending(safe_stem(stem), filters.front(), {}));
}

void ask_about_replacing(QWidget* window, const QString& finding,
                         std::function<void(bool)> decided) {
    auto* box = new QMessageBox(QMessageBox::Warning, "Replace?", finding,
                                QMessageBox::Yes | QMessageBox::No, window);
    box->setTextFormat(Qt::PlainText);
    box->button(QMessageBox::Yes)->setText("&Replace");
    box->button(QMessageBox::No)->setText("Choose Another &Name");
    box->setDefaultButton(QMessageBox::No);
    box->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(box, &QDialog::finished, window, [decided = std::move(decided)](int button) {
        decided(button == QMessageBox::Yes);
    });
    box->open();
}

void ask_about_unsaved_work(QWidget* window, const QString& name, const QString& work,
                            std::function<void(bool)> decided) {
    auto* box = new QMessageBox(
        QMessageBox::NoIcon, "Unsaved " + work, "Save the " + work + " to “" + name + "”?",
        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, window);
    box->setTextFormat(Qt::PlainText);
    box->setDefaultButton(QMessageBox::Save);
    box->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(box, &QDialog::finished, window, [decided = std::move(decided)](int button) {
        if (button == QMessageBox::Save || button == QMessageBox::Discard)
            decided(button == QMessageBox::Save);
    });
    box->open();
}

QString paragraph(const std::vector<std::string>& sentences) {
    QStringList parts;
    for (const std::string& each : sentences)
        parts << sentence(each);
    return parts.join(' ');
}

} // namespace ttp::studio

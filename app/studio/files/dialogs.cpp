#include "app/studio/files/dialogs.hpp"

#include "app/studio/theme/text.hpp"

#include <QFileDialog>
#include <QMessageBox>
#include <QRegularExpression>
#include <QSettings>

namespace ttp::studio {
namespace {

constexpr const char* folder_key = "files/folder";

QFileDialog* file_dialog(QWidget* window, const QString& title, const QStringList& filters,
                         PathTaker take) {
    auto* dialog = new QFileDialog(window, title, QSettings().value(folder_key).toString());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setNameFilters(filters);
    QObject::connect(dialog, &QDialog::accepted, window, [dialog, take = std::move(take)] {
        const QString path = dialog->selectedFiles().value(0);
        QSettings().setValue(folder_key, QFileInfo(path).absolutePath());
        take(path);
    });
    return dialog;
}

QString ending_in(const QString& filter) {
    static const QRegularExpression ending(R"(\*\.([\w.]+))");
    return ending.match(filter).captured(1);
}

} // namespace

void ask_path_to_open(QWidget* window, const QString& title, const QStringList& filters,
                      PathTaker take) {
    QFileDialog* dialog = file_dialog(window, title, filters, std::move(take));
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->open();
}

void ask_path_to_save(QWidget* window, const QString& title, const QStringList& filters,
                      const QString& stem, PathTaker take) {
    QFileDialog* dialog = file_dialog(window, title, filters, std::move(take));
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(ending_in(filters.front()));
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, [dialog](const QString& filter) {
        dialog->setDefaultSuffix(ending_in(filter));
    });
    static const QRegularExpression unsafe(R"([^\w -]+)",
                                           QRegularExpression::UseUnicodePropertiesOption);
    dialog->selectFile(QString(stem).replace(unsafe, "-"));
    dialog->open();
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

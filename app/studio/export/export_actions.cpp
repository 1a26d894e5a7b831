#include "app/studio/export/export_actions.hpp"

#include "app/studio/canvas/canvas.hpp"
#include "app/studio/charts/pareto_chart.hpp"
#include "app/studio/charts/plot.hpp"
#include "app/studio/charts/speed_chart.hpp"
#include "app/studio/export/picture_file.hpp"
#include "app/studio/theme/controls.hpp"

#include <QDir>
#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QSettings>

namespace ttp::studio {
namespace {

void report_unsaved_picture(QWidget* window, const QString& path, const QString& cause) {
    auto* box = new QMessageBox(
        QMessageBox::Warning, "Export picture",
        QStringLiteral("%1 could not be saved: %2.").arg(QDir::toNativeSeparators(path), cause),
        QMessageBox::Ok, window);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

void ask_and_export(Exportable& view, QWidget* window) {
    static constexpr auto folder_key = "pictures/folder";
    auto* dialog =
        new QFileDialog(window, "Export picture", QSettings().value(folder_key).toString());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilters({"PNG image (*.png)", "SVG drawing (*.svg)", "PDF page (*.pdf)"});
    dialog->setDefaultSuffix("png");
    dialog->selectFile(view.picture_title().toLower().replace(' ', '-'));
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, [dialog](const QString& filter) {
        dialog->setDefaultSuffix(filter.left(3).toLower());
    });
    QObject::connect(dialog, &QFileDialog::fileSelected, window,
                     [&view, window](const QString& path) {
                         QSettings().setValue(folder_key, QFileInfo(path).absolutePath());
                         const std::optional<PictureFormat> format = picture_format_of(path);
                         const std::optional<QString> failure =
                             format ? save_picture(view, path, *format)
                                    : "its name must end in .png, .svg or .pdf";
                         if (failure)
                             report_unsaved_picture(window, path, *failure);
                     });
    dialog->open();
}

} // namespace

QList<QAction*> export_actions(Canvas& canvas, SpeedChart& speed_chart, ParetoChart& pareto_chart,
                               QWidget* window) {
    auto* export_menu = new QMenu("Export &picture", window);
    auto* copy_menu = new QMenu("Cop&y picture", window);
    const auto offer = [&](Exportable& view, const QString& name) {
        QAction* save = make_action(window, "Export the " + name + "…",
                                    "Save it as PNG, SVG or PDF, for a slide or a paper");
        QObject::connect(save, &QAction::triggered, window,
                         [&view, window] { ask_and_export(view, window); });
        QAction* copy = make_action(window, "Copy the " + name, "Put it on the clipboard");
        QObject::connect(copy, &QAction::triggered, window, [&view] { copy_picture(view); });
        export_menu->addAction(save);
        copy_menu->addAction(copy);
        return QList{save, copy};
    };
    const QList<QAction*> of_map = offer(canvas, "&map");
    of_map.front()->setShortcut(QKeySequence("Ctrl+E"));
    of_map.back()->setShortcut(QKeySequence("Ctrl+Shift+C"));
    speed_chart.plot().addActions(offer(speed_chart.plot(), "&tour chart"));
    pareto_chart.plot().addActions(offer(pareto_chart.plot(), "&Pareto chart"));
    return {export_menu->menuAction(), copy_menu->menuAction()};
}

} // namespace ttp::studio

#include "app/studio/window/export_actions.hpp"

#include "app/studio/canvas/canvas.hpp"
#include "app/studio/charts/pareto_chart.hpp"
#include "app/studio/charts/plot.hpp"
#include "app/studio/charts/speed_chart.hpp"
#include "app/studio/export/picture_file.hpp"
#include "app/studio/files/dialogs.hpp"
#include "app/studio/theme/controls.hpp"

#include <QDir>
#include <QMenu>
#include <QMessageBox>

namespace ttp::studio {
namespace {

void report_unsaved_picture(QWidget* window, const QString& path, const QString& cause) {
    auto* box = new QMessageBox(
        QMessageBox::Warning, "Export a Picture",
        QStringLiteral("%1 could not be saved: %2.").arg(QDir::toNativeSeparators(path), cause),
        QMessageBox::Ok, window);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

void ask_and_export(Exportable& view, QWidget* window) {
    ask_path_to_save(window, "Export a Picture",
                     {"PNG image (*.png)", "SVG drawing (*.svg)", "PDF page (*.pdf)"},
                     view.picture_title().toLower().replace(' ', '-'),
                     [&view, window](const QString& path) {
                         const std::optional<PictureFormat> format = picture_format_of(path);
                         const std::optional<QString> failure =
                             format ? save_picture(view, path, *format)
                                    : "its name must end in .png, .svg or .pdf";
                         if (failure)
                             report_unsaved_picture(window, path, *failure);
                     });
}

} // namespace

QList<QAction*> export_actions(Session& /*session*/, Canvas& canvas, SpeedChart& speed_chart,
                               ParetoChart& pareto_chart, QWidget* window) {
    auto* export_menu = new QMenu("Export &Picture", window);
    auto* copy_menu = new QMenu("Cop&y Picture", window);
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
    const QList<QAction*> of_map = offer(canvas, "&Map");
    of_map.front()->setShortcut(QKeySequence("Ctrl+E"));
    of_map.back()->setShortcut(QKeySequence("Ctrl+Shift+C"));
    speed_chart.plot().addActions(offer(speed_chart.plot(), "&Tour Chart"));
    pareto_chart.plot().addActions(offer(pareto_chart.plot(), "&Pareto Chart"));
    return {export_menu->menuAction(), copy_menu->menuAction()};
}

} // namespace ttp::studio

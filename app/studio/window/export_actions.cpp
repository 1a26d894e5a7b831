#include "app/studio/window/export_actions.hpp"

#include "app/studio/canvas/canvas.hpp"
#include "app/studio/charts/pareto_chart.hpp"
#include "app/studio/charts/plot.hpp"
#include "app/studio/charts/speed_chart.hpp"
#include "app/studio/files/file_controller.hpp"
#include "app/studio/publish/export_flow.hpp"
#include "app/studio/publish/slides_dialog.hpp"
#include "app/studio/publish/view_pictures.hpp"
#include "app/studio/session/background.hpp"
#include "app/studio/session/session.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/window/handout_action.hpp"

#include <QMenu>

namespace ttp::studio {
namespace {

void copy_or_complain(const Picture& picture, Session& session) {
    try {
        copy_picture(picture, remembered_picture_size(PictureFormat::png));
    } catch (const std::exception&) {
        emit session.message_posted("Nothing was copied. " + explain(std::current_exception()),
                                    Severity::problem);
    }
}

/// The name of the document in the main window, without endings.
QString document_name(const QWidget* window) {
    return stem_of(window->findChild<FileController*>()->title());
}

QAction* slides_action(Session& session, QWidget* window) {
    QAction* action = make_action(
        window, "Export S&lides…",
        "Save the steps, the proof, the playback or the front as a PDF, images or an animation", {},
        QKeySequence("Ctrl+Shift+E"));
    action->setObjectName("export-slides");
    QObject::connect(action, &QAction::triggered, window, [&session, window] {
        ask_and_export(new SlidesDialog(session, window), session, document_name(window) + '-');
    });
    return action;
}

} // namespace

QList<QAction*> export_actions(Session& session, Canvas& canvas, SpeedChart& speed_chart,
                               ParetoChart& pareto_chart, QWidget* window) {
    auto* export_menu = new QMenu("Export &Picture", window);
    auto* copy_menu = new QMenu("Cop&y Picture", window);
    const auto offer = [&](const QString& name, const std::function<Picture()>& picture) {
        QAction* save = make_action(window, "Export the " + name + "…",
                                    "Save it as PNG, SVG or PDF, for a slide or a paper");
        QObject::connect(save, &QAction::triggered, window, [&session, picture, window] {
            ask_and_export(new ExportDialog(picture(), window), session);
        });
        QAction* copy = make_action(window, "Copy the " + name,
                                    "Put it on the clipboard, in the size last exported");
        QObject::connect(copy, &QAction::triggered, window,
                         [&session, picture] { copy_or_complain(picture(), session); });
        export_menu->addAction(save);
        copy_menu->addAction(copy);
        return QList{save, copy};
    };
    const QList<QAction*> of_map = offer(
        "&Map", [&canvas, &session] { return map_picture(canvas, session.marks().cursor()); });
    of_map.front()->setShortcut(QKeySequence("Ctrl+E"));
    of_map.back()->setShortcut(QKeySequence("Ctrl+Shift+C"));
    const auto offer_chart = [&offer](const QString& name, Plot& plot) {
        plot.addActions(offer(name, [&plot] { return chart_picture(plot); }));
    };
    offer_chart("&Tour Chart", speed_chart.plot());
    offer_chart("&Pareto Chart", pareto_chart.plot());
    return {slides_action(session, window),
            handout_action(
                session, [window] { return document_name(window); }, window),
            export_menu->menuAction(), copy_menu->menuAction()};
}

} // namespace ttp::studio

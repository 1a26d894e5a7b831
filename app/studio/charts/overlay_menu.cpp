#include "app/studio/charts/overlay_menu.hpp"

#include "app/studio/files/dialogs.hpp"
#include "app/studio/files/file_name.hpp"
#include "app/studio/session/background.hpp"
#include "app/studio/theme/controls.hpp"
#include "solver/io/solutions.hpp"

#include <algorithm>

namespace ttp::studio {

OverlayMenu::OverlayMenu(Session& session, QWidget* parent)
    : QMenu("Compare Fr&onts", parent), session_(session) {
    setToolTipsVisible(true);
    add_method(Method::paper, "The &Paper's Front", "Also draw what the paper's algorithm finds");
    add_method(Method::refined, "The &Refined Front", "Also draw the best that a search finds");
    add_method(Method::exact, "The &Exact Front",
               "Also draw the true front, if the instance is small");
    QAction* file = make_action(this, "A Front from a &File…",
                                "Also draw the times and profits in a .f, CSV or JSON file");
    connect(file, &QAction::triggered, this, &OverlayMenu::ask_for_file);
    QAction* clear = make_action(this, "Remove the &Other Fronts", "Draw only the present answer");
    connect(clear, &QAction::triggered, this, [this] {
        while (!session_.answers().overlays().empty())
            session_.answers().remove_overlay(session_.answers().overlays().back().name);
    });
    connect(&session.answers(), &Answers::changed, clear,
            [this, clear] { clear->setEnabled(!session_.answers().overlays().empty()); });
    clear->setEnabled(false);
    addAction(file);
    addSeparator();
    addAction(clear);
}

void OverlayMenu::add_section(const QList<QAction*>& actions) {
    addSeparator();
    addActions(actions);
}

/// The tick shows that the front is there, so it waits for the solver.
void OverlayMenu::add_method(Method method, const QString& text, const QString& tooltip) {
    QAction* action = make_action(this, text, tooltip);
    action->setCheckable(true);
    const auto follow = [this, action, method] {
        action->setChecked(overlay_by(method));
        action->setEnabled(method != Method::paper || !session_.document().lock());
    };
    connect(&session_.answers(), &Answers::changed, action, follow);
    connect(action, &QAction::triggered, this, [this, method, follow] {
        if (const Overlay* overlay = overlay_by(method))
            session_.answers().remove_overlay(overlay->name);
        else
            emit session_.overlay_requested(method);
        follow();
    });
    addAction(action);
}

const Overlay* OverlayMenu::overlay_by(Method method) const {
    for (const Overlay& overlay : session_.answers().overlays())
        if (overlay.method == method)
            return &overlay;
    return nullptr;
}

void OverlayMenu::ask_for_file() {
    ask_path_to_open(parentWidget()->window(), "Compare with a Front",
                     {"Fronts (*.f *.csv *.json)", "All files (*)"},
                     [this](const QString& path) { load(path); });
}

void OverlayMenu::load(const QString& path) {
    compute_in_background(
        this, [path] { return io::read_front(path_bytes(path)); },
        [this, path, revision = session_.document().revision()](std::vector<FrontPoint> points) {
            std::sort(points.begin(), points.end(), [](auto a, auto b) { return a.time < b.time; });
            if (revision == session_.document().revision())
                session_.overlay_free_front(
                    {.name = file_label(path), .points = std::move(points)});
        },
        [this](const QString& cause) { emit session_.message_posted(cause, Severity::problem); });
}

} // namespace ttp::studio

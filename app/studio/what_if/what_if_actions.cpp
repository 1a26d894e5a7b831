#include "app/studio/what_if/what_if_actions.hpp"

#include "app/studio/session/session.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/what_if/items_dialog.hpp"
#include "app/studio/what_if/items_topic.hpp"
#include "app/studio/what_if/what_if_dialog.hpp"

#include <QAction>

namespace ttp::studio {
namespace {

/// The window's one dialog of this class, in front. Null, with a message, if it could show nothing.
template <class Dialog>
Dialog* raised_side_window(Session& session, QWidget* window) {
    QString refusal = session.answers().withheld_because();
    if (refusal.isEmpty() && session.document().instance().items.empty())
        refusal = "There is no front to look into yet. Add some items first.";
    if (!refusal.isEmpty()) {
        emit session.message_posted(refusal, Severity::note);
        return nullptr;
    }
    auto* dialog = window->findChild<Dialog*>();
    if (!dialog)
        dialog = new Dialog(session, window);
    dialog->show();
    dialog->raise();
    dialog->activateWindow();
    return dialog;
}

} // namespace

QList<QAction*> what_if_actions(Session& session, QWidget* window, std::function<bool()> on_stage) {
    QAction* family = make_action(
        window, "&What If…", "See what a bigger bag or another slowdown would do to the front");
    family->setObjectName("what-if");
    QObject::connect(family, &QAction::triggered, window, [&session, window] {
        if (auto* dialog = raised_side_window<WhatIfDialog>(session, window))
            dialog->catch_up();
    });

    const Topic topic = items_along_front_topic();
    session.slides().add_topic(topic);
    QAction* items = make_action(window, "&Items Along the Front…",
                                 "See which items each point of the front takes");
    items->setObjectName(topic.name);
    QObject::connect(items, &QAction::triggered, window,
                     [&session, window, topic, is_on_stage = std::move(on_stage)] {
                         if (is_on_stage() && session.slides().applies(topic))
                             session.slides().open(topic.name);
                         else
                             raised_side_window<ItemsDialog>(session, window);
                     });
    return {family, items};
}

} // namespace ttp::studio

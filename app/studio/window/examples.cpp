#include "app/studio/window/examples.hpp"

#include "app/studio/session/session.hpp"
#include "app/studio/theme/controls.hpp"

#include <QAction>
#include <QDir>
#include <QJsonDocument>
#include <QJsonValue>

namespace ttp::studio {

QList<QAction*> example_actions(Session& session, QObject* parent) {
    QList<QAction*> actions;
    for (const QFileInfo& entry : QDir(":/examples").entryInfoList({"*.json"})) {
        const QString path = entry.filePath();
        QFile file(path);
        if (!file.open(QIODevice::ReadOnly))
            continue;
        const QString name = QJsonDocument::fromJson(file.readAll())["name"].toString();
        QAction* action = make_action(parent, name, "Open this example and solve it");
        QObject::connect(action, &QAction::triggered, &session,
                         [&session, path] { emit session.open_requested(path); });
        actions.insert(path == first_example ? 0 : actions.size(), action);
    }
    return actions;
}

} // namespace ttp::studio

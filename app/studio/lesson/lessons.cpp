#include "app/studio/lesson/lessons.hpp"

#include "app/studio/session/session.hpp"
#include "app/studio/theme/controls.hpp"

#include <QAction>
#include <QDir>
#include <QJsonDocument>

namespace ttp::studio {
namespace {

QList<Lesson> read_lessons() {
    QList<Lesson> found;
    for (const QFileInfo& entry : QDir(":/lessons").entryInfoList(QDir::Files, QDir::Name)) {
        QFile file(entry.filePath());
        if (file.open(QIODevice::ReadOnly)) {
            const QJsonDocument lesson = QJsonDocument::fromJson(file.readAll());
            found.push_back({entry.filePath(), lesson[u"name"].toString()});
        }
    }
    std::ranges::sort(found, {}, [](const Lesson& lesson) {
        return QFileInfo(lesson.path).fileName().section('-', 0, 0).toInt();
    });
    return found;
}

} // namespace

const QList<Lesson>& lessons() {
    static const QList<Lesson> all = read_lessons();
    return all;
}

std::optional<qsizetype> lesson_index(const Document& document) {
    const QString name = QString::fromStdString(document.instance().name);
    for (qsizetype index = 0; index < lessons().size(); ++index)
        if (lessons()[index].title == name)
            return index;
    return {};
}

QList<QAction*> lesson_actions(Session& session, QObject* parent) {
    QList<QAction*> actions;
    for (const Lesson& lesson : lessons()) {
        QAction* action = make_action(parent,
                                      QString(actions.size() < 9 ? "&%1. %2" : "%1. %2")
                                          .arg(actions.size() + 1)
                                          .arg(lesson.title),
                                      "Open this lesson, with its own map and something to try");
        action->setObjectName(QString("lesson-%1").arg(actions.size() + 1));
        QObject::connect(action, &QAction::triggered, &session,
                         [&session, path = lesson.path] { emit session.open_requested(path); });
        actions << action;
    }
    return actions;
}

} // namespace ttp::studio

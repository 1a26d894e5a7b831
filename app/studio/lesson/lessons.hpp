#pragma once

#include <QList>
#include <QString>

#include <optional>

class QAction;
class QObject;

namespace ttp::studio {

class Document;
class Session;

/// A document that is built into the program.
struct Lesson {
    QString path; ///< a resource
    QString title;
};

/// In the order of the course.
const QList<Lesson>& lessons();

/// The built-in lesson that the document is, or began as.
std::optional<qsizetype> lesson_index(const Document& document);

/// An action that opens each lesson, for the Learn menu.
QList<QAction*> lesson_actions(Session& session, QObject* parent);

} // namespace ttp::studio

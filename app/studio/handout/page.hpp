#pragma once

#include <QJsonObject>
#include <QString>

namespace ttp::studio::handout {

/// Puts the viewer of resources/handout/ around the notes, which are HTML already, and the data.
/// The page's policy lets it run its own script and style, and load nothing.
QByteArray page_html(const QString& title, const QString& notes, const QJsonObject& data);

} // namespace ttp::studio::handout

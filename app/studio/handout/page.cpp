#include "app/studio/handout/page.hpp"

#include "app/studio/handout/notes_html.hpp"
#include "app/studio/theme/theme_override.hpp"

#include <QCryptographicHash>
#include <QFile>
#include <QJsonDocument>

namespace ttp::studio::handout {
namespace {

/// A browser reads every line end as "\n" before it checks a hash.
QString viewer_file(const QString& name) {
    QFile file(":/handout/" + name);
    return file.open(QIODevice::ReadOnly | QIODevice::Text) ? QString::fromUtf8(file.readAll())
                                                            : QString();
}

QString colour_variables(bool dark) {
    const ThemeOverride look(dark);
    const Colours& colours = theme().colours();
    QString text;
    for (const auto& [name, colour] : {std::pair("window", colours.window),
                                       {"surface", colours.surface},
                                       {"text", colours.text},
                                       {"muted", colours.muted},
                                       {"grid", colours.grid},
                                       {"border", colours.border},
                                       {"accent", colours.accent},
                                       {"tint", blend(colours.surface, colours.accent, 0.14)},
                                       {"highlight", colours.highlight},
                                       {"good", colours.good}})
        text += QString("--%1:%2;").arg(name, colour.name());
    return ":root{" + text + '}';
}

QString hash_source(const QString& text) {
    return "'sha256-" +
           QCryptographicHash::hash(text.toUtf8(), QCryptographicHash::Sha256).toBase64() + '\'';
}

} // namespace

QByteArray page_html(const QString& title, const QString& notes, const QJsonObject& data) {
    const QString style = colour_variables(false) + "\n@media (prefers-color-scheme: dark){" +
                          colour_variables(true) + "}\n" + viewer_file("viewer.css");
    QString script;
    for (const char* name : {"pictures.js", "journey.js", "views.js", "controls.js"})
        script += viewer_file(name);
    const QString policy = "default-src 'none'; base-uri 'none'; form-action 'none'; style-src " +
                           hash_source(style) + "; script-src " + hash_source(script);
    // Without "<", no text can end the element that holds the data.
    const QString json = QString::fromUtf8(
        QJsonDocument(data).toJson(QJsonDocument::Compact).replace('<', "\\u003c"));
    // All at once, so that a "%1" in the user's text stays as it is.
    return viewer_file("page.html")
        .arg(policy, escaped(title), style, notes, json, script)
        .toUtf8();
}

} // namespace ttp::studio::handout

#include "app/studio/command/display.hpp"

#include <QGuiApplication>
#include <QProcessEnvironment>
#include <QRegularExpression>

namespace ttp::studio {

bool has_display() {
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    return !qEnvironmentVariableIsEmpty("DISPLAY") ||
           !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#else
    return true;
#endif
}

void draw_in_memory() {
    // Each release of Qt reads further variables, so all go but those that find or debug it.
    const QRegularExpression of_the_desktop(
        "^(QT_|KDE_|GNOME_|XDG_CURRENT_DESKTOP$|XDG_SESSION_|DESKTOP_SESSION$|SESSION_MANAGER$|"
        "(WAYLAND_)?DISPLAY$)");
    const QRegularExpression needed("PLUGIN_PATH$|FONTDIR$|LOGGING|^QT_(DEBUG|FATAL|NO_GLIB)");
    for (const QString& name : QProcessEnvironment::systemEnvironment().keys())
        if (name.contains(of_the_desktop) && !name.contains(needed))
            qunsetenv(qPrintable(name));
    qputenv("QT_QPA_PLATFORM", "offscreen");
    QGuiApplication::setDesktopSettingsAware(false);
}

} // namespace ttp::studio

#include "app/studio/window/appearance.hpp"

#include "app/studio/theme/theme.hpp"

#include <QGuiApplication>
#include <QPalette>
#include <QSettings>

namespace ttp::studio {
namespace {

constexpr const char* dark_key = "window/dark";

} // namespace

bool prefers_dark_theme() {
    const bool desktop_is_dark = QGuiApplication::palette().window().color().lightness() < 128;
    return QSettings().value(dark_key, desktop_is_dark).toBool();
}

void choose_theme(bool dark, bool presenting) {
    if (dark != theme().is_dark())
        QSettings().setValue(dark_key, dark);
    theme().apply(dark, presenting);
}

} // namespace ttp::studio

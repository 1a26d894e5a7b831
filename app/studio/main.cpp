#include "app/studio/command/display.hpp"
#include "app/studio/command/flags.hpp"
#include "app/studio/command/unattended.hpp"
#include "app/studio/theme/theme.hpp"
#include "app/studio/window/appearance.hpp"

#include <QApplication>
#include <QCommandLineParser>
#include <QLoggingCategory>
#include <QSettings>
#include <QTemporaryDir>

#include <cstdio>

namespace {

using namespace ttp::studio;

void write_and_end(const QCommandLineParser& flags) {
    // What is written neither depends on the user's settings nor changes them.
    const QTemporaryDir settings;
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, settings.path());
    theme().apply(flags.value("theme") == "dark", flags.isSet("present"));
    if (flags.isSet("screenshot"))
        take_screenshot(screenshot_request(flags));
    else
        std::puts(qUtf8Printable(run_export(export_request(flags))));
}

int open_windows(const QCommandLineParser& flags) {
    const bool dark = flags.isSet("theme") ? flags.value("theme") == "dark" : prefers_dark_theme();
    theme().apply(dark, flags.isSet("present"));
    MainWindow::start(flags.positionalArguments().value(0));
    return QApplication::exec();
}

} // namespace

int main(int argc, char** argv) {
    const bool on_display = has_display() && !runs_unattended(argc, argv);
    if (!on_display) {
        draw_in_memory();
        // Qt's offscreen platform warns of what a picture has no use for.
        QLoggingCategory::setFilterRules("default.warning=false");
    }
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("ttp-studio");
    QApplication::setApplicationName("ttp-studio");
    QApplication::setApplicationVersion(TTP_STUDIO_VERSION);
    QApplication::setDesktopFileName("ttp-studio");
    QSettings::setDefaultFormat(QSettings::IniFormat);

    try {
        QCommandLineParser flags;
        parse_flags(flags, argc, argv);
        if (flags.isSet("screenshot") || flags.isSet("export")) {
            write_and_end(flags);
            return 0;
        }
        if (!on_display)
            refuse("there is no display; --screenshot, --export and the ttp command need none");
        return open_windows(flags);
    } catch (const std::exception&) {
        const Fault fault = fault_of(std::current_exception());
        std::fprintf(stderr, "ttp-studio: %s\n", qUtf8Printable(fault.text));
        return static_cast<int>(fault.kind);
    }
}

#include "app/studio/files/file_name.hpp"
#include "app/studio/theme/theme.hpp"
#include "app/studio/window/appearance.hpp"
#include "app/studio/window/display.hpp"
#include "app/studio/window/examples.hpp"
#include "app/studio/window/main_window.hpp"
#include "app/studio/window/screenshot.hpp"
#include "solver/model/error.hpp"

#include <QApplication>
#include <QCommandLineParser>
#include <QLoggingCategory>
#include <QSettings>
#include <QTemporaryDir>

#include <cstdio>

namespace {

using namespace ttp::studio;

int refuse_usage(const QString& cause) {
    std::fprintf(stderr, "ttp-studio: %s\n", qUtf8Printable(cause));
    return static_cast<int>(ttp::ErrorKind::bad_usage);
}

QStringList arguments_from(int argc, char** argv) {
#ifdef Q_OS_WIN
    return QApplication::arguments();
#else
    QStringList arguments;
    for (int index = 0; index < argc; ++index)
        arguments << path_from_bytes(argv[index]);
    return arguments;
#endif
}

/// Qt chooses its platform before the flags can be parsed.
bool has_flag(int argc, char** argv, const std::string& flag) {
    for (int index = 1; index < argc && argv[index] != std::string_view("--"); ++index)
        if (argv[index] == flag || std::string_view(argv[index]).starts_with(flag + '='))
            return true;
    return false;
}

void describe_flags(QCommandLineParser& flags) {
    flags.setApplicationDescription("See, teach and explore the Traveling Thief Problem.");
    flags.addHelpOption();
    flags.addVersionOption();
    flags.addPositionalArgument("FILE", "A document, a benchmark file or a table.", "[FILE]");
    flags.addOptions({
        {"screenshot", "Solve, wait for the answer, save a picture of the window and exit.",
         "OUT.png"},
        {"size", "The size of that picture.", "WIDTHxHEIGHT", "1366x768"},
        {"show", "A panel to raise for that picture, such as subtours. May be repeated.", "NAME"},
        {"theme", "Start in the light or the dark theme.", "light|dark"},
        {"present", "Start in presentation mode."},
    });
}

int screenshot(const QCommandLineParser& flags, const QString& path) {
    const QStringList sides = flags.value("size").split('x');
    const QSize size(sides.value(0).toInt(), sides.value(1).toInt());
    if (sides.size() != 2 || size.isEmpty() || size.boundedTo({8'192, 8'192}) != size)
        return refuse_usage("--size must be like 1366x768, and at most 8192 each way");
    // Qt's offscreen platform warns of what a picture has no use for.
    QLoggingCategory::setFilterRules("default.warning=false");
    // The picture neither depends on the user's settings nor changes them.
    const QTemporaryDir settings;
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, settings.path());
    theme().apply(flags.value("theme") == "dark", flags.isSet("present"));
    return take_screenshot({path.isEmpty() ? first_example : path, flags.value("screenshot"), size,
                            flags.values("show")});
}

} // namespace

int main(int argc, char** argv) {
    const bool on_display = has_display() && !has_flag(argc, argv, "--screenshot");
    if (!on_display)
        draw_in_memory();
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("ttp-studio");
    QApplication::setApplicationName("ttp-studio");
    QApplication::setApplicationVersion(TTP_STUDIO_VERSION);
    QApplication::setDesktopFileName("ttp-studio");
    QSettings::setDefaultFormat(QSettings::IniFormat);

    QCommandLineParser flags;
    describe_flags(flags);
    const QStringList arguments = arguments_from(argc, argv);
    if (!flags.parse(arguments))
        return refuse_usage(flags.errorText());
    flags.process(arguments);
    if (flags.positionalArguments().size() > 1)
        return refuse_usage("give at most one file");
    if (flags.isSet("theme") && flags.value("theme") != "light" && flags.value("theme") != "dark")
        return refuse_usage("--theme must be light or dark");
    const QString path = flags.positionalArguments().value(0);
    if (flags.isSet("screenshot"))
        return screenshot(flags, path);
    if (!on_display)
        return refuse_usage(
            "there is no display; --screenshot and the ttp command work without one");

    const bool dark = flags.isSet("theme") ? flags.value("theme") == "dark" : prefers_dark_theme();
    theme().apply(dark, flags.isSet("present"));
    MainWindow::start(path);
    return QApplication::exec();
}

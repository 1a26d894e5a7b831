#include "app/studio/command/flags.hpp"

#include "app/studio/command/unattended.hpp"
#include "app/studio/files/file_name.hpp"
#include "app/studio/publish/slide_deck.hpp"
#include "app/studio/window/examples.hpp"

#include <QCommandLineParser>
#include <QRegularExpression>

namespace ttp::studio {
namespace {

constexpr QSize usual_screenshot_size(1'366, 768);

QStringList arguments_from([[maybe_unused]] int argc, [[maybe_unused]] char** argv) {
#ifdef Q_OS_WIN
    return QCoreApplication::arguments();
#else
    QStringList arguments;
    for (int index = 0; index < argc; ++index)
        arguments << path_from_bytes(argv[index]);
    return arguments;
#endif
}

void describe_flags(QCommandLineParser& flags) {
    flags.setApplicationDescription("See, teach and explore the Traveling Thief Problem.");
    flags.addHelpOption();
    flags.addVersionOption();
    flags.addPositionalArgument("FILE", "A document, a benchmark file or a table.", "[FILE]");
    flags.addOptions({
        {"screenshot", "Solve, wait for the answer, save a picture of the window and exit.",
         "OUT.png"},
        {"export",
         "Solve if need be, write a picture (map, speed, front), slides (steps, proof, playback, "
         "walk, subtours, guarantee, search) or a web page (handout), and exit.",
         "WHAT"},
        {"output",
         "Where to export to. The ending chooses the format: .pdf, .png, .svg, .gif or .html.",
         "OUT"},
        {"size",
         "The size in pixels. Usually 1366x768 for a screenshot, 960x540 for a GIF, and "
         "otherwise 1920x1080.",
         "WIDTHxHEIGHT"},
        {"range", "Export only these slides, as in 3-9, 3- or 3.", "FIRST-LAST"},
        {"point", "Export the tour of this point of the front. The quickest is 1.", "N"},
        {"seconds", "How long a GIF stays on each slide.", "S"},
        {"show",
         "A panel to raise, or a command to run, before a screenshot or an export, such as "
         "subtours or plot-load. May be repeated.",
         "NAME"},
        {"theme", "Use the light or the dark theme.", "light|dark"},
        {"present", "Start in presentation mode."},
    });
}

void check_flags(const QCommandLineParser& flags) {
    if (flags.positionalArguments().size() > 1)
        refuse("give at most one file");
    if (flags.isSet("theme") && flags.value("theme") != "light" && flags.value("theme") != "dark")
        refuse("--theme must be light or dark");
    if (flags.isSet("export") && flags.isSet("screenshot"))
        refuse("give either --export or --screenshot");
    if (flags.isSet("export") && flags.value("output").isEmpty())
        refuse("--export needs --output, with the name of a file");
    for (const QString flag : {"output", "range", "point", "seconds"})
        if (flags.isSet(flag) && !flags.isSet("export"))
            refuse("--" + flag + " needs --export");
}

QString document_in(const QCommandLineParser& flags) {
    const QString path = flags.positionalArguments().value(0);
    return path.isEmpty() ? first_example : path;
}

std::optional<QSize> size_in(const QCommandLineParser& flags, int shortest_side) {
    if (!flags.isSet("size"))
        return std::nullopt;
    const QStringList sides = flags.value("size").split('x');
    const QSize size(sides.value(0).toInt(), sides.value(1).toInt());
    if (sides.size() != 2 || std::min(size.width(), size.height()) < shortest_side ||
        std::max(size.width(), size.height()) > longest_picture_side)
        refuse(QString("--size must be like 1366x768, from %1 to %2 each way")
                   .arg(shortest_side)
                   .arg(longest_picture_side));
    return size;
}

SlideRange range_from(const QString& text) {
    static const QRegularExpression form(R"(^(\d{1,9})(?:(-)(\d{0,9}))?$)");
    const QRegularExpressionMatch parts = form.match(text);
    SlideRange range{parts.captured(1).toUInt()};
    if (parts.captured(2).isEmpty())
        range.last = range.first;
    else if (!parts.captured(3).isEmpty())
        range.last = parts.captured(3).toUInt();
    if (range.first == 0 || range.last.value_or(range.first) < range.first)
        refuse("--range must be like 3-9, 3- or 3, counting up from 1");
    return range;
}

} // namespace

bool runs_unattended(int argc, char** argv) {
    for (int index = 1; index < argc; ++index) {
        const std::string_view argument = argv[index];
        const std::string_view flag = argument.substr(0, argument.find('='));
        if (flag == "--screenshot" || flag == "--export")
            return true;
        if (argument == "--")
            break;
    }
    return false;
}

void parse_flags(QCommandLineParser& flags, int argc, char** argv) {
    describe_flags(flags);
    const QStringList arguments = arguments_from(argc, argv);
    if (!flags.parse(arguments))
        refuse(flags.errorText());
    flags.process(arguments);
    check_flags(flags);
}

ScreenshotRequest screenshot_request(const QCommandLineParser& flags) {
    return {document_in(flags), flags.value("screenshot"),
            size_in(flags, 1).value_or(usual_screenshot_size), flags.values("show")};
}

ExportRequest export_request(const QCommandLineParser& flags) {
    ExportRequest request{.document = document_in(flags),
                          .what = flags.value("export"),
                          .output = flags.value("output"),
                          .size = size_in(flags, shortest_picture_side),
                          .commands = flags.values("show")};
    if (flags.isSet("range"))
        request.range = range_from(flags.value("range"));
    if (flags.isSet("point")) {
        request.point = flags.value("point").toUInt();
        if (request.point == 0U)
            refuse("--point must be a whole number from 1");
    }
    if (flags.isSet("seconds")) {
        request.seconds = flags.value("seconds").toDouble();
        if (!(*request.seconds >= shortest_slide_seconds &&
              *request.seconds <= longest_slide_seconds))
            refuse(QString("--seconds must be a number from %1 to %2")
                       .arg(shortest_slide_seconds)
                       .arg(longest_slide_seconds));
    }
    return request;
}

} // namespace ttp::studio

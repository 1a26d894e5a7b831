#pragma once

#include "app/studio/command/export_command.hpp"
#include "app/studio/command/screenshot.hpp"

class QCommandLineParser;

/// The command line of ttp-studio. Wrong use is an Error.
namespace ttp::studio {

/// Whether the program is to write a file and end. Qt must know before it can parse the flags.
bool runs_unattended(int argc, char** argv);

/// Answers --help and --version by ending the program. For use once the application is made.
void parse_flags(QCommandLineParser& flags, int argc, char** argv);

ScreenshotRequest screenshot_request(const QCommandLineParser& flags);
ExportRequest export_request(const QCommandLineParser& flags);

} // namespace ttp::studio

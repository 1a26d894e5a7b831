#pragma once

#include <QSize>
#include <QStringList>

#include <optional>

namespace ttp::studio {

/// Counted from 1, and with both ends included.
struct SlideRange {
    std::size_t first = 1;
    std::optional<std::size_t> last; ///< unset: to the end
};

struct ExportRequest {
    QString document;
    QString what; ///< "map", "speed", "front", "handout" or the name of a topic
    QString output;
    std::optional<QSize> size;
    std::optional<SlideRange> range;
    std::optional<std::size_t> point; ///< of the front, from 1
    std::optional<double> seconds;    ///< a slide, in an animation
    QStringList commands;             ///< object names of actions to trigger first
};

/// Opens the document, solves it if it must, and writes what was asked for. The document's file is
/// never changed. Returns a sentence on what was written; a failure is an Error.
QString run_export(const ExportRequest& request);

} // namespace ttp::studio

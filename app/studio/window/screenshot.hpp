#pragma once

#include <QSize>
#include <QStringList>

namespace ttp::studio {

struct ScreenshotRequest {
    QString document;
    QString output;
    QSize size;
    QStringList commands; ///< object names of actions to trigger once the answer is there
};

/// Opens the document, solves it, waits for the answer and saves a picture of the window.
/// Returns an exit code of the command line's kind, after printing any cause of failure.
int take_screenshot(const ScreenshotRequest& request);

} // namespace ttp::studio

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
/// A failure is an Error. That of the solver comes after the picture, which shows it too.
void take_screenshot(const ScreenshotRequest& request);

} // namespace ttp::studio

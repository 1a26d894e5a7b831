#pragma once

#include "app/studio/publish/export_dialog.hpp"

namespace ttp::studio {

class Session;

/// Opens the dialog, asks for the file, and writes it behind a progress bar that can be cancelled.
/// The session's banner tells how it ended. The name on offer begins with `prefix`.
void ask_and_export(ExportDialog* dialog, Session& session, const QString& prefix = {});

} // namespace ttp::studio

#pragma once

#include <QDialog>

namespace ttp::studio {

class Session;

/// A roomy editor for the notes, with the result beside it. It leaves the window usable, so that a
/// link can be tried, or made from what is on show.
class NotesDialog : public QDialog {
    Q_OBJECT

public:
    NotesDialog(Session& session, QWidget* parent);
};

} // namespace ttp::studio

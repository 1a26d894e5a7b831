#pragma once

#include "app/studio/window/docks.hpp"

#include <QObject>
#include <QPointer>
#include <QTimer>

#include <array>
#include <optional>

namespace ttp::studio {

class Document;

enum class LayoutMode { panels, map_only, stage };

/// The window's layout as a state machine. A state is a mode and a size of type; only `panels` has
/// docks, and their arrangement is put aside for each size of type whenever that state is left.
class LayoutModes : public QObject {
    Q_OBJECT

public:
    /// `map` gets the focus while there are no docks.
    LayoutModes(const Docks& docks, const Document& document, QWidget& map);

    LayoutMode mode() const { return mode_; }
    void enter(LayoutMode mode);
    /// Enters the mode or, from within it, returns to the one before.
    void toggle(LayoutMode mode);
    /// Whether the docks are about to be sized once more.
    bool is_settling() const { return settling_.isActive(); }

    /// Back to the panels, each in its usual place.
    void reset();
    /// The window's size and the docks, for the next start.
    void save() const;
    void restore();

signals:
    /// Comes while the old mode's docks are gone, and before the new one's are back.
    void mode_changed(ttp::studio::LayoutMode from, ttp::studio::LayoutMode to);

private:
    struct Arrangement {
        QByteArray docks;
        Docks::Sizes sizes;
        std::uint64_t document = 0; ///< under another one, the notes come or go
    };

    /// What the stage has changed beside the docks.
    struct BeforeStage {
        LayoutMode mode = LayoutMode::panels;
        bool large = false;
        Qt::WindowStates window_state;
    };

    void change(LayoutMode mode, bool large);
    void bring_docks_back();
    void size_docks();
    void dress_window_for_stage(bool on_stage);
    void follow_document();

    Docks docks_;
    const Document& document_;
    QWidget& map_;
    LayoutMode mode_ = LayoutMode::panels;
    bool large_;
    std::array<std::optional<Arrangement>, 2> put_aside_; ///< for usual and for large type
    BeforeStage before_stage_;
    QPointer<QWidget> focus_;
    QTimer settling_; ///< docks learn their minimum sizes late, so they are sized again
    std::uint64_t documents_ = 0;
    bool changing_ = false;
};

} // namespace ttp::studio

#include "app/studio/window/layout_modes.hpp"

#include "app/studio/document/document.hpp"
#include "app/studio/theme/theme.hpp"

#include <QApplication>
#include <QDockWidget>
#include <QMainWindow>
#include <QMenuBar>
#include <QScopedValueRollback>
#include <QScreen>
#include <QSettings>
#include <QStatusBar>
#include <QToolBar>

namespace ttp::studio {
namespace {

constexpr const char* geometry_key = "window/geometry";
constexpr const char* docks_key = "window/docks";
constexpr QSize usual_window_size(1366, 768);
constexpr int settling_milliseconds = 50;
/// A new minimum size climbs one layout with each round of events.
constexpr int deepest_layout = 10;

} // namespace

LayoutModes::LayoutModes(const Docks& docks, const Document& document, QWidget& map)
    : QObject(&docks.window), docks_(docks), document_(document), map_(map),
      large_(theme().is_presenting()) {
    settling_.setSingleShot(true);
    settling_.setInterval(settling_milliseconds);
    connect(&settling_, &QTimer::timeout, this, &LayoutModes::size_docks);
    connect(&document, &Document::replaced, this, &LayoutModes::follow_document);
    connect(&theme(), &Theme::changed, this, [this] {
        if (!changing_)
            change(mode_, theme().is_presenting());
    });
}

void LayoutModes::enter(LayoutMode mode) {
    if (mode == LayoutMode::stage && mode_ != mode)
        before_stage_ = {mode_, large_, docks_.window.windowState()};
    if (mode != mode_)
        change(mode, mode == LayoutMode::stage ||
                         (mode_ == LayoutMode::stage ? before_stage_.large : large_));
}

void LayoutModes::toggle(LayoutMode mode) {
    enter(mode != mode_               ? mode
          : mode == LayoutMode::stage ? before_stage_.mode
                                      : LayoutMode::panels);
}

void LayoutModes::change(LayoutMode mode, bool large) {
    if (mode == mode_ && large == large_)
        return;
    const QScopedValueRollback guard(changing_, true);
    const LayoutMode from = std::exchange(mode_, mode);
    const bool was_settled = !settling_.isActive();
    settling_.stop();
    if (from == LayoutMode::panels && was_settled)
        put_aside_.at(large_) = {docks_.window.saveState(), docks_.sizes(), documents_};
    if (from == LayoutMode::panels && mode != from) {
        focus_ = docks_.window.focusWidget();
        map_.setFocus();
        for (QDockWidget* dock : docks_.all())
            dock->hide();
    }
    large_ = large;
    if (mode != from) {
        emit mode_changed(from, mode);
        if (mode == LayoutMode::stage || from == LayoutMode::stage)
            dress_window_for_stage(mode == LayoutMode::stage);
    }
    theme().apply(theme().is_dark(), large);
    if (mode != LayoutMode::panels)
        return map_.setFocus();
    bring_docks_back();
    settling_.start();
    if (mode != from)
        (focus_ && focus_->isVisible() ? focus_.data() : &map_)->setFocus();
}

void LayoutModes::bring_docks_back() {
    const bool is_own = put_aside_.at(large_).has_value();
    const std::optional<Arrangement>& found = put_aside_.at(is_own ? large_ : !large_);
    if (!found)
        return;
    docks_.window.restoreState(found->docks);
    if (found->document != documents_)
        docks_.show_notes(!document_.notes().empty());
    if (!is_own)
        docks_.give_notes_room();
    // Large type begins afresh from whatever the usual arrangement is by then.
    if (!large_ && is_own)
        put_aside_[1].reset();
}

void LayoutModes::size_docks() {
    for (int depth = 0; depth < deepest_layout; ++depth)
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    const std::optional<Arrangement>& found = put_aside_.at(large_);
    if (found)
        docks_.resize(found->sizes);
    if (!found || found->sizes.contains(docks_.lesson) == docks_.lesson->isHidden())
        docks_.give_notes_room();
}

void LayoutModes::dress_window_for_stage(bool on_stage) {
    QMainWindow& window = docks_.window;
    // A hidden menu bar would take its shortcuts with it.
    window.menuBar()->setMaximumHeight(on_stage ? 0 : QWIDGETSIZE_MAX);
    window.statusBar()->setHidden(on_stage);
    for (QToolBar* bar : window.findChildren<QToolBar*>(Qt::FindDirectChildrenOnly))
        bar->setHidden(on_stage);
    if (QGuiApplication::platformName() != "offscreen") // which has no real screen to fill
        window.setWindowState(on_stage ? window.windowState() | Qt::WindowFullScreen
                                       : before_stage_.window_state);
}

void LayoutModes::follow_document() {
    ++documents_;
    const bool has_notes = !document_.notes().empty();
    if (mode_ == LayoutMode::panels)
        docks_.show_notes(has_notes);
    else if (mode_ == LayoutMode::map_only && has_notes)
        enter(LayoutMode::panels);
}

void LayoutModes::reset() {
    enter(LayoutMode::panels);
    settling_.stop();
    put_aside_.at(large_).reset();
    docks_.put_in_usual_places();
    docks_.show_notes(!document_.notes().empty());
}

void LayoutModes::save() const {
    QSettings settings;
    if (mode_ != LayoutMode::stage)
        settings.setValue(geometry_key, docks_.window.saveGeometry());
    if (mode_ == LayoutMode::panels && !large_)
        settings.setValue(docks_key, docks_.window.saveState());
    else if (put_aside_[0])
        settings.setValue(docks_key, put_aside_[0]->docks);
}

void LayoutModes::restore() {
    const QSettings settings;
    QMainWindow& window = docks_.window;
    if (!window.restoreGeometry(settings.value(geometry_key).toByteArray())) {
        const QSize screen = window.screen()->availableSize();
        window.resize(usual_window_size.expandedTo(screen * 0.8).boundedTo(screen));
        if (window.height() == screen.height())
            window.setWindowState(Qt::WindowMaximized);
    }
    reset();
    window.restoreState(settings.value(docks_key).toByteArray());
    docks_.show_notes(!document_.notes().empty());
}

} // namespace ttp::studio

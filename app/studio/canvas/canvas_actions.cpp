#include "app/studio/canvas/canvas_actions.hpp"

#include "app/studio/canvas/site_editor.hpp"
#include "app/studio/canvas/tools/add_tool.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/gestures.hpp"

#include <QMenu>

#include <numeric>

namespace ttp::studio {

CanvasActions::CanvasActions(Session& session, MapView& map, SiteEditor& editor)
    : QObject(&map), session_(session), map_(map), editor_(editor) {
    add_edit_actions();
    add_view_actions();
    for (const auto signal :
         {&Session::selection_changed, &Session::shown_changed, &Session::subtour_view_changed})
        connect(&session, signal, this, &CanvasActions::enable_actions);
    enable_actions();
}

void CanvasActions::show_menu(const Pointer& pointer) {
    auto* menu = new QMenu(&map_);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    connect(&session_.document(), &Document::about_to_change, menu, &QMenu::close);
    const auto add = [this, pointer] { AddTool(session_, map_).press(pointer); };
    if (const std::optional<LocationId> location = pointer.location) {
        const std::vector<LocationId>& selected = session_.selection().locations;
        if (!std::binary_search(selected.begin(), selected.end(), *location))
            session_.select({.locations = {*location}});
        menu->addActions({edit_, set_start_});
        menu->addAction("Add an &Item Here", this, add);
        const std::span<const ItemId> items = map_.frame().sites().items_at(*location);
        if (!items.empty()) {
            const ItemId item = pointer.item.value_or(items.back());
            menu->addAction(QStringLiteral("&Remove Item %1").arg(item + 1), this,
                            [this, item] { session_.document().remove({}, {item}); });
        }
        menu->addAction(delete_);
    } else {
        menu->addAction("Add a L&ocation Here", this, add);
        menu->addAction(select_all_);
    }
    menu->addSeparator();
    menu->addActions(view_actions_);
    menu->popup(map_.mapToGlobal(pointer.pixel.toPoint()));
}

void CanvasActions::add_edit_actions() {
    Document& document = session_.document();
    edit_ =
        make_action(this, "&Edit Location…", "Change the name, profit and weight", {}, Qt::Key_F2);
    connect(edit_, &QAction::triggered, this,
            [this] { editor_.open(session_.selection().locations.front()); });
    set_start_ = make_action(this, "Make It the S&tart", "Set out from the selected location");
    connect(set_start_, &QAction::triggered, this,
            [this, &document] { document.set_start(session_.selection().locations.front()); });
    delete_ = make_action(this, "&Delete", "Delete the selected locations and items");
    delete_->setShortcuts({Qt::Key_Delete, Qt::Key_Backspace});
    connect(delete_, &QAction::triggered, this, [this, &document] {
        document.remove(session_.selection().locations, session_.selection().items);
    });
    select_all_ =
        make_action(this, "Select &All", "Select every location", {}, QKeySequence::SelectAll);
    connect(select_all_, &QAction::triggered, this, &CanvasActions::select_all);
    for (QAction* action : edit_actions())
        action->setShortcutContext(Qt::WidgetShortcut);
    map_.addActions(edit_actions());
}

void CanvasActions::add_view_actions() {
    const auto add = [this](QAction* action, auto act) {
        connect(action, &QAction::triggered, this, act);
        view_actions_ << action;
        return action;
    };
    const auto zoom_by = [this](double factor) {
        return [this, factor] { map_.zoom(factor, map_.frame().area.center()); };
    };
    add(make_action(this, "&Fit the Map", "Show every location", "fit", QKeySequence("Ctrl+0")),
        [this] { map_.fit(); })
        ->setObjectName("fit");
    add(make_action(this, "Zoom &In", "Look closer at the map", "zoom-in", QKeySequence::ZoomIn),
        zoom_by(zoom_step * zoom_step));
    add(make_action(this, "Zoom &Out", "See more of the map", "zoom-out", QKeySequence::ZoomOut),
        zoom_by(1 / (zoom_step * zoom_step)));
    QAction* labels = add(make_action(this, "La&bels", "Name the locations where there is room"),
                          [this](bool on) { map_.set_shows_labels(on); });
    QAction* legend = add(make_action(this, "Le&gend", "Explain the symbols beneath the map"),
                          [this](bool on) { map_.set_shows_legend(on); });
    loops_ =
        add(make_action(this, "Subtours as &Loops",
                        "Draw each subtour as a loop of its own through the start", {}, Qt::Key_L),
            [this](bool on) { session_.set_shows_loops(on); });
    loops_->setObjectName("loops");
    for (QAction* action : {labels, legend, loops_}) {
        action->setCheckable(true);
        action->setChecked(true);
    }
    map_.addActions(view_actions_);
}

void CanvasActions::enable_actions() {
    const Selection& selection = session_.selection();
    edit_->setEnabled(selection.locations.size() == 1);
    set_start_->setEnabled(selection.locations.size() == 1);
    delete_->setEnabled(!selection.empty());
    loops_->setEnabled(session_.shown() && !session_.shown()->solution.subtours.empty());
    loops_->setChecked(session_.shows_loops());
}

void CanvasActions::select_all() {
    std::vector<LocationId> all(session_.document().instance().locations.size());
    std::iota(all.begin(), all.end(), 0);
    session_.select({.locations = std::move(all)});
}

} // namespace ttp::studio

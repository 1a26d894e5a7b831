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
    for (const auto signal : {&Marks::selection_changed, &Marks::parts_changed})
        connect(&session.marks(), signal, this, &CanvasActions::enable_actions);
    connect(&session.document(), &Document::changed, this, &CanvasActions::enable_actions);
    enable_actions();
}

void CanvasActions::show_menu(const Pointer& pointer) {
    auto* menu = new QMenu(&map_);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    connect(&session_.document(), &Document::about_to_change, menu, &QMenu::close);
    const auto add = [this, pointer] { AddTool(session_, map_).press(pointer); };
    if (const std::optional<LocationId> location = pointer.location) {
        const std::vector<LocationId>& selected = session_.marks().selection().locations;
        if (!std::binary_search(selected.begin(), selected.end(), *location))
            session_.marks().select({.locations = {*location}});
        const bool is_end = location == separate_end(session_.document().instance());
        menu->addActions({edit_, set_start_, is_end ? clear_end_ : set_end_});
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
    for (QAction* action : std::as_const(tour_actions_))
        if (action->isEnabled())
            menu->addAction(action);
    menu->addSeparator();
    menu->addActions(view_actions_);
    menu->popup(map_.mapToGlobal(pointer.pixel.toPoint()));
}

void CanvasActions::add_edit_actions() {
    Document& document = session_.document();
    edit_ =
        make_action(this, "&Edit Location…", "Change the name, profit and weight", {}, Qt::Key_F2);
    connect(edit_, &QAction::triggered, this,
            [this] { editor_.open(session_.marks().selection().locations.front()); });
    set_start_ = make_action(this, "Make It the S&tart", "Set out from the selected location");
    connect(set_start_, &QAction::triggered, this, [this, &document] {
        document.set_start(session_.marks().selection().locations.front());
    });
    set_end_ = make_action(this, "Make It the E&nd", "Let every tour end at the selected location");
    connect(set_end_, &QAction::triggered, this, [this, &document] {
        document.set_end(session_.marks().selection().locations.front());
    });
    clear_end_ = make_action(this, "End at the Start A&gain", "Let every tour end where it began");
    connect(clear_end_, &QAction::triggered, this, [&document] { document.set_end({}); });
    delete_ = make_action(this, "&Delete", "Delete the selected locations and items");
    delete_->setShortcuts({Qt::Key_Delete, Qt::Key_Backspace});
    connect(delete_, &QAction::triggered, this, [this, &document] {
        document.remove(session_.marks().selection().locations, session_.marks().selection().items);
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
    zoom_to_part_ =
        add(make_action(this, "&Zoom to the Subtour", "Fill the map with the subtour that is lit",
                        "zoom-in", Qt::Key_Z),
            [this] {
                if (const auto part = session_.marks().lit_part())
                    if (const auto extent = map_.frame().drawing->extent_of_part(*part))
                        map_.fit(*extent);
            });
    zoom_to_part_->setObjectName("zoom-subtour");
    const auto add_option = [&](const QString& name, bool MapOptions::*option, QAction* action) {
        action->setObjectName(name);
        action->setCheckable(true);
        action->setChecked(map_.options().*option);
        connect(action, &QAction::toggled, this, [this, option](bool on) {
            MapOptions options = map_.options();
            options.*option = on;
            map_.set_options(options);
        });
        view_actions_ << action;
    };
    add_option("labels", &MapOptions::labels,
               make_action(this, "La&bels", "Name the locations where there is room"));
    add_option("discs", &MapOptions::items,
               make_action(this, "Item D&iscs", "Draw the items, or leave the map to the tour"));
    add_option("lengths", &MapOptions::lengths,
               make_action(this, "Leg Le&ngths", "Write each leg's length beside it"));
    add_option("legend", &MapOptions::legend,
               make_action(this, "L&egend", "Explain the symbols beneath the map"));
    loops_ =
        add(make_action(this, "Subtours as &Loops",
                        "Draw each subtour as a loop of its own through the start", {}, Qt::Key_L),
            [this](bool on) { session_.marks().set_parts_view(&PartsView::loops, on); });
    loops_->setObjectName("loops");
    loops_->setCheckable(true);
    map_.addActions(view_actions_);
}

void CanvasActions::enable_actions() {
    const Selection& selection = session_.marks().selection();
    edit_->setEnabled(selection.locations.size() == 1);
    set_start_->setEnabled(selection.locations.size() == 1);
    const Instance& instance = session_.document().instance();
    set_end_->setEnabled(selection.locations.size() == 1 &&
                         selection.locations.front() != instance.start);
    clear_end_->setEnabled(separate_end(instance).has_value());
    delete_->setEnabled(!selection.empty());
    const auto& parts = session_.marks().parts();
    zoom_to_part_->setEnabled(session_.marks().lit_part().has_value());
    loops_->setEnabled(parts && parts->kind == Parts::Kind::subtours);
    loops_->setChecked(session_.marks().parts_view().loops);
}

void CanvasActions::select_all() {
    std::vector<LocationId> all(session_.document().instance().locations.size());
    std::iota(all.begin(), all.end(), 0);
    session_.marks().select({.locations = std::move(all)});
}

} // namespace ttp::studio

#include "app/studio/canvas/canvas.hpp"

#include "app/studio/canvas/canvas_actions.hpp"
#include "app/studio/canvas/paint/mark_painter.hpp"
#include "app/studio/canvas/scene/site_text.hpp"
#include "app/studio/canvas/site_editor.hpp"
#include "app/studio/canvas/tools/add_tool.hpp"
#include "app/studio/canvas/tools/select_tool.hpp"
#include "app/studio/canvas/tools/start_tool.hpp"
#include "app/studio/canvas/tools/thief_tool.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/gestures.hpp"

#include <QActionGroup>

namespace ttp::studio {

Canvas::Canvas(Session& session, QWidget* parent)
    : MapView(parent), session_(session), editor_(new SiteEditor(session, *this)),
      actions_(new CanvasActions(session, *this, *editor_)), hover_cursor_(session) {
    set_description(this, QStringLiteral("Map"),
                    QStringLiteral("The locations, their items and the tour"));
    setMouseTracking(true);
    // The right button also pans, so the menu waits for its release.
    setContextMenuPolicy(Qt::PreventContextMenu);
    follow_session();
    add_tools();
}

QList<QAction*> Canvas::edit_actions() const {
    return actions_->edit_actions();
}

QList<QAction*> Canvas::view_actions() const {
    return actions_->view_actions();
}

void Canvas::set_tour_actions(const QList<QAction*>& actions) {
    actions_->set_tour_actions(actions);
}

void Canvas::stand_in(Tool* tool) {
    if (std::exchange(stand_in_, tool) != tool)
        use_tool(tool ? tool : chosen_tool_);
}

void Canvas::set_narration(Narration narration) {
    narration_ = narration;
    refresh();
}

Scene Canvas::scene() const {
    const Marks& marks = session_.marks();
    const Slide* slide = session_.slides().slide().get();
    Scene scene{.instance = session_.document().snapshot().instance,
                .model = session_.model(),
                .tour = session_.shown(),
                .other = slide ? slide->compared_with : nullptr,
                .parts = marks.parts(),
                .parts_view = marks.parts_view(),
                .lit_part = marks.lit_part(),
                .illustration = slide ? slide->illustration : nullptr};
    const bool solving = session_.answers().is_solving();
    if (slide && (scene.illustration || narration_ == Narration::caption)) {
        if (narration_ != Narration::none)
            scene.notice =
                narration_ == Narration::caption ? slide->caption : scene.illustration->title;
        return scene;
    }
    if (scene.is_stale()) {
        scene.notice =
            solving ? "Updating the tour…" : "Out of date: this tour is from before your change.";
        scene.tone = solving ? NoticeTone::plain : NoticeTone::warning;
    } else if (scene.tour && scene.tour->in_progress) {
        scene.notice = scene.tour->label + " has " + scene.tour->fault + '.';
    } else if (scene.tour && !scene.tour->fault.isEmpty()) {
        scene.notice = "Not a valid tour. " + scene.tour->fault;
        scene.tone = NoticeTone::error;
    } else if (scene.tour && stays_home(scene.tour->solution)) {
        scene.notice = "The thief stays at home.";
    }
    tool_->adjust(scene);
    return scene;
}

void Canvas::paint_marks(QPainter& painter, bool exporting) {
    const Frame& now = frame();
    if (now.sites().count() == 0 && !exporting)
        paint_welcome(painter, now, font());
    if (hovered_ && !exporting)
        paint_hover(painter, now, *hovered_);
    if (session_.marks().cursor())
        paint_cursor(painter, now, *session_.marks().cursor());
    tool_->paint(painter);
    if (keyboard_in_use_ && hasFocus() && !exporting && narration_ != Narration::none)
        keyboard_.paint(painter, now);
}

bool Canvas::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->key() == Qt::Key_Delete || key->key() == Qt::Key_Backspace)
            event->setAccepted(hasFocus() && tool_->face().takes_delete);
    } else if (event->type() == QEvent::FocusIn) {
        const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
        if (reason != Qt::ActiveWindowFocusReason && reason != Qt::PopupFocusReason)
            keyboard_in_use_ = false;
    } else if (event->type() == QEvent::KeyRelease && is_tab(*static_cast<QKeyEvent*>(event))) {
        // The reason for the focus cannot tell: Qt also gives Tab when a panel is hidden.
        keyboard_in_use_ = true;
        update();
    }
    return MapView::event(event);
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    if (tool_has_button_ || !frame().area.contains(event->position()))
        return;
    keyboard_in_use_ = false;
    pressed_at_ = event->position();
    hover_cursor_.leave();
    if (event->button() == Qt::LeftButton) {
        const Pointer pointer = pointer_of(*event);
        keyboard_.rest_on(pointer.location);
        tool_has_button_ = tool_->press(pointer);
    }
    if (!tool_has_button_)
        begin_pan(event->position());
    update();
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton)
        tool_->double_click(pointer_of(*event));
    else
        mousePressEvent(event);
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    if (tool_has_button_)
        tool_->drag({.pixel = event->position(), .modifiers = event->modifiers()});
    else if (event->buttons() != Qt::NoButton)
        MapView::mouseMoveEvent(event);
    else
        hover(pointer_of(*event));
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
    MapView::mouseReleaseEvent(event);
    const bool stayed = (event->position() - pressed_at_).manhattanLength() < 4;
    if (event->button() == Qt::LeftButton && std::exchange(tool_has_button_, false))
        tool_->release();
    else if (event->button() == Qt::RightButton && stayed && !tool_has_button_)
        actions_->show_menu(pointer_of(*event));
}

void Canvas::leaveEvent(QEvent* /*event*/) {
    hover_cursor_.leave();
    if (std::exchange(hovered_, std::nullopt))
        update();
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    const Pointer pointer = keyboard_.pointer(frame(), event->modifiers());
    const bool pans = event->modifiers() & Qt::AltModifier;
    if (tool_->key(*event, pointer) || (!pans && move_keyboard_pointer(*event)))
        return;
    if (is_enter(*event) || event->key() == Qt::Key_Space) {
        keyboard_in_use_ = true;
        tool_->enter(pointer);
    } else if (event->key() == Qt::Key_Menu ||
               event->keyCombination() == QKeyCombination(Qt::SHIFT, Qt::Key_F10)) {
        actions_->show_menu(pointer);
    } else if (event->key() == Qt::Key_Escape &&
               (session_.marks().cursor() || !session_.marks().selection().empty())) {
        session_.marks().select({});
        session_.marks().clear_cursor();
    } else {
        MapView::keyPressEvent(event);
    }
}

void Canvas::add_tools() {
    auto* group = new QActionGroup(this);
    for (Tool* tool : std::initializer_list<Tool*>{
             new SelectTool(session_, *this, *editor_), new AddTool(session_, *this),
             new StartTool(session_, *this), new ThiefTool(session_, *this)}) {
        const ToolFace face = tool->face();
        QAction* action =
            make_action(group, face.text, face.tooltip, "tool-" + face.name, face.shortcut);
        action->setObjectName(face.name);
        action->setCheckable(true);
        connect(action, &QAction::toggled, this, [this, tool](bool chosen) {
            if (chosen)
                chosen_tool_ = tool;
            if (chosen && !stand_in_)
                use_tool(tool);
        });
        connect(action, &QAction::triggered, this, [this] { setFocus(); });
        tool_actions_ << action;
    }
    tool_actions_.front()->setChecked(true);
    addActions(tool_actions_);
    connect(&session_.document(), &Document::replaced, this, [this] {
        const bool is_empty = session_.document().instance().locations.empty();
        tool_->release();
        tool_actions_[is_empty ? 1 : 0]->setChecked(true);
    });
}

void Canvas::follow_session() {
    for (const auto signal : {&Session::shown_changed, &Session::model_changed})
        connect(&session_, signal, this, &MapView::refresh);
    connect(&session_.answers(), &Answers::activity_changed, this, &MapView::refresh);
    connect(&session_.marks(), &Marks::parts_changed, this, &MapView::refresh);
    connect(&session_.slides(), &SlideShow::moved, this, &MapView::refresh);
    connect(&session_.marks(), &Marks::cursor_changed, this, qOverload<>(&QWidget::update));
    connect(&session_.marks(), &Marks::selection_changed, this, &Canvas::follow_selection);
    const Document* document = &session_.document();
    connect(document, &Document::changed, this, &MapView::refresh);
    connect(document, &Document::changed, this, [this](Changes changes) {
        if (changes.testAnyFlags(Change::goal | Change::rules | Change::members))
            emit session_.hint_posted(tool_->face().hint);
    });
    connect(document, &Document::renumbered, this, &Canvas::forget_pointers);
    connect(document, &Document::replaced, this, [this] {
        forget_pointers();
        start_afresh();
    });
}

void Canvas::use_tool(Tool* tool) {
    if (tool_)
        tool_->deactivate();
    tool_ = tool;
    tool_has_button_ = false;
    hover_cursor_.leave();
    tool->activate();
    setCursor(tool->face().cursor);
    emit session_.hint_posted(tool->face().hint);
    refresh();
}

void Canvas::follow_selection() {
    const Selection& selection = session_.marks().selection();
    set_selection(selection);
    if (selection.locations.size() == 1 && !keyboard_in_use_)
        keyboard_.rest_on(selection.locations.front());
}

void Canvas::forget_pointers() {
    hovered_.reset();
    keyboard_.rest_on(std::nullopt);
}

Pointer Canvas::pointer_of(const QMouseEvent& event) {
    Pointer pointer{.pixel = event.position(),
                    .location = frame().location_at(event.position()),
                    .modifiers = event.modifiers()};
    if (pointer.location)
        pointer.item = frame().item_at(*pointer.location, pointer.pixel);
    return pointer;
}

void Canvas::hover(const Pointer& pointer) {
    constexpr double reach = 7;
    if (std::exchange(hovered_, pointer.location) != pointer.location)
        update();
    const Frame& now = frame();
    // A thief on top of a roomy location would hide what the user is about to pick.
    const bool picking = pointer.location && now.room() >= 5;
    std::optional<Cursor> cursor;
    if (tool_->face().follows_tour && !picking && !now.drawing->scene.is_stale())
        cursor = now.drawing->cursor_near(now.viewport.to_world(pointer.pixel),
                                          reach * now.style->scale / now.viewport.scale());
    if (cursor)
        hover_cursor_.move(cursor->leg, cursor->fraction);
    else
        hover_cursor_.leave();
}

bool Canvas::move_keyboard_pointer(const QKeyEvent& event) {
    const bool freely = tool_->face().points_anywhere;
    if (!keyboard_.move(event, frame(), freely))
        return false;
    keyboard_in_use_ = true;
    reveal(keyboard_.place(frame()));
    if (const auto location = keyboard_.pointer(frame(), {}).location; location && !freely) {
        Selection selection =
            event.modifiers() & Qt::ShiftModifier ? session_.marks().selection() : Selection();
        selection.locations.push_back(*location);
        session_.marks().select(std::move(selection));
        setAccessibleDescription(site_text(*frame().drawing, *location));
    }
    update();
    return true;
}

} // namespace ttp::studio

#include "app/studio/window/menus.hpp"

#include "app/studio/files/file_controller.hpp"
#include "app/studio/files/recent_files.hpp"
#include "app/studio/files/solution_files.hpp"
#include "app/studio/lesson/lessons.hpp"
#include "app/studio/panels/field.hpp"
#include "app/studio/session/solve_controller.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/theme.hpp"
#include "app/studio/window/appearance.hpp"
#include "app/studio/window/classroom.hpp"
#include "app/studio/window/examples.hpp"
#include "app/studio/window/generator_dialog.hpp"
#include "app/studio/window/help.hpp"
#include "app/studio/window/main_window.hpp"
#include "app/studio/window/workspace.hpp"

#include <QApplication>
#include <QMenuBar>

namespace ttp::studio {
namespace {

struct MenuEntry {
    QString name; ///< of the action, and of its icon if it has one
    QString text;
    QString tooltip;
    QKeySequence keys;
};

/// What is being typed is committed before the command runs.
QAction* add_command(QMenu* menu, const MenuEntry& entry, std::function<void()> run) {
    const bool has_icon = QFile::exists(":/icons/" + entry.name + ".svg");
    QAction* action =
        make_action(menu, entry.text, entry.tooltip, has_icon ? entry.name : QString(), entry.keys);
    action->setObjectName(entry.name);
    QObject::connect(action, &QAction::triggered, menu, [run = std::move(run)] {
        commit_typing();
        run();
    });
    menu->addAction(action);
    return action;
}

/// A command that flips a state. It shows the state again whenever `source` emits `signal`.
template <class Source, class Signal>
void add_switch(QMenu* menu, const MenuEntry& entry, const std::function<bool()>& state,
                const std::function<void(bool)>& set, Source* source, Signal signal) {
    QAction* action = add_command(menu, entry, [state, set] { set(!state()); });
    action->setCheckable(true);
    action->setIconVisibleInMenu(false);
    action->setChecked(state());
    QObject::connect(source, signal, action, [action, state] { action->setChecked(state()); });
}

template <class Source, class Signal>
void enable_when(QAction* action, const std::function<bool()>& condition, Source* source,
                 Signal signal) {
    action->setEnabled(condition());
    QObject::connect(source, signal, action,
                     [action, condition] { action->setEnabled(condition()); });
}

void add_group(QMenu* menu, const QList<QAction*>& actions) {
    menu->addSeparator();
    menu->addActions(actions);
}

void ask_for_recipe(QWidget& window, GeneratorDialog::Scope scope,
                    const std::function<void(const Recipe&)>& take) {
    auto* dialog = new GeneratorDialog(scope, &window);
    QObject::connect(dialog, &QDialog::accepted, &window,
                     [dialog, take] { take(dialog->recipe()); });
    dialog->open();
}

void add_opening(QMenu* menu, const WindowParts& parts) {
    add_command(menu, {"new", "&New", "Start an empty instance", QKeySequence::New},
                [parts] { parts.files.start([] { return io::Document(); }); });
    add_command(menu, {"new-window", "New &Window", "Open another window", {"Ctrl+Shift+N"}},
                [] { MainWindow::open_window(); });
    add_command(menu, {"generate", "&Generate…", "Make a random instance", {"Ctrl+G"}}, [parts] {
        ask_for_recipe(parts.window, GeneratorDialog::Scope::instance,
                       [parts](const Recipe& recipe) {
                           parts.files.start([recipe] { return io::Document{generate(recipe)}; });
                       });
    });
    add_command(
        menu,
        {"open", "&Open…", "Open a document, a benchmark file or a table", QKeySequence::Open},
        [parts] {
            ask_path_to_open(
                &parts.window, "Open",
                {"Instances (*.json *.ttp *.thop *.tsp *.txt *.csv *.tsv *.xml *.dat *.geojson "
                 "*.gz)",
                 "All files (*)"},
                [parts](const QString& path) { emit parts.session.open_requested(path); });
        });
    auto* recent = new RecentFiles(menu);
    QObject::connect(recent, &RecentFiles::chosen, &parts.session, &Session::open_requested);
    menu->addMenu(recent);
    menu->addMenu("E&xamples")->addActions(example_actions(parts.session, menu));
}

void add_exchange(QMenu* menu, const WindowParts& parts) {
    const Session* session = &parts.session;
    const auto has_locations = [session] {
        return !session->document().instance().locations.empty();
    };
    const auto has_tour = [session] { return session->shown() && session->shown()->counts(); };
    const auto has_front = [session] { return session->answers().front() != nullptr; };
    enable_when(add_command(menu,
                            {"import",
                             "&Import Solution…",
                             "Draw and judge a tour or a front from a file",
                             {"Ctrl+I"}},
                            [parts] { parts.solutions.ask_to_import(); }),
                has_locations, &session->document(), &Document::changed);
    enable_when(add_command(menu,
                            {"export-instance", "Export Ins&tance…",
                             "Write the instance in another format"},
                            [parts] { parts.files.export_instance(); }),
                has_locations, &session->document(), &Document::changed);
    enable_when(add_command(menu,
                            {"export-tour", "Export To&ur…", "Write the tour on show to a file"},
                            [parts, has_tour] {
                                if (has_tour())
                                    parts.solutions.export_shown(stem_of(parts.files.title()));
                            }),
                has_tour, session, &Session::shown_changed);
    enable_when(
        add_command(menu,
                    {"export-front", "Export &Front…", "Write every tour of the front to a file"},
                    [parts, has_front] {
                        if (has_front())
                            parts.solutions.export_front(stem_of(parts.files.title()));
                    }),
        has_front, &session->answers(), &Answers::changed);
}

void close_all_windows() {
    for (QWidget* window : QApplication::topLevelWidgets())
        if (qobject_cast<MainWindow*>(window))
            window->close();
}

void fill_file_menu(QMenu* menu, const WindowParts& parts) {
    add_opening(menu, parts);
    menu->addSeparator();
    add_command(
        menu,
        {"save", "&Save", "Save the instance, its settings and its tours", QKeySequence::Save},
        [parts] { parts.files.save(); });
    add_command(menu, {"save-as", "Save &As…", "Save under another name", {"Ctrl+Shift+S"}},
                [parts] { parts.files.save_as(); });
    menu->addSeparator();
    add_exchange(menu, parts);
    add_group(menu, parts.workspace.actions().pictures);
    menu->addSeparator();
    add_command(menu, {"close", "&Close Window", "Close this window", {"Ctrl+W"}},
                [parts] { parts.window.close(); });
    add_command(menu, {"quit", "&Quit", "Close every window", {"Ctrl+Q"}}, close_all_windows)
        ->setMenuRole(QAction::QuitRole);
}

void fill_edit_menu(QMenu* menu, const WindowParts& parts) {
    const Document* document = &parts.session.document();
    QUndoStack* stack = &parts.session.document().undo_stack();
    QAction* undo =
        add_command(menu, {"undo", "&Undo", "Take back the last change", QKeySequence::Undo},
                    [stack] { stack->undo(); });
    QAction* redo = add_command(menu, {"redo", "&Redo", "Make the change again", {"Ctrl+Shift+Z"}},
                                [stack] { stack->redo(); });
    redo->setShortcuts({redo->shortcut(), QKeySequence("Ctrl+Y")});
    enable_when(
        undo, [stack] { return stack->canUndo(); }, stack, &QUndoStack::canUndoChanged);
    enable_when(
        redo, [stack] { return stack->canRedo(); }, stack, &QUndoStack::canRedoChanged);
    for (const auto& [action, signal] : {std::pair(undo, &QUndoStack::undoTextChanged),
                                         std::pair(redo, &QUndoStack::redoTextChanged)}) {
        action->setIconText(action->iconText());
        QObject::connect(stack, signal, action,
                         [named = action, verb = action->text()](const QString& what) {
                             named->setText(what.isEmpty() ? verb : verb + ": " + what);
                         });
    }
    add_group(menu, parts.workspace.actions().edit);
    enable_when(
        add_command(menu,
                    {"generate-items", "&Generate Items…", "Put random items at the locations"},
                    [parts] {
                        ask_for_recipe(parts.window, GeneratorDialog::Scope::items,
                                       [parts](const Recipe& recipe) {
                                           generate_items(parts.session, recipe.items);
                                       });
                    }),
        [document] { return document->instance().locations.size() > 1; }, document,
        &Document::changed);
    add_group(menu, parts.workspace.actions().tools);
}

void add_mode(QMenu* menu, const MenuEntry& entry, LayoutModes& layout, LayoutMode mode) {
    add_switch(
        menu, entry, [&layout, mode] { return layout.mode() == mode; },
        [&layout, mode](bool /*on*/) { layout.toggle(mode); }, &layout, &LayoutModes::mode_changed);
}

void fill_view_menu(QMenu* menu, const WindowParts& parts) {
    Workspace* workspace = &parts.workspace;
    menu->addActions(workspace->actions().view);
    menu->addSeparator();
    menu->addMenu("&Charts")->addActions(workspace->actions().charts);
    menu->addMenu("&Go To")->addActions(workspace->actions().panels);
    add_mode(menu, {"map-only", "&Map Only", "Hide the panels, or bring them back", {"Ctrl+M"}},
             workspace->layout(), LayoutMode::map_only);
    add_command(menu,
                {"reset-layout", "&Reset the Panels", "Put every panel back in its usual place"},
                [workspace] { workspace->reset_layout(); });
    menu->addSeparator();
    add_switch(
        menu, {"dark", "&Dark Theme", "Switch between light and dark", {"Ctrl+Shift+T"}},
        [] { return theme().is_dark(); },
        [](bool dark) { choose_theme(dark, theme().is_presenting()); }, &theme(), &Theme::changed);
    add_switch(
        menu,
        {"present", "&Presentation Mode", "Large type and thick lines, for a projector", {"F5"}},
        [] { return theme().is_presenting(); },
        [](bool presenting) { choose_theme(theme().is_dark(), presenting); }, &theme(),
        &Theme::changed);
    add_mode(menu,
             {"stage",
              "S&tage",
              "One large picture with a caption, driven by Space and the arrows",
              {"Shift+F5"}},
             workspace->layout(), LayoutMode::stage);
    add_command(menu, {"full-screen", "Full &Screen", "Fill the screen, or leave it", {"F11"}},
                [parts] {
                    parts.window.setWindowState(parts.window.windowState() ^ Qt::WindowFullScreen);
                });
}

void fill_solve_menu(QMenu* menu, const WindowParts& parts) {
    SolveController* solver = &parts.solver;
    const Session* session = &parts.session;
    QAction* solve = add_command(menu, {"solve", "&Solve", "Find the best tours", {"Ctrl+Return"}},
                                 [solver] { solver->solve(); });
    solve->setShortcuts({solve->shortcut(), QKeySequence("Ctrl+Enter")});
    solve->setIconVisibleInMenu(false); // it is white, for the toolbar's button
    enable_when(
        add_command(menu, {"stop", "S&top", "Stop, and keep the best so far", {"Ctrl+."}},
                    [solver] { solver->stop(); }),
        [session] { return session->answers().is_solving(); }, &session->answers(),
        &Answers::activity_changed);
    add_switch(
        menu, {"live", "&Live", "Solve again after every change", {"Ctrl+L"}},
        [solver] { return solver->is_live(); }, [solver](bool live) { solver->set_live(live); },
        solver, &SolveController::live_changed);
    add_group(menu, parts.workspace.actions().halves);
    add_group(menu, parts.workspace.actions().playback);
    add_group(menu, parts.workspace.actions().runs);
    add_group(menu, parts.workspace.actions().steps);
    menu->addMenu("E&xplain")->addActions(parts.workspace.actions().topics);
}

void fill_learn_menu(QMenu* menu, const WindowParts& parts) {
    add_command(menu,
                {"help", "&What Is This Problem?", "A short introduction for newcomers", {"F1"}},
                [parts] { show_introduction(parts.window); });
    add_group(menu, lesson_actions(parts.session, menu));
    add_group(menu, parts.workspace.actions().notes);
    add_group(menu, parts.classroom.actions());
}

void fill_help_menu(QMenu* menu, const WindowParts& parts) {
    menu->addAction(parts.window.findChild<QAction*>("help"));
    add_command(menu, {"shortcuts", "&Keyboard Shortcuts", "List every shortcut", {"Ctrl+/"}},
                [parts] { show_shortcuts(parts.window); });
    add_command(menu, {"about", "&About TTP Studio", "The version, the licence and credits"},
                [parts] { show_about(parts.window); })
        ->setMenuRole(QAction::AboutRole);
}

} // namespace

void add_menus(const WindowParts& parts) {
    QMenuBar* bar = parts.window.menuBar();
    fill_file_menu(bar->addMenu("&File"), parts);
    fill_edit_menu(bar->addMenu("&Edit"), parts);
    fill_view_menu(bar->addMenu("&View"), parts);
    fill_solve_menu(bar->addMenu("&Solve"), parts);
    fill_learn_menu(bar->addMenu("&Learn"), parts);
    fill_help_menu(bar->addMenu("&Help"), parts);
}

} // namespace ttp::studio

#include "app/studio/window/menus.hpp"

#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/theme.hpp"
#include "app/studio/window/activity.hpp"
#include "app/studio/window/workspace.hpp"

#include <QMainWindow>
#include <QToolBar>
#include <QToolButton>

namespace ttp::studio {

void add_toolbar(const WindowParts& parts) {
    QToolBar* bar = parts.window.addToolBar("Toolbar");
    bar->setObjectName("main_toolbar");
    bar->setMovable(false);
    bar->toggleViewAction()->setVisible(false);
    const auto add = [bar](QAction* action, Qt::ToolButtonStyle style) {
        QToolButton* button = make_button(action);
        button->setObjectName(action->objectName() + "_button");
        button->setToolButtonStyle(style);
        QObject::connect(bar, &QToolBar::iconSizeChanged, button, &QToolButton::setIconSize);
        return bar->addWidget(button);
    };
    const auto add_named = [&](const QStringList& names, Qt::ToolButtonStyle style) {
        for (const QString& name : names)
            add(parts.window.findChild<QAction*>(name), style);
    };

    add_named({"new", "open", "save", "generate"}, Qt::ToolButtonIconOnly);
    bar->addSeparator();
    add_named({"undo", "redo"}, Qt::ToolButtonIconOnly);
    bar->addSeparator();
    for (QAction* tool : parts.workspace.actions().tools)
        add(tool, Qt::ToolButtonTextBesideIcon);
    bar->addSeparator();
    add_named({"solve", "stop", "live"}, Qt::ToolButtonTextBesideIcon);
    bar->addWidget(new Activity(parts.session, parts.solver, parts.files));
    add_named({"dark", "present"}, Qt::ToolButtonIconOnly);
    QAction* stage = add(parts.window.findChild<QAction*>("stage"), Qt::ToolButtonIconOnly);
    add_named({"help"}, Qt::ToolButtonIconOnly);

    const auto follow_type = [bar, stage] {
        stage->setVisible(theme().is_presenting());
        bar->setIconSize(theme().is_presenting() ? QSize(25, 25) : QSize(20, 20));
    };
    follow_type();
    QObject::connect(&theme(), &Theme::changed, bar, follow_type);
}

} // namespace ttp::studio

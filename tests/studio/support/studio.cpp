#include "tests/studio/support/studio.hpp"

#include "app/studio/session/solve_controller.hpp"
#include "app/studio/theme/theme.hpp"
#include "app/studio/window/main_window.hpp"
#include "app/studio/window/workspace.hpp"

#include <QDockWidget>
#include <QSettings>
#include <QTabWidget>
#include <QTest>
#include <QToolButton>

#include <algorithm>
#include <functional>
#include <stdexcept>

namespace ttp::test {
namespace {

void bring_to_front(QWidget* widget) {
    for (QWidget* above = widget; above; above = above->parentWidget()) {
        if (auto* tabs = qobject_cast<QTabWidget*>(above))
            for (int index = 0; index < tabs->count(); ++index)
                if (tabs->widget(index)->isAncestorOf(widget) && tabs->isTabVisible(index))
                    tabs->setCurrentIndex(index);
        if (qobject_cast<QDockWidget*>(above)) {
            above->show();
            above->raise();
        }
    }
    QCoreApplication::processEvents();
}

} // namespace

Studio::Studio() {
    QSettings().clear();
    studio::theme().apply(false, false);
    window_ = std::make_unique<studio::MainWindow>();
    window_->solver().set_live(false);
    window_->setWindowState(Qt::WindowNoState);
    window_->resize(1366, 768);
    window_->workspace().reset_layout();
    window_->show();
    window_->activateWindow();
    if (!QTest::qWaitForWindowActive(window_.get()))
        throw std::runtime_error("the window did not become active");
}

Studio::Studio(Instance instance, Goal goal, Method method) : Studio() {
    document().replace({std::move(instance), std::move(goal), {.method = method}});
    settle();
}

Studio::~Studio() = default;

QMainWindow& Studio::window() const {
    return *window_;
}

studio::Session& Studio::session() const {
    return window_->session();
}

QWidget* Studio::find(const QMetaObject& type, const QString& name) const {
    QList<QWidget*> widgets = window_->findChildren<QWidget*>();
    std::stable_partition(widgets.begin(), widgets.end(), std::mem_fn(&QWidget::isVisible));
    for (QWidget* widget : widgets)
        if (type.cast(widget) && (name.isEmpty() || widget->accessibleName() == name)) {
            bring_to_front(widget);
            return widget;
        }
    throw std::runtime_error(std::string("no ") + type.className() + " is named " +
                             name.toStdString());
}

QAction& Studio::action(const QString& text) const {
    for (QAction* action : window_->findChildren<QAction*>())
        if (action->text().remove('&').remove(u'…') == text || action->iconText() == text)
            return *action;
    throw std::runtime_error("no action is named " + text.toStdString());
}

void Studio::open(const QString& path) const {
    emit session().open_requested(path);
    settle();
}

bool Studio::solve() const {
    QTest::mouseClick(window_->findChild<QToolButton*>("solve_button"), Qt::LeftButton);
    const auto& answer = session().answers().latest();
    return settle() && answer && answer->finished && !session().answers().is_stale();
}

bool Studio::settle() const {
    const bool idle = QTest::qWaitFor([this] { return !window_->is_busy(); }, 60'000);
    QCoreApplication::processEvents();
    return idle;
}

} // namespace ttp::test

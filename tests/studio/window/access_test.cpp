#include "app/studio/theme/theme.hpp"
#include "tests/studio/support/user.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QAbstractButton>
#include <QAbstractSpinBox>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenuBar>
#include <QTest>
#include <QTextBrowser>
#include <QToolButton>

namespace ttp::test {

class AccessTest : public QObject {
    Q_OBJECT

    /// Whether the user works it, and it is not a part of one of Qt's own controls.
    static bool is_control(const QWidget* widget) {
        for (const QWidget* above = widget->parentWidget(); above; above = above->parentWidget())
            if (qobject_cast<const QComboBox*>(above) ||
                qobject_cast<const QAbstractSpinBox*>(above) ||
                qobject_cast<const QAbstractItemView*>(above) || above->inherits("QTabBar"))
                return false;
        if (widget->objectName().startsWith("qt_") && !widget->inherits("QTabBar"))
            return false;
        return qobject_cast<const QAbstractButton*>(widget) ||
               (!widget->focusProxy() && (widget->focusPolicy() & Qt::TabFocus));
    }

    static void collect(const QWidget* menu, QSet<const QAction*>& actions) {
        for (const QAction* action : menu->actions()) {
            if (action->menu())
                collect(action->menu(), actions);
            else if (!action->isSeparator())
                actions << action;
        }
    }

private slots:
    void every_control_has_a_name_and_a_tooltip_and_a_way_by_keyboard() {
        const Studio studio(figure_one(), {ProblemKind::cttp, 3}, Method::paper);
        QVERIFY(studio.solve());
        press_keys(studio, "Ctrl+G");
        QSet<const QAction*> in_menus;
        collect(studio.window().menuBar(), in_menus);
        QStringList faults;
        int controls = 0;
        for (const QWidget* widget : studio.window().findChildren<QWidget*>()) {
            if (!is_control(widget))
                continue;
            ++controls;
            const auto* button = qobject_cast<const QToolButton*>(widget);
            const bool by_keyboard =
                (widget->focusPolicy() & Qt::TabFocus) ||
                (button && (button->group() || in_menus.contains(button->defaultAction())));
            if (widget->accessibleName().isEmpty() || widget->toolTip().isEmpty() || !by_keyboard)
                faults << QString("%1 “%2” in %3")
                              .arg(widget->metaObject()->className(), widget->accessibleName(),
                                   widget->parent()->metaObject()->className());
        }
        QCOMPARE(faults.join("; "), "");
        QVERIFY(controls > 60);
    }

    void no_two_commands_share_a_shortcut() {
        const Studio studio;
        QSet<const QAction*> actions;
        collect(studio.window().menuBar(), actions);
        QSet<QKeySequence> taken;
        for (const QAction* action : std::as_const(actions))
            for (const QKeySequence& keys : action->shortcuts()) {
                QVERIFY2(!taken.contains(keys), qPrintable(keys.toString()));
                taken << keys;
            }
        QVERIFY(taken.size() > 30);
    }

    void presentation_mode_fits_a_small_projector() {
        const Studio studio;
        studio.open(":/examples/three-villages.ttp.json");
        const int usual_height = studio.find<QLineEdit>("Capacity wmax").fontMetrics().height();
        press_keys(studio, "F5");
        press_keys(studio, "Ctrl+Shift+T");
        QVERIFY(studio.settle());
        QVERIFY(studio::theme().is_dark() && studio::theme().scale() > 1);
        QVERIFY(studio.find<QLineEdit>("Capacity wmax").fontMetrics().height() > usual_height);
        QCOMPARE(studio.window().size(), QSize(1366, 768));
    }

    void help_explains_the_problem_and_lists_the_keys() {
        const Studio studio;
        press_keys(studio, "F1");
        QVERIFY(studio.find<QTextBrowser>("The Traveling Thief Problem")
                    .toPlainText()
                    .contains("slower"));
        press_keys(studio, "Ctrl+/");
        QVERIFY(
            studio.find<QTextBrowser>("Keyboard Shortcuts").toPlainText().contains("Ctrl+Return"));
        studio.action("About TTP Studio").trigger();
        QVERIFY(studio.find<QTextBrowser>("About TTP Studio").toPlainText().contains("Röglin"));
    }
};

TTP_TEST(AccessTest)

} // namespace ttp::test

#include "access_test.moc"

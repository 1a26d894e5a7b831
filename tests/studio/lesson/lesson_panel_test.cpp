#include "app/studio/lesson/lesson_panel.hpp"

#include "app/studio/lesson/lessons.hpp"
#include "app/studio/lesson/note_links.hpp"
#include "app/studio/lesson/notes_editor.hpp"
#include "app/studio/lesson/notes_markup.hpp"
#include "app/studio/lesson/notes_view.hpp"
#include "tests/studio/support/reading.hpp"
#include "tests/studio/support/user.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QSignalSpy>

namespace ttp::test {

using studio::LessonPanel;
using studio::NotesView;

class LessonPanelTest : public QObject {
    Q_OBJECT

    static void click_words(NotesView& view, const QString& words) {
        QTextCursor place = view.document()->find(words);
        place.setPosition(place.selectionStart() + 2);
        view.setTextCursor(place);
        QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.cursorRect(place).center());
    }

private slots:
    void the_lessons_follow_one_another() {
        const Studio studio;
        QVERIFY(studio::lessons().size() >= 7);
        for (const studio::Lesson& lesson : studio::lessons()) {
            press_keys(studio, "Alt+Right");
            QVERIFY(studio.settle());
            const auto* view = studio.window().findChild<LessonPanel*>()->findChild<NotesView*>();
            QVERIFY(view->isVisible() && view->toPlainText().startsWith(lesson.title));
            QVERIFY(view->toPlainText().contains("Try this"));
            QVERIFY(studio.session().shown() && !studio.document().is_modified());
        }
        QVERIFY(!studio.action("Next Lesson").isEnabled());
        click_within(studio.find<LessonPanel>(), "Previous Lesson");
        QVERIFY(studio.settle());
        QCOMPARE(studio::lesson_index(studio.document()), studio::lessons().size() - 2);
    }

    void every_link_in_a_lesson_leads_somewhere() {
        const Studio studio;
        const QRegularExpression links(R"(\]\(([^)]*)\))");
        for (const studio::Lesson& lesson : studio::lessons()) {
            QFile file(lesson.path);
            QVERIFY(file.open(QIODevice::ReadOnly));
            for (const auto& match : links.globalMatch(QString::fromUtf8(file.readAll()))) {
                const QString link = match.captured(1);
                QVERIFY2(!studio::describe_link(link).isEmpty(), qPrintable(link));
                QVERIFY2(!link.startsWith("do:") ||
                             studio.window().findChild<QAction*>(link.mid(3).section(';', 0, 0)),
                         qPrintable(link));
            }
        }
    }

    void links_work_by_mouse_and_by_key() {
        const Studio studio(figure_one());
        studio.document().set_notes(
            "[Ask for three](set:problem=cttp;profit=3;method=exact), then [turn](do:reverse).");
        auto& view = studio.find<NotesView>("Notes");
        click_words(view, "Ask for three");
        QVERIFY(studio.settle());
        QCOMPARE(studio.session().shown()->solution.time, 15);

        view.setFocus();
        view.moveCursor(QTextCursor::End);
        QTest::keyClick(&view, Qt::Key_Backtab);
        QTest::keyClick(&view, Qt::Key_Return);
        QCOMPARE(studio.session().shown()->solution.time, 33);
        press_keys(studio, "Ctrl+Z");
        QCOMPARE(studio.document().goal(), Goal());
    }

    void emphasis_and_scripts_are_set_as_typed() {
        QTextDocument notes;
        studio::typeset_notes(notes, "_this_ (T)_{i+1} and ψ₂, 2^{k}, `a_{b}` (T)_{j}");
        QCOMPARE(notes.toPlainText(), "this (T)i+1 and ψ2, 2k, a_{b} (T)j");
        const auto format = [&notes](const char* text) { return notes.find(text).charFormat(); };
        QVERIFY(format("this").fontItalic() && !format("this").fontUnderline());
        QCOMPARE(format("i+1").verticalAlignment(), QTextCharFormat::AlignSubScript);
        QCOMPARE(format("ψ2").verticalAlignment(), QTextCharFormat::AlignSubScript);
        QCOMPARE(format("k").verticalAlignment(), QTextCharFormat::AlignSuperScript);
        QCOMPARE(format("and").verticalAlignment(), QTextCharFormat::AlignNormal);
    }

    void a_link_sets_any_setting_and_then_its_views() {
        const Studio studio(figure_one());
        const io::Document before = studio::to_file(studio.document().snapshot());
        studio::follow_link(studio.session(),
                            "set:problem=wtsp;items=1-2;method=paper;base=2;epsilon=0.5;"
                            "f=1+W%5E2;capacity=50;visit=all;start=2;start-items=first;metric=man_"
                            "2d;seed=7;show=steps;step=2");
        QVERIFY(studio.settle());
        const Instance& instance = studio.document().instance();
        QCOMPARE(instance.slowdown.formula, "1+W^2");
        QVERIFY(instance.capacity == 50 && instance.visit == Visit::all && instance.start == 1);
        QVERIFY(studio.document().goal().items == (std::vector{0, 1}));
        QCOMPARE(studio.document().options().epsilon, 0.5);
        QCOMPARE(studio.session().slides().position(), 1);
        QCOMPARE(studio::link_to_view(studio.session()),
                 "set:problem=wtsp;method=paper;show=steps;step=2");
        press_keys(studio, "Ctrl+Z");
        QVERIFY(studio::to_file(studio.document().snapshot()) == before);
        for (const char* link : {"set:capacity=-1", "set:metric=matrix", "do:steps;rent=1",
                                 "set:show=quit", "do:steps;step=0"})
            QCOMPARE(studio::describe_link(link), "");
    }

    void notes_load_nothing_and_html_stays_text() {
        const QTemporaryDir folder;
        const QString picture = folder.filePath("map.png");
        QVERIFY(QImage(4, 4, QImage::Format_RGB32).save(picture));
        const QString html = "<b>bold</b> <img src=\"" + picture + "\">";
        const Studio studio(figure_one());
        studio.document().set_notes(
            QString("%1\n\n<div>block</div>\n\n![A map](%2) [Leave](do:quit) [Open](%2)\n\n"
                    "| a |\n|---|\n| ![In a table](%2) |\n\n[![Linked](%2)](do:play)")
                .arg(html, picture)
                .toStdString());
        auto& view = studio.find<NotesView>("Notes");
        QVERIFY(view.toPlainText().contains(html));
        QVERIFY(view.toPlainText().contains("<div>block</div>"));
        QVERIFY(view.toPlainText().contains("Leave (do:quit)"));
        QVERIFY(!view.toHtml().contains("<img") && !view.toHtml().contains("href=\"" + picture));

        const QSignalSpy commands(&studio.session(), &studio::Session::command_requested);
        click_words(view, "Leave");
        studio::follow_link(studio.session(), "do:quit");
        QVERIFY(commands.isEmpty());
    }

    void a_lecturer_writes_notes_and_undoes_them_in_one_step() {
        const Studio studio(figure_one());
        auto& panel = studio.find<LessonPanel>();
        click_within(panel, "Edit the Notes");
        auto& editor = studio.find<studio::NotesEditor>();
        QVERIFY(editor.width() > 500 && editor.height() > 400);
        QTest::keyClicks(&editor, "# Start at r");
        QCOMPARE(studio.document().notes(), "# Start at r");
        QCOMPARE(studio.find<NotesView>("Preview of the notes").toPlainText(), "Start at r");
        QVERIFY(studio.document().is_modified());

        click_within(*editor.window(), "Done");
        QCOMPARE(studio.find<NotesView>("Notes").toPlainText(), "Start at r");
        studio.window().activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&studio.window()));
        press_keys(studio, "Ctrl+Z");
        QVERIFY(studio.document().notes().empty());
    }
};

TTP_TEST(LessonPanelTest)

} // namespace ttp::test

#include "lesson_panel_test.moc"

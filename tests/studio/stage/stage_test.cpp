#include "app/studio/canvas/canvas.hpp"
#include "app/studio/charts/speed_chart.hpp"
#include "app/studio/lesson/lessons.hpp"
#include "app/studio/lesson/notes_pager.hpp"
#include "app/studio/stage/stage.hpp"
#include "app/studio/theme/theme.hpp"
#include "tests/studio/support/mouse.hpp"
#include "tests/studio/support/one_truth.hpp"
#include "tests/studio/support/user.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QDockWidget>
#include <QRegularExpression>
#include <QTextBrowser>

namespace ttp::test {

class StageTest : public QObject {
    Q_OBJECT

    template <class Widget>
    static Widget& child(const Studio& studio, const QString& name = {}) {
        return *studio.window().findChild<Widget*>(name);
    }

    static double share_of(const Studio& studio, const QWidget& view) {
        QCoreApplication::processEvents();
        const QSize window = studio.window().size();
        return view.isVisible()
                   ? 1.0 * view.width() * view.height() / window.width() / window.height()
                   : 0;
    }

private slots:
    void steps_are_driven_by_keys_under_a_large_map() {
        const Studio studio(figure_one(), {.kind = ProblemKind::wtsp}, Method::paper);
        QVERIFY(studio.solve());
        press_keys(studio, "Shift+F5");
        const studio::SlideShow& slides = studio.session().slides();
        for (const auto& [key, position] :
             std::initializer_list<std::pair<Qt::Key, int>>{{Qt::Key_Space, 0},
                                                            {Qt::Key_Space, 1},
                                                            {Qt::Key_PageDown, 2},
                                                            {Qt::Key_Right, 3},
                                                            {Qt::Key_PageUp, 2},
                                                            {Qt::Key_Left, 1},
                                                            {Qt::Key_Home, 0},
                                                            {Qt::Key_Left, 0}}) {
            press_key(key);
            QCOMPARE(slides.topic(), "steps");
            QCOMPARE(slides.position(), position);
            QCOMPARE(disagreement(studio), "");
        }
        QCOMPARE(studio.window().size(), QSize(1366, 768));
        QVERIFY(share_of(studio, child<studio::Canvas>(studio)) >= 0.6);
        press_key(Qt::Key_V);
        QVERIFY(share_of(studio, child<studio::SpeedChart>(studio)) >= 0.6);

        press_key(Qt::Key_Escape);
        QVERIFY(studio.settle() && !studio::theme().is_presenting());
        QVERIFY(child<QDockWidget>(studio, "profile_dock")
                    .isAncestorOf(&child<studio::SpeedChart>(studio)));
        QVERIFY(!slides.slide());
    }

    void every_word_of_every_lesson_is_on_a_page_that_fits() {
        const Studio studio;
        studio.open(studio::lessons().front().path);
        press_keys(studio, "Shift+F5");
        const auto& pager = child<studio::NotesPager>(studio);
        const auto letters = [](QString text) { return text.remove(QRegularExpression(R"(\W)")); };
        for (qsizetype lesson = 0; lesson < studio::lessons().size(); ++lesson) {
            QVERIFY(studio.settle());
            QCOMPARE(studio::lesson_index(studio.document()), lesson);
            QVERIFY(share_of(studio, child<studio::Canvas>(studio)) >= 0.6);
            const auto& view = *pager.findChild<QTextBrowser*>();
            const QString whole = view.toPlainText();
            QString read;
            for (int pages = pager.page_count(); pages > 0; --pages) {
                QVERIFY(pager.rect().contains(view.parentWidget()->geometry()));
                read += pager.text();
                press_key(Qt::Key_PageDown);
            }
            QCOMPARE(letters(read), letters(whole));
        }
    }

    void a_link_leads_to_the_steps_and_their_end_leads_back() {
        const Studio studio(figure_one(), {.kind = ProblemKind::wtsp}, Method::paper);
        studio.document().set_notes("One.\n\n---\n\n[Watch](set:base=2;show=steps;step=3)");
        press_keys(studio, "Shift+F5");
        press_key(Qt::Key_Space);
        press_key(Qt::Key_Return);
        QVERIFY(studio.settle());
        QCOMPARE(studio.session().slides().position(), 2);
        QCOMPARE(studio.document().options().base, DoublingBase::two);
        press_key(Qt::Key_End);
        press_key(Qt::Key_Space);
        QVERIFY(child<studio::NotesPager>(studio).isVisible());
        QCOMPARE(child<studio::NotesPager>(studio).text(), "Watch");
    }

    void map_only_keeps_the_focus_on_the_map_and_shows_steps() {
        const Studio studio;
        studio.open(":/lessons/5-doubling.ttp.json");
        press_keys(studio, "Ctrl+M");
        auto& canvas = child<studio::Canvas>(studio);
        QVERIFY(canvas.hasFocus());
        press_keys(studio, "F8");
        QVERIFY(child<QDockWidget>(studio, "details_dock").isHidden());
        QCOMPARE(canvas.frame().drawing->scene.notice, studio.session().slides().slide()->caption);
    }

    void notes_do_not_outlive_their_document_in_a_mode() {
        const Studio studio;
        studio.open(":/lessons/5-doubling.ttp.json");
        for (const char* keys : {"F5", "Ctrl+M", "F5", "Ctrl+N", "Ctrl+M"}) {
            press_keys(studio, keys);
            QVERIFY(studio.settle());
        }
        QVERIFY(child<QDockWidget>(studio, "lesson_dock").isHidden());
        QVERIFY(child<QDockWidget>(studio, "problem_dock").width() < 300);
    }
};

TTP_TEST(StageTest)

} // namespace ttp::test

#include "stage_test.moc"

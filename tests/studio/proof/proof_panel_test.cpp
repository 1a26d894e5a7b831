#include "app/studio/proof/proof_panel.hpp"

#include "app/studio/lesson/note_links.hpp"
#include "app/studio/slides/slide_text.hpp"
#include "solver/argument/tails.hpp"
#include "tests/studio/support/one_truth.hpp"
#include "tests/studio/support/reading.hpp"
#include "tests/studio/support/user.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QDockWidget>
#include <QRegularExpression>
#include <QSlider>
#include <QTabBar>
#include <QTest>

#include <map>
#include <stdexcept>

namespace ttp::test {

class ProofPanelTest : public QObject {
    Q_OBJECT

    static void click_tab(const Studio& studio, const QString& title) {
        auto& tabs = studio.find<QTabBar>("Details");
        for (int tab = 0; tab < tabs.count(); ++tab)
            if (tabs.tabText(tab) == title)
                QTest::mouseClick(&tabs, Qt::LeftButton, {}, tabs.tabRect(tab).center());
    }
    static bool open_proof(const Studio& studio, const QString& lesson) {
        studio.open(":/lessons/" + lesson + ".ttp.json");
        click_tab(studio, "Proof");
        return studio.settle() && studio.session().slides().slide();
    }
    static const studio::Slide& slide_in(const Studio& studio) {
        return *studio.session().slides().slide();
    }
    static QString words_in(const Studio& studio) { return studio::slide_text(slide_in(studio)); }
    static bool go_on_to(const Studio& studio, const QString& title) {
        for (int presses = 0; presses < 12 && !slide_in(studio).title.contains(title); ++presses)
            press_keys(studio, "F8");
        return slide_in(studio).title.contains(title);
    }
    static QWidget& visible_figure(const Studio& studio) {
        for (QWidget* part : studio.window().findChildren<QWidget*>())
            if (part->isVisible() && part->accessibleName() == "Figure")
                return *part;
        throw std::runtime_error("no figure is on show");
    }
    static std::vector<LocationId> lit_tail(const Studio& studio) {
        for (const auto& path : slide_in(studio).illustration->paths)
            if (path.role == studio::Illustration::Role::lit &&
                path.colour == studio::own_tour_colour)
                return path.stops;
        return {};
    }

private slots:
    void one_click_gets_a_proof_and_an_edit_takes_it_away() {
        const Studio studio(figure_one(), {.kind = ProblemKind::wtsp});
        auto& panel = studio.find<studio::ProofPanel>();
        click_within(panel, "Run the paper’s method");
        QVERIFY(studio.settle());
        QCOMPARE(slide_in(studio).title, "What is left to go");
        QCOMPARE(disagreement(studio), "");

        studio.document().remove({3}, {});
        QVERIFY(!studio.session().slides().slide());
        QVERIFY(visible_text(panel).contains("Run the paper’s method"));
    }

    void the_optimum_is_found_off_the_event_loop() {
        const Studio studio;
        studio.open(":/lessons/9-why-eight.ttp.json");
        studio.session().slides().open("proof");
        QVERIFY(studio.session().slides().is_preparing());
        QVERIFY(visible_text(studio.window()).contains("Looking for the best tour"));
        QVERIFY(studio.settle());
        QVERIFY(words_in(studio).contains("D*(W) 23"));
    }

    void dragging_the_load_moves_the_tails_and_the_chain() {
        const Studio studio;
        QVERIFY(open_proof(studio, "9-why-eight"));
        QVERIFY(go_on_to(studio, "Together"));
        QVERIFY(words_in(studio).contains("D(W) = 71"));
        QVERIFY(words_in(studio).contains("≤ 8·D*(W) = 184"));

        auto& figure = visible_figure(studio);
        auto& slider = studio.find<QSlider>("Load W");
        const std::vector<Leg>& legs = studio.session().shown()->legs;

        QTest::mousePress(&figure, Qt::LeftButton, {}, figure.rect().center());
        QVERIFY(slider.value() > 9 && slider.value() < 16);
        QCOMPARE(lit_tail(studio), argument::tail_stops(legs, slider.value()));
        QTest::mouseMove(&figure, {-20, 50});
        QCOMPARE(slider.value(), 0);
        QCOMPARE(lit_tail(studio), studio.session().shown()->solution.tour);
        QTest::mouseRelease(&figure, Qt::LeftButton, {}, {-20, 50});

        QTest::keyClick(&slider, Qt::Key_End);
        QVERIFY(words_in(studio).contains("D(W) = 10"));
        press_keys(studio, "F7");
        QCOMPARE(slider.value(), 29);
        QVERIFY(words_in(studio).contains("There is no earlier round"));
        QCOMPARE(disagreement(studio), "");
    }

    void the_load_is_dragged_on_the_stage_too() {
        const Studio studio;
        QVERIFY(open_proof(studio, "9-why-eight"));
        press_keys(studio, "Shift+F5");
        QVERIFY(studio.settle());
        for (const char* title : {"What is left", "Together"}) { // beside the map, and in its place
            QVERIFY(go_on_to(studio, title));
            QWidget& figure = visible_figure(studio);
            QTest::mousePress(&figure, Qt::LeftButton, {}, {figure.width() - 1, 60});
            QCOMPARE(lit_tail(studio).size(), 2);
            QTest::mouseMove(&figure, {1, 60});
            QCOMPARE(lit_tail(studio), studio.session().shown()->solution.tour);
            QTest::mouseRelease(&figure, Qt::LeftButton, {}, {1, 60});
        }
    }

    void every_link_of_the_lessons_opens_the_slide_that_it_speaks_of() {
        const std::map<QString, QStringList> titles{
            {"9-why-eight",
             {"left to go", "shorter loops", "cannot be short", "Together", "to time", "left to go",
              "to time"}},
            {"10-why-2e", {"8.6", "bad luck", "On average", "to time"}},
            {"11-why-nine",
             {"A ninth", "Cut the tour", "boundary", "The guess", "Rectangles", "pays for A",
              "pays for B", "Nine in profit", "on the first", "Nine in time", "the answer",
              "Rectangles", "on the second"}},
            {"12-doubling-loses", {"left to go", "Together"}}};
        for (const auto& [lesson, expected] : titles) {
            const Studio studio;
            studio.open(":/lessons/" + lesson + ".ttp.json");
            auto links = QRegularExpression(R"(\]\(([^)]*proof;step=\d+)\))")
                             .globalMatch(QString::fromStdString(studio.document().notes()));
            for (const QString& title : expected) {
                QVERIFY(links.hasNext());
                studio::follow_link(studio.session(), links.next().captured(1));
                QVERIFY(studio.settle());
                QTRY_VERIFY2(studio.session().slides().slide() &&
                                 slide_in(studio).title.contains(title),
                             qPrintable(title));
            }
            QVERIFY(!links.hasNext());
        }
    }

    void base_e_claims_2e_of_the_mean_only() {
        const Studio studio;
        QVERIFY(open_proof(studio, "10-why-2e"));
        QVERIFY(go_on_to(studio, "One offset alone"));
        QVERIFY(slide_in(studio).values.back().name.contains("2e²/(e−1)·D*(W)"));
        QVERIFY(go_on_to(studio, "On average"));
        QVERIFY(slide_in(studio).values.front().name.startsWith("mean D(W)"));
        QVERIFY(slide_in(studio).values.back().name.contains("(2e + ε)·D*(W)"));
    }

    void the_target_decides_which_tour_is_relied_on() {
        const Studio studio;
        QVERIFY(open_proof(studio, "11-why-nine"));
        QVERIFY(go_on_to(studio, "boundary items"));
        QCOMPARE(slide_in(studio).illustration->candidate, std::vector<ItemId>({1, 2, 5}));
        QVERIFY(go_on_to(studio, "relies on the first tour"));

        type_in_field(studio, "Target profit P", "60");
        QVERIFY(studio.solve());
        QCOMPARE(slide_in(studio).title, "Here the proof relies on the second tour");
        QCOMPARE(disagreement(studio), "");
    }

    void a_front_has_a_proof_for_each_point_and_classic_has_none() {
        const Studio studio(figure_one(), {.kind = ProblemKind::pareto}, Method::paper);
        QVERIFY(studio.solve());
        click_tab(studio, "Proof");
        for (std::size_t point = 0; point < 3; ++point) {
            studio.session().showcase().show_point(point);
            QVERIFY(studio.settle());
            const Profit profit = studio.session().shown()->solution.profit;
            QVERIFY(words_in(studio).contains(
                profit == 0 ? "Nothing to prove"
                            : QString("P %1 the profit of this point").arg(profit)));
        }
        click_button(studio, "Classic");
        QVERIFY(studio.solve());
        QVERIFY(words_in(studio).contains("no factor for the classic objective"));
    }

    void the_tab_borrows_room_and_gives_it_back() {
        const Studio studio;
        studio.open(":/lessons/9-why-eight.ttp.json");
        const auto& dock = *studio.window().findChild<QDockWidget*>("details_dock");
        const int usual = dock.height();
        click_tab(studio, "Proof");
        QVERIFY(studio.settle());
        const auto& panel = studio.find<studio::ProofPanel>();
        QTRY_VERIFY(panel.height() >= panel.sizeHint().height() - 4);
        QVERIFY(dock.height() > usual);
        click_tab(studio, "Items");
        QTRY_COMPARE(dock.height(), usual);
    }
};

TTP_TEST(ProofPanelTest)

} // namespace ttp::test

#include "proof_panel_test.moc"

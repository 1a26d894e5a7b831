#include "app/studio/steps/steps_panel.hpp"

#include "app/studio/steps/narration.hpp"
#include "app/studio/steps/pseudocode.hpp"
#include "app/studio/steps/pseudocode_view.hpp"
#include "app/studio/subtours/subtours_panel.hpp"
#include "tests/studio/support/reading.hpp"
#include "tests/studio/support/user.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QToolButton>

#include <stdexcept>

namespace ttp::test {

using studio::StepsPanel;

class StepsPanelTest : public QObject {
    Q_OBJECT

    static const paper::Trace& trace_in(const Studio& studio) {
        return *studio.session().shown()->trace;
    }
    /// What a screen reader is told of the painted caption and values.
    static QString words_on(const QWidget& panel) {
        for (const QWidget* part : panel.findChildren<QWidget*>())
            if (part->isVisible() && part->accessibleName() == "Caption")
                return part->accessibleDescription();
        return {};
    }
    /// Other panels have a transport too.
    template <class Control>
    static Control& control_on(const Studio& studio, const QString& name) {
        for (Control* control : studio.find<StepsPanel>().findChildren<Control*>())
            if (control->isVisible() && control->accessibleName() == name)
                return *control;
        throw std::runtime_error("the steps have no " + name.toStdString());
    }
    static int position(const Studio& studio) {
        return control_on<QSlider>(studio, "Step").value();
    }

private slots:
    void one_click_runs_the_papers_method() {
        const Studio studio(figure_one(), {.kind = ProblemKind::cttp, .target_profit = 3});
        auto& panel = studio.find<StepsPanel>();
        QVERIFY(visible_text(panel).contains("Nothing is solved yet"));
        click_within(panel, "Run the paper’s method");
        QVERIFY(studio.settle());
        QVERIFY(words_on(panel).contains("Algorithm 2"));
        QVERIFY(studio.session().slides().slide());

        studio.document().remove({3}, {});
        QVERIFY(!studio.session().slides().slide());
        QVERIFY(visible_text(panel).contains("Run the paper’s method"));
    }

    void every_step_lights_its_line() {
        const Studio studio;
        for (const char* lesson : {"5-doubling", "6-two-tours"}) {
            studio.open(QString(":/lessons/%1.ttp.json").arg(lesson));
            auto& panel = studio.find<StepsPanel>();
            const auto& code = studio.find<studio::PseudocodeView>();
            const paper::Trace& trace = trace_in(studio);
            for (std::size_t step = 0; step < trace.steps.size(); ++step) {
                const paper::Line line = trace.steps[step].line;
                QCOMPARE(studio::pseudocode(paper::algorithm_of(line))[code.currentRow()].line,
                         line);
                QVERIFY(words_on(panel).contains(
                    studio::narrate(studio.document().instance(), trace, step)));
                click_within(panel, "Step Forward");
            }
            QCOMPARE(studio.session().slides().slide()->illustration->taken, trace.solution.items);
        }
    }

    void steps_speak_in_the_papers_symbols() {
        const Studio studio;
        studio.open(":/lessons/9-why-eight.ttp.json");
        auto& panel = studio.find<StepsPanel>();
        const auto& code = studio.find<studio::PseudocodeView>();
        for (int step = 0; step < 5; ++step)
            press_keys(studio, "F8");
        QVERIFY(code.currentItem()->text().startsWith("3–5  ψₛ = QTSP(r, R, wₛ), ℓ ≤ 2ˢ"));
        QVERIFY(words_on(panel).contains("Budget 80 b₃ = 10 × 2³"));
        QVERIFY(words_on(panel).contains("ψ₃, visits Bust and Vase"));
        QCOMPARE(studio.session().marks().parts()->names,
                 std::vector<QString>({"ψ₄", "ψ₃", "ψ₂", "ψ₁"}));

        studio.open(":/lessons/10-why-2e.ttp.json");
        QVERIFY(words_on(studio.find<StepsPanel>()).contains("the offset λ = "));
        QVERIFY(code.item(1)->text().contains("e^(s+λ)"));
    }

    void step_into_opens_the_subroutine_and_step_out_returns() {
        const Studio studio;
        studio.open(":/lessons/9-why-eight.ttp.json");
        auto& panel = studio.find<StepsPanel>();
        const studio::SlideShow& slides = studio.session().slides();
        QVERIFY(!control_on<QToolButton>(studio, "Step Into").isEnabled());
        for (int step = 0; step < 5; ++step)
            press_keys(studio, "F8");
        const QString before = words_on(panel);
        QVERIFY(control_on<QToolButton>(studio, "Step Into").toolTip().contains("the quota tour"));
        click_within(panel, "Step Into");
        QVERIFY(studio.settle());
        QVERIFY(slides.is_inside());
        press_keys(studio, "F8");
        QCOMPARE(slides.position(), 1);
        QVERIFY(words_on(panel).contains(slides.slide()->caption));
        QVERIFY(visible_text(panel).contains("Step out"));
        click_within(panel, "Leave the Explanation");
        QCOMPARE(words_on(panel), before);

        press_keys(studio, "Shift+F8");
        QVERIFY(studio.settle());
        QVERIFY(slides.is_inside());
        press_keys(studio, "Shift+F7");
        QCOMPARE(words_on(panel), before);
    }

    void the_longest_algorithm_needs_no_scrolling() {
        const Studio studio;
        studio.open(":/lessons/6-two-tours.ttp.json");
        const auto& code = studio.find<studio::PseudocodeView>();
        QCOMPARE(code.count(), 6);
        QTRY_VERIFY(code.viewport()->rect().contains(code.visualItemRect(code.item(5))));
        QCOMPARE(code.visualItemRect(code.item(0)).top(), 0);
    }

    void keys_scrubber_and_code_move_through_the_steps() {
        const Studio studio;
        studio.open(":/lessons/5-doubling.ttp.json");
        QVERIFY(!studio.session().slides().slide());
        press_keys(studio, "F8");
        QVERIFY(studio.session().slides().slide());
        press_keys(studio, "F8");
        press_keys(studio, "F7");
        QCOMPARE(position(studio), 1);

        auto& scrubber = control_on<QSlider>(studio, "Step");
        QTest::mouseClick(&scrubber, Qt::LeftButton);
        QVERIFY(std::abs(2 * scrubber.value() - scrubber.maximum()) <= 1);
        QTest::keyClick(&scrubber, Qt::Key_Home);
        QCOMPARE(position(studio), 0);

        auto& code = studio.find<studio::PseudocodeView>();
        QTest::mouseClick(code.viewport(), Qt::LeftButton, {},
                          code.visualItemRect(code.item(3)).center());
        QTRY_COMPARE(trace_in(studio).steps[position(studio)].line, paper::Line::doubling_append);

        studio.find<studio::SubtoursPanel>();
        QVERIFY(!studio.session().slides().slide());
    }

    void playing_pauses_and_stops_at_the_end() {
        const Studio studio;
        studio.open(":/lessons/5-doubling.ttp.json");
        QTest::keyClick(&control_on<QComboBox>(studio, "Speed of the steps"), Qt::Key_End);
        press_keys(studio, "F9");
        press_keys(studio, "F9");
        const int paused = position(studio);
        QTest::qWait(200);
        QCOMPARE(position(studio), paused);
        press_keys(studio, "F9");
        QTRY_COMPARE_WITH_TIMEOUT(position(studio), std::ssize(trace_in(studio).steps) - 1, 30'000);
    }

    void a_slow_front_is_traced_again_only_on_request() {
        const Studio studio(figure_one(), {.kind = ProblemKind::pareto}, Method::paper);
        QVERIFY(studio.solve());
        auto slow = std::make_shared<studio::Answer>(*studio.session().answers().latest());
        slow->result.seconds = 5;
        studio.session().answers().set_latest(slow);
        studio.session().showcase().show_point(1);
        click_within(studio.find<StepsPanel>(), "Step through the tour on show");
        QVERIFY(studio.settle());
        QCOMPARE(trace_in(studio).traced, trace_in(studio).guess_of_solution[1]);
        QVERIFY(trace_in(studio).traced != trace_in(studio).winner);
    }

    void any_guess_can_be_traced() {
        const Studio studio;
        studio.open(":/lessons/6-two-tours.ttp.json");
        auto& guesses = studio.find<QComboBox>("Guess");
        const std::size_t winner = trace_in(studio).winner;
        QCOMPARE(guesses.currentIndex(), winner);
        QVERIFY(guesses.currentText().startsWith("Winning guess"));

        QTest::keyClick(&guesses, Qt::Key_Home);
        QVERIFY(studio.settle());
        QCOMPARE(trace_in(studio).traced, 0);
        QCOMPARE(studio.session().shown()->solution.guarantee, Guarantee::none);
        click_within(studio.find<StepsPanel>(), "Last Step");
        QVERIFY(words_on(studio.find<StepsPanel>()).contains("so the guess fails"));

        QTest::keyClick(&guesses, Qt::Key_W);
        QVERIFY(studio.settle());
        QCOMPARE(trace_in(studio).traced, winner);
        QVERIFY(studio.session().shown()->index);
    }
};

TTP_TEST(StepsPanelTest)

} // namespace ttp::test

#include "steps_panel_test.moc"

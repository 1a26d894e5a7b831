#include "app/studio/steps/narration.hpp"

#include "app/studio/steps/pseudocode.hpp"
#include "app/studio/steps/step_picture.hpp"
#include "app/studio/steps/step_values.hpp"
#include "solver/solve.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <set>

namespace ttp::test {

class NarrationTest : public QObject {
    Q_OBJECT

    static void check_step(const Instance& instance, const paper::Trace& trace, std::size_t step) {
        static const QRegularExpression broken(R"(%\d|\bnan\b|\binf\b)");
        const QString sentence = studio::narrate(instance, trace, step);
        QVERIFY2(sentence.endsWith('.') && !sentence.contains(broken), qPrintable(sentence));
        const bool introduces_base_e = step == 0 && studio::is_in_base_e(trace);
        QCOMPARE(sentence.contains(". "), introduces_base_e);
        QCOMPARE(sentence.contains("offset λ"), introduces_base_e);
        const std::vector<studio::SlideValue> values = studio::step_values(instance, trace, step);
        QVERIFY(!values.empty());
        for (const auto& [name, value, formula] : values)
            QVERIFY2(!formula.isEmpty() && !(value + formula).contains(broken), qPrintable(name));

        const studio::Illustration picture = studio::step_picture(trace, step);
        std::set<ItemId> seen;
        for (const auto* items : {&picture.taken, &picture.candidate, &picture.remaining})
            for (const ItemId item : *items)
                QVERIFY(item < instance.items.size() && seen.insert(item).second);
        for (const auto& path : picture.paths)
            QCOMPARE(path.stops.front(), path.stops.back());
    }

private slots:
    void every_step_of_awkward_instances_has_one_sentence_and_a_picture() {
        Random random(7);
        std::set<paper::Line> lines;
        for (int trial = 0; trial < 200; ++trial) {
            const auto instance = share(awkward_instance(random, 6, 6));
            const Goal goal{.kind = trial % 2 == 0 ? ProblemKind::pareto : ProblemKind::wtsp};
            Options options{.method = Method::paper, .threads = 1, .keep_trace = true};
            if (trial % 3 == 0)
                options.traced_guess = 0;
            Result result;
            try {
                result = solve({instance, goal}, options);
            } catch (const Error& error) {
                QCOMPARE(error.kind(), ErrorKind::no_solution);
                continue;
            }
            for (std::size_t step = 0; step < result.trace->steps.size(); ++step) {
                check_step(*instance, *result.trace, step);
                lines.insert(result.trace->steps[step].line);
            }
        }
        QCOMPARE(lines.size(), static_cast<std::size_t>(paper::Line::choose_tour) + 1);
    }
};

TTP_TEST(NarrationTest)

} // namespace ttp::test

#include "narration_test.moc"

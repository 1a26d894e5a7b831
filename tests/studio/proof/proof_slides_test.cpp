#include "app/studio/proof/proof_sequence.hpp"
#include "app/studio/proof/proof_topic.hpp"
#include "app/studio/slides/slide_painter.hpp"
#include "app/studio/slides/slide_text.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/solve.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QImage>
#include <QPainter>
#include <QRegularExpression>
#include <QTest>

namespace ttp::test {

/// The slides as a reader gets them, without a window.
class ProofSlidesTest : public QObject {
    Q_OBJECT

    static std::shared_ptr<const studio::ProofSequence>
    proof_of(const Instance& instance, const Goal& goal, DoublingBase base) {
        const Options options{
            .method = Method::paper, .epsilon = 3, .base = base, .threads = 1, .keep_trace = true};
        const auto shared = share(instance);
        const auto answer = std::make_shared<const studio::Answer>(
            studio::Answer{solve({shared, goal}, options), {.goal = goal}, options, true});
        const auto shown = std::make_shared<const studio::Shown>(
            studio::shown_point(answer, answer->result.solutions.size() - 1));
        return std::dynamic_pointer_cast<const studio::ProofSequence>(
            studio::proof_topic().make({shown, shared}, nullptr));
    }

    /// Reads the numbers back from the text, which has about five digits.
    static QString fault_in(const studio::Slide& slide) {
        static const QRegularExpression garbled(R"(%\d|\bnan\b|\binf\b|≠)");
        QString text = studio::slide_text(slide);
        if (slide.title.isEmpty() || !slide.caption.endsWith('.') || text.contains(garbled))
            return text;
        bool has_break = false;
        for (std::size_t row = 1; row < slide.values.size(); ++row) {
            const QChar sign = slide.values[row].name.front();
            const double before = *studio::parse_number(slide.values[row - 1].value);
            const double here = *studio::parse_number(slide.values[row].value);
            const double last_digit = 1e-3 * std::abs(here);
            if ((sign == u'≤' && before > here + last_digit) || (sign == '>' && before < here) ||
                (sign == '=' && std::abs(before - here) > last_digit))
                return text;
            has_break = has_break || sign == '>';
        }
        return has_break == slide.caption.contains("The argument fails here") ? QString() : text;
    }

    static QString all_words(const studio::ProofSequence& proof) {
        QString words;
        for (std::size_t index = 0; index < proof.size(); ++index)
            words += studio::slide_text(proof.slide(index));
        return words;
    }

private slots:
    void every_slide_of_awkward_instances_is_true_and_can_be_painted() {
        Random random(11);
        QImage picture(400, 240, QImage::Format_RGB32);
        for (int trial = 0; trial < 120; ++trial) {
            const Instance instance = awkward_instance(random, 6, 7);
            Goal goal{.kind = static_cast<ProblemKind>(trial % 3)};
            if (goal.kind == ProblemKind::cttp)
                goal.target_profit = random.between(0, largest_profit(Model(share(instance))));
            const auto proof =
                proof_of(instance, goal, trial % 2 == 0 ? DoublingBase::two : DoublingBase::e);
            for (std::size_t index = 0; index < proof->size(); ++index) {
                proof->choose_load(index, random.between(0, proof->heaviest_load()));
                const studio::Slide slide = proof->slide(index);
                QCOMPARE(fault_in(slide), "");
                if (slide.figure && random.chance(0.15)) {
                    QPainter painter(&picture);
                    studio::paint_figure(painter, picture.rect(), slide);
                }
            }
        }
    }

    void a_broken_triangle_inequality_is_named() {
        // The loops to 1 and to 2 are short, and the shortcut between them is not.
        Instance instance = on_a_line({{1, 1, 1}, {2, 1, 1}}, "1 + W");
        instance.metric = {MetricKind::matrix, {0, 1, 2, 1, 0, 90, 2, 90, 0}};
        const QString words =
            all_words(*proof_of(instance, {.kind = ProblemKind::wtsp}, DoublingBase::two));
        QVERIFY(words.contains("> ℓ(ψ₂) + ℓ(ψ₁) = 6"));
        QVERIFY(
            words.contains("fails here, at the > sign: these distances may break the triangle"));
    }

    void a_large_instance_speaks_of_a_bound_and_not_of_the_optimum() {
        Random random(12);
        const QString words = all_words(
            *proof_of(plain_instance(random, 40), {.kind = ProblemKind::wtsp}, DoublingBase::two));
        QVERIFY(words.contains("a lower bound L(W) stands in"));
        QVERIFY(words.contains("not promised") || words.contains("fails here"));
        QVERIFY(!words.contains("·D*(W)") && !words.contains("OPT"));
    }
};

TTP_TEST(ProofSlidesTest)

} // namespace ttp::test

#include "proof_slides_test.moc"

#include "solver/exercise/prediction.hpp"
#include "solver/model/error.hpp"
#include "solver/solve.hpp"
#include "tests/solver/exercise/homework.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

#include <map>

namespace ttp::test {

class PredictionTest : public QObject {
    Q_OBJECT

    static io::Document to_predict(Instance instance, Goal goal, std::size_t questions = 1000) {
        return {.instance = std::move(instance),
                .goal = std::move(goal),
                .options = {.epsilon = 4, .base = DoublingBase::two},
                .exercise =
                    io::Exercise{.kind = exercise::Kind::prediction, .questions = questions}};
    }

    /// What the facts on show lead to, by the rule that the hint gives.
    static bool kept_by_the_facts(const exercise::Question& question) {
        const auto fact = [&question](std::size_t index) {
            return QString::fromStdString(question.facts.at(index).value).remove(',').toDouble();
        };
        if (question.line == paper::Line::intervals_try)
            return fact(0) / fact(1) >= fact(2);
        if (question.line == paper::Line::singles_deadline)
            return fact(0) * (fact(1) + fact(2)) <= fact(3);
        return fact(0) <= fact(2);
    }

private slots:
    /// If the limits that are told were not the algorithm's own, some choice would beat it.
    void exactly_the_best_choices_are_right() {
        Random random(1);
        std::map<exercise::Ask, int> asked;
        int ties = 0;
        for (int round = 0; round < 240; ++round) {
            const Instance instance =
                round % 3 == 0 ? plain_instance(random, 6) : awkward_instance(random, 5, 6);
            const Goal goal = round % 2 == 0
                                  ? Goal{ProblemKind::wtsp}
                                  : Goal{ProblemKind::cttp, largest_profit(Model(share(instance)))};
            std::optional<exercise::AnswerKey> key;
            try {
                key = key_of(to_predict(instance, goal));
            } catch (const Error&) {
                continue;
            }
            const Model& model = *key->task.model;
            for (const exercise::Question& question : key->questions) {
                ++asked[question.ask];
                QVERIFY(check_prediction(model, question, question.answer).right);
                if (question.ask == exercise::Ask::fate) {
                    QVERIFY2(question.answer.kept == kept_by_the_facts(question),
                             question.text.c_str());
                    QVERIFY(
                        !check_prediction(model, question, {.kept = !kept_by_the_facts(question)})
                             .right);
                    QVERIFY(!check_prediction(model, question, {}).right);
                    continue;
                }
                const bool is_loop = question.ask == exercise::Ask::loop;
                const auto& offered = is_loop ? question.free_stops : question.free_items;
                const auto best = is_loop ? question.candidate.weight : question.candidate.profit;
                int right = 0;
                for (unsigned subset = 0; subset < 1U << offered.size(); ++subset) {
                    const io::Prediction guess{picked(offered, subset), picked(offered, subset)};
                    const exercise::Choice choice = choice_of(model, question, guess);
                    const auto value = is_loop ? choice.weight : choice.profit;
                    QVERIFY2(!choice.fault.empty() || value <= best,
                             qPrintable(QString::number(round)));
                    const bool is_best = choice.fault.empty() && value == best;
                    QVERIFY2(check_prediction(model, question, guess).right == is_best,
                             qPrintable(QString::number(round)));
                    right += is_best ? 1 : 0;
                }
                QVERIFY(right > 0);
                ties += right > 1 ? 1 : 0;
            }
        }
        QCOMPARE(asked.size(), 4U);
        QVERIFY(ties > 10);
    }

    void either_of_two_equal_loops_is_right() {
        const auto key =
            key_of(to_predict(on_a_line({{1, 3, 1}, {-1, 3, 1}}, "W + 1"), {ProblemKind::wtsp}));
        const auto feedback = [&key](std::vector<LocationId> stops) {
            return check_prediction(*key.task.model, key.questions.at(0), {std::move(stops)});
        };
        QVERIFY(feedback({1}).right && feedback({2}).right);
        TTP_SAYS(feedback({1}).text + feedback({2}).text, "ties");
        TTP_SAYS(feedback({1, 2}).text, "length of 4, which is over the budget");
        QVERIFY(!feedback({}).right && !feedback({0, 1}).right);
    }

    void answers_are_counted() {
        Random random(3);
        io::Document document = to_predict(plain_instance(random, 7), {ProblemKind::pareto}, 4);
        document.exercise->tolerance = 0.25;
        const auto key = key_of(document);
        std::vector<io::Prediction> answers(key.questions.size());
        std::ranges::transform(key.questions, answers.begin(), &exercise::Question::answer);
        QCOMPARE(answers.size(), 4U);
        QVERIFY(grade_predictions(key, answers).ratio == 1);
        answers[0] = {};
        QVERIFY(grade_predictions(key, answers).solved);
        answers[1] = {};
        QVERIFY(grade_predictions(key, answers).ratio == 1.5 &&
                !grade_predictions(key, answers).solved);
        answers.pop_back();
        TTP_SAYS(grade_predictions(key, answers).fault, "only 3 of 4");
    }

    void approximate_loops_are_not_asked_for() {
        Random random(4);
        TTP_SAYS(refusal_of(
                     [&] { key_of(to_predict(plain_instance(random, 19), {ProblemKind::wtsp})); }),
                 "at most 16");
    }
};

TTP_TEST(PredictionTest)

} // namespace ttp::test

#include "prediction_test.moc"

#include "solver/exercise/greedy.hpp"
#include "solver/exercise/practice.hpp"
#include "solver/exercise/prediction.hpp"
#include "solver/io/files.hpp"
#include "tests/solver/exercise/homework.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

#include <set>

namespace ttp::test {

class PracticeTest : public QObject {
    Q_OBJECT

    static bool greed_solves(const exercise::AnswerKey& key) {
        if (key.questions.empty())
            return std::ranges::any_of(greedy_answers(key.task), [&key](const Solution& greedy) {
                return grade_attempt(key, greedy).solved;
            });
        std::vector<io::Prediction> guesses;
        guesses.reserve(key.questions.size());
        for (const exercise::Question& question : key.questions)
            guesses.push_back(greedy_prediction(*key.task.model, question));
        return grade_predictions(key, guesses).solved;
    }

private slots:
    void greed_can_solve_an_ordinary_exercise() { QVERIFY(greed_solves(key_of(homework()))); }

    void greed_solves_none_and_each_seed_has_its_own() {
        using enum io::PracticeLevel;
        std::set<std::pair<double, double>> homes;
        for (const auto kind :
             {exercise::Kind::tour, exercise::Kind::packing, exercise::Kind::prediction})
            for (const auto level : {easy, medium, hard})
                for (std::uint64_t seed = 1; seed <= 4; ++seed) {
                    const io::Document made = exercise::practice_exercise(kind, {level, seed});
                    const std::string text = io::format_document(made, io::Format::json).text;
                    QVERIFY(io::parse_document(text, "file").document == made);
                    QVERIFY(made.runs.empty() && !made.attempt);
                    const auto key = key_of(made);
                    QVERIFY(key.proven && key.task.terms.kind == kind && !greed_solves(key));
                    QVERIFY(seed > 1 || exercise::practice_exercise(kind, {level, seed}) == made);
                    homes.emplace(made.instance.locations[0].position.x,
                                  made.instance.locations[0].position.y);
                }
        QVERIFY(homes.size() > 33);
    }
};

TTP_TEST(PracticeTest)

} // namespace ttp::test

#include "practice_test.moc"

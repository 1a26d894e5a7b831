#include "solver/exercise/marking.hpp"

#include "solver/exercise/hand_in.hpp"
#include "solver/model/error.hpp"

namespace ttp::exercise {
namespace {

void learn_from(const std::vector<Solution>& solutions, AnswerKey& key) {
    if (key.proven)
        return;
    for (const Solution& solution : solutions)
        if (const Grade grade = grade_attempt(key, solution); grade.ratio == 1)
            key.learn(grade.solution);
}

Grade grade_hand_in(const AnswerKey& key, const HandIn& hand_in) {
    if (!hand_in.fault.empty())
        return {.fault = hand_in.fault,
                .solution = hand_in.attempts.empty() ? Solution() : hand_in.attempts.front()};
    if (key.task.terms.kind == Kind::prediction)
        return grade_predictions(key, hand_in.work.predictions);
    const bool is_front = key.task.goal.kind == ProblemKind::pareto;
    std::optional<Grade> counting;
    for (const Solution& attempt : hand_in.attempts) {
        Grade grade = grade_attempt(key, attempt);
        if (!grade.valid)
            return grade;
        if (!counting || !counting->ratio ||
            (grade.ratio &&
             (is_front ? grade.ratio >= counting->ratio : grade.ratio < counting->ratio)))
            counting = std::move(grade);
    }
    return counting.value_or(Grade());
}

} // namespace

Marking mark(const io::Document& exercise, const std::vector<std::string>& paths,
             Observer* observer) {
    Marking marking{answer_key(Task(exercise), observer)};
    AnswerKey& key = marking.key;
    for (const io::SavedRun& run : exercise.runs)
        learn_from(run.solutions, key);

    // All are read before any is graded, so that no ratio depends on the order.
    std::vector<HandIn> hand_ins;
    for (const std::string& path : paths) {
        if (observer && observer->stop_requested())
            throw Error(ErrorKind::past_limit, "stopped before every hand-in was marked");
        if (observer)
            observer->on_progress("Marking", static_cast<double>(hand_ins.size()) /
                                                 static_cast<double>(paths.size()));
        if (const HandIn& read = hand_ins.emplace_back(read_hand_in(path, key.task));
            read.fault.empty())
            learn_from(read.attempts, key);
    }
    for (std::size_t index = 0; index < paths.size(); ++index) {
        const HandIn& hand_in = hand_ins[index];
        Mark& row = marking.marks.emplace_back(
            Mark{paths[index], hand_in.work, grade_hand_in(key, hand_in)});
        row.grade.solved = row.grade.solved && !row.work.gave_up;
    }
    return marking;
}

} // namespace ttp::exercise

#pragma once

#include "solver/exercise/prediction.hpp"
#include "solver/exercise/verdict.hpp"

#include <QObject>

namespace ttp::studio {

class Job;
class Session;

/// Takes a student through the document's exercise. It alone holds the answer, and keeps the
/// session from showing any.
class Coach : public QObject {
    Q_OBJECT

public:
    Coach(Session& session, QObject* parent);
    ~Coach() override;

    /// Null without an exercise, and for one that is faulty.
    const exercise::Task* task() const { return task_ ? &*task_ : nullptr; }
    /// Null until it has been worked out.
    const std::shared_ptr<const exercise::AnswerKey>& key() const { return key_; }
    /// Why the exercise cannot be done, or empty.
    const QString& failure() const { return failure_; }
    /// Needs an exercise.
    const io::StudentWork& work() const;
    void set_name(const QString& name);

    /// The document's attempt or, without one, a thief who takes nothing. Needs a task.
    Solution attempt() const;
    void check();
    /// On the work as it stands; unset until it is checked.
    const std::optional<exercise::Verdict>& verdict() const { return verdict_; }
    /// Only if the student has been told so.
    bool is_solved() const { return solved_; }
    void give_up();
    /// Solved, given up, or answered to the last question.
    bool is_over() const;

    /// Those that have been asked for, on the task or on the present question.
    std::vector<std::string> hints() const;
    bool has_another_hint() const;
    void take_hint();

    /// The question that is put, or whose answer is being explained. Null after the last.
    const exercise::Question* question() const;
    std::size_t question_index() const;
    /// The stops or items chosen for it.
    const io::Prediction& choice() const { return choice_; }
    void choose(io::Prediction choice);
    /// Makes the choice final.
    void answer();
    /// Set between an answer and the next question.
    const std::optional<exercise::Feedback>& feedback() const { return feedback_; }
    void next_question();

    /// Drops any answer that the session has come by.
    void withhold_answers();

signals:
    void changed();

private:
    void begin();
    void take_key(exercise::AnswerKey key);
    void pass_verdict(const exercise::Grade& grade);

    Session& session_;
    std::shared_ptr<Job> job_;
    std::optional<exercise::Task> task_;
    std::shared_ptr<const exercise::AnswerKey> key_;
    QString failure_;
    std::vector<std::string> all_hints_;
    std::optional<exercise::Verdict> verdict_;
    bool solved_ = false;
    io::Prediction choice_;
    std::optional<exercise::Feedback> feedback_;
    bool question_hinted_ = false;
};

} // namespace ttp::studio

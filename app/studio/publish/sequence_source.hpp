#pragma once

#include "app/studio/session/slide.hpp"

#include <QObject>

namespace ttp::studio {

class Job;
class Session;

/// The method that a topic explains, if it is about just one.
std::optional<Method> method_explained_by(const Topic& topic);
bool explains_a_front(const Topic& topic);

/// Gets the slides of a topic about the solution on show, without opening it in the window. It has
/// the steps traced if they are needed, and follows the solution until it has the slides.
class SequenceSource : public QObject {
    Q_OBJECT

public:
    explicit SequenceSource(Session& session, QObject* parent = nullptr);
    ~SequenceSource() override;

    void request(const Topic& topic);

    const Topic& topic() const { return topic_; }
    /// Null until it is ready. For the topic that is open, the very slides on show.
    const std::shared_ptr<const Sequence>& sequence() const { return sequence_; }
    /// Why there will be none, as a sentence. Empty while there is hope.
    const QString& failure() const { return failure_; }

signals:
    void changed();

private:
    void abandon_job();
    void try_to_make();
    QString why_it_does_not_apply() const;
    void ask_for_trace(const Shown& shown);
    void make(const Subject& subject);
    void settle(std::shared_ptr<const Sequence> sequence, const QString& failure = {});

    Session& session_;
    Topic topic_;
    std::shared_ptr<const Sequence> sequence_;
    QString failure_;
    std::shared_ptr<Job> job_;
    int traces_asked_for_ = 0;
};

} // namespace ttp::studio

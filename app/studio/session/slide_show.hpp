#pragma once

#include "app/studio/session/slide.hpp"

#include <QObject>

namespace ttp::studio {

class Job;
class Session;

/// The topic that is being explained, and the slide that it has reached.
///
/// An open topic follows the solution on show: its sequence is dropped with that solution and made
/// again for the next. So a slide is always about what the other views describe.
class SlideShow : public QObject {
    Q_OBJECT

public:
    explicit SlideShow(Session& session);
    ~SlideShow() override;

    void add_topic(Topic topic) { topics_.push_back(std::move(topic)); }
    const std::vector<Topic>& topics() const { return topics_; }
    /// Null if there is none of that name.
    const Topic* find(const QString& name) const;
    /// Whether there is something to explain about the solution on show.
    bool applies(const Topic& topic) const;

    /// Empty while none is open.
    const QString& topic() const { return topic_; }
    /// Stays where it is if the topic is open already, unless a position is given.
    void open(const QString& name, std::optional<std::size_t> position = {});
    void close() { open({}); }

    /// Null while the topic does not apply, or is being prepared. The innermost one.
    std::shared_ptr<const Sequence> sequence() const;
    bool is_preparing() const { return job_ != nullptr; }
    /// Why the sequence could not be made, or empty.
    const QString& failure() const { return failure_; }

    std::size_t position() const { return levels_.empty() ? 0 : levels_.back().position; }
    /// Null without a sequence. Its `shown` is set.
    const std::shared_ptr<const Slide>& slide() const { return slide_; }
    /// Keeps within the sequence.
    void go_to(std::size_t position);
    /// Shows a slide that the user has adjusted, in place of the present one.
    void amend(Slide slide);

    /// Opens the inside of the present slide, such as a subroutine, and returns from it.
    void step_into(std::shared_ptr<const Sequence> inner);
    void step_out();
    bool is_inside() const { return levels_.size() > 1; }

signals:
    /// The topic, the sequence or the state of its preparation. `moved` follows.
    void changed();
    void moved();

private:
    friend class Session;

    struct Level {
        std::shared_ptr<const Sequence> sequence;
        std::size_t position = 0;
    };

    /// Where the reader was when an edit took the slides away.
    struct Bookmark {
        Goal goal;
        Method method = Method::refined;
        std::size_t point = 0;
        std::size_t position = 0;

        /// Unset for a solution that is not the solver's answer.
        static std::optional<Bookmark> in(const Shown& shown, std::size_t position);
        bool operator==(const Bookmark&) const = default;
    };

    /// Leaves the signals to `prepare`. False if the slide itself put the solution on show.
    bool drop();
    void prepare();
    void ask_for_trace(const Shown& shown);
    void make_in_background(const Topic& topic, const Subject& subject);
    void begin(std::shared_ptr<const Sequence> sequence);
    void enter();
    void put(Slide slide);

    Session& session_;
    std::vector<Topic> topics_;
    QString topic_;
    std::vector<Level> levels_;
    std::shared_ptr<const Slide> slide_;
    std::optional<std::size_t> wanted_position_;
    std::optional<Bookmark> bookmark_;
    std::shared_ptr<Job> job_;
    QString failure_;
    std::weak_ptr<const Answer> solved_again_; ///< to recover its steps, which is tried once
    bool putting_ = false;
};

} // namespace ttp::studio

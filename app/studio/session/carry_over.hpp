#pragma once

#include "app/studio/session/answer.hpp"

/// Takes what was found before an edit across to the edited instance.
namespace ttp::studio {

/// Solutions for a search to start from, and the renumberings that they have yet to follow.
struct WarmStart {
    std::shared_ptr<const Answer> answer;
    std::vector<Renumbering> renumberings;

    void follow(const Renumbering& renumbering);
    /// Takes linear time, so it belongs on the solver's thread.
    std::vector<Solution> solutions() const;
};

/// The solutions of `earlier` that still answer `question`, with their figures under `model` and
/// without bounds. Null if there are none. Ids must not have changed.
std::shared_ptr<const Answer> carried_over(const Answer& earlier, const Question& question,
                                           const std::shared_ptr<const Model>& model);

} // namespace ttp::studio

#pragma once

#include "app/studio/document/change.hpp"
#include "app/studio/session/search_history.hpp"
#include "solver/model/evaluate.hpp"
#include "solver/model/front.hpp"
#include "solver/model/result.hpp"

#include <QString>

namespace ttp::studio {

/// What the solver said, and what it had been asked.
struct Answer {
    Result result; ///< with its model, and at least one solution
    Question question;
    Options options;
    bool finished = false; ///< false for an improvement reported on the way
    std::shared_ptr<const SearchHistory>
        history; ///< of a refined run, up to this answer; may be null
};

/// A solution of an earlier answer.
struct Found {
    std::shared_ptr<const Answer> answer;
    std::size_t index = 0;

    const Solution& solution() const { return answer->result.solutions[index]; }
};

/// A front drawn beside the answer's.
struct Overlay {
    QString name;                    ///< plain text, and unique among the overlays
    std::optional<Method> method;    ///< unset if it came from a file or a kept run
    std::vector<FrontPoint> points;  ///< sorted by time
    std::vector<Solution> solutions; ///< one for each point, or none

    /// `front` is sorted by time.
    static Overlay of(QString name, std::vector<Solution> front, std::optional<Method> method = {});
};

/// The method's name, qualified if the run did not deliver what the name promises.
QString run_label(Method method, const Result& result);
/// The same for an answer, which was cut short if it is unfinished and nobody is `searching`.
QString run_label(const Answer& answer, bool searching);

} // namespace ttp::studio

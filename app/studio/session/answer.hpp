#pragma once

#include "app/studio/document/change.hpp"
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
};

/// The one solution that all views draw. Its ids always exist in the document.
struct Shown {
    Solution solution;
    std::shared_ptr<const Model> model; ///< the rules it was judged by
    std::vector<Leg> legs;
    Question question; ///< what its bound and guarantee refer to
    /// Its place in the answer's solutions; unset for a kept, imported or handmade one.
    std::optional<std::size_t> index;
    QString label; ///< plain text, such as "Reversed"; empty for the solver's answer
    /// Why it is invalid, or empty. An invalid one can be drawn, but has no legs and no time.
    QString fault;
    bool in_progress = false; ///< still being made by hand, so the fault says what is left to do
};

/// A solution found earlier under the present rules.
struct Found {
    std::shared_ptr<const Solution> solution;
    Question question;
    Method method = Method::refined;
};

/// A front drawn beside the answer's.
struct Overlay {
    QString name;                    ///< plain text, and unique among the overlays
    std::optional<Method> method;    ///< unset if it came from a file or a kept run
    std::vector<FrontPoint> points;  ///< sorted by time
    std::vector<Solution> solutions; ///< one for each point, or none
};

} // namespace ttp::studio

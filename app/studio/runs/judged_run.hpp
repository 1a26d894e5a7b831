#pragma once

#include "app/studio/document/contents.hpp"
#include "solver/model/model.hpp"

#include <QString>

namespace ttp::studio {

class Session;

/// A kept run as it stands under the present document.
struct JudgedRun {
    /// Evaluated afresh; of a front, the most profitable point. Its bound, guarantee and subtours
    /// are left out unless they still hold.
    Solution solution;
    std::shared_ptr<const Model> model; ///< null while the document cannot be judged
    bool current = false;               ///< kept for the instance as it is now
    QString fault;                      ///< why it has no figures, or empty
};

JudgedRun judge_run(const Session& session, const KeptRun& kept);

/// What can truly be said of the run's quality, as a plain phrase.
QString quality_text(const JudgedRun& judged, const Goal& goal);

} // namespace ttp::studio

#pragma once

#include "solver/model/model.hpp"
#include "solver/model/solution.hpp"

#include <QString>

namespace ttp::studio {

class RunTable;
class Session;

/// A valid solution that can be put beside another of the same instance.
struct Contender {
    QString name; ///< plain text
    std::shared_ptr<const Model> model;
    Solution solution;
};

struct Contenders {
    std::vector<Contender> all;
    int left = 0; ///< the two to begin with
    int right = 0;
};

/// The valid runs, the solver's answer and the tour on show. The selected rows are put side by
/// side first, and otherwise the latest. Unset if there are fewer than two.
std::optional<Contenders> gather_contenders(const Session& session, const RunTable& runs,
                                            const std::vector<int>& selected_rows);

} // namespace ttp::studio

#pragma once

#include "app/studio/panels/section.hpp"

namespace ttp::studio {

/// How the problem is solved: the method, ε and the time limit.
class MethodSection : public Section {
public:
    explicit MethodSection(Session& session);

    void refresh(const Fault& fault) override;

private:
    Segments* methods_;
    Remark* meaning_;
    Field* epsilon_;
    Field* time_limit_;
};

} // namespace ttp::studio

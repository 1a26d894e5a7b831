#pragma once

#include "tests/studio/support/studio.hpp"

namespace ttp::test {

/// The first way in which a view describes another solution than the one on show, or in which that
/// one is not true of the document. Empty text if all agree.
QString disagreement(const Studio& studio);

} // namespace ttp::test

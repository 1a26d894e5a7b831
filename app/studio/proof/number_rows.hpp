#pragma once

#include "app/studio/proof/proof_sequence.hpp"

namespace ttp::studio {

/// A row for each value of a step, and for each link of its chains: the sign, the term and the
/// reason, on a bar as long as the number. The type shrinks to fit, and then the reasons go.
void paint_number_rows(QPainter& painter, const QRectF& place, const ProofStep& step);

} // namespace ttp::studio

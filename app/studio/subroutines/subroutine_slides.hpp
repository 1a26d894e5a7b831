#pragma once

#include "app/studio/session/slide.hpp"

/// The subroutine behind a step of the paper's algorithms, opened up. `step` is a place in
/// Shown::trace.
namespace ttp::studio {

class Session;

/// Its name within a sentence, such as "the quota tour". Empty if the step calls none.
QString subroutine_at(const Shown& shown, std::size_t step);

/// Runs it again on that step's input. Null if the step calls none, or if the observer stops it.
std::shared_ptr<const Sequence> subroutine_slides(const Subject& subject, std::size_t step,
                                                  Observer* observer = nullptr);

/// Makes those slides in the background, and steps into them unless the user has moved on.
void step_into_subroutine(Session& session, std::size_t step);

} // namespace ttp::studio

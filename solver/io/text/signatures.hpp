#pragma once

#include "solver/io/text/source.hpp"

namespace ttp::io {

/// Refuses a kind of file that its first bytes give away, saying what it is and what to do.
void refuse_by_signature(std::string_view bytes, Place place);

} // namespace ttp::io

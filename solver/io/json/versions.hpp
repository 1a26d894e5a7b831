#pragma once

#include "solver/io/document.hpp"

/// The versions of our own document.
namespace ttp::io {

/// Raised only when an older program would misread a document, or lose work in saving it again.
inline constexpr std::int64_t current_version = 2;

/// Brings what was read from a file of this version up to the current one.
void migrate(Document& document, double version);

} // namespace ttp::io

#pragma once

#include "app/cli/command.hpp"

namespace ttp::cli {

/// Throws Error for a flag whose value is empty or left out, as an unset shell variable leaves it.
/// CLI11 would take the next word for the value, even if that is another flag.
void check_flag_values(std::span<char* const> words, const Command& command);

} // namespace ttp::cli

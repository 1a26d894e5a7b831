#pragma once

#include "app/cli/arguments.hpp"
#include "solver/io/solutions.hpp"

namespace ttp::cli {

/// Judges the solutions in one file by the instance that was loaded from another.
io::Imported load_solutions(const Arguments& arguments, const io::Loaded& loaded,
                            const std::string& instance_flag, const std::string& solutions_flag);

/// Throws Error, naming the first invalid solution and its fault, if there is one.
void require_valid(const io::Imported& imported, const std::string& path);

} // namespace ttp::cli
